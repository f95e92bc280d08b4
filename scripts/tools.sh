# Finds the tools that build.sh needs, and installs those it can. Sourced, not run.
#
# There are two routes to WebAssembly. The ordinary one is rustup's wasm32 target. Where rustup
# cannot download that target, Debian's Rust compiles the standard library for wasm32 from source.
# DTSEP_TOOLCHAIN=debian goes straight to the second.

TARGET=${CARGO_TARGET_DIR:-target}
WASM=wasm32-unknown-unknown
# Behind some firewalls rustup's download hangs and never fails.
RUSTUP_SECONDS=${DTSEP_RUSTUP_SECONDS:-90}

say() { echo "build.sh: $*" >&2; }
fail() { say "$@" && exit 1; }
has() { command -v "$1" >/dev/null; }
can_apt() { has apt-get && [ "$(id -u)" = 0 ]; }

apt_install() {
  local installed
  installed=$(dpkg-query -W -f '${Status}\n' "$@" 2>/dev/null | grep -c 'ok installed' || true)
  [ "$installed" != $# ] || return 0
  can_apt || fail "missing packages; install them with: sudo apt-get install $*"
  say "installing Debian's $*"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_node() {
  has node && has npm || fail "Node.js 20.19 or later is missing; install it from nodejs.org or your package manager"
}

need_node_packages() {
  need_node
  [ node_modules/.package-lock.json -nt package-lock.json ] && [ -x node_modules/.bin/vite ] && return
  say "installing the npm packages"
  nice -n 19 npm ci --ignore-scripts --include=dev --no-audit --no-fund >&2
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target $WASM)" ]; }

# with_time_limit SECONDS COMMAND...: like `timeout`, which macOS lacks.
with_time_limit() {
  node -e '
    const [seconds, command, ...args] = process.argv.slice(1);
    const options = { stdio: "inherit", timeout: 1000 * seconds, killSignal: "SIGKILL" };
    process.exit(require("node:child_process").spawnSync(command, args, options).status ?? 1);
  ' "$@"
}

# Sets ROUTE to rustup or debian.
choose_route() {
  ROUTE=${DTSEP_TOOLCHAIN:-}
  [ "$ROUTE" = debian ] && return
  [ -z "$ROUTE" ] || fail "DTSEP_TOOLCHAIN must be debian or unset, not $ROUTE"
  ROUTE=rustup
  has_wasm_target && return
  if has rustup; then
    say "adding rustup's $WASM target"
    with_time_limit "$RUSTUP_SECONDS" rustup target add $WASM && return
    say "rustup failed, or did not finish within $RUSTUP_SECONDS seconds"
  fi
  has apt-get || fail "Rust's wasm target is missing; install it with: rustup target add $WASM"
  ROUTE=debian
}

need_wasm_tools() {
  has cargo || fail "Rust is missing; install it with rustup, from rustup.rs"
  need_node
  choose_route
  say "building WebAssembly by the $ROUTE route"
  if [ "$ROUTE" = debian ]; then
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy
    # Debian's Rust has no wasm linker, but rustup's has one for every target.
    LINKER=$(find "$(rustc --print sysroot)" -name rust-lld -print -quit)
    [ -n "$LINKER" ] || fail "rust-lld is missing; it comes with rustup's Rust, from rustup.rs"
  fi
}

# wasm_cargo COMMAND [flags]: cargo for wasm32, by the chosen route.
wasm_cargo() {
  local command=$1
  shift
  if [ "$ROUTE" = debian ]; then
    # A separate target folder keeps the two compilers from rebuilding each other's build scripts.
    PATH="/usr/bin:$PATH" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$LINKER" \
      /usr/bin/cargo "$command" --locked --target $WASM --target-dir "$TARGET/wasm" \
      -Zbuild-std=std,panic_abort -Zbuild-std-features= "$@"
  else
    cargo "$command" --locked --target $WASM --target-dir "$TARGET/wasm" "$@"
  fi
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] && return
  local name mac="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  for name in chromium chromium-browser google-chrome "$mac"; do
    CHROMIUM=$(command -v "$name") && export CHROMIUM && return
  done
  has apt-get || fail "Chromium is missing; install it or Chrome, and set CHROMIUM to its path"
  apt_install chromium fonts-dejavu-core
  export CHROMIUM=/usr/bin/chromium
}
