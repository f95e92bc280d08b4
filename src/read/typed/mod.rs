//! Mathematics as people type it, laid out as rows of cells. What those mean is then decided as for
//! any other table.

mod blocks;
mod columns;
mod digits;
mod grammar;
mod items;
mod latex;
mod layout;
mod plain;
mod rows;

use super::error::Result;
use super::rows::is_comment;
use grammar::Item;
pub use rows::Rows;

/// Other ways to write a brace: LaTeX's, and that of Mathematica's associations.
const BRACES: [(&str, &str); 4] = [("\\{", "{"), ("\\}", "}"), ("<|", "{"), ("|>", "}")];

pub struct Typed {
    pub rows: Result<Rows>,
    /// Otherwise the text may yet be a plain table.
    pub is_certain: bool,
}

/// `None` if the text is not of this kind.
pub fn read(text: &str) -> Option<Typed> {
    if let Some(rows) = latex::rows(text) {
        return Some(Typed { rows, is_certain: latex::is_marked(text) });
    }
    let is_telling =
        |(_, line): &(_, &str)| !line.trim().is_empty() && !is_comment(line.trim_start());
    let lines: Vec<_> = (1..).zip(text.lines()).filter(is_telling).collect();
    if let Some(rows) = digits::rows(&lines).or_else(|| blocks::rows(&lines)) {
        return Some(Typed { rows: Ok(rows), is_certain: false });
    }
    // The first line may be a heading.
    let marks = ['(', '[', '{', ':', '-', '–', '—', '→', '↔'];
    let is_marked = lines.iter().take(2).any(|(_, line)| line.contains(marks));
    is_marked.then(|| nested_lists(text))?
}

fn nested_lists(text: &str) -> Option<Typed> {
    let (before, rest) =
        text.split_at(prompt_length(text).unwrap_or_else(|| assignment_length(text)));
    let rest =
        BRACES.iter().fold(rest.to_owned(), |rest, (other, brace)| rest.replace(other, brace));
    match grammar::parse(&rest, 1 + before.matches('\n').count()) {
        Ok(document) => {
            let is_certain = matches!(document.items.first(), Some(Item::List(_)))
                && (document.items.len() == 1 || !before.is_empty());
            (is_certain || !plain::is_plain_table(&document))
                .then(|| Typed { rows: Rows::of(&document), is_certain })
        }
        Err(error) => {
            let opening =
                rest.trim_start().trim_start_matches(|c: char| c.is_alphabetic() || c == '.');
            opening
                .starts_with(['(', '[', '{'])
                .then_some(Typed { rows: Err(error), is_certain: false })
        }
    }
}

/// Of a line such as `sage: G.am()` above its output.
fn prompt_length(text: &str) -> Option<usize> {
    let (line, output) = text.split_once('\n')?;
    let is_call = line.trim_end().ends_with("()");
    (is_call && output.starts_with(['[', '{'])).then_some(line.len())
}

/// Of an opening such as `A =`, `g <-` or `Out[3]=`.
fn assignment_length(text: &str) -> usize {
    let is_target = |c: char| c.is_alphanumeric() || "_.[]: \n".contains(c);
    let target =
        text.char_indices().take(60).find(|&(_, c)| !is_target(c)).map_or(0, |(place, _)| place);
    let sign = ["=", "<- "].into_iter().find(|sign| text[target..].starts_with(sign));
    sign.filter(|_| {
        text[..target].split_whitespace().count() <= 2 && !text[..target].trim().contains('\n')
    })
    .map_or(0, |sign| target + sign.len())
}
