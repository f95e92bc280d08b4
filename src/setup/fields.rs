//! Keys and their values, as text.

use crate::error::{Error, Result};
use crate::graph::Vertex;
use std::ops::RangeInclusive;

const KEYS: [&str; 14] = [
    "graph", "n", "k", "l", "matches", "p", "edges", "directed", "names", "dynamics", "order",
    "start", "birds", "seed",
];

/// Known keys, each at most once.
pub struct Fields<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Fields<'a> {
    pub fn new(pairs: Vec<(&'a str, &'a str)>) -> Result<Self> {
        if let Some((key, _)) = pairs.iter().find(|(key, _)| !KEYS.contains(key)) {
            return Err(Error::invalid(
                shorten(key),
                format!("is not a setting; they are {}", KEYS.join(", ")),
            ));
        }
        check_once(pairs.iter().map(|(key, _)| *key))?;
        Ok(Self(pairs))
    }

    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.0.iter().find(|(name, _)| *name == key).map(|(_, value)| *value)
    }

    /// A whole number within `range`; `reason` explains the range, if it needs that.
    pub fn count(
        &self,
        key: &str,
        range: RangeInclusive<usize>,
        reason: &str,
    ) -> Result<Option<usize>> {
        let range = *range.start() as u64..=*range.end() as u64;
        self.get(key).map(|text| Ok(whole(key, text, range, reason)? as usize)).transpose()
    }

    pub fn choice<T: Clone>(&self, key: &str, options: &[(&str, T)]) -> Result<Option<T>> {
        let Some(text) = self.get(key) else { return Ok(None) };
        match options.iter().find(|(name, _)| *name == text.trim()) {
            Some((_, value)) => Ok(Some(value.clone())),
            None => {
                let names: Vec<&str> = options.iter().map(|(name, _)| *name).collect();
                Err(Error::invalid(
                    key,
                    format!("must be one of {}, not {}", names.join(", "), quote(text)),
                ))
            }
        }
    }
}

/// For keys from a short fixed list, among which a repeat comes soon.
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

pub fn name_of<T: PartialEq>(options: &[(&'static str, T)], value: &T) -> &'static str {
    options.iter().find(|(_, option)| option == value).expect("every value has a name").0
}

pub fn whole(key: &str, text: &str, range: RangeInclusive<u64>, reason: &str) -> Result<u64> {
    text.trim().parse().ok().filter(|value| range.contains(value)).ok_or_else(|| {
        let (least, most, text) = (range.start(), range.end(), quote(text));
        let reason = if reason.is_empty() { String::new() } else { format!(" ({reason})") };
        let wanted = if least == most {
            least.to_string()
        } else {
            format!("a whole number from {least} to {most}")
        };
        Error::invalid(key, format!("must be {wanted}{reason}, not {text}"))
    })
}

/// A vertex as users write it, counted from 1.
pub fn vertex(key: &str, text: &str, n: usize) -> Result<Vertex> {
    match text.trim().parse::<Vertex>() {
        Ok(number) if (1..=n).contains(&(number as usize)) => Ok(number - 1),
        _ => {
            Err(Error::invalid(key, format!("{} is not one of the vertices 1 to {n}", quote(text))))
        }
    }
}

/// The items of a comma-separated list, which may be empty.
pub fn items(text: &str) -> impl Iterator<Item = &str> {
    text.trim().split_terminator(',')
}

pub fn join<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(",")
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
