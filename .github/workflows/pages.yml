# Tests every push, and publishes the default branch. Set Settings → Pages → Source to GitHub Actions.
name: Test and publish
on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

# Each job has its own concurrency group. A group for the whole workflow would let a newer push
# cancel a deployment along with the tests.
jobs:
  test:
    runs-on: ubuntu-latest
    concurrency:
      group: test-${{ github.ref }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: ./build.sh test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: test
    # The full ref is compared, so that a tag with the default branch's name is not published.
    if: >-
      github.event_name != 'pull_request' &&
      github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    concurrency:
      group: pages
      cancel-in-progress: false
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
