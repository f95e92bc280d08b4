//! A LaTeX matrix, whole or just its body.

use super::Rows;
use crate::read::error::line_after;

/// What may stand in a cell besides its entry.
const DRESSING: [&str; 6] = ["\\hline", "\\mathbf", "\\mathrm", "\\text", "$", "\\,"];

pub fn rows(text: &str) -> Option<Rows> {
    if !(text.contains("\\\\") && text.contains('&')) {
        return None;
    }
    let mut body = text;
    if let Some((_, opened)) = text.rsplit_once("\\begin{") {
        let (name, rest) = opened.split_once('}')?;
        // These state the alignment of their columns first.
        body = if ["array", "tabular"].contains(&name) { rest.split_once('}')?.1 } else { rest };
    }
    let mut line = line_after(&text.as_bytes()[..text.len() - body.len()]);
    let mut rows = Rows::default();
    for row in body.split("\\end{").next()?.split("\\\\") {
        let lead = &row[..row.len() - row.trim_start().len()];
        rows.push(line + lead.matches('\n').count(), row.split('&').map(entry));
        line += row.matches('\n').count();
    }
    Some(rows)
}

fn entry(cell: &str) -> String {
    let bare = DRESSING.iter().fold(cell.to_owned(), |cell, word| cell.replace(word, ""));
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
