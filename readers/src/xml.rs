//! Parses XML, after rejecting input that would make the parser slow or use too much memory.

use std::collections::HashSet;

use roxmltree::{Document, Error, ParsingOptions};

use super::error::{Locate, ReadError, Result, line_after};

/// The parser compares each attribute of an element with all the others.
const MAX_ATTRIBUTES: usize = 100;
/// The parser searches the namespaces in scope for each element.
const MAX_PREFIXES: usize = 32;
const MAX_NODES: u32 = 4_000_000;

/// Parses `text` from `start`, where its first tag must stand. Errors count lines from the top.
pub fn parse(text: &str, start: usize) -> Result<Document<'_>> {
    if let Some(offset) = text.find("<!ENTITY") {
        let cause = "the file defines XML entities, which are not read";
        return Err(cause.into()).at_offset(text, offset);
    }
    check_tags(text)?;
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES, ..Default::default() };
    Document::parse_with_options(&text[start..], options).map_err(|error| match error {
        Error::NodesLimitReached => format!("the XML has more than {MAX_NODES} parts").into(),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => {
            let line = line_after(text.trim_end().as_bytes());
            ReadError::at(line, "the file ends before its XML is complete")
        }
        _ => {
            let line = line_after(&text.as_bytes()[..start]) + error.pos().row as usize - 1;
            let cause = error.to_string().replace(&format!(" at {}", error.pos()), "");
            ReadError::at(line, format!("the XML is broken: {cause}"))
        }
    })
}

fn check_tags(text: &str) -> Result<()> {
    let mut prefixes = HashSet::new();
    let mut offset = 0;
    for piece in text.split('<') {
        for (index, name) in attribute_names(piece).enumerate() {
            prefixes.extend(name.strip_prefix("xmlns:"));
            if index == MAX_ATTRIBUTES || prefixes.len() > MAX_PREFIXES {
                let cause = format!(
                    "the XML has over {MAX_ATTRIBUTES} attributes in one tag, \
                     or over {MAX_PREFIXES} namespace prefixes"
                );
                return Err(cause.into()).at_offset(text, offset);
            }
        }
        offset += piece.len() + 1;
    }
    Ok(())
}

/// The attributes of the tag that `rest` begins with.
fn attribute_names(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (before, after) = rest.split_at(rest.find(['=', '>'])?);
        let value = after.strip_prefix('=')?.trim_start();
        let mark = value.chars().next().filter(|c| matches!(c, '"' | '\''))?;
        (_, rest) = value[1..].split_once(mark)?;
        before.split_ascii_whitespace().next_back()
    })
}
