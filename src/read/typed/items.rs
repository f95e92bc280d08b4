//! What the items of a nested list look like.

use super::grammar::{Item, List};
use crate::read::number::is_number;

/// The names that a hyphen joins in `1-2`, which is no number.
pub fn hyphenated<'a>(item: &Item<'a>) -> Option<Vec<&'a str>> {
    let Item::Word(word) = item else { return None };
    let names: Vec<_> = word.split('-').collect();
    (names.len() > 1 && !names.contains(&"") && !is_number(word)).then_some(names)
}

pub fn is_word(item: &Item) -> bool {
    matches!(item, Item::Word(_))
}

pub fn is_weight(item: &Item) -> bool {
    matches!(item, Item::Word(word) if is_number(word))
}

/// The names that dashes join, in `1-2`, `1 - 2` or `1–2`.
pub fn dashed(item: &Item) -> Option<Vec<String>> {
    match item {
        Item::Chain(chain) if chain.marks.iter().all(|mark| ["-", "–", "—"].contains(mark)) => {
            Some(chain.values.iter().map(text_of).collect())
        }
        _ => Some(hyphenated(item)?.into_iter().map(String::from).collect()),
    }
}

/// The ends in `1-2` or `(1, 2)`.
pub fn ends_of(item: &Item) -> Option<[String; 2]> {
    let ends = match item {
        Item::List(pair) => pair.items.iter().map(text_of).collect(),
        _ => dashed(item)?,
    };
    ends.try_into().ok()
}

/// The list within calls such as `set([1, 2])`.
pub fn unwrapped<'l, 'a>(list: &'l List<'a>) -> &'l List<'a> {
    match &list.items[..] {
        [Item::List(inner)] if !list.name.is_empty() => unwrapped(inner),
        _ => list,
    }
}

pub fn is_entry(item: &Item) -> bool {
    matches!(item, Item::Chain(chain) if chain.marks == [":"])
}

/// An item as the name of a vertex, or as an attribute.
pub fn text_of(item: &Item) -> String {
    let joined =
        |items: &[Item], between| items.iter().map(text_of).collect::<Vec<_>>().join(between);
    match item {
        Item::Word(word) => word.to_string(),
        // NumPy prints a number as `np.int64(3)`.
        Item::List(list) if list.items.len() == 1 && !list.name.is_empty() => {
            text_of(&list.items[0])
        }
        Item::List(list) if list.items.iter().all(is_entry) => "{}".into(),
        Item::List(list) => format!("({})", joined(&list.items, ", ")),
        Item::Chain(chain) => joined(&chain.values, " -> "),
    }
}

pub fn is_flat(list: &List) -> bool {
    list.items.iter().all(|item| is_word(item) && hyphenated(item).is_none())
}

/// Whether a list is one row, and not a table.
pub fn is_row(list: &List) -> bool {
    list.rows.len() == 1 && (2..=3).contains(&list.items.len()) && is_flat(list)
}
