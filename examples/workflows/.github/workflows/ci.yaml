# Generated. Edit workflows.jsx.
name: CI

on:
  push:
    branches: [main]
  pull_request:

jobs:
  test:
    runs-on: ubuntu-latest
    # Every version from Node 20 on is supported.
    strategy:
      matrix:
        node: ["20", "22"]
    steps:
      - uses: actions/checkout@1111111111111111111111111111111111111111 # v4
      - uses: actions/setup-node@2222222222222222222222222222222222222222 # v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm test
