//! Graph files, for the page.

use super::{Keys, to_js};
use crate::family::keys_of;
use crate::read::read;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
export interface Reading { format: string; keys: Record<string, string>; notes: string[] }
";

#[derive(Serialize)]
struct Reading {
    format: &'static str,
    keys: Keys<&'static str>,
    notes: Vec<String>,
}

#[wasm_bindgen(js_name = readGraph, unchecked_return_type = "Reading")]
pub fn read_graph(bytes: &[u8]) -> Result<JsValue, JsError> {
    let reading = read(bytes)?;
    Ok(to_js(&Reading {
        format: reading.format,
        keys: Keys(keys_of(&reading)),
        notes: reading.notes,
    }))
}
