# Builds the programs, the wheels and the page. For a tag it drafts a release that holds them, for a
# person to publish.
name: release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
env:
  # Without it, C and C++ are compiled for the runner's own version of macOS.
  MACOSX_DEPLOYMENT_TARGET: "11.0"

jobs:
  programs:
    strategy:
      fail-fast: false
      matrix:
        # A program needs at least the C library that it was built with, so Linux has an old one.
        include:
          - system: ubuntu-latest
            container: quay.io/pypa/manylinux_2_28_x86_64
          - system: ubuntu-24.04-arm
            container: quay.io/pypa/manylinux_2_28_aarch64
          - system: macos-latest
          - system: windows-latest
    runs-on: ${{ matrix.system }}
    container: ${{ matrix.container }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Install Rust in the container
        if: ${{ matrix.container }}
        run: |
          curl --proto '=https' --tlsv1.2 --silent --show-error --fail https://sh.rustup.rs |
            sh -s -- -y --profile minimal --no-modify-path
          echo "$HOME/.cargo/bin" >>"$GITHUB_PATH"
      - run: rustup update --no-self-update stable
      - run: .ci/archive dist
      - uses: actions/upload-artifact@v7
        with:
          name: programs-${{ matrix.system }}
          path: dist/*
          if-no-files-found: error

  wheels:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - run: rustup update --no-self-update stable
      - uses: PyO3/maturin-action@v1
        with:
          manylinux: "2_28"
          args: --release --locked --manifest-path checker/Cargo.toml --out dist
      - uses: PyO3/maturin-action@v1
        with:
          manylinux: "2_28"
          args: --release --locked --manifest-path prover/python/Cargo.toml --out dist
      - name: Try them
        run: |
          pip install --no-index dist/*.whl
          gsix-check certs --claims certs/paper.six
          python -c "import gsix; gsix.prove('p & q => p').save('a.gsix')"
          gsix-check a.gsix --claim 'p & q => p'
          gsix prove certs/paper.six
      - uses: actions/upload-artifact@v7
        with:
          name: wheels-${{ matrix.system }}
          path: dist/*.whl
          if-no-files-found: error

  page:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup update stable && rustup target add wasm32-unknown-unknown
      - run: cargo page
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: target/web/gsix.html
          if-no-files-found: error

  sources:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup update stable
      - run: pipx run maturin sdist --manifest-path checker/Cargo.toml --out dist
      - run: pipx run maturin sdist --manifest-path prover/python/Cargo.toml --out dist
      - uses: actions/upload-artifact@v7
        with:
          name: sources
          path: dist/*.tar.gz
          if-no-files-found: error

  draft:
    # A system that fails must not hold back the others' files.
    if: ${{ !cancelled() && github.ref_type == 'tag' }}
    needs: [programs, wheels, page, sources]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: files
          merge-multiple: true
      - run: cd files && sha256sum -- * >../SHA256SUMS
      # A job that times out is `cancelled`, so every result but success is told.
      - name: Draft the release
        run: |
          notes=$(jq --raw-output 'to_entries[] | select(.value.result != "success")
            | "Files are missing: the result of the job \(.key) is \(.value.result)."' <<<"$JOBS")
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes "$notes" files/* SHA256SUMS
        env:
          JOBS: ${{ toJSON(needs) }}
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
