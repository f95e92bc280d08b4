//! Graph files: bytes in, vertices and edges out. `docs/files.md` describes what is accepted.
//!
//! The bytes are decoded, the format is recognised from the text, and that format's reader
//! hands vertices and edges to a builder, which enforces the limits.

// Shared by the formats.
mod builder;
mod decode;
mod detect;
mod entities;
mod error;
mod number;
mod rows;
mod scanner;
mod table;
mod xml;

// One per format.
mod dot;
mod gml;
mod graph6;
mod graphml;
mod json;
mod matrix_market;
mod pajek;

#[cfg(test)]
mod tests;

use crate::graph::{MAX_BYTES, Vertex};
use builder::Builder;
use detect::Syntax;
pub use error::ReadError;
use error::Result;
use table::{edges, matrix, sheet::Table};

/// How deep graphs may nest. The readers recurse once per level, on a 1 MB stack in wasm.
const MAX_DEPTH: usize = 64;

/// The graph in a file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reading {
    /// The format's name, for people.
    pub format: &'static str,
    /// One per vertex: its label, else its id, else its number from 1. Plain text, never markup.
    pub names: Vec<String>,
    /// Pairs `(from, to)` as written, without loops or exact repeats. Both `(a, b)` and `(b, a)`
    /// may stand, so that `directed` can be flipped afterwards. In a directed reading an
    /// undirected edge of the file stands as both arcs.
    pub edges: Vec<(Vertex, Vertex)>,
    pub directed: bool,
    /// Whatever was ignored or assumed, in full sentences.
    pub notes: Vec<String>,
}

/// Reads a graph file, recognising its encoding and format from its content.
pub fn read(bytes: &[u8]) -> Result<Reading> {
    if bytes.len() > MAX_BYTES {
        let megabytes = MAX_BYTES >> 20;
        return Err(format!("the file is larger than the limit of {megabytes} MB").into());
    }
    let mut graph = Builder::default();
    let text = decode::text(bytes, &mut graph)?;
    let (format, outcome) = match detect::syntax(&text)? {
        Syntax::Dot => ("DOT", dot::read(&text, &mut graph)),
        Syntax::Gml => ("GML", gml::read(&text, &mut graph)),
        Syntax::Graph6 => ("graph6", graph6::read(&text, &mut graph)),
        Syntax::Json => ("node-link JSON", json::read(&text, &mut graph)),
        Syntax::MatrixMarket => ("Matrix Market", matrix_market::read(&text, &mut graph)),
        Syntax::Pajek => ("Pajek", pajek::read(&text, &mut graph)),
        Syntax::Xml => ("GraphML", graphml::read(&text, &mut graph)),
        Syntax::Table => {
            let table = Table::new(&text)?;
            match matrix::Layout::of(&table) {
                Some(layout) => ("adjacency matrix", layout.read(&table, &mut graph)),
                None => ("edge list", edges::read(&table, &mut graph)),
            }
        }
    };
    outcome?;
    graph.finish(format)
}
