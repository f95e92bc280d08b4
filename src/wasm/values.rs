//! Typed values for JavaScript. tsify writes the TypeScript type of each from its struct.

use crate::graph::{Edge, Vertex};
use js_sys::{Float64Array, Uint16Array};
use serde::Serialize;
use tsify::{Ts, Tsify};

/// Converts a struct to a plain JavaScript object.
pub fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect("our own structs hold only values that JavaScript has")
}

/// Numbers that cross to JavaScript as one typed array.
#[derive(Serialize, Tsify)]
#[serde(transparent)]
pub struct Numbers(#[serde(with = "serde_wasm_bindgen::preserve")] Float64Array);

impl FromIterator<f64> for Numbers {
    fn from_iter<I: IntoIterator<Item = f64>>(numbers: I) -> Self {
        Self(Vec::from_iter(numbers).as_slice().into())
    }
}

/// Vertices, counted from 1, that cross to JavaScript as one typed array.
#[derive(Serialize, Tsify)]
#[serde(transparent)]
pub struct Vertices(#[serde(with = "serde_wasm_bindgen::preserve")] Uint16Array);

impl Vertices {
    pub fn new(vertices: &[Vertex]) -> Self {
        Self(from_one(vertices).as_slice().into())
    }

    /// The two ends of each edge in turn.
    pub fn ends_of(edges: impl Iterator<Item = Edge>) -> Self {
        Self::new(&Vec::from_iter(edges.flat_map(|(from, to)| [from, to])))
    }
}

/// The vertices as users count them.
pub fn from_one(vertices: &[Vertex]) -> Vec<u16> {
    vertices.iter().map(|vertex| vertex + 1).collect()
}
