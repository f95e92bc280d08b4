//! Chooses among the readings of a table: one graph, a question or a refusal.

use super::attempt::{Attempt, Outcome};
use super::evidence::Support;
use super::format::Format;
use super::sheet::Sheet;
use super::unread;
use crate::Vertex;
use crate::builder::Builder;
use crate::error::ReadError;
use crate::{Reading, Readings};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// How many graphs are offered at most.
const MOST_READINGS: usize = 6;

/// Tries every reading, and takes one only if it has more support than any other.
pub fn choose(sheet: &Sheet, blank: &Builder) -> Readings {
    if let Some(refusal) = unread::refusal(sheet) {
        return Err(refusal).into();
    }
    let mut outcomes: Vec<_> =
        Format::all().filter_map(|format| Attempt::best(sheet, format, blank)).collect();
    // The sort is stable, so of equals the plainest stays first.
    outcomes.sort_by_key(|outcome| (Reverse((outcome.nearness(), outcome.reach)), outcome.title));
    let nearest = outcomes.first().map(|outcome| outcome.evidence.support());
    let complaint = outcomes.first().and_then(Outcome::complaint);

    let fits = different_graphs(outcomes);
    let supported = fits.iter().take_while(|(support, _)| *support > Support::Strained).count();
    // A reading with much for it and one bad row is likelier than one that merely fits.
    let leading = fits[..supported].iter().filter(|(support, _)| Some(*support) == nearest).count();
    let doubt = match leading {
        0 => complaint.or_else(|| Some(ReadError::at(sheet.sample[0].line, "expected a graph"))),
        1 => None,
        _ => Some("the table can be read as different graphs".into()),
    };
    let all = fits.into_iter().map(|(_, reading)| reading).collect();
    Readings { all, leading, supported, doubt }
}

/// Reads in the one way that was asked for, whatever speaks against it.
pub fn insist(sheet: &Sheet, format: Format, blank: &Builder) -> Readings {
    let missing = || {
        let cause = format!("these rows make no {}", format.description());
        Err(ReadError::at(sheet.sample[0].line, cause))
    };
    Attempt::best(sheet, format, blank).map_or_else(missing, |outcome| outcome.result).into()
}

fn different_graphs(outcomes: Vec<Outcome>) -> Vec<(Support, Reading)> {
    let mut kept: Vec<(Support, Reading)> = Vec::new();
    for Outcome { evidence, result, .. } in outcomes {
        let Ok(reading) = result else { continue };
        let is_idle = reading.edges.is_empty() && evidence.support() == Support::Strained;
        let is_new = || kept.iter().all(|(_, other)| !is_same_graph(other, &reading));
        if kept.len() < MOST_READINGS && !is_idle && is_new() {
            kept.push((evidence.support(), reading));
        }
    }
    kept
}

/// Whether the edges join the same places, or else the same names.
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
