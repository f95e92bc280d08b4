//! A matrix with no spaces between its digits, as in `011`, perhaps under its size or beside labels.

use super::{Line, Rows};
use crate::number::is_number;

pub fn rows(lines: &[Line]) -> Option<Rows> {
    let is_size = |line: &str| line.trim().parse() == Ok(lines.len() - 1);
    let lines = &lines[usize::from(lines.len() > 2 && is_size(lines[0].1))..];
    let split_lines = || {
        lines.iter().map(|&(line, text)| {
            let (label, digits) = text.trim().rsplit_once([' ', '\t']).unwrap_or(("", text.trim()));
            (line, label.trim_end_matches([' ', '\t', ':']), digits)
        })
    };
    // A row with a typing error is kept, so that the error message can name it.
    let are_bare = 2 * lines.iter().filter(|(_, text)| is_bits(text.trim())).count() > lines.len();
    // In `a 011` the digits could be a vertex name, so they must form a square with a zero
    // diagonal.
    let are_labelled = lines.len() > 2
        && split_lines().enumerate().all(|(position, (_, label, digits))| {
            let is_row = is_bits(digits) && digits.len() == lines.len();
            is_row && digits.as_bytes()[position] == b'0' && !label.is_empty() && !is_number(label)
        });
    let mut rows = Rows::default();
    if are_labelled {
        split_lines().for_each(|(line, label, digits)| {
            rows.push(line, [label.into()].into_iter().chain(cells(digits)))
        });
    } else if are_bare {
        let (heading, body) = lines.split_at(usize::from(!lines[0].1.contains(['0', '1'])));
        heading.iter().for_each(|&(line, text)| rows.push(line, [text.into()]));
        body.iter().for_each(|&(line, text)| rows.push(line, cells(text)));
    }
    (are_labelled || are_bare).then_some(rows)
}

fn cells(digits: &str) -> impl Iterator<Item = String> {
    digits.chars().filter(|c| !c.is_whitespace()).map(String::from)
}

fn is_bits(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|byte| byte == b'0' || byte == b'1')
}
