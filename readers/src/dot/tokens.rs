//! The keywords and names of DOT.

use std::borrow::Cow;

use crate::error::Result;
use crate::scanner::Scanner;

/// Takes a keyword, in any case, if it comes next.
pub fn keyword(scanner: &mut Scanner, word: &str) -> bool {
    let found = scanner.rest().split_at_checked(word.len()).is_some_and(|(start, rest)| {
        start.eq_ignore_ascii_case(word) && !rest.starts_with(is_word_character)
    });
    if found {
        scanner.take(word.len());
    }
    found
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '.') || !(c.is_ascii() || c.is_whitespace())
}

/// A word, a numeral, an HTML string, or quoted strings joined by `+`.
pub fn id<'a>(scanner: &mut Scanner<'a>) -> Result<Cow<'a, str>> {
    let rest = scanner.rest();
    if rest.starts_with('"') {
        let mut text = quoted(scanner)?;
        while scanner.eat("+") {
            text += &quoted(scanner)?;
        }
        return Ok(text.into());
    }
    if rest.starts_with('<') {
        return html(scanner).map(Cow::from);
    }
    let is_numeral = |digits: &&str| digits.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    let unsigned = rest.strip_prefix('-').filter(is_numeral).unwrap_or(rest);
    match rest.len() - unsigned.trim_start_matches(is_word_character).len() {
        0 => Err(scanner.expected("a name")),
        length => Ok(scanner.take(length).into()),
    }
}

fn quoted(scanner: &mut Scanner) -> Result<String> {
    let Some(inside) = scanner.rest().strip_prefix('"') else {
        return Err(scanner.expected("a quoted string"));
    };
    let mut is_escaped = false;
    let end = inside.bytes().position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    let text = scanner.take_enclosed(end.map(|end| end + 1))?;
    Ok(text.replace("\\\"", "\"").replace("\\\n", ""))
}

fn html<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str> {
    let mut depth = 0;
    let end = scanner.rest().bytes().position(|byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    });
    scanner.take_enclosed(end)
}
