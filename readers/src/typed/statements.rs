//! What stands around a typed graph: headings, a label such as `A =`, and other lines of a program.

use super::grammar::{Item, ItemRow, List};
use super::items::{is_compound, is_entry, is_flat, labelled, may_be_label, text_of};
use super::labels::Field;
use super::{Rows, Typed, plain};
use crate::error::ReadError;

const NOT_RUN: &str =
    "this line is no part of the graph's list, and programs are not run; remove it";

/// Returns `None` if the document is a plain table. `is_output` says that it followed a prompt.
pub fn read(mut document: List, is_output: bool) -> Option<Typed> {
    let lines: Vec<_> = document.each_row().collect();
    let is_one_line = lines.first()?.0 == lines.last()?.0;
    let top = lines.iter().take_while(|(_, items)| !items.iter().any(is_compound)).count();
    let (headings, body) = lines.split_at(top);
    let fields = Field::each_in(body.iter().copied()).filter(|_| top == 0 || body.len() > 1);
    if let Some(fields) = fields {
        let mut rows = rows_of(headings);
        if let Some(outcome) = rows.add_fields(&document, &fields) {
            return Some(Typed { rows: outcome.map(|()| rows), is_certain: true });
        }
    }
    if let Some(line) = stray_statement(body) {
        return Some(Typed { rows: Err(ReadError::at(line, NOT_RUN)), is_certain: is_one_line });
    }
    let has_label = has_label(body);
    if has_label {
        document.drop_label(top);
    }
    let lines: Vec<_> = document.each_row().collect();
    let (headings, list, line) = match lines.split_at(top) {
        (headings, &[(line, [Item::List(table)])])
            if top == 0 || has_label || !is_flat(table) || table.items.len() > 3 =>
        {
            (headings, &**table, line)
        }
        _ if has_label && (is_output || matches!(document.items.first(), Some(Item::List(_))))
            || !plain::is_plain_table(&document) =>
        {
            (&[][..], &document, 1)
        }
        _ => return None,
    };
    let mut rows = rows_of(headings);
    let is_certain = has_label
        || top == 0 && !list.is_document
        || is_one_line && list.items.len() > 3
        || plain::are_plain_edges(list);
    Some(Typed { rows: rows.add_list(list, line).map(|()| rows), is_certain })
}

fn rows_of(headings: &[ItemRow]) -> Rows {
    Rows::of(headings.iter().map(|&(line, words)| (line, words.iter().map(text_of))))
}

/// If the text is a program of several statements, the line that holds the least data.
fn stray_statement(body: &[ItemRow]) -> Option<usize> {
    let is_call = |list: &List| !["", "c"].contains(&list.name);
    let is_code = |&(_, items): &ItemRow| {
        let is_more_than_neighbours = |list| is_call(list) || !is_flat(list) || list.rows.len() > 1;
        items.last().is_some_and(|last| labelled(last).is_some() && !is_entry(last))
            && last_list(items).is_some_and(is_more_than_neighbours)
    };
    let size = |&&(_, items): &&ItemRow| {
        last_list(items).filter(|list| !(is_call(list) && is_flat(list))).map_or(0, List::size)
    };
    let &(line, _) = body.iter().min_by_key(size)?;
    (body.len() > 1 && body.iter().any(is_code)).then_some(line)
}

fn last_list<'l, 'a>(items: &'l [Item<'a>]) -> Option<&'l List<'a>> {
    let last = items.last()?;
    labelled(last).map_or(last, |(_, value)| value).list()
}

/// Whether the first line has a label, as in `int a[2][2] = …` or `Out[3]: …`, and not a vertex
/// before its neighbours.
fn has_label(body: &[ItemRow]) -> bool {
    let Some((&(_, items), below)) = body.split_first() else { return false };
    let Some((position, (key, value))) =
        items.iter().enumerate().find_map(|(position, item)| Some((position, labelled(item)?)))
    else {
        return false;
    };
    let is_name = may_be_label(if position == 0 { key } else { &items[0] });
    let are_edges = match (value, &items[position + 1..]) {
        (Item::Word(""), []) => true,
        (Item::List(list), []) => !is_flat(list) || list.rows.len() > 1,
        (first, more) => is_compound(first) && more.iter().all(is_compound),
    };
    let is_alone = below.iter().flat_map(|(_, items)| *items).all(|item| labelled(item).is_none());
    is_name && is_alone && (are_edges || !is_entry(&items[position]))
}
