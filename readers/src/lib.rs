//! Graph files: bytes in, vertices and edges out. `docs/files.md` describes what is accepted.
//! This crate serves dtsep alone, and may change in any release.
//!
//! The bytes are decoded, the format is recognised from the text, and that format's reader
//! hands vertices and edges to a builder, which enforces the limits.

// Shared by the formats.
mod builder;
mod decode;
mod detect;
mod ends;
mod error;
pub mod limits;
mod number;
mod rows;
mod scanner;
mod xml;

// One per format.
mod dot;
mod gml;
mod graph6;
mod graphml;
mod json;
mod matrix_market;
mod pajek;
mod table;
mod typed;

#[cfg(test)]
mod tests;
#[cfg(feature = "wasm")]
mod wasm;

use builder::Builder;
use detect::Syntax;
pub use error::ReadError;
use error::Result;
use limits::{MAX_BYTES, MAX_DEPTH};
pub use table::{ColumnChoice, Format, Request};

/// A vertex, counted from 0.
pub type Vertex = u16;

/// The graph in a file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reading {
    /// The name of the format, as shown to the user.
    pub format: &'static str,
    /// How the table was read. `None` if the file is not a table, or if its columns were chosen or
    /// are in question.
    pub layout: Option<Format>,
    /// The columns that were used, if the file is an edge list.
    pub columns: Option<ColumnChoice>,
    /// One per vertex: its label, else its id, else its number from 1. Plain text, never markup.
    pub names: Vec<String>,
    /// Pairs `(from, to)` as written, without loops or exact repeats. Both `(a, b)` and `(b, a)`
    /// may occur, so that `directed` can be flipped afterwards. In a directed reading, an
    /// undirected edge of the file appears as both arcs.
    pub edges: Vec<(Vertex, Vertex)>,
    pub directed: bool,
    /// Whatever was ignored or assumed, in full sentences.
    pub notes: Vec<String>,
    /// Why the graph was read as directed or undirected, if the file does not say.
    pub direction_note: Option<&'static str>,
}

impl Reading {
    /// Each edge once, in order.
    fn pairs(&self) -> Vec<(Vertex, Vertex)> {
        let orient =
            |&(from, to): &(_, _)| if self.directed || from < to { (from, to) } else { (to, from) };
        let mut pairs: Vec<_> = self.edges.iter().map(orient).collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs
    }

    /// How the file was read, such as "edge list, with a header".
    pub fn description(&self) -> String {
        let of_columns = self.columns.map_or(self.format.into(), ColumnChoice::description);
        self.layout.map_or(of_columns, Format::description)
    }

    pub fn edge_count(&self) -> usize {
        self.pairs().len()
    }

    /// False where the names only repeat the numbers of the vertices.
    pub fn has_own_names(&self) -> bool {
        self.names.iter().zip(1usize..).any(|(name, number)| *name != number.to_string())
    }
}

/// The graphs that a file may describe.
#[derive(Debug)]
pub struct Readings {
    /// Different graphs, the best supported first.
    pub all: Vec<Reading>,
    /// How many readings share the best support. Unless that is 1, there is a `doubt`.
    pub leading: usize,
    /// How many readings have no objection against them. The others are used only on request.
    supported: usize,
    /// Why no reading can be used without asking the user.
    pub doubt: Option<ReadError>,
    /// The cells of the first rows and the likeliest choice of columns, if the file has columns.
    pub table: Option<(Vec<Vec<String>>, ColumnChoice)>,
}

impl Readings {
    /// The readings to offer the user along with a question or an error.
    pub fn offered(&self) -> &[Reading] {
        &self.all[..if self.leading > 0 { self.leading } else { self.supported }]
    }
}

impl From<Result<Reading>> for Readings {
    fn from(outcome: Result<Reading>) -> Self {
        match outcome {
            Ok(reading) => {
                Self { all: vec![reading], leading: 1, supported: 1, doubt: None, table: None }
            }
            Err(error) => {
                Self { all: Vec::new(), leading: 0, supported: 0, doubt: Some(error), table: None }
            }
        }
    }
}

/// Reads a graph file, recognising its encoding and format from its content. With a `request`, it is
/// taken for a table, and read in that way alone.
pub fn read(bytes: &[u8], request: Option<Request>) -> Readings {
    readings(bytes, request).unwrap_or_else(|error| Err(error).into())
}

fn readings(bytes: &[u8], request: Option<Request>) -> Result<Readings> {
    if bytes.len() > MAX_BYTES {
        let megabytes = MAX_BYTES >> 20;
        return Err(format!("the file is larger than the limit of {megabytes} MB").into());
    }
    let mut graph = Builder::default();
    let text = decode::text(bytes, &mut graph)?;
    let (name, outcome) =
        match if request.is_some() { Syntax::Table } else { detect::syntax(&text)? } {
            Syntax::Dot => ("DOT", dot::read(&text, &mut graph)),
            Syntax::Gml => ("GML", gml::read(&text, &mut graph)),
            Syntax::Graph6 => ("graph6", graph6::read(&text, &mut graph)),
            Syntax::Json => ("node-link JSON", json::read(&text, &mut graph)),
            Syntax::MatrixMarket => ("Matrix Market", matrix_market::read(&text, &mut graph)),
            Syntax::Pajek => ("Pajek", pajek::read(&text, &mut graph)),
            Syntax::Xml => ("GraphML", graphml::read(&text, &mut graph)),
            Syntax::Table => return Ok(table::read(&text, request, &graph)),
        };
    outcome?;
    Ok(graph.finish(name).into())
}
