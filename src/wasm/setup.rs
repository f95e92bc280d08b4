//! Setups and links, for the page.

use super::arguments;
use super::values::{keys_to_js, to_js};
use crate::error::Result;
use crate::keys::{write_edges, write_names};
use crate::process::Model;
use crate::setup::Link;
use wasm_bindgen::prelude::*;

/// The setup with its defaults and its seed filled in. Builds nothing, so it is quick.
#[wasm_bindgen(js_name = checkSetup, unchecked_return_type = "Record<string, string>")]
pub fn check_setup(
    #[wasm_bindgen(unchecked_param_type = "object | string")] setup: JsValue,
) -> Result<JsValue> {
    Ok(keys_to_js(arguments::setup(&setup)?.pairs()))
}

/// A link's pairs: those of the setup, and those that steer the page.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "[[string, string][], [string, string][]]")]
pub fn read_link(link: &str) -> Result<JsValue> {
    let Link { setup, page } = Link::parse(link)?;
    Ok(to_js(&(setup, page)))
}

#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(
    #[wasm_bindgen(unchecked_param_type = "object")] keys: JsValue,
) -> Result<String> {
    Ok(Link::format(arguments::pairs(&keys)?))
}

/// The value of the key `edges`, from the two ends of each edge in turn, counted from 0.
#[wasm_bindgen(js_name = writeEdges)]
pub fn edges_to_text(ends: &[u16]) -> String {
    write_edges(&ends.chunks_exact(2).map(|edge| (edge[0], edge[1])).collect::<Vec<_>>())
}

/// The value of the key `names`.
#[wasm_bindgen(js_name = writeNames)]
pub fn names_to_text(names: Vec<String>) -> String {
    write_names(&names)
}

/// A heading for the setup's graph.
#[wasm_bindgen(js_name = graphTitle)]
pub fn graph_title(
    #[wasm_bindgen(unchecked_param_type = "object")] setup: JsValue,
) -> Result<String> {
    let Model { family, n, .. } = arguments::model(&setup)?;
    Ok(family.title.map_or(family.label.into(), |title| title(n, &family.values)))
}
