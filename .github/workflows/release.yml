# Builds the programs, the wheels and the page. For a tag it drafts a release that holds them, for a
# person to publish.
name: release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read

jobs:
  programs:
    strategy:
      fail-fast: false
      matrix:
        # The older Ubuntu, since a program needs at least the C library that it was built with.
        system: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup update --no-self-update stable
      - run: .ci/archive dist
      - uses: actions/upload-artifact@v4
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
      - uses: actions/setup-python@v5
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
      - uses: actions/upload-artifact@v4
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
      - uses: actions/upload-artifact@v4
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
      - uses: actions/upload-artifact@v4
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
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: cd files && sha256sum -- * >../SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes "$NOTES" files/* SHA256SUMS
        env:
          NOTES: ${{ contains(needs.*.result, 'failure') && 'Some builds failed, and their files are missing.' || '' }}
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
