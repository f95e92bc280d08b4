//! What speaks for and against reading a table as an edge list.

use super::columns::Columns;
use crate::builder::normalise;
use crate::ends;
use crate::number::{integer, is_number};
use crate::rows::{Row, arrow, share_words};
use crate::table::candidate::Candidate;
use crate::table::evidence::{Evidence, NO_HEADER, NO_INDEX};
use crate::table::heuristics::{
    are_consecutive, differs_in_type, is_fragment, is_header_with_index,
};
use crate::table::sample::{SAMPLE_ROWS, majority, occurs};
use std::collections::HashSet;

const NO_MATRIX: &str = "the rows look like those of a matrix, but make none: it must be square, \
    with labels only above and on the left";
const ENDS_ELSEWHERE: &str = "the first two cells do not look like vertices; if the ends stand elsewhere, \
    name them “source” and “target” in a header";

pub fn weigh(candidate: &Candidate, columns: &Columns) -> Evidence {
    let mut evidence = Evidence::new(candidate.top_line);
    match candidate.header.filter(|_| candidate.named_ends.is_some()) {
        Some(header) => weigh_named_ends(&mut evidence, candidate, columns, header),
        None => {
            weigh_rows(&mut evidence, candidate, columns);
            let has_index = has_index(candidate);
            evidence.object_if(
                candidate.header.is_some_and(|header| !is_header(candidate, header)),
                NO_HEADER,
            );
            evidence.object_if(candidate.index_width == 1 && has_index == Some(false), NO_INDEX);
            evidence
                .object_if(candidate.index_width == 0 && has_index == Some(true), ENDS_ELSEWHERE);
        }
    }
    evidence
}

/// A header such as `source,target` is strong evidence, unless the row is really data or a title.
fn weigh_named_ends(
    evidence: &mut Evidence,
    candidate: &Candidate,
    columns: &Columns,
    header: &Row,
) {
    let Candidate { data, index_width, .. } = *candidate;
    // A flow network has vertices called `source` and `sink`, and `node1` may go on to `node3`.
    let stem = |cell: &str| cell.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let ends = candidate.named_ends.iter().flat_map(|&(source, target)| [source, target]);
    let stems: Vec<_> = ends.map(|end| stem(header.cell(end))).collect();
    let names_vertices = data.iter().filter(|row| row.cells != header.cells).any(|row| {
        [0, columns.source, columns.target].iter().any(|&end| stems.contains(&stem(row.cell(end))))
    });
    // `Flights from Rome to Oslo` is a title.
    let is_sentence =
        majority(data, |row| row.width < header.width) && columns.source.max(columns.target) > 1;
    // A cell more than the header has may be R's index, or half of a name with a comma.
    let has_its_index = candidate.column(0).all(is_number) || is_header_with_index(header, data);
    evidence.is_strong = true;
    evidence.object_if(names_vertices, NO_HEADER);
    evidence.object_if(is_sentence, "the header has more cells than the rows below it");
    evidence.object_if(index_width == 1 && !has_its_index, NO_INDEX);
}

/// Objects to rows that fit an edge list but look like something else, such as a matrix.
fn weigh_rows(evidence: &mut Evidence, candidate: &Candidate, columns: &Columns) {
    let Candidate { header, data, index_width, .. } = *candidate;
    let Columns { source, target, .. } = *columns;
    let widest = data.iter().map(|row| row.width).max().unwrap_or(0);
    let is_bit = |cell: &str| cell.is_empty() || matches!(integer(cell), Some(0 | 1));
    let joins_bits = |row: &&Row| is_bit(row.cell(source)) && is_bit(row.cell(target));
    let are_entries = widest > 2
        && !(candidate.table.is_typed() && columns.direction.is_some())
        && data.iter().filter(joins_bits).count() > (data.len() / 2).max(2);
    let is_too_wide = header.is_none()
        && columns.width > index_width + candidate.table.widest_edge()
        && (index_width..columns.width).all(|column| candidate.column(column).all(is_number));
    // A sparse matrix is printed as `(2, 1) 1`.
    let are_coordinates =
        candidate.column(source).all(|id| id.starts_with('(') && id.contains(','))
            && candidate.column(target).all(is_number);
    let are_ends_elsewhere = (0..2).any(|end| share_words(data, index_width + end, target + 1))
        && !share_words(data, source, target);
    evidence.object_if(are_entries || is_too_wide, NO_MATRIX);
    evidence.object_if(
        are_coordinates,
        "this is a sparse matrix; print it whole, as with full(A) or A.toarray()",
    );
    evidence.object_if(are_ends_elsewhere, ENDS_ELSEWHERE);
    let weights = [source, target].into_iter().filter(|&end| has_weights(candidate, end));
    let is_decimal = |cell: &str| is_number(cell) && integer(cell).is_none();
    for row in weights.filter_map(|end| data.iter().find(|row| is_decimal(row.cell(end)))) {
        evidence.object_at(row.line, ENDS_ELSEWHERE);
    }
}

/// Whether a column holds decimal weights. A decimal such as `1.2` that also occurs in the adjacent
/// column is a vertex name instead.
fn has_weights(candidate: &Candidate, column: usize) -> bool {
    let beside = if column == 0 { 1 } else { column - 1 };
    let is_name =
        |cell: &str| integer(cell).is_none() && candidate.column(beside).any(|id| id == cell);
    candidate.column(column).all(|cell| is_number(cell) && !is_name(cell))
        && candidate.column(column).any(|id| integer(id).is_none())
}

/// Whether the first column numbers the rows. `None` if the evidence is inconclusive.
fn has_index(candidate: &Candidate) -> Option<bool> {
    let Candidate { header, data, .. } = *candidate;
    if header.is_some_and(|header| is_header_with_index(header, data)) || has_weights(candidate, 0)
    {
        return Some(true);
    }
    // `e1: 1 2` may be an edge with a name.
    if data.iter().all(|row| row.len() == 3 && row.cell(0).ends_with(':'))
        && (header.is_some() || data[0].cell(0).starts_with(char::is_alphabetic))
        && are_consecutive(candidate.column(0))
    {
        return None;
    }
    if !(candidate.column(0).all(is_number)
        && are_consecutive(candidate.column(0))
        && majority(data, |row| row.len() > 2))
    {
        let is_apart = !share_words(data, 0, 1) && !share_words(data, 0, 2);
        return Some(is_apart && share_words(data, 1, 2) && majority(data, |row| row.len() > 2));
    }
    if !candidate.column(1).chain(candidate.column(2)).any(is_number) {
        return Some(true);
    }
    // A weighted path or ring counts up in its first column too.
    let is_path = data[..data.len() - 1]
        .iter()
        .all(|row| integer(row.cell(1)) == integer(row.cell(0)).and_then(|id| id.checked_add(1)));
    let [second, third] = [1, 2].map(|column| candidate.column(column).collect::<HashSet<_>>());
    let are_alike = third.len() > 1 && 2 * third.intersection(&second).count() >= third.len();
    let has_loop = data.iter().any(|row| row.cell(0) == row.cell(1));
    let is_clear_from_header = header.is_some_and(|header| {
        header.width < data[0].width
            || ["id", "index", "unnamed: 0"].contains(&&*header.cell(0).to_lowercase())
    });
    let may_count_rows =
        is_clear_from_header || are_alike && data.len() > 3 || has_loop && data.len() > 1;
    let has_fractions = third.iter().any(|cell| integer(cell).is_none());
    (is_path && !is_clear_from_header || has_fractions || !may_count_rows).then_some(false)
}

/// Whether a first row may be a header even though it has no names such as `source`.
fn is_header(candidate: &Candidate, header: &Row) -> bool {
    let data = candidate.data;
    if is_fragment(header.cell(0)) || data.iter().all(|row| row.width < header.len()) {
        return false;
    }
    if header.cell(0).is_empty()
        || differs_in_type(header, data)
        || candidate.index_width == 1 && header.width < data[0].width
    {
        return true;
    }
    let is_pair = header.len() > 1
        && arrow(header.cell(1)).is_none()
        && !header.cells.iter().any(|cell| is_number(cell));
    is_pair && !resembles_data(candidate, header)
}

/// Whether a first row of two names that occur nowhere else may still be an edge. It may if the
/// names belong to a series (`a b c`, `n1 n2 n3`), or if most other edges are disjoint too.
fn resembles_data(candidate: &Candidate, row: &Row) -> bool {
    let names = || candidate.column(0).chain(candidate.column(1));
    let spelling = Spelling::of(row.cell(0));
    let is_apart =
        |row: &Row| names().filter(|&name| name == row.cell(0) || name == row.cell(1)).count() == 2;
    let is_matching =
        candidate.table.sample.len() < SAMPLE_ROWS && majority(candidate.data, is_apart);
    let has_heading = row.cells.iter().any(|cell| ends::is_heading(cell));
    names().any(|name| Spelling::of(name) == spelling)
        && (spelling.is_serial() || is_matching && !has_heading)
}

/// Whether the first edge could as well be a header, although nothing marks it as one.
pub fn may_be_header(data: &[Row]) -> bool {
    let (first, below) = (&data[0], &data[1..]);
    first.len() == 2
        && !below.is_empty()
        && !Spelling::of(first.cell(0)).is_serial()
        && !first.iter().any(|name| occurs(name, below))
}

#[derive(PartialEq)]
struct Spelling {
    is_one_letter: bool,
    has_digit: bool,
    is_capitalised: bool,
}

impl Spelling {
    fn is_serial(&self) -> bool {
        self.is_one_letter || self.has_digit
    }

    fn of(name: &str) -> Self {
        Self {
            is_one_letter: name.chars().filter(|c| c.is_alphabetic()).count() == 1,
            has_digit: name.contains(|c: char| c.is_ascii_digit()),
            is_capitalised: name.starts_with(char::is_uppercase),
        }
    }
}

/// Objects if a cell of the header turned out to be a vertex, perhaps far below the sample.
pub fn weigh_header_against_graph(candidate: &mut Candidate) {
    let Some(header) = candidate.header.filter(|_| candidate.named_ends.is_none()) else { return };
    let is_vertex = |column| candidate.graph.find(&normalise(header.cell(column))).is_some();
    let names_vertex = (0..2).any(is_vertex) && !is_header_with_index(header, candidate.data);
    candidate.evidence.object_if(names_vertex, NO_HEADER);
}
