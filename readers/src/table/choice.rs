//! Chooses among the readings of a table: one graph, a question or a refusal.

use super::attempt::Outcome;
use super::candidate::Candidate;
use super::cells::Table;
use super::evidence::Support;
use super::format::{ColumnChoice, Format, Request, Shape, Top};
use super::sample::{majority, occurs};
use super::{rivals, unsupported};
use crate::builder::Builder;
use crate::error::{ReadError, Result};
use crate::number::is_number;
use crate::rows::Row;
use crate::{Reading, Readings, Vertex};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// How many graphs are offered at most.
const MAX_READINGS: usize = 6;

/// Tries every reading, and takes one only if it has more support than any other.
pub fn choose(table: &Table, empty_graph: &Builder) -> Readings {
    let readings = unsupported::refusal(table)
        .map_or_else(|| weigh(table, empty_graph), |refusal| Err(refusal).into());
    if table.is_typed() { readings } else { with_columns(readings, table, empty_graph) }
}

fn weigh(table: &Table, empty_graph: &Builder) -> Readings {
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
    Readings { all, leading, supported, doubt, table: None }
}

/// Reads the table as the user asked, ignoring any objections.
pub fn read_as(table: &Table, request: Request, empty_graph: &Builder) -> Result<Reading> {
    let (outcome, format) = match request {
        Request::Format(format) => (Candidate::best(table, format, empty_graph), format),
        Request::Columns(columns) if columns.source == columns.target => {
            return Err("the two ends must be in different columns".into());
        }
        Request::Columns(columns) => {
            let top = if columns.header_rows > 0 { Top::Header } else { Top::Nothing };
            let format = Format { shape: Shape::Edges, top, index: false };
            let title_len = columns.header_rows.saturating_sub(1).min(table.sample.len() - 1);
            let candidate = Candidate::new(table, format, title_len, empty_graph);
            let chosen = candidate.map(|rest| Candidate { columns: Some(columns), ..rest });
            (chosen.map(|candidate| candidate.read(format, title_len)), format)
        }
    };
    let cause = format!("these rows make no {}", format.description());
    outcome.ok_or(ReadError::at(table.sample[0].line, cause))?.result
}

/// Adds the first rows, and turns the reading into a question if other columns are as likely.
fn with_columns(mut readings: Readings, table: &Table, empty_graph: &Builder) -> Readings {
    // If it is in doubt whether the first row is a header, it is more useful as one.
    let edge_lists = (0..readings.leading).filter_map(|at| Some((at, readings.all[at].columns?)));
    let best = edge_lists.min_by_key(|(_, used)| Reverse(used.header_rows));
    let likeliest = best.map_or_else(|| first_two_columns(table), |(_, used)| used);
    readings.table = Some((table.first_rows(likeliest.header_rows), likeliest));
    let Some((best, _)) = best else { return readings };
    let read = |columns| read_as(table, Request::Columns(columns), empty_graph).ok();
    let rivals = rivals::of(table, &readings.all[best], likeliest);
    let mut others: Vec<_> = rivals.into_iter().take(MAX_READINGS).filter_map(read).collect();
    others.retain(|other| readings.offered().iter().all(|known| !is_same_graph(known, other)));
    if !others.is_empty() {
        // Without a layout, a reading is described by its columns, which is how the choices differ.
        readings.all[best].layout = None;
        let at = readings.leading;
        readings.leading += others.len();
        readings.supported += others.len();
        readings.all.splice(at..at, others);
        readings.doubt = Some("nothing in the table says which columns make the edges".into());
    }
    readings
}

/// The columns to offer first for a table that was not read as an edge list. The first row that is
/// as wide as the data counts as a header if none of its cells is a number or occurs again below.
fn first_two_columns(table: &Table) -> ColumnChoice {
    let rows = &table.sample;
    let is_short = |row: &&Row| majority(rows, |other| other.len() > row.len() + 1);
    let top = rows.iter().take_while(is_short).count();
    let is_heading = |cell: &str| !is_number(cell) && !occurs(cell, &rows[top + 1..]);
    let is_header = top + 1 < rows.len() && rows[top].iter().all(is_heading);
    let header_rows = if is_header { top + 1 } else { 0 };
    ColumnChoice { source: 0, target: 1, nonzero: None, header_rows, two_sets: false }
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
