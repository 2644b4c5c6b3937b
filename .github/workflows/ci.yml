name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test-and-package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm

      - name: Install GHDL and the board's tools (Linux)
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ghdl xvfb socat openocd openfpgaloader libgtk-3-0t64 libnss3 libasound2t64 libgbm1
          # Ubuntu 24.04 denies Chromium's sandbox the user namespaces that it needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Install the board's tools (macOS)
        if: runner.os == 'macOS'
        run: brew install socat openocd openfpgaloader
      - name: Install GHDL (Windows and macOS)
        if: runner.os != 'Linux'
        uses: ghdl/setup-ghdl@v1
        with:
          version: 5.0.1
          backend: ${{ runner.os == 'macOS' && 'llvm' || 'mcode' }}

      - run: npm ci
      # A failed download stops the job here, so the tests cannot fall back on the stand-in.
      - name: Download the official Electron
        run: npx install-electron
      - run: npm test -- all
      - run: npm run package

      - uses: actions/upload-artifact@v4
        with:
          name: banco-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
          if-no-files-found: ignore
