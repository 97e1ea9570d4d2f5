name: CI

# The release workflow calls this one for each push to main.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The tests take Consul, etcd, moto and Chromium from Debian's packages.
    container:
      image: node:20-bookworm
      # Reaps the servers that the tests kill.
      options: --init
    steps:
      - uses: actions/checkout@v5
      # The checkout belongs to the runner's user, not to the container's.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # The install tests take other versions of Node from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run
