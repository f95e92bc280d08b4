//! A LaTeX matrix, whole or just its body.

use super::Rows;
use crate::error::{ELLIPSIS_ERROR, ReadError, Result, line_after};

/// The LaTeX commands and symbols that are removed from a cell to leave its entry.
const FORMATTING: [&str; 6] = ["\\hline", "\\mathbf", "\\mathrm", "\\text", "$", "\\,"];
const ROW_END: &str = "\\\\";

pub fn is_marked(text: &str) -> bool {
    text.contains("\\begin{") || text.contains("\\bordermatrix{")
}

pub fn rows(text: &str) -> Option<Result<Rows>> {
    if !(text.contains('&') && (text.contains(ROW_END) || is_marked(text))) {
        return None;
    }
    let body = body_of(text)?;
    let mut line = line_after(&text.as_bytes()[..text.len() - body.len()]);
    let mut rows = Rows::default();
    for row in body.split("\\end{").next()?.replace("\\cr", ROW_END).split(ROW_END) {
        // `\\[2pt]` only adds space.
        let cells = row
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'))
            .map_or(row, |(_, rest)| rest);
        let start = line + row[..row.len() - cells.trim_start().len()].matches('\n').count();
        if cells.contains("dots") && cells.contains('\\') {
            return Some(Err(ReadError::at(start, ELLIPSIS_ERROR)));
        }
        rows.push(start, cells.split('&').map(entry));
        line += row.matches('\n').count();
    }
    Some(Ok(rows))
}

/// The text from the first cell of the matrix onwards.
fn body_of(text: &str) -> Option<&str> {
    if let Some((_, body)) = text.split_once("\\bordermatrix{") {
        return Some(body);
    }
    let Some((_, opened)) = text.rsplit_once("\\begin{") else { return Some(text) };
    let (name, rest) = opened.split_once('}')?;
    // These two environments begin with a column specification such as `{ccc}`.
    Some(if ["array", "tabular"].contains(&name) { rest.split_once('}')?.1 } else { rest })
}

fn entry(cell: &str) -> String {
    let bare = FORMATTING.iter().fold(cell.to_owned(), |cell, word| cell.replace(word, ""));
    let fraction =
        ["\\frac", "\\tfrac", "\\dfrac"].iter().find_map(|word| bare.trim().strip_prefix(word));
    let plain = match fraction {
        Some(digits) if digits.len() == 2 && digits.is_ascii() => {
            format!("{}/{}", &digits[..1], &digits[1..])
        }
        Some(groups) => groups.replace("}{", "/"),
        None => bare.replace("\\infty", "inf").replace("\\cdot", "."),
    };
    plain.replace(['{', '}'], "").trim().to_owned()
}
