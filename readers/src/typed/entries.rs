//! A vertex and its neighbours, which may have weights or attributes of their own.

use super::Rows;
use super::grammar::{Chain, Item, List};
use super::items::{dashed, is_weight, is_word, labelled, text_of};
use crate::number::number;

/// Whether a chain is like `a: b`, `a -> {b}` or `N(a) = {b}`, or `a = "b"` in R's `list(…)`.
pub fn is_vertex_with_neighbours(chain: &Chain, within: &List) -> bool {
    match (&chain.values[..], chain.operators[0]) {
        ([_, _], ":") => true,
        ([key, Item::List(_)], _) => is_word(key) || chain.is_assignment(),
        ([_, _], "=") => !within.name.is_empty(),
        _ => false,
    }
}

impl Rows {
    /// Adds a vertex and its neighbours. In `1: 2 5 6`, `entry` is `1: 2` and `more` is `5 6`.
    pub fn add_entry(&mut self, entry: &Chain, more: &[Item], line: usize) {
        let head = &entry.values[0];
        // `(1, 2): 0.5` is an edge and its weight.
        if let ([_, weight], [], Some(ends)) = (&entry.values[..], more, ends_of(head))
            && is_weight(weight)
        {
            return self.push_edge(line, ends, false);
        }
        let (listed, is_bracketed) = match &entry.values[1..] {
            [Item::List(list)]
                if more.is_empty() && !(entry.operators == [":"] && is_weighted(list)) =>
            {
                (&unwrapped(list).items[..], true)
            }
            values => (values, false),
        };
        let name = |item: &Item| match item {
            Item::Chain(weighted) if weighted.is_assignment() || is_bracketed => {
                text_of(&weighted.values[0])
            }
            Item::List(list) if is_word(head) && is_weighted(list) => list.name.into(),
            Item::List(pair) if is_word(head) && !pair.items.is_empty() => text_of(&pair.items[0]),
            _ => text_of(item),
        };
        let own = text_of(head);
        // In `a: {a: 0, b: 1}` the weight 0 from `a` to itself shows a matrix row, where 0 is no
        // edge.
        let is_matrix = listed.iter().any(|item| has_zero_weight(item) && name(item) == own);
        let edges = listed.iter().chain(more).filter(|item| !(is_matrix && has_zero_weight(item)));
        let neighbours: Vec<_> = edges.map(name).filter(|name| !name.is_empty()).collect();
        self.push_neighbours(line, &own, &neighbours);
    }
}

/// Whether a list is a name with a weight, such as `b(5)`. NumPy's `np.int64(5)` is not.
fn is_weighted(list: &List) -> bool {
    matches!(&list.items[..], [only] if is_weight(only))
        && !list.name.is_empty()
        && !list.name.contains('.')
}

fn has_zero_weight(item: &Item) -> bool {
    labelled(item).is_some_and(|(_, weight)| number(&text_of(weight)) == Some(0.0))
}

/// The ends in `1-2` or `(1, 2)`.
fn ends_of(item: &Item) -> Option<[String; 2]> {
    let ends = match item {
        Item::List(pair) => pair.items.iter().map(text_of).collect(),
        _ => dashed(item)?,
    };
    ends.try_into().ok()
}

/// The list within calls such as `set([1, 2])`.
fn unwrapped<'l, 'a>(list: &'l List<'a>) -> &'l List<'a> {
    match &list.items[..] {
        [Item::List(inner)] if !list.name.is_empty() => unwrapped(inner),
        _ => list,
    }
}
