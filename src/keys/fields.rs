//! Keys and their values, as text.

use crate::error::{Error, Result};
use std::ops::RangeInclusive;

/// The key–value pairs of a setup. Every key is known, and none is repeated.
pub struct Fields<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Fields<'a> {
    pub fn new(pairs: Vec<(&'a str, &'a str)>, known: &[&str]) -> Result<Self> {
        if let Some((key, _)) = pairs.iter().find(|(key, _)| !known.contains(key)) {
            return Err(Error::invalid(
                shorten(key),
                format!("is not a setting; the settings are {}", known.join(", ")),
            ));
        }
        check_once(pairs.iter().map(|(key, _)| *key))?;
        Ok(Self(pairs))
    }

    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.0.iter().find(|(name, _)| *name == key).map(|(_, value)| *value)
    }

    /// The key's value as a whole number within `range`. `reason` explains the range in an error
    /// message, and may be empty.
    pub fn count(
        &self,
        key: &str,
        range: RangeInclusive<usize>,
        reason: &str,
    ) -> Result<Option<usize>> {
        let range = *range.start() as u64..=*range.end() as u64;
        self.get(key).map(|text| Ok(whole(key, text, range, reason)? as usize)).transpose()
    }

    /// The index in `names` of the key's value.
    pub fn choice(&self, key: &str, names: &[&str]) -> Result<Option<usize>> {
        let place = |text: &str| {
            names.iter().position(|name| *name == text.trim()).ok_or_else(|| {
                let cause = format!("must be one of {}, not {}", names.join(", "), quote(text));
                Error::invalid(key, cause)
            })
        };
        self.get(key).map(place).transpose()
    }
}

/// Refuses a repeated key. The quadratic search is safe because the keys come from a short fixed
/// list.
pub fn check_once<'a>(keys: impl Iterator<Item = &'a str>) -> Result<()> {
    let mut seen = Vec::new();
    for key in keys {
        if seen.contains(&key) {
            return Err(Error::invalid(key, "is given twice"));
        }
        seen.push(key);
    }
    Ok(())
}

pub fn whole(key: &str, text: &str, range: RangeInclusive<u64>, reason: &str) -> Result<u64> {
    text.trim().parse().ok().filter(|value| range.contains(value)).ok_or_else(|| {
        let min = range.start();
        let max = range.end();
        let text = quote(text);
        let reason = if reason.is_empty() { String::new() } else { format!(" ({reason})") };
        let wanted = if min == max {
            min.to_string()
        } else {
            format!("a whole number from {min} to {max}")
        };
        Error::invalid(key, format!("must be {wanted}{reason}, not {text}"))
    })
}

fn shorten(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

pub fn quote(text: &str) -> String {
    format!("“{}”", shorten(text))
}
