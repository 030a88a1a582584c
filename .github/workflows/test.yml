# Runs the README's test command on each system.
name: test
on: [push, pull_request]
permissions:
  contents: read
env:
  # As in a release, so that the tests run on the same build.
  MACOSX_DEPLOYMENT_TARGET: "11.0"

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup update --no-self-update stable
      - run: cargo test --workspace
