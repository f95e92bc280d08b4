//! Tells typed mathematics from a plain table whose names have brackets, hyphens or colons.

use super::grammar::{Item, List};
use super::items::{dashed, is_compound, is_entry, is_table, is_weight, is_word};
use crate::number::is_number;
use std::collections::HashSet;

pub fn is_plain_table(document: &List) -> bool {
    let mut rows: Vec<_> = document.each_row().collect();
    if let [(_, only)] = rows[..]
        && (only.iter().any(is_matrix) || are_plain_edges(document))
    {
        return false;
    }
    let first_line = rows.first().map_or(0, |&(line, _)| line);
    let top = rows.iter().take_while(|&&(line, _)| line == first_line).count();
    let has_heading = !rows[..top].iter().any(|(_, row)| row.iter().any(is_compound));
    rows.drain(..if has_heading { top } else { 0 });
    let entries = rows.iter().filter(|(_, row)| is_entry(&row[0])).count();
    if entries > 0 {
        return 2 * entries < rows.len()
            || rows.iter().any(|(_, row)| row[1..].iter().any(is_entry));
    }
    // The grammar ends a row at a semicolon, but in a table it separates cells, so rejoin the
    // lines.
    let lines: Vec<Vec<&Item>> = (rows.chunk_by(|(one, _), (other, _)| one == other))
        .map(|rows| rows.iter().flat_map(|(_, row)| *row).collect())
        .collect();
    let count_compound = |line: &[&Item]| line.iter().filter(|item| is_compound(item)).count();
    if let ([only], false) = (&lines[..], has_heading) {
        return 2 * count_compound(only) <= only.len();
    }
    let is_name = |item: &Item| is_word(item) || dashed(item).is_some();
    if lines.iter().all(|line| line.len() == 2 && is_name(line[0])) {
        return !dashes_join(&lines);
    }
    let has_tuple_names =
        |line: &Vec<&Item>| matches!(line[..], [Item::List(_), Item::List(_) | Item::Word(_), ..]);
    let lone_compounds =
        lines.iter().filter(|line| line.len() == 1 && count_compound(line) == 1).count();
    let is_mixed = |line: &Vec<&Item>| line.len() > 1 && count_compound(line) < line.len();
    !document.has_commas && lines.iter().any(has_tuple_names)
        || lines.iter().all(|line| count_compound(line) == 0)
        || 2 * lone_compounds <= lines.len() && lines.iter().any(is_mixed)
}

/// Whether a list has edges such as `1-2` or `a-b`, which are unlikely to be names. Single words
/// among them are allowed, as they may be typing errors.
pub fn are_plain_edges(list: &List) -> bool {
    let is_letter = |name: &String| name.chars().count() == 1 && !is_number(name);
    let is_edge = |item| {
        dashed(item)
            .is_some_and(|ends| ends.iter().all(|end| is_number(end)) || ends.iter().all(is_letter))
    };
    (list.has_commas || list.rows.len() == 1)
        && list.items.first().is_some_and(is_edge)
        && list.items.iter().all(|item| is_word(item) || is_edge(item))
}

fn is_matrix(item: &Item) -> bool {
    matches!(item, Item::List(list) if list.rows.len() > 1 || is_table(list))
}

/// Whether the hyphenated words in rows such as `A-B 5` or `1-2 2-3` are edges. If so, the halves
/// of the words recur. If the words were vertex names, the whole words would recur.
fn dashes_join(lines: &[Vec<&Item>]) -> bool {
    let items = lines.iter().flat_map(|line| &line[..if is_weight(line[1]) { 1 } else { 2 }]);
    // `4-` is an incomplete edge, and is ignored here.
    let items = items.filter(|item| !matches!(item, Item::Word(word) if word.ends_with('-')));
    let Some(words) = items.copied().map(dashed).collect::<Option<Vec<_>>>() else {
        return false;
    };
    let are_alike =
        |word: &Vec<String>| word.len() == 2 && is_number(&word[0]) == is_number(&word[1]);
    let halves: HashSet<_> = words.iter().flatten().collect();
    words.iter().all(are_alike)
        && words.iter().collect::<HashSet<_>>().len() == words.len()
        && (halves.len() < 2 * words.len() || halves.iter().all(|half| is_number(half)))
}
