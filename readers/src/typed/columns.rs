//! Tables that are written column by column, or as one flat list.

use super::Rows;
use super::grammar::{Item, List};
use super::items::{is_word, labelled, text_of};
use super::labels::{Field, are_keys_distinct_from_values};
use crate::ends;
use crate::error::{ReadError, Result};
use crate::number::is_number;
use std::collections::HashSet;

/// Calls whose named lists are columns.
const DATA_FRAME_CALLS: [&str; 6] =
    ["data.frame", "data.table", "tibble", "cbind", "structure", "DataFrame"];

/// The columns in a call such as `data.frame(a = c(…), b = c(…))`, without its options.
pub fn of_data_frame<'l, 'a>(call: &'l List<'a>) -> Option<Vec<Field<'l, 'a>>> {
    DATA_FRAME_CALLS.iter().find(|&frame| call.name.ends_with(frame))?;
    let list = call.items.first()?.list().unwrap_or(call);
    let mut fields = Field::each_in(list.each_row())?;
    fields.retain(|field| !field.is_option());
    lists_of(&fields).is_some().then_some(fields)
}

fn lists_of<'l, 'a>(fields: &[Field<'l, 'a>]) -> Option<Vec<&'l List<'a>>> {
    let lists: Vec<_> = fields.iter().map(Field::list).collect::<Option<_>>()?;
    let are_alike =
        lists.iter().all(|list| list.name == lists[0].name && list.items.iter().all(is_word));
    (lists.len() > 1 && are_alike).then_some(lists)
}

/// Whether the lists are the two ends of the edges. They are if their keys say so (`from`, `to`),
/// or if a list repeats a vertex, which a list of neighbours would not do.
pub fn are_ends(fields: &[Field]) -> bool {
    let Some(lists) = lists_of(fields).filter(|lists| lists.len() <= 3) else { return false };
    let keys: Vec<_> = fields.iter().map(|field| &*field.key).collect();
    let length = lists[0].items.len();
    let repeats =
        |list: &&List| list.items.iter().map(text_of).collect::<HashSet<_>>().len() < length;
    let do_repeat = length > lists.len()
        && lists.iter().all(|list| list.items.len() == length)
        && lists[..2].iter().any(repeats);
    (do_repeat || keys[..2] == ["s", "t"] || ends::named_in(keys.into_iter(), &[]).is_some())
        && are_keys_distinct_from_values(fields)
}

/// Whether the fields are like `"from": {"0": 1, "1": 2}`, as pandas writes a column by default.
pub fn are_keyed_by_row(fields: &[Field]) -> bool {
    let is_row = |(row, item): (usize, &Item)| {
        labelled(item).is_some_and(|(key, _)| text_of(key) == row.to_string())
    };
    let is_column = |list: &List| list.items.len() > 1 && list.items.iter().enumerate().all(is_row);
    let has_row_keys = |field: &Field| field.list().is_some_and(is_column);
    fields.len() > 1 && fields.iter().all(has_row_keys) && are_keys_distinct_from_values(fields)
}

/// R writes the integer 3 as `3L`.
fn cell(item: &Item) -> String {
    let mut text = text_of(item);
    if text.strip_suffix('L').is_some_and(is_number) {
        text.pop();
    }
    text
}

impl Rows {
    pub fn add_named_columns(&mut self, columns: &[Field]) -> Result<()> {
        let line = columns[0].line;
        let are_named = ends::named_in(columns.iter().map(|column| &*column.key), &[]).is_some();
        match columns {
            [_, _] if !are_named => self.push(line, ["source", "target"]),
            _ => self.push(line, columns.iter().map(|column| &column.key)),
        }
        self.add_columns(&columns.iter().filter_map(Field::list).collect::<Vec<_>>(), line)
    }

    pub fn add_columns(&mut self, columns: &[&List], line: usize) -> Result<()> {
        let rows = columns.first().map_or(0, |column| column.items.len());
        if columns.iter().any(|column| column.items.len() != rows) {
            return Err(ReadError::at(line, "the columns differ in length"));
        }
        for row in 0..rows {
            self.push(line, columns.iter().map(|column| cell(&column.items[row])));
        }
        Ok(())
    }

    /// R's `matrix(c(…), nrow = 3)`, which fills columns unless `byrow`, or Sage's `matrix(3, […])`.
    pub fn add_reshaped(&mut self, call: &List, flat: &List, line: usize) -> Result<()> {
        let options = call.items.iter().filter(|item| item.list().is_none()).map(text_of);
        let option = |name: &str| {
            options
                .clone()
                .find_map(|text| text.strip_prefix(&format!("{name} -> ")).map(Into::into))
        };
        // The first number in `3`, `3L` or `c(3L, 3L)`.
        let count = |text: String| {
            let first = text.split([',', 'L']).next()?.trim_start_matches('(');
            first.parse::<usize>().ok().filter(|&count| count > 0)
        };
        let length = flat.items.len();
        let words = call.items.iter().filter(|item| is_word(item));
        let rows = (["nrow", "dim", ".Dim"].into_iter().find_map(option).and_then(count))
            .or_else(|| option("ncol").and_then(count).map(|columns| length / columns))
            .or_else(|| words.map(text_of).find_map(count));
        let Some(rows) = rows.filter(|&rows| rows > 0 && length.is_multiple_of(rows)) else {
            let cause = format!("{length} entries do not fill the rows of this matrix");
            return Err(ReadError::at(line, cause));
        };
        let by_row =
            flat.name != "c" || option("byrow").is_some_and(|value| value.starts_with('T'));
        for row in 0..rows {
            let position =
                |column| if by_row { row * (length / rows) + column } else { column * rows + row };
            self.push(line, (0..length / rows).map(|column| cell(&flat.items[position(column)])));
        }
        Ok(())
    }
}
