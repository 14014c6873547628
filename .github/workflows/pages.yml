# Runs the corpus on every runtime and in every zone, and publishes the report site.
# In the repository's settings, set Pages to deploy from GitHub Actions.
name: Conformance report

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  report:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm start
      # Failing fixtures are published too, or the badges would stay green.
      - if: ${{ !cancelled() && hashFiles('report/index.html') != '' }}
        id: upload
        uses: actions/upload-pages-artifact@v3
        with:
          path: report
    outputs:
      uploaded: ${{ steps.upload.outcome }}

  deploy:
    needs: report
    if: ${{ !cancelled() && needs.report.outputs.uploaded == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
