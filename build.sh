#!/usr/bin/env bash
# Builds, serves, tests and benchmarks dtsep. See `usage` below.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
source scripts/tools.sh

usage() {
  cat >&2 <<'TEXT'
usage: ./build.sh [command]
  (none)         build the site into dist/ and the command line into target/release/dtsep
  site           build the site only
  serve [PORT]   build, then serve the page on loopback
  test           run the linters and every test
  bench          measure the figures of docs/performance.md
TEXT
  exit 2
}

# wasm_module NAME [cargo flags]: builds www/wasm/NAME.js with its types and its binary.
wasm_module() {
  local name=$1 binary="www/wasm/$1_bg.wasm"
  shift
  wasm_cargo rustc --lib --crate-type cdylib --profile wasm "$@"
  "$WASM_BINDGEN" --target web --omit-default-module-path --out-dir www/wasm --out-name "$name" \
    "$TARGET/wasm/wasm32-unknown-unknown/wasm/dtsep.wasm"
  npx wasm-opt -O3 --strip-debug --strip-producers "$binary" -o "$binary"
}

site() {
  need_node_packages
  need_wasm_tools
  wasm_module engine --no-default-features
  wasm_module readers
  node scripts/catalogue.js www/wasm
  node scripts/bundle.js
}

command_line() {
  cargo build --release --locked
}

lint() {
  cargo fmt --check
  cargo clippy --locked --all-targets -- -D warnings
  wasm_cargo clippy --lib --no-default-features -- -D warnings
  wasm_cargo clippy --lib -- -D warnings
  npx biome ci --error-on-warnings
  npx tsc
}

case "${1:-}" in
  "")
    site
    command_line
    ;;
  site) site ;;
  serve)
    site
    command_line
    exec node bin/dtsep-web.js ${2:+--port "$2"}
    ;;
  test)
    site
    command_line
    need_chromium
    lint
    cargo test --locked
    npx playwright test
    ;;
  bench)
    site
    command_line
    need_chromium
    node benches/report.js
    ;;
  *) usage ;;
esac
