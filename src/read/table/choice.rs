//! Chooses among the readings of a table: one graph, a question or a refusal.

use super::attempt::{Attempt, Evidence, Outcome};
use super::format::Format;
use super::sheet::Sheet;
use super::unread;
use crate::graph::Vertex;
use crate::read::builder::Builder;
use crate::read::{Reading, Readings};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// How many graphs are offered at most.
const MOST_READINGS: usize = 6;

pub fn choose(sheet: &Sheet, only: Option<Format>, blank: &Builder) -> Readings {
    if let Some(refusal) = unread::refusal(sheet).filter(|_| only.is_none()) {
        return Err(refusal).into();
    }
    let formats = Format::all().filter(|&format| only.is_none_or(|only| only == format));
    let mut outcomes: Vec<_> =
        formats.filter_map(|format| Attempt::best(sheet, format, blank)).collect();
    // Of two ways to one graph, that which uses a row is better than that which skips it.
    outcomes.sort_by_key(|outcome| outcome.title);
    let objection = outcomes.iter_mut().find_map(|outcome| outcome.objection.take());
    let (mut fits, mut misfits) = (Vec::new(), Vec::new());
    for Outcome { evidence, result, .. } in outcomes {
        match result {
            Ok(reading)
                if reading.edges.is_empty() && evidence == Evidence::Strained && only.is_none() => {
            }
            Ok(reading) => fits.push((evidence, reading)),
            Err(error) => misfits.push((evidence, error)),
        }
    }
    fits.sort_by_key(|&(evidence, _)| Reverse(evidence));
    let mut different: Vec<(Evidence, Reading)> = Vec::new();
    for fit in fits {
        if different.len() < MOST_READINGS
            && different.iter().all(|(_, other)| !is_same_graph(other, &fit.1))
        {
            different.push(fit);
        }
    }

    let best = different.first().map(|&(evidence, _)| evidence);
    // Of equals, the plainest reading comes first, and `max_by_key` takes the last.
    let nearest = misfits.into_iter().rev().max_by_key(|&(evidence, _)| evidence);
    let refusal = match (only, nearest) {
        (Some(_), nearest) if best.is_none() => {
            Some(nearest.map_or("the table has no such top".into(), |(_, error)| error))
        }
        (Some(_), _) => None,
        // A reading that has much for it and one bad row is likelier than one that merely fits.
        (None, nearest) => {
            nearest.filter(|&(evidence, _)| Some(evidence) > best).map(|(_, error)| error)
        }
    };
    let is_supported = only.is_some() || best > Some(Evidence::Strained);
    let leads = |(evidence, _): &&(Evidence, _)| {
        Some(*evidence) == best && is_supported && refusal.is_none()
    };
    let leading = different.iter().filter(leads).count();
    let doubt = refusal.or(match leading {
        0 => objection
            .or(Some("the table is no ordinary edge list, matrix or adjacency list".into())),
        1 => None,
        _ => Some("the table can be read as different graphs".into()),
    });
    Readings { all: different.into_iter().map(|(_, reading)| reading).collect(), leading, doubt }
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
