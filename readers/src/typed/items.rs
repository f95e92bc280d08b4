//! What the items of a nested list look like.

use super::grammar::{Item, List};
use crate::number::is_number;
use std::collections::HashSet;

/// The names in a hyphenated word such as `1-2`. A number such as `1e-2` is not split.
pub fn hyphenated<'a>(item: &Item<'a>) -> Option<Vec<&'a str>> {
    let Item::Word(word) = item else { return None };
    let names: Vec<_> = word.split('-').collect();
    (names.len() > 1 && !names.contains(&"") && !is_number(word)).then_some(names)
}

pub fn is_word(item: &Item) -> bool {
    matches!(item, Item::Word(_))
}

/// Whether an item is more than a name: a list, a chain, or a hyphenated word such as `1-2`.
pub fn is_compound(item: &Item) -> bool {
    !is_word(item) || hyphenated(item).is_some()
}

/// Whether an item is a number, written as `5` or `(5)`.
pub fn is_weight(item: &Item) -> bool {
    match item {
        Item::Word(word) => is_number(word),
        Item::List(list) => {
            list.name.is_empty() && matches!(list.items[..], [Item::Word(word)] if is_number(word))
        }
        Item::Chain(_) => false,
    }
}

/// The names that dashes join, in `1-2`, `1 - 2` or `1–2`.
pub fn dashed(item: &Item) -> Option<Vec<String>> {
    match item {
        Item::Chain(chain)
            if chain.operators.iter().all(|operator| ["-", "–", "—"].contains(operator)) =>
        {
            Some(chain.values.iter().map(text_of).collect())
        }
        _ => Some(hyphenated(item)?.into_iter().map(String::from).collect()),
    }
}

/// The key and the value in `a: b`, `a = b` or `sage: a = b`, but not in R's `a = 1:4`.
pub fn labelled<'l, 'a>(item: &'l Item<'a>) -> Option<(&'l Item<'a>, &'l Item<'a>)> {
    match item {
        Item::Chain(chain) if chain.is_assignment() && !chain.operators.ends_with(&["=", ":"]) => {
            Some((&chain.values[0], chain.values.last()?))
        }
        _ => None,
    }
}

/// Whether an item could be a label: `A` and `E(G)` could, but not `1`, `1-2` or `(0, 1)`.
pub fn may_be_label(item: &Item) -> bool {
    match item {
        Item::List(call) => !call.name.is_empty(),
        word => !is_compound(word) && !is_weight(word),
    }
}

pub fn words_in<'a>(item: &Item<'a>, words: &mut HashSet<&'a str>) {
    match item {
        Item::Word(word) => words.extend(word.split('-').chain([*word])),
        Item::List(list) => {
            words.insert(list.name);
            list.items.iter().for_each(|item| words_in(item, words))
        }
        Item::Chain(chain) => chain.values.iter().for_each(|item| words_in(item, words)),
    }
}

/// Whether an item is a dictionary entry, `key: value`.
pub fn is_entry(item: &Item) -> bool {
    matches!(item, Item::Chain(chain) if chain.operators == [":"])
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
    !list.items.iter().any(is_compound)
}

/// Whether a list holds rows, edges or lists of neighbours, and not names with weights.
pub fn is_table(list: &List) -> bool {
    let is_weighted =
        |item| labelled(item).is_some_and(|(key, value)| is_word(key) && is_word(value));
    !list.items.is_empty() && list.items.iter().all(|item| is_compound(item) && !is_weighted(item))
}

/// Whether a list is one row, and not a table.
pub fn is_row(list: &List) -> bool {
    list.rows.len() == 1 && (2..=3).contains(&list.items.len()) && is_flat(list)
}
