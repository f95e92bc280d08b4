//! Graph files, for the page.

use super::values::{keys_to_js, object, to_js};
use crate::family::keys_of;
use crate::read::read;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
export interface Reading { format: string; keys: Record<string, string>; notes: string[] }
";

#[wasm_bindgen(js_name = readGraph, unchecked_return_type = "Reading")]
pub fn read_graph(bytes: &[u8]) -> Result<JsValue, JsError> {
    let reading = read(bytes)?;
    let (keys, notes) = (keys_to_js(keys_of(&reading)), to_js(&reading.notes));
    Ok(object(&[("format", reading.format.into()), ("keys", keys), ("notes", notes)]))
}
