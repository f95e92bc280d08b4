//! Graph files, for the page.

use super::values::{keys_to_js, object, to_js};
use crate::family::keys_of;
use crate::read::{Reading, Readings, read};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
export interface Reading {
  format: string; description: string; keys: Record<string, string>; edgeCount: number;
  names: string[]; notes: string[]; directionNote: string | null
}
/**
 * The best supported first. Unless just one is `leading`, `doubt` says why none can be taken unasked,
 * and the first few are `offered` with it.
 */
export interface Readings { all: Reading[]; leading: number; offered: number; doubt: string | null }
";

#[wasm_bindgen(js_name = readGraph, unchecked_return_type = "Readings")]
pub fn read_graph(bytes: &[u8]) -> JsValue {
    let readings = read(bytes, None);
    let offered = readings.offered().len();
    let Readings { all, leading, doubt, .. } = readings;
    object(&[
        ("all", all.iter().map(reading).collect::<Vec<_>>().into()),
        ("leading", leading.into()),
        ("offered", offered.into()),
        ("doubt", to_js(&doubt.map(|doubt| doubt.to_string()))),
    ])
}

fn reading(reading: &Reading) -> JsValue {
    object(&[
        ("format", reading.format.into()),
        (
            "description",
            reading.layout.map_or(reading.format.into(), |layout| layout.description()).into(),
        ),
        ("keys", keys_to_js(keys_of(reading))),
        ("edgeCount", reading.edge_count().into()),
        ("names", to_js(&reading.names)),
        ("notes", to_js(&reading.notes)),
        ("directionNote", to_js(&reading.direction_note)),
    ])
}
