# Tests every push, and publishes the default branch. Set Settings → Pages → Source to GitHub Actions.
name: Test and publish
on: [push, pull_request, workflow_dispatch]

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: ./build.sh test
      - uses: actions/upload-pages-artifact@v3
        with: { path: dist }

  publish:
    needs: test
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    permissions: { pages: write, id-token: write }
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
