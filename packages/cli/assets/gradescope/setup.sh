#!/usr/bin/env bash
# Gradescope runs this once, as root on Ubuntu, to build the autograder's image.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive

apt-get update
# Remove what your class does not use. The other languages need golang-go, rustc, fp-compiler or mono-mcs.
apt-get install -y --no-install-recommends ca-certificates curl xz-utils time g++ default-jdk-headless python3 python3-numpy pypy3

# Tote needs Node 20, and Ubuntu's version may be older.
if ! node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' 2>/dev/null; then
  release=https://nodejs.org/dist/latest-v22.x
  processor=$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  cd "$(mktemp -d)"
  curl -fsSL "$release/SHASUMS256.txt" | grep -- "-linux-$processor\.tar\.xz$" >checksum
  archive=$(awk '{ print $2 }' checksum)
  curl -fsSLO "$release/$archive"
  sha256sum --check checksum
  tar -xJf "$archive" -C "${PREFIX:-/usr/local}" --strip-components=1
fi
