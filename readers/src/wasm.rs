//! The readers' JavaScript exports. The page loads this module when a file is first opened.

use crate::limits::MAX_BYTES;
use crate::{ColumnChoice, Request};
use js_sys::Uint16Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The graphs that a file may mean.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Readings {
    /// The best supported first.
    all: Vec<Reading>,
    /// How many share the best support. Unless that is 1, there is a `doubt`.
    leading: usize,
    /// How many, from the first, to offer with a question or a refusal.
    offered: usize,
    /// Why no reading can be used without asking.
    doubt: Option<String>,
    /// The cells of the first rows and the likeliest choice of columns, if the file has columns.
    table: Option<(Vec<Vec<String>>, ColumnChoice)>,
}

/// One graph that a file may mean.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct Reading {
    /// How the file was read, such as "edge list, with a header".
    description: String,
    /// The columns that were used, if the file is an edge list.
    columns: Option<ColumnChoice>,
    names: Vec<String>,
    /// False where the names only repeat the numbers of the vertices.
    has_own_names: bool,
    /// The two ends of each edge in turn, counted from 0, as the file lists them.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    ends: Uint16Array,
    edge_count: usize,
    directed: bool,
    /// Whatever was ignored or assumed, in full sentences.
    notes: Vec<String>,
    /// Why the graph is directed or not, where the file does not say.
    direction_note: Option<&'static str>,
}

impl From<crate::Reading> for Reading {
    fn from(reading: crate::Reading) -> Self {
        let ends: Vec<u16> = reading.edges.iter().flat_map(|&(from, to)| [from, to]).collect();
        Self {
            description: reading.description(),
            columns: reading.columns,
            has_own_names: reading.has_own_names(),
            ends: ends.as_slice().into(),
            edge_count: reading.edge_count(),
            directed: reading.directed,
            direction_note: reading.direction_note,
            names: reading.names,
            notes: reading.notes,
        }
    }
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen(js_name = readGraph)]
pub fn read_graph(
    bytes: &[u8],
    columns: Option<Ts<ColumnChoice>>,
) -> Result<Ts<Readings>, JsError> {
    let columns = columns.map(|columns| columns.to_rust()).transpose()?;
    let found = crate::read(bytes, columns.map(Request::Columns));
    let readings = Readings {
        leading: found.leading,
        offered: found.offered().len(),
        doubt: found.doubt.map(|doubt| doubt.to_string()),
        table: found.table,
        all: found.all.into_iter().map(Reading::from).collect(),
    };
    Ok(readings.into_ts()?)
}

/// The build writes this to a module, so that the page can refuse a huge file without reading it.
#[wasm_bindgen(js_name = maxFileBytes)]
pub fn max_file_bytes() -> usize {
    MAX_BYTES
}
