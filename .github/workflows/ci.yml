name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    # Ubuntu has Chromium only as a snap. This image has no micromamba, so .ci/run leaves out
    # `npm run test:lavapipe`, and halves are executed by wgpu alone.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  # The release workflow publishes with this version.
  node-24:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    # On Debian, the tests fetch their own software driver.
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: npm ci
      - run: npm test

  no-device:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          package-manager-cache: false
      - run: npm ci
      - run: npm run test:no-device
