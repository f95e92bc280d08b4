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
  serve [PORT]   build the site, then serve it on loopback
  dev [PORT]     serve www/ on loopback, and reload the page when it is edited
  test           run the linters and every test
  test quick     the same, without the installation tests and other slow tests
  bench [PART]   measure the figures of docs/performance.md
TEXT
  exit 2
}

# if_changed COMMAND FOLDER INPUT...: runs a command that fills FOLDER, unless FOLDER was last made
# from the same inputs. It compares contents and not dates, so checkouts can share the result.
if_changed() {
  local command=$1 stamp="$2/.inputs" inputs
  shift 2
  inputs=$(find "$@" -type f -exec cksum {} + | LC_ALL=C sort | cksum)
  [ "$inputs" != "$(cat "$stamp" 2>/dev/null)" ] || return 0
  rm -f "$stamp"
  "$command"
  echo "$inputs" >"$stamp"
}

# compile PACKAGE [cargo flags]
compile() { wasm_cargo rustc --lib --crate-type cdylib --profile wasm --package "$@"; }

# bind CRATE NAME: writes a compiled module, with its JavaScript and types, into $MODULES.
bind() { "$TARGET/bindgen/examples/bindgen" "$TARGET/wasm/$WASM/wasm/$1.wasm" "$MODULES" "$2"; }

# Fills $MODULES with both wasm modules and the files that are generated from them.
build_modules() {
  need_wasm_tools
  rm -rf "$MODULES"
  # These tools are needed only after the compiler, so they are prepared beside it at low priority.
  (need_node_packages && nice -n 19 cargo build --locked --quiet --profile bindgen -p bindgen-step --example bindgen) &
  local tools=$!
  compile dtsep --no-default-features
  compile dtsep-readers --features wasm
  wait $tools
  bind dtsep engine
  bind dtsep_readers readers
  node scripts/catalogue.js "$MODULES"
  node scripts/crates.js "$MODULES/crates.json"
}

# Fills www/wasm/ with all that is generated for the page.
generate() {
  MODULES="$TARGET/modules"
  if_changed build_modules "$MODULES" src readers/{src,Cargo.toml} Cargo.toml Cargo.lock .cargo build.sh scripts/{bindgen,catalogue.js,crates.js,notices.js,tools.sh}
  need_node_packages
  mkdir -p www/wasm
  cp "$MODULES"/* www/wasm/
  node scripts/licences.js "$MODULES/crates.json"
}

# Fills dist/. tsc adds the type declarations of the stepping API.
bundle() {
  node scripts/bundle.js
  npx tsc --project www/api
}

site() {
  generate
  if_changed bundle dist www scripts package-lock.json tsconfig.json
}

command_line() {
  cargo build --release --locked
}

lint() {
  need_wasm_tools
  cargo fmt --all --check
  cargo clippy --locked --all-targets -- -D warnings
  cargo clippy --locked --profile bindgen -p bindgen-step --examples -- -D warnings
  wasm_cargo clippy --profile wasm --lib --package dtsep --no-default-features -- -D warnings
  wasm_cargo clippy --profile wasm --lib --package dtsep-readers --features wasm -- -D warnings
  npx biome ci --error-on-warnings
  npx tsc
}

# run_tests [playwright flags]. The browser tests compare the page with the command line, so
# `cargo test`, which builds it, comes first.
run_tests() {
  site
  need_chromium
  lint
  cargo test --locked
  npx playwright test "$@"
}

case "${1:-} ${2:-}" in
  " ")
    site
    command_line
    ;;
  "site ") site ;;
  serve\ *)
    site
    exec node bin/dtsep-web.js ${2:+--port "$2"}
    ;;
  dev\ *)
    generate
    exec node scripts/dev.js ${2:+"$2"}
    ;;
  "test ") run_tests ;;
  "test quick") run_tests --grep-invert @slow --workers 2 ;;
  bench\ *)
    site
    command_line
    need_chromium
    node benches/report.js ${2:+"$2"}
    ;;
  *) usage ;;
esac
