//! Tables. Every reading is tried, each must account for every row, and evidence decides among
//! those that do. No reading is a fallback for the others.

mod attempt;
mod choice;
mod edges;
mod ends;
mod evidence;
mod format;
mod matrix;
mod neighbours;
mod separator;
mod sheet;
mod signs;
mod unread;

pub use format::Format;

use super::builder::Builder;
use super::error::Result;
use super::{Readings, typed};
use sheet::Sheet;

/// `blank` has no vertex yet, only the notes on the file's encoding.
pub fn read(text: &str, format: Option<Format>, blank: &Builder) -> Readings {
    let weigh = |sheet: Result<Sheet>| match (sheet, format) {
        (Ok(sheet), None) => choice::choose(&sheet, blank),
        (Ok(sheet), Some(format)) => choice::insist(&sheet, format, blank),
        (Err(error), _) => Err(error).into(),
    };
    let as_typed = typed::rows(text).map(|rows| match &rows {
        Ok(rows) => weigh(Sheet::typed(text, rows)),
        Err(error) => Err(error.clone()).into(),
    });
    match as_typed {
        Some(readings) if readings.leading > 0 => readings,
        // Names in a table may have brackets, hyphens and colons too.
        refused => {
            let as_split = weigh(Sheet::split(text));
            refused.filter(|_| as_split.leading == 0).unwrap_or(as_split)
        }
    }
}
