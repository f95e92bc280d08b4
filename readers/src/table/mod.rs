//! Reads tables. Every format is tried, and must account for every row. Evidence then decides among
//! the formats that fit. No format is a fallback for the others.

mod attempt;
mod candidate;
mod cells;
mod choice;
mod direction;
mod edges;
mod entry;
mod evidence;
mod format;
mod heuristics;
mod matrix;
mod neighbours;
mod rivals;
mod sample;
mod separator;
mod unsupported;

pub use format::{ColumnChoice, Format, Request};

use super::Readings;
use super::builder::Builder;
use super::error::Result;
use super::typed::{self, Typed};
use cells::Table;

/// `empty_graph` has no vertices yet, only the notes on the file's encoding.
pub fn read(text: &str, request: Option<Request>, empty_graph: &Builder) -> Readings {
    let weigh = |table: Result<Table>| match (table, request) {
        (Ok(table), None) => choice::choose(&table, empty_graph),
        (Ok(table), Some(request)) => choice::read_as(&table, request, empty_graph).into(),
        (Err(error), _) => Err(error).into(),
    };
    let split = Table::split(text);
    let is_plain = matches!(request, Some(Request::Columns(_)))
        || split.as_ref().is_ok_and(|table| table.has_arrows_in_names);
    let Some(Typed { rows, is_certain }) = (!is_plain).then(|| typed::read(text)).flatten() else {
        return weigh(split);
    };
    let as_typed =
        weigh(rows.as_ref().map_err(Clone::clone).and_then(|rows| Table::typed(text, rows)));
    if is_certain || as_typed.leading > 0 {
        return as_typed;
    }
    // Names in a table may have brackets, hyphens and colons too.
    Some(weigh(split)).filter(|as_split| as_split.leading > 0).unwrap_or(as_typed)
}
