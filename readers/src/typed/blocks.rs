//! A printed matrix: between tall brackets or bars, or in blocks of columns one below the other.

use super::{Line, Rows};
use crate::number::is_number;

pub fn rows(lines: &[Line]) -> Option<Rows> {
    between_borders(lines).or_else(|| under_captions(lines)).or_else(|| under_labels(lines))
}

/// Reads rows between borders: SymPy's `⎡0 1⎤`, or bars as in `| 0 1 |` and `a | 0 1`.
fn between_borders(lines: &[Line]) -> Option<Rows> {
    let is_border = |c| c == '|' || ('⎛'..='⎦').contains(&c);
    let are_entries = |part: &str| words(part).count() > 1 && words(part).all(is_number);
    let bordered = lines
        .iter()
        .filter(|(_, text)| text.contains(is_border) && text.split(is_border).any(are_entries));
    let rows = lines.iter().map(|&(line, text)| (line, text.split(is_border).flat_map(words)));
    (2 * bordered.count() >= lines.len().max(3)).then(|| Rows::of(rows))
}

/// Reads blocks under MATLAB's captions, such as `Columns 1 through 13`.
fn under_captions(lines: &[Line]) -> Option<Rows> {
    let is_caption = |&(_, text): &Line| {
        let mut words = text.split_whitespace();
        matches!(words.next(), Some("Columns" | "Column"))
            && words.next().is_some_and(|first| first.parse::<usize>().is_ok())
    };
    let blocks: Vec<_> = lines.split(is_caption).skip(1).collect();
    let are_even = blocks.iter().all(|block| block.len() == blocks[0].len() && block.len() > 2);
    (blocks.len() > 1 && are_even).then(|| side_by_side(&blocks, |_| 0))
}

/// Reads blocks that each have an indented line of column labels, and repeat the row labels.
fn under_labels(lines: &[Line]) -> Option<Rows> {
    let label = |position: usize| words(lines.get(position)?.1).next();
    let height = (3..lines.len()).find(|&height| label(height + 1) == label(1))?;
    let blocks: Vec<_> = lines.chunks(height).collect();
    let are_alike = (height..lines.len())
        .all(|position| position % height == 0 || label(position) == label(position % height));
    let columns: usize = blocks.iter().map(|block| words(block[0].1).count()).sum();
    let are_headed =
        blocks.iter().all(|block| block.len() == height && block[0].1.starts_with(' '));
    (are_alike && are_headed && columns == height - 1)
        .then(|| side_by_side(&blocks, |row| usize::from(row > 0)))
}

/// Joins the blocks. `repeated(row)` is the number of label cells to skip in each later block.
fn side_by_side<'a>(blocks: &[&'a [Line<'a>]], repeated: fn(usize) -> usize) -> Rows {
    Rows::of(blocks[0].iter().enumerate().map(|(row, &(line, first))| {
        let rest = move |block: &&'a [Line]| words(block[row].1).skip(repeated(row));
        (line, words(first).chain(blocks[1..].iter().flat_map(rest)))
    }))
}

/// The words of a line, without the backslash with which pandas marks a continued header.
fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split_whitespace().filter(|&word| word != "\\")
}
