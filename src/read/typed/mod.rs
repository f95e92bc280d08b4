//! Mathematics as people type it, laid out as rows of cells. What those mean is then decided as for
//! any other table.

mod grammar;
mod items;
mod latex;
mod layout;

use super::error::Result;
use super::rows::is_comment;
use grammar::{Item, List};
use items::{hyphenated, is_bits, is_entry, is_word};
pub use layout::Rows;

/// `None` if the text is not of this kind.
pub fn rows(text: &str) -> Option<Result<Rows>> {
    if let Some(rows) = latex::rows(text) {
        return Some(Ok(rows));
    }
    let mut telling =
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    // The first line may be a heading.
    let is_marked =
        |line: &str| line.contains(['(', '[', '{', ':', '-', '–', '—', '→', '↔']) || is_bits(line);
    if !telling.by_ref().take(2).any(is_marked) {
        return None;
    }
    let (before, rest) = text.split_at(assignment_length(text));
    let mut rows = Rows::default();
    match grammar::parse(rest, 1 + before.matches('\n').count()) {
        Ok(document) if is_plain_table(&document) => None,
        Ok(document) => Some(rows.add_document(&document).map(|()| rows)),
        Err(error) => rest
            .trim_start()
            .trim_start_matches(|c: char| c.is_alphabetic() || c == '.')
            .starts_with(['(', '[', '{'])
            .then_some(Err(error)),
    }
}

/// Of an opening such as `A =`, `g <-` or `Out[3]=`.
fn assignment_length(text: &str) -> usize {
    let is_target = |c: char| c.is_alphanumeric() || "_.[]: \n".contains(c);
    let target =
        text.char_indices().take(60).find(|&(_, c)| !is_target(c)).map_or(0, |(place, _)| place);
    let sign = ["=", "<- "].into_iter().find(|sign| text[target..].starts_with(sign));
    sign.filter(|_| {
        text[..target].split_whitespace().count() <= 2 && !text[..target].trim().contains('\n')
    })
    .map_or(0, |sign| target + sign.len())
}

/// Whether the brackets, hyphens or colons of a text are only parts of the names in a table.
fn is_plain_table(document: &List) -> bool {
    let rows = || document.each_row().map(|(_, items)| items);
    let is_link = |item: &Item| !is_word(item) || hyphenated(item).is_some();
    let has_heading =
        document.rows.len() > 1 && rows().next().is_some_and(|row| !row.iter().any(is_link));
    let body = || rows().skip(usize::from(has_heading));
    if rows().all(|row| matches!(row, [Item::Word(word)] if is_bits(word))) {
        return false;
    }
    if body().any(|row| is_entry(&row[0])) {
        return body().any(|row| !is_entry(&row[0]) || row[1..].iter().any(is_entry));
    }
    let is_lone_name = |row: &[Item]| row.len() == 1 && !is_link(&row[0]);
    let has_tuple_names =
        !document.has_commas && body().any(|row| row.len() > 1 && matches!(row[0], Item::List(_)));
    let has_hyphenated_names = body().all(|row| row.len() == 2 && is_word(&row[0]));
    body().all(is_lone_name)
        || body().any(|row| !is_lone_name(row) && !row.iter().all(is_link))
        || document.rows.len() > 1 && (has_tuple_names || has_hyphenated_names)
}
