//! Finds the character that separates the cells of a table.

use super::sample::SAMPLE_ROWS;
use crate::number::is_number;
use crate::rows::{Rows, Separator, bracket_length, is_comment};
use std::borrow::Cow;

/// In order of preference: a file with semicolons may have decimal commas too.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// The separator that Excel states in a first line such as `sep=;`.
pub fn stated(text: &str) -> Option<Separator> {
    let line = text.lines().next()?.trim_matches('"');
    let (key, value) = line.split_once('=')?;
    let separator = value.chars().next()?;
    let is_stated = key.eq_ignore_ascii_case("sep") && !separator.is_alphanumeric();
    is_stated.then_some(match separator {
        ' ' => Separator::Spaces,
        _ => Separator::Character(separator),
    })
}

/// The separator that splits the most lines, or spaces if they split more of the other lines.
pub fn guess(text: &str) -> Separator {
    let lines: Vec<_> = text
        .lines()
        .filter(|line| !line.trim().is_empty() && !is_comment(line.trim_start()))
        .take(SAMPLE_ROWS)
        .collect();
    let split_by = |&separator: &char| lines.iter().filter(|line| splits(line, separator)).count();
    // The list is reversed because `max_by_key` returns the last of equal items.
    let separator = SEPARATORS.into_iter().rev().max_by_key(split_by).unwrap_or(',');
    let unsplit: Vec<_> = lines
        .iter()
        .filter(|line| !splits(line, separator))
        .map(|line| words(line))
        .filter(|words| words.len() > 1)
        .collect();
    let mixes_tabs_and_spaces =
        separator == '\t' && unsplit.iter().any(|words| words.iter().all(|word| is_number(word)));
    if split_by(&separator) < unsplit.len().max(1) || mixes_tabs_and_spaces {
        Separator::Spaces
    } else {
        Separator::Character(separator)
    }
}

fn splits(line: &str, separator: char) -> bool {
    let outside_quotes = line.split('"').step_by(2).any(|part| part.contains(separator));
    outside_quotes && !(separator == ',' && has_only_inner_commas(line))
}

/// Whether the commas belong to the values of a spaced row, as in `a b 0,5`, `a b {…, …}` or `(0, 1) b`.
fn has_only_inner_commas(line: &str) -> bool {
    let words = words(line);
    let is_spaced = words.len() > 2 || words.len() == 2 && is_number(&words[0]);
    let is_bracketed =
        |word: &str| word.starts_with(['(', '[']) && bracket_length(word) == Some(word.len());
    let is_value =
        |word: &str| is_bracketed(word) || is_spaced && (is_number(word) || word.starts_with('{'));
    words.iter().all(|word| !word.contains(',') || is_value(word))
}

fn words(line: &str) -> Vec<Cow<'_, str>> {
    let row = Rows::new(line, Separator::Spaces).flatten().next();
    row.map_or_else(Vec::new, |row| row.cells)
}
