name: Release

on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: ci
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-24.04
    permissions:
      contents: write # to push the tags
      id-token: write # npm trusts this workflow's identity, so there is no token
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          # Its npm is 11.5.1 or later, as trusted publishing needs.
          node-version: 24
          package-manager-cache: false
      - name: Refuse changesets that have not been applied
        run: |
          if compgen -G '.changeset/*.md'; then echo 'Run "pnpm changeset version" first.'; exit 1; fi
      - run: npx -y pnpm@12.29.0 install --frozen-lockfile
      - run: npx -y pnpm@12.29.0 release
      - name: Tag
        run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          npx -y pnpm@12.29.0 changeset git-tag
          git push --tags
