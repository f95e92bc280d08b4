//! The JavaScript face of the crate: conversions only. Vertices cross it counted from 1.
//!
//! It is built twice. Without the `readers` feature it is the engine, whose `Simulation` is the
//! public API; with it, it is the file readers alone, which the page loads when it needs them.

#[cfg(not(feature = "readers"))]
mod analysis;
#[cfg(not(feature = "readers"))]
mod arguments;
#[cfg(not(feature = "readers"))]
mod catalogue;
#[cfg(not(feature = "readers"))]
mod motion;
#[cfg(feature = "readers")]
mod readers;
#[cfg(not(feature = "readers"))]
mod setup;
#[cfg(not(feature = "readers"))]
mod simulation;
#[cfg(not(feature = "readers"))]
mod stage;
#[cfg(not(feature = "readers"))]
mod study;

mod values;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
