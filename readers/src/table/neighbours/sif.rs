//! Cytoscape's simple interaction format: a vertex, a word for a relation, and its neighbours.

use crate::builder::EdgeKind;
use crate::error::Result;
use crate::number::is_number;
use crate::rows::{Separator, arrow};
use crate::table::candidate::Candidate;
use crate::table::heuristics::is_fragment;
use crate::table::sample::majority;
use std::collections::HashSet;

const STANDARD_RELATIONS: [&str; 3] = ["pp", "pd", "interacts with"];

pub fn read(candidate: &mut Candidate) -> Result<()> {
    weigh(candidate);
    let outcome = candidate.each_row(|graph, row| {
        if row.len() == 2
            || row.cell(0).is_empty()
            || row.len() > 2 && !may_be_relation(row.cell(1))
            || row.iter().any(is_fragment)
        {
            return Err("expected a vertex, a word for a relation, and its neighbours".into());
        }
        let from = graph.mention_cell(row.cell(0), true)?;
        row.iter().skip(2).try_for_each(|name| {
            let to = graph.mention_cell(name, true)?;
            graph.join(from, to, EdgeKind::Undirected)
        })
    });
    outcome.map(drop)
}

fn may_be_relation(cell: &str) -> bool {
    !is_number(cell) && arrow(cell).is_none()
}

fn weigh(candidate: &mut Candidate) {
    let full: Vec<_> = candidate.data.iter().filter(|row| row.len() > 2).collect();
    let relations: HashSet<_> = full.iter().map(|row| row.cell(1)).collect();
    let sources: HashSet<_> = full.iter().map(|row| row.cell(0)).collect();
    let targets: HashSet<_> = full.iter().flat_map(|row| row.iter().skip(2)).collect();
    // In `New York Boston`, York is no relation.
    let is_spaced = candidate.table.separator == Separator::Spaces;
    let is_relation = |word: &&str| {
        may_be_relation(word)
            && !(sources.contains(word) || targets.contains(word))
            && (!is_spaced || word.starts_with(char::is_lowercase))
    };
    let are_relations = !full.is_empty()
        && !majority(candidate.data, |row| row.len() == 2)
        && relations.iter().all(is_relation);
    let are_standard = relations.iter().all(|word| STANDARD_RELATIONS.contains(word));
    let are_few = relations.len() <= full.len().div_ceil(3) && full.len() > 1;
    let is_numbered = |ends: &HashSet<&str>| ends.iter().all(|name| is_number(name));
    let ends_overlap = !sources.is_disjoint(&targets);
    let has_weights = majority(&full, |row| !is_number(row.cell(2)) && is_number(row.cell(3)));
    let are_ends =
        is_numbered(&sources) == is_numbered(&targets) && !has_weights && (are_few || ends_overlap);

    // With numbers, the last column may be one of weights.
    candidate.evidence.is_strong =
        are_standard || are_few && ends_overlap && !is_numbered(&targets);
    let is_likely = are_relations && (are_standard || are_ends);
    candidate.evidence.object_if(!is_likely, "the second column does not look like a relation");
}
