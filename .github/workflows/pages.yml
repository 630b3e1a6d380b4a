# Tests each change, and publishes dist/ from main. In the repository's settings, set the Pages source to GitHub Actions.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/cache@v6
        with:
          path: ~/.cache/suig-playground
          key: tools-${{ hashFiles('crates/xtask/src/tools/cargo.rs') }}
      - run: rustup update stable && rustup default stable
      - run: cargo xtask lint
      - run: cargo xtask coq
      # This builds dist/, so the site that is published is the one that was tested.
      - run: cargo xtask test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  # Only this job may deploy, and it runs none of the project's code or dependencies.
  deploy:
    needs: test
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency:
      group: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
