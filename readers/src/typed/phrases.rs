//! Names with spaces and no quotes, as in `New York - San Jose` or `Ann Lee: Bo Li, Cy`. The
//! grammar would take each word for a vertex.

use super::{Line, Rows};
use crate::number::is_number;
use crate::rows::arrow;
use std::collections::HashSet;

/// Lines with any of these characters are left to the table reader or to the grammar.
const OTHER_MARKS: [char; 6] = ['\t', ';', '|', '"', '{', '='];

pub fn rows(lines: &[Line]) -> Option<Rows> {
    let are_bare = !lines.iter().any(|(_, text)| text.trim().contains(OTHER_MARKS));
    are_bare.then(|| neighbours(lines).or_else(|| pairs(lines)))?
}

/// Reads edges such as `New York - Boston`: one to a line, or all in one line between commas.
fn pairs(lines: &[Line]) -> Option<Rows> {
    let pieces = match lines {
        &[(line, text)] => text.split(',').map(|piece| (line, piece)).collect(),
        _ => lines.to_vec(),
    };
    let split_lines: Vec<_> = pieces.iter().map(|&(_, piece)| split_at_dash(piece)).collect();
    let pairs = || split_lines.iter().flatten();
    // Several words after the dash could be neighbours or a remark, so only the left side counts.
    let has_phrase = pairs().any(|[from, ..]| from.contains(' '));
    if !has_phrase || 2 * pairs().count() <= pieces.len() {
        return None;
    }
    let has_weights =
        pairs().all(|[from, _, to]| without_weight(from).is_none() && without_weight(to).is_some());
    let name = |to| without_weight(to).filter(|_| has_weights).unwrap_or(to);
    if !are_complete_names(&pairs().flat_map(|&[from, _, to]| [from, name(to)]).collect()) {
        return None;
    }
    let mut rows = Rows::default();
    for (&(line, piece), pair) in pieces.iter().zip(&split_lines) {
        match *pair {
            _ if piece.contains([',', '[']) => return None,
            Some([from, dash, to]) => rows.push(line, [from, dash, name(to)]),
            None => rows.push(line, [piece.trim()]),
        }
    }
    Some(rows)
}

/// Whether no name is just another name with an extra word, as `Rome (old)` is beside `Rome`.
fn are_complete_names(names: &HashSet<&str>) -> bool {
    names.iter().all(|name| {
        let mut cuts = name.match_indices(' ').take(4).map(|(position, _)| name.split_at(position));
        name.starts_with(char::is_alphabetic)
            && !name.contains(':')
            && split_at_dash(name).is_none()
            && !cuts.any(|(left, right)| names.contains(left) || names.contains(&right[1..]))
    })
}

/// Splits a text into the part before its first dash or arrow, that symbol, and the part after.
fn split_at_dash(text: &str) -> Option<[&str; 3]> {
    let dash = text.split(' ').find(|word| arrow(word).is_some())?;
    let (from, to) = text.split_once(&format!(" {dash} "))?;
    Some([from.trim(), dash, to.trim()])
}

/// The name in `Boston 215`, `Boston: 215` or `Boston (215)`.
fn without_weight(text: &str) -> Option<&str> {
    let (name, weight) = text.rsplit_once(' ')?;
    is_number(weight.trim_matches(['(', ')'])).then(|| name.trim_end_matches([' ', ':']))
}

fn neighbours(lines: &[Line]) -> Option<Rows> {
    let split_lines = lines.iter().map(|&(line, text)| {
        let (head, rest) =
            text.trim().split_once(": ").or(text.trim().strip_suffix(':').zip(Some("")))?;
        let names = rest.split([',', '[', ']']).map(|name| name.trim().trim_matches('\''));
        Some((line, head, names.filter(|name| !name.is_empty()).collect::<Vec<_>>()))
    });
    let mut lists: Vec<_> = split_lines.collect::<Option<_>>()?;
    // In `Vertex 1: 2 3`, only the last word is the name.
    let prefix = lists.first()?.1.rsplit_once(' ').map(|(prefix, _)| format!("{prefix} "));
    let prefix = prefix.filter(|prefix| {
        let has_prefix = |name: &&str| name.starts_with(prefix);
        lists.iter().all(|(_, head, names)| has_prefix(head) && !names.iter().any(has_prefix))
    });
    if let Some(prefix) = &prefix {
        for (_, head, names) in &mut lists {
            *head = &head[prefix.len()..];
            *names = names.iter().flat_map(|names| names.split_whitespace()).collect();
        }
    }
    let heads: HashSet<_> = lists.iter().map(|&(_, head, _)| head).collect();
    let names = || lists.iter().flat_map(|(_, _, names)| names);
    let is_phrase = |name: &&str| name.contains(' ') && !name.split(' ').all(is_number);
    let has_phrase = prefix.is_some() || heads.iter().chain(names()).any(is_phrase);
    let do_overlap = 2 * names().filter(|&name| heads.contains(name)).count() >= names().count();
    let is_odd = |name: &&str| {
        name.contains(['(', ':', '>']) || name.contains(" and ") && !heads.contains(name)
    };
    let are_plain = !heads.iter().chain(names()).any(is_odd);
    (has_phrase && do_overlap && are_plain).then(|| Rows::of_neighbours(&lists))
}
