//! What speaks for and against reading a table as an edge list. In the examples, `/` ends a row.

use super::columns::Columns;
use super::margins::{has_index, has_weights, is_header};
use crate::builder::normalise;
use crate::number::{integer, is_number};
use crate::rows::{Row, share_words};
use crate::table::candidate::Candidate;
use crate::table::evidence::{Evidence, NO_HEADER, NO_INDEX};
use crate::table::heuristics::is_header_with_index;
use crate::table::sample::majority;

const NO_MATRIX: &str = "the rows look like those of a matrix, but make none: it must be square, \
    with labels only above and on the left";
const SPARSE: &str = "this is a sparse matrix; print it whole, as with full(A) or A.toarray()";
const ENDS_ELSEWHERE: &str = "the first two cells do not look like vertices";
const LONG_HEADER: &str = "the header has more cells than the rows below it";

pub fn weigh(candidate: &Candidate, columns: &Columns) -> Evidence {
    let Candidate { header, data, index_width, .. } = *candidate;
    let mut evidence = Evidence::new(candidate.top_line);
    evidence.is_strong = columns.two_sets;
    // A header such as `source,target` settles the matter, unless the row is something else.
    if let Some(header) = header.filter(|_| candidate.named_ends.is_some()) {
        // A cell more than the header has may be R's index, or half of a name with a comma.
        let has_index = candidate.column(0).all(is_number) || is_header_with_index(header, data);
        evidence.is_strong = true;
        evidence.object_if(names_recur_as_vertices(candidate, columns, header), NO_HEADER);
        evidence.object_if(is_sentence(header, data, columns), LONG_HEADER);
        evidence.object_if(index_width == 1 && !has_index, NO_INDEX);
        let is_square = data.len() == header.width || data.len() + index_width == header.width;
        evidence.object_if(is_square && joins_bits(candidate, columns), NO_MATRIX);
        return evidence;
    }
    evidence
        .object_if(joins_bits(candidate, columns) || is_too_wide(candidate, columns), NO_MATRIX);
    evidence.object_if(holds_coordinates(candidate, columns), SPARSE);
    evidence.object_if(has_end_further_right(candidate, columns), ENDS_ELSEWHERE);
    if let Some(row) = row_with_weight_for_end(candidate, columns) {
        evidence.object_at(row.line, ENDS_ELSEWHERE);
    }
    evidence.object_if(header.is_some_and(|header| !is_header(candidate, header)), NO_HEADER);
    let has_index = has_index(candidate);
    evidence.object_if(index_width == 1 && has_index == Some(false), NO_INDEX);
    evidence.object_if(index_width == 0 && has_index == Some(true), ENDS_ELSEWHERE);
    evidence
}

/// Objects if a cell of the header turned out to be a vertex, perhaps far below the sample.
pub fn weigh_header_against_graph(candidate: &mut Candidate) {
    let Some(header) = candidate.header.filter(|_| candidate.named_ends.is_none()) else { return };
    let is_vertex = |column| candidate.graph.find(&normalise(header.cell(column))).is_some();
    let names_vertex = (0..2).any(is_vertex) && !is_header_with_index(header, candidate.data);
    candidate.evidence.object_if(names_vertex, NO_HEADER);
}

/// `source sink / source a`, or `node1 node2 / node3 node4`.
fn names_recur_as_vertices(candidate: &Candidate, columns: &Columns, header: &Row) -> bool {
    let stem = |cell: &str| cell.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let ends = candidate.named_ends.iter().flat_map(|&(source, target)| [source, target]);
    let stems: Vec<_> = ends.map(|end| stem(header.cell(end))).collect();
    candidate.data.iter().filter(|row| row.cells != header.cells).any(|row| {
        [0, columns.source, columns.target].iter().any(|&end| stems.contains(&stem(row.cell(end))))
    })
}

/// `Flights from Rome to Oslo / a b`.
fn is_sentence(header: &Row, data: &[Row], columns: &Columns) -> bool {
    majority(data, |row| row.width < header.width) && columns.source.max(columns.target) > 1
}

/// `0 1 1 / 1 0 0 / 1 0 0`.
fn joins_bits(candidate: &Candidate, columns: &Columns) -> bool {
    let is_bit = |cell: &str| cell.is_empty() || matches!(integer(cell), Some(0 | 1));
    let has_bits =
        |row: &&Row| is_bit(row.cell(columns.source)) && is_bit(row.cell(columns.target));
    candidate.data.iter().any(|row| row.width > 2)
        && !(candidate.table.is_typed() && columns.direction.is_some())
        && candidate.data.iter().filter(has_bits).count() > (candidate.data.len() / 2).max(2)
}

/// `1 2 7 7 7 / 2 3 7 7 7`.
fn is_too_wide(candidate: &Candidate, columns: &Columns) -> bool {
    candidate.header.is_none()
        && columns.width > candidate.index_width + candidate.table.widest_edge()
        && (candidate.index_width..columns.width)
            .all(|column| candidate.column(column).all(is_number))
}

/// `(2, 1) 1 / (1, 2) 1`, as SciPy and MATLAB print a sparse matrix.
fn holds_coordinates(candidate: &Candidate, columns: &Columns) -> bool {
    candidate.column(columns.source).all(|id| id.starts_with('(') && id.contains(','))
        && candidate.column(columns.target).all(is_number)
}

/// `Ann,knows,Bob / Bob,knows,Cy`.
fn has_end_further_right(candidate: &Candidate, columns: &Columns) -> bool {
    let Candidate { data, index_width, .. } = *candidate;
    (0..2).any(|end| share_words(data, index_width + end, columns.target + 1))
        && !share_words(data, columns.source, columns.target)
}

/// The first row of `0.5 1 2 / 0.3 2 3`.
fn row_with_weight_for_end<'a>(
    candidate: &Candidate<'a>,
    columns: &Columns,
) -> Option<&'a Row<'a>> {
    let end =
        [columns.source, columns.target].into_iter().find(|&end| has_weights(candidate, end))?;
    candidate.data.iter().find(|row| integer(row.cell(end)).is_none() && is_number(row.cell(end)))
}
