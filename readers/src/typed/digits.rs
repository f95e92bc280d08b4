//! A matrix with no spaces between its digits, as in `011`, perhaps under its size or beside labels.

use super::{Line, Rows};
use crate::number::is_number;

pub fn rows<'a>(lines: &[Line<'a>]) -> Option<Rows> {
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
    if are_labelled {
        let row = |(line, label, digits)| (line, [label].into_iter().chain(cells(digits)));
        return Some(Rows::of(split_lines().map(row)));
    }
    let row = |&(line, text): &Line<'a>| {
        let is_heading = line == lines[0].0 && !text.contains(['0', '1']);
        (line, if is_heading { vec![text] } else { cells(text).collect() })
    };
    are_bare.then(|| Rows::of(lines.iter().map(row)))
}

fn cells(digits: &str) -> impl Iterator<Item = &str> {
    digits.matches(|c: char| !c.is_whitespace())
}

fn is_bits(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|byte| byte == b'0' || byte == b'1')
}
