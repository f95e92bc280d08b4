//! The engine's JavaScript exports: conversions only. Vertices cross the boundary counted from 1.
//!
//! `Simulation` and `Copies` are the public API. Everything else serves the page alone.

mod arguments;
mod catalogue;
mod census;
mod copies;
mod ensemble;
mod exact;
mod graph;
mod motion;
mod plan;
mod setup;
mod simulation;
mod study;
mod values;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
