//! Lists of vertices, pairs and names, as text.

use super::quote;
use crate::error::{Error, Result};
use crate::graph::{Edge, MAX_EDGES, MAX_NAME, Vertex};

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

pub fn read_edges(key: &str, text: &str, n: usize) -> Result<Vec<Edge>> {
    if items(text).nth(2 * MAX_EDGES).is_some() {
        return Err(Error::invalid(key, format!("lists more than {} pairs", 2 * MAX_EDGES)));
    }
    let edge = |item: &str| match item.split_once('-') {
        Some((from, to)) => Ok((vertex(key, from, n)?, vertex(key, to, n)?)),
        None => Err(Error::invalid(key, format!("{} is not a pair such as 5-40", quote(item)))),
    };
    items(text).map(edge).collect()
}

pub fn write_edges(edges: &[Edge]) -> String {
    join(edges, |(from, to)| format!("{}-{}", from + 1, to + 1))
}

/// Names are separated by commas; a backslash takes the next character as it is.
pub fn read_names(text: &str, n: usize) -> Result<Vec<String>> {
    let mut names = Vec::new();
    let mut name = String::new();
    let mut characters = text.chars();
    while let Some(character) = characters.next().filter(|_| names.len() <= n) {
        match character {
            ',' => names.push(std::mem::take(&mut name)),
            '\\' => name.push(characters.next().unwrap_or('\\')),
            other => name.push(other),
        }
    }
    names.push(name);
    if names.len() != n {
        return Err(Error::invalid(
            "names",
            format!("must list one name for each of the {n} vertices"),
        ));
    }
    match names.iter().find(|name| name.chars().count() > MAX_NAME) {
        Some(name) => Err(Error::invalid(
            "names",
            format!("{} is longer than {MAX_NAME} characters", quote(name)),
        )),
        None => Ok(names),
    }
}

pub fn write_names(names: &[String]) -> String {
    join(names, |name| escape_name(name))
}

pub fn escape_name(name: &str) -> String {
    name.replace('\\', "\\\\").replace(',', "\\,")
}
