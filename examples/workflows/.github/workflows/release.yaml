# Generated. Edit workflows.jsx.
name: Release

on:
  push:
    tags: [v*]

jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@1111111111111111111111111111111111111111 # v4
      - uses: actions/setup-node@2222222222222222222222222222222222222222 # v4
        with:
          node-version: "22"
          cache: npm
      - run: npm ci
      # The token needs the right to publish.
      - run: |
          npm run build
          npm publish
          echo "Published ${{ github.ref_name }}"
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
