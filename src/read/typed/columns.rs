//! Tables that are written column by column, or as one flat list.

use super::Rows;
use super::grammar::List;
use super::items::{is_word, text_of};
use crate::read::error::{ReadError, Result};

impl Rows {
    pub fn add_columns(&mut self, columns: &[&List], line: usize) -> Result<()> {
        let rows = columns.first().map_or(0, |column| column.items.len());
        if columns.iter().any(|column| column.items.len() != rows) {
            return Err(ReadError::at(line, "the columns differ in length"));
        }
        for row in 0..rows {
            self.push(line, columns.iter().map(|column| text_of(&column.items[row])));
        }
        Ok(())
    }

    /// R's `matrix(c(…), nrow = 3)`, which fills columns unless `byrow`, or Sage's `matrix(3, […])`.
    pub fn add_folded(&mut self, call: &List, flat: &List, line: usize) -> Result<()> {
        let option = |name: &str| {
            call.items
                .iter()
                .map(text_of)
                .find_map(|text| Some(text.strip_prefix(name)?.strip_prefix(" -> ")?.to_owned()))
        };
        let count = |text: String| text.parse::<usize>().ok().filter(|&count| count > 0);
        let length = flat.items.len();
        let rows = (option("nrow").and_then(count))
            .or_else(|| option("ncol").and_then(count).map(|columns| length / columns))
            .or_else(|| {
                call.items.iter().filter(|item| is_word(item)).map(text_of).find_map(count)
            });
        let Some(rows) = rows.filter(|&rows| rows > 0 && length.is_multiple_of(rows)) else {
            return Err(ReadError::at(
                line,
                format!("{length} entries do not fill the rows of this matrix"),
            ));
        };
        let by_row =
            flat.name != "c" || option("byrow").is_some_and(|value| value.starts_with('T'));
        for row in 0..rows {
            let place =
                |column| if by_row { row * (length / rows) + column } else { column * rows + row };
            self.push(line, (0..length / rows).map(|column| text_of(&flat.items[place(column)])));
        }
        Ok(())
    }
}
