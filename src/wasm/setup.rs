//! Setups and links, for the page.

use super::arguments;
use super::values::to_js;
use crate::error::Result;
use crate::keys::{write_edges, write_names};
use crate::setup::{Link, SetupKeys};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// The setup with its defaults and its seed filled in. Builds nothing, so it is quick.
#[wasm_bindgen(js_name = checkSetup)]
pub fn check_setup(
    #[wasm_bindgen(unchecked_param_type = "object | string")] setup: JsValue,
) -> Result<Ts<SetupKeys>> {
    Ok(to_js(&SetupKeys::from(&arguments::setup(&setup)?)))
}

#[wasm_bindgen(js_name = readLink)]
pub fn read_link(link: &str) -> Result<Ts<Link>> {
    Ok(to_js(&Link::parse(link)?))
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
    Ok(arguments::model(&setup)?.graph_title())
}
