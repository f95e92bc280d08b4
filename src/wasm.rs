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
#[cfg(feature = "readers")]
mod readers;
#[cfg(not(feature = "readers"))]
mod setup;
#[cfg(not(feature = "readers"))]
mod simulation;
#[cfg(not(feature = "readers"))]
mod stage;

use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Plain objects and arrays, with `null` for `None`.
fn to_js(value: &impl Serialize) -> JsValue {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .expect("plain data converts")
}

/// Pairs that become an object with its keys in this order.
struct Keys<K>(Vec<(K, String)>);

impl<K: Serialize> Serialize for Keys<K> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}
