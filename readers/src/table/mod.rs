//! Tables. Every reading is tried, each must account for every row, and evidence decides among
//! those that do. No reading is a fallback for the others.

mod attempt;
mod choice;
mod direction;
mod edges;
mod evidence;
mod format;
mod matrix;
mod neighbours;
mod separator;
mod sheet;
mod signs;
mod unread;

pub use format::Format;

use super::Readings;
use super::builder::Builder;
use super::error::Result;
use super::typed::{self, Typed};
use sheet::Sheet;

/// `blank` has no vertex yet, only the notes on the file's encoding.
pub fn read(text: &str, format: Option<Format>, blank: &Builder) -> Readings {
    let weigh = |sheet: Result<Sheet>| match (sheet, format) {
        (Ok(sheet), None) => choice::choose(&sheet, blank),
        (Ok(sheet), Some(format)) => choice::insist(&sheet, format, blank),
        (Err(error), _) => Err(error).into(),
    };
    let Some(Typed { rows, is_certain }) = typed::read(text) else {
        return weigh(Sheet::split(text));
    };
    let as_typed =
        weigh(rows.as_ref().map_err(Clone::clone).and_then(|rows| Sheet::typed(text, rows)));
    if is_certain || as_typed.leading > 0 {
        return as_typed;
    }
    // Names in a table may have brackets, hyphens and colons too.
    Some(weigh(Sheet::split(text))).filter(|as_split| as_split.leading > 0).unwrap_or(as_typed)
}
