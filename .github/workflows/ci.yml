name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      # Ubuntu's own Chromium is a snap; the runner comes with Chrome.
      CHROMIUM_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v5
        with:
          # The install check clones this repository, which a shallow one does not allow.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - name: Let bubblewrap create namespaces
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run

  # Installs as the README says, in each system's own shell, and runs every command.
  system:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
        node: [20, 24, 26]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - run: npx -y pnpm@12.29.0 tarballs
      - run: npm install -g ./tote-cli.tgz
      - run: tote solve examples/sample-1.in
      - name: Find the installed package
        shell: bash
        run: echo "TOTE_PACKAGE=$(npm root -g)/@tote-solver/cli" >>"$GITHUB_ENV"
      - run: node .ci/system/commands.js
      - run: node .ci/system/windows.js
        if: runner.os == 'Windows'
      - run: npx -y pnpm@12.29.0 --filter ./packages/core test
      - run: npx -y pnpm@12.29.0 build
