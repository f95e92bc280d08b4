//! Adjacency lists: a row has the neighbours of one vertex, which it names first or not at all.

use super::attempt::Attempt;
use super::edges::{arrow, is_fragment, stated_direction};
use super::ends;
use super::evidence::{Evidence, NO_HEADER};
use super::format::Shape;
use super::sheet::cells_of;
use crate::graph::Vertex;
use crate::read::builder::Link;
use crate::read::error::{Result, quote};
use crate::read::number::{integer, is_number};
use crate::read::rows::{Row, Separator};
use std::collections::HashSet;

pub fn read(attempt: &mut Attempt, shape: Shape) -> Result<()> {
    // The evidence comes from the whole graph, so a reading that fails on the way has none.
    attempt.evidence.object(attempt.top_line, &[(true, "these rows are no lists of neighbours")]);
    attempt.evidence = match shape {
        Shape::Lists => read_by_place(attempt)?,
        Shape::Sif => read_sif(attempt)?,
        _ => read_by_name(attempt)?,
    };
    weigh_top(attempt);
    let (returned, all) = attempt.graph.returned();
    match stated_direction(attempt) {
        Some(link) => attempt
            .graph
            .direct(link == Link::Arc, "The direction was taken from the words above the rows."),
        None if returned == 0 || shape == Shape::Sif => attempt.graph.note_unstated_direction(),
        None if returned == all => attempt.graph.note_direction(
            "Every neighbour is listed both ways, so the graph was read as undirected.",
        ),
        None => attempt.graph.direct(
            true,
            "Only some neighbours are listed both ways, so the graph was read as directed.",
        ),
    }
    attempt.graph.order_vertices();
    Ok(())
}

fn weigh_top(attempt: &mut Attempt) {
    let below = cells_of(attempt.data);
    let is_heading = |cell: &str| {
        !(is_number(cell) || cell.is_empty() || is_fragment(cell) || below.contains(cell))
    };
    let is_header = |header: &Row| {
        header.len() > 1
            && attempt.named_ends.is_none()
            && header.cells.iter().all(|cell| is_heading(cell))
    };
    let is_counted = |&n: &usize| n == attempt.graph.names().len() && attempt.evidence.is_vouched;
    let objections = [
        (!attempt.header.is_none_or(is_header), NO_HEADER),
        (!attempt.counts.first().is_none_or(is_counted), "this row does not count the vertices"),
    ];
    attempt.evidence.object(attempt.top_line, &objections);
}

/// Whether lists name no vertex in its own row, none twice, and each edge from both ends.
fn are_mutual(attempt: &Attempt) -> bool {
    let (returned, all) = attempt.graph.returned();
    attempt.graph.is_tidy() && returned == all && all > 0
}

fn verdict(attempt: &Attempt, is_vouched: bool, objections: &[(bool, &str)]) -> Evidence {
    let mut evidence = Evidence { is_vouched, ..Evidence::default() };
    evidence.object(attempt.data[0].line, objections);
    evidence
}

fn are_ragged(attempt: &Attempt) -> bool {
    attempt.data.iter().any(|row| row.len() != attempt.data[0].len())
}

fn read_by_name(attempt: &mut Attempt) -> Result<Evidence> {
    let has_colons =
        2 * attempt.column(0).filter(|head| head.ends_with(':')).count() >= attempt.data.len();
    if has_colons && attempt.header.is_none() && attempt.counts.is_empty() {
        attempt.evidence = Evidence { is_vouched: true, ..Evidence::default() };
    }
    let head_of = |row: &Row| {
        row.cell(0).trim_end_matches(if has_colons { ":" } else { "\n" }).trim_end().to_owned()
    };
    let mut heads = HashSet::new();
    let rows = attempt.each_row(|graph, row| {
        let head = head_of(row);
        if has_colons && !row.cell(0).ends_with(':') {
            return Err(format!("expected a colon after {}, as in other rows", quote(&head)).into());
        }
        if head.is_empty() || is_fragment(&head) || !heads.insert(head.clone()) {
            return Err(
                format!("{} cannot begin this row: each vertex has one row", quote(&head)).into()
            );
        }
        graph.mention_cell(&head, true).map(drop)
    })?;
    let (mut has_packed_cell, mut strangers, mut mentions, mut widest) = (false, 0, 0, 0);
    attempt.each_row(|graph, row| {
        let from = graph.mention_cell(&head_of(row), true)?;
        for cell in &row.cells[1..] {
            // All the neighbours may share one cell, as in `a,"b c"`.
            let parts =
                || cell.split([' ', ',', ';', '|', '[', ']', '\'']).filter(|part| !part.is_empty());
            let is_packed = !heads.contains(&**cell) && parts().all(|part| heads.contains(part));
            has_packed_cell |= is_packed && parts().count() > 1;
            for name in if is_packed { parts().collect() } else { vec![&**cell] } {
                if is_fragment(name)
                    || arrow(name).is_some()
                    || is_number(name) && integer(name).is_none()
                {
                    return Err(format!("expected a neighbour, found {}", quote(name)).into());
                }
                let to = graph.mention_cell(name, true)?;
                graph.join(from, to, Link::Edge)?;
                (strangers, mentions) =
                    (strangers + usize::from(usize::from(to) >= rows), mentions + 1);
            }
        }
        widest = widest.max(row.len());
        Ok(())
    })?;
    if has_colons {
        let names_ends = ends::named_in(attempt.column(0), &[]).is_some() && strangers == mentions;
        return Ok(verdict(
            attempt,
            true,
            &[(names_ends, "these keys name the ends of edges; list the edges as pairs")],
        ));
    }
    // With one neighbour a row it is an edge list, and with two numbers in every row a weighted one.
    let is_list = attempt.graph.is_tidy() && (widest > 2 || has_packed_cell);
    let has_lone_row = attempt.data.iter().any(|row| row.len() == 1)
        || rows > attempt.data.len() && are_ragged(attempt);
    let is_closed = strangers == 0
        && (has_lone_row
            || has_packed_cell
            || are_mutual(attempt)
            || widest > if are_ragged(attempt) { 3 } else { attempt.sheet.widest_edge() });
    let further: Vec<_> = attempt.data.iter().flat_map(|row| row.cells.iter().skip(2)).collect();
    let is_known =
        |cell: &str| heads.contains(cell) || attempt.column(1).any(|other| other == cell);
    let are_vertices = 2 * further.iter().filter(|cell| is_known(cell)).count() >= further.len()
        && strangers < mentions;
    let may_be_weights = !are_ragged(attempt) && further.iter().all(|cell| is_number(cell));
    Ok(verdict(
        attempt,
        is_closed,
        &[
            (!is_list, "these rows do not list each neighbour of a vertex once"),
            (
                !is_closed && (!are_vertices || may_be_weights),
                "the cells after the second do not look like neighbours",
            ),
        ],
    ))
}

fn read_by_place(attempt: &mut Attempt) -> Result<Evidence> {
    let (mut first, mut largest) = (1, 0);
    let ids = |row: &Row| -> Result<Vec<i64>> {
        let id = |cell: &str| {
            integer(cell).filter(|&id| id >= 0).ok_or_else(|| {
                format!("expected the number of a vertex, found {}", quote(cell)).into()
            })
        };
        row.cells.iter().filter(|cell| *cell != "[]").map(|cell| id(cell)).collect()
    };
    let rows = attempt.each_row(|_, row| {
        ids(row)?.into_iter().for_each(|id| (first, largest) = (first.min(id), largest.max(id)));
        Ok(())
    })?;
    // Under its counts, METIS leaves the line of an isolated vertex blank.
    let n = attempt.counts.first().map_or(rows, |&counted| counted.max(rows)) as i64;
    // With neither 0 nor n named, it is the isolated vertex that tells where the count begins.
    if largest < n && attempt.data[0].cell(0) == "[]" {
        first = 0;
    }
    let above = &attempt.sheet.sample[..attempt.sheet.sample.len() - attempt.data.len()];
    let first_line = above.last().filter(|_| n > rows as i64).map(|counts| counts.line + 1);
    (first..first + n).try_for_each(|id| attempt.graph.add(&id.to_string()).map(drop))?;
    if largest - first >= n {
        return Err(format!("vertex {largest} has no row").into());
    }
    let mut places = 0..;
    attempt.each_row(|graph, row| {
        let place = first_line.map(|first| row.line - first).or(places.next());
        let from = place.filter(|&place| (place as i64) < n).ok_or("more rows than vertices")?;
        let join = |id: i64| graph.join(from as Vertex, (id - first) as Vertex, Link::Edge);
        ids(row)?.into_iter().try_for_each(join)
    })?;
    let is_typed_list = attempt.sheet.is_typed() && attempt.graph.is_tidy() && are_ragged(attempt);
    let is_vouched = are_mutual(attempt) && n > 2;
    Ok(verdict(
        attempt,
        is_vouched,
        &[(!is_vouched && !is_typed_list, "the rows do not list each other as neighbours")],
    ))
}

fn read_sif(attempt: &mut Attempt) -> Result<Evidence> {
    let mut relations = HashSet::new();
    attempt.each_row(|graph, row| {
        if row.len() == 2
            || row.cell(0).is_empty()
            || is_number(row.cell(1))
            || arrow(row.cell(1)).is_some()
            || row.cells.iter().any(|cell| is_fragment(cell))
        {
            return Err("expected a vertex, a word for a relation, and its neighbours".into());
        }
        relations.extend(row.cells.get(1).map(|relation| relation.to_string()));
        let from = graph.mention_cell(row.cell(0), true)?;
        row.cells.iter().skip(2).try_for_each(|name| {
            let to = graph.mention_cell(name, true)?;
            graph.join(from, to, Link::Edge)
        })
    })?;
    // In `New York Boston`, York is no relation.
    let is_spaced = attempt.sheet.separator == Separator::Spaces;
    let is_relation = |word: &String| {
        attempt.graph.find(word).is_none() && (!is_spaced || word.starts_with(char::is_lowercase))
    };
    let are_relations = !relations.is_empty() && relations.iter().all(is_relation);
    let is_conventional =
        relations.iter().all(|word| ["pp", "pd", "interacts with"].contains(&word.as_str()));
    let are_few = relations.len() <= attempt.data.len().div_ceil(3) && attempt.data.len() > 1;
    let ends_meet = attempt.column(0).any(|name| attempt.column(2).any(|other| other == name));
    let ends_are_alike = attempt.column(0).any(is_number) == attempt.column(2).any(is_number);
    let is_likely = are_relations && (is_conventional || ends_are_alike && (are_few || ends_meet));
    Ok(verdict(
        attempt,
        is_conventional,
        &[(!is_likely, "the second column does not look like a relation")],
    ))
}
