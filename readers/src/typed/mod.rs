//! Typed mathematics: a graph written as in a textbook or a program, such as `{1-2, 2-3}` or
//! `[[0, 1], [1, 0]]`. It is converted to rows of cells, which are then read like any other table.

mod arrows;
mod blocks;
mod columns;
mod digits;
mod entries;
mod flatten;
mod grammar;
mod items;
mod labels;
mod latex;
mod phrases;
mod plain;
mod prompts;
mod prose;
mod rows;
mod statements;

use super::error::Result;
use super::rows::is_comment;
pub use rows::Rows;

/// Other ways to write a brace: LaTeX's, and that of Mathematica's associations.
const BRACES: [(&str, &str); 4] = [("\\{", "{"), ("\\}", "}"), ("<|", "{"), ("|>", "}")];

/// How many lines at the top are searched for an assignment such as `edges = [`.
const PROGRAM_LINES: usize = 12;

/// A line's number and its text.
type Line<'a> = (usize, &'a str);

pub struct Typed {
    pub rows: Result<Rows>,
    /// Whether the text is surely typed mathematics. If not, it is also tried as a plain table.
    pub is_certain: bool,
}

/// Returns `None` if the text is not typed mathematics.
pub fn read(text: &str) -> Option<Typed> {
    if let Some(rows) = latex::rows(text) {
        return Some(Typed { rows, is_certain: latex::is_marked(text) });
    }
    let has_content =
        |(_, line): &(_, &str)| !line.trim().is_empty() && !is_comment(line.trim_start());
    let lines: Vec<_> = (1..).zip(text.lines()).filter(has_content).collect();
    if let Some(rows) = [digits::rows, blocks::rows, arrows::rows, phrases::rows]
        .iter()
        .find_map(|rows| rows(&lines))
    {
        return Some(Typed { rows: Ok(rows), is_certain: false });
    }
    let (commands, output) = prompts::split(text);
    // The first line may be a heading.
    let marks = ['(', '[', '{', ':', '-', '–', '—', '→', '↔'];
    let is_marked = lines.iter().take(2).any(|(_, line)| line.contains(marks));
    (is_marked || !commands.trim().is_empty() || names_a_list(output))
        .then(|| nested_lists(commands, output))?
}

fn nested_lists(commands: &str, output: &str) -> Option<Typed> {
    let text = BRACES.iter().fold(prose::without_punctuation(output), |text, (other, brace)| {
        text.replace(other, brace)
    });
    match grammar::parse(&text, 1 + commands.matches('\n').count()) {
        Ok(document) => statements::read(document, !commands.trim().is_empty()),
        Err(error) => {
            let is_list = before_list(text.trim_start()) == Some("") || names_a_list(&text);
            is_list.then_some(Typed { rows: Err(error), is_certain: false })
        }
    }
}

/// The text before the first bracket, without the name of a call: `A =` in `A = array([`.
fn before_list(text: &str) -> Option<&str> {
    let before = &text[..text.find(['(', '[', '{'])?];
    Some(before.trim_end_matches(|c: char| c.is_alphabetic() || "._".contains(c)).trim_end())
}

fn names_a_list(text: &str) -> bool {
    let mut labels = text.lines().take(PROGRAM_LINES).filter_map(before_list);
    labels.any(|label| label.ends_with('=') || label.ends_with("<-"))
}
