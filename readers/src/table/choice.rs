//! Chooses among the readings of a table: one graph, a question or a refusal.

use super::attempt::Outcome;
use super::candidate::Candidate;
use super::cells::Table;
use super::evidence::Support;
use super::format::Format;
use super::unsupported;
use crate::Vertex;
use crate::builder::Builder;
use crate::error::ReadError;
use crate::{Reading, Readings};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// How many graphs are offered at most.
const MAX_READINGS: usize = 6;

/// Tries every reading, and takes one only if it has more support than any other.
pub fn choose(table: &Table, empty_graph: &Builder) -> Readings {
    if let Some(refusal) = unsupported::refusal(table) {
        return Err(refusal).into();
    }
    let mut outcomes: Vec<_> =
        Format::all().filter_map(|format| Candidate::best(table, format, empty_graph)).collect();
    // The sort is stable, so on a tie the simplest format stays first.
    outcomes.sort_by_key(|outcome| {
        (Reverse((outcome.rank(), outcome.lines_matched)), outcome.title_len)
    });
    let best_support = outcomes.first().map(|outcome| outcome.evidence.support());
    let first_error = outcomes.first().and_then(Outcome::first_error);

    let fits = different_graphs(outcomes);
    let supported = fits.iter().take_while(|(support, _)| *support > Support::Weak).count();
    // A well supported reading with one bad row is likelier than a reading that merely fits. In
    // that case no reading leads, and the bad row is reported.
    let leading =
        fits[..supported].iter().filter(|(support, _)| Some(*support) == best_support).count();
    let doubt = match leading {
        0 => first_error.or_else(|| Some(ReadError::at(table.sample[0].line, "expected a graph"))),
        1 => None,
        _ => Some("the table can be read as different graphs".into()),
    };
    let all = fits.into_iter().map(|(_, reading)| reading).collect();
    Readings { all, leading, supported, doubt }
}

/// Reads the table in the format that the user asked for, ignoring any objections.
pub fn read_as(table: &Table, format: Format, empty_graph: &Builder) -> Readings {
    let missing = || {
        let cause = format!("these rows make no {}", format.description());
        Err(ReadError::at(table.sample[0].line, cause))
    };
    Candidate::best(table, format, empty_graph)
        .map_or_else(missing, |outcome| outcome.result)
        .into()
}

fn different_graphs(outcomes: Vec<Outcome>) -> Vec<(Support, Reading)> {
    let mut kept: Vec<(Support, Reading)> = Vec::new();
    for Outcome { evidence, result, .. } in outcomes {
        let Ok(reading) = result else { continue };
        let is_useless = reading.edges.is_empty() && evidence.support() == Support::Weak;
        let is_new = || kept.iter().all(|(_, other)| !is_same_graph(other, &reading));
        if kept.len() < MAX_READINGS && !is_useless && is_new() {
            kept.push((evidence.support(), reading));
        }
    }
    kept
}

/// Whether two readings have the same edges, compared by vertex number or by vertex name.
fn is_same_graph(a: &Reading, b: &Reading) -> bool {
    fn by_name(reading: &Reading) -> (BTreeSet<&String>, BTreeSet<[&String; 2]>) {
        let named = |&(from, to): &(Vertex, Vertex)| {
            let [from, to] = [from, to].map(|end| &reading.names[usize::from(end)]);
            if reading.directed || from < to { [from, to] } else { [to, from] }
        };
        (reading.names.iter().collect(), reading.edges.iter().map(named).collect())
    }
    (a.names.len(), a.directed) == (b.names.len(), b.directed)
        && (a.pairs() == b.pairs() || by_name(a) == by_name(b))
}
