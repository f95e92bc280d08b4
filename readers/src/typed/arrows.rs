//! Lists of neighbours behind arrows, as in `a -> b, c` or `0 -> 1 -> 2 -> NULL`.

use super::{Line, Rows};
use crate::number::is_number;
use std::collections::HashSet;

const ARROWS: [&str; 4] = ["<->", "-->", "->", "→"];

/// Returns `None` if the lines could instead be paths, or edges with weights.
pub fn rows(lines: &[Line]) -> Option<Rows> {
    let arrow =
        ARROWS.into_iter().find(|arrow| lines.get(1).is_some_and(|line| line.1.contains(arrow)))?;
    let has_commas = lines.iter().any(|(_, text)| text.contains(','));
    let mut lists = Vec::new();
    let mut heads = HashSet::new();
    for &(line, text) in lines {
        let (head, rest) = text.split_once(arrow)?;
        let names =
            rest.split(arrow).flat_map(|part| part.split(if has_commas { ',' } else { ' ' }));
        let names: Vec<_> =
            names.map(str::trim).filter(|name| !["", "NULL"].contains(name)).collect();
        let head = head.trim();
        let is_name = |name: &&str| {
            is_number(name) == is_number(head)
                && name.chars().all(|c| c.is_alphanumeric() || "_ ".contains(c))
        };
        if !(heads.insert(head) && is_name(&head) && names.iter().all(is_name)) {
            return None;
        }
        lists.push((line, head, names));
    }
    let arcs: HashSet<_> = lists
        .iter()
        .flat_map(|(_, head, names)| names.iter().map(move |name| (*head, *name)))
        .collect();
    let are_mutual = arcs.iter().all(|&(from, to)| from != to && arcs.contains(&(to, from)));
    let are_ragged = lists.iter().any(|(_, _, names)| names.len() != lists[0].2.len());
    let firsts: HashSet<_> = lists.iter().filter_map(|(_, _, names)| names.first()).collect();
    let are_known = arcs.iter().all(|(_, to)| heads.contains(to) || firsts.contains(to));
    let are_lists = are_mutual
        || lines.iter().all(|(_, text)| text.trim_end().ends_with("NULL"))
        || lines.iter().all(|(_, text)| text.matches(arrow).count() == 1)
            && if has_commas {
                are_ragged || !is_number(lists[0].1)
            } else {
                are_ragged && are_known
            };
    let are_arcs = !are_mutual && arrow != "<->";
    (are_lists && lists.iter().any(|(_, _, names)| names.len() > 1))
        .then(|| Rows { are_arcs, ..Rows::of_neighbours(&lists) })
}
