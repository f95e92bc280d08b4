//! The forward pass, which finds a diagram's nodes and arcs.

use super::{Arc, Layer};
use crate::graph::Vertex;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// The layers, with their chances still to be set. `None` if they take more than `max_arcs` arcs.
pub fn layers(rows: &[&[Vertex]], width: usize, max_arcs: usize) -> Option<Vec<Layer>> {
    let slots = Slots::assign(rows, width);
    match slots.count {
        ..=64 => grow::<1>(rows, &slots, max_arcs),
        // Wide bit sets suit graphs with hubs, where many columns are open but few of them are
        // taken.
        65..=576 => grow::<9>(rows, &slots, max_arcs / 8),
        _ => None,
    }
}

/// Assigns the bits of a node's set. A column has a bit only from the first row that allows it to
/// the last, after which the bit is reused.
struct Slots {
    of_column: Vec<u16>,
    last_row: Vec<u16>,
    count: usize,
}

impl Slots {
    fn assign(rows: &[&[Vertex]], width: usize) -> Self {
        const UNASSIGNED: u16 = u16::MAX;
        let mut last_row = vec![0; width];
        for (index, row) in rows.iter().enumerate() {
            row.iter().for_each(|&column| last_row[column as usize] = index as u16);
        }
        let mut of_column = vec![UNASSIGNED; width];
        let mut spare = Vec::new();
        let mut count = 0;
        for (index, row) in rows.iter().enumerate() {
            for &column in *row {
                if of_column[column as usize] == UNASSIGNED {
                    of_column[column as usize] = spare.pop().unwrap_or_else(|| {
                        count += 1;
                        count - 1
                    });
                }
            }
            let closing = row.iter().filter(|&&column| last_row[column as usize] == index as u16);
            spare.extend(closing.map(|&column| of_column[column as usize]));
        }
        Self { of_column, last_row, count: count as usize }
    }

    /// The word and the bit of a column.
    #[inline]
    fn bit(&self, column: Vertex) -> (usize, u64) {
        let slot = self.of_column[column as usize];
        (slot as usize / 64, 1 << (slot % 64))
    }
}

/// Nodes are numbered as they are met, so hash order decides nothing.
fn grow<const WORDS: usize>(
    rows: &[&[Vertex]],
    slots: &Slots,
    max_arcs: usize,
) -> Option<Vec<Layer>> {
    let square = rows.len() == slots.of_column.len();
    let mut layers = Vec::with_capacity(rows.len());
    let mut nodes = vec![[0u64; WORDS]];
    let mut next_nodes = Vec::<[u64; WORDS]>::new();
    // Finds a node of `next_nodes` by its set. A map would hold every set a second time.
    let mut numbers: HashTable<u32> = HashTable::new();
    let mut arcs_left = max_arcs;
    for (index, row) in rows.iter().enumerate() {
        let (mut allowed, mut closing) = ([0u64; WORDS], [0u64; WORDS]);
        for &column in *row {
            let (word, bit) = slots.bit(column);
            allowed[word] |= bit;
            if slots.last_row[column as usize] == index as u16 {
                closing[word] |= bit;
            }
        }
        // On a square board every column ends up taken, so one that closes here must be taken now.
        let choices = |taken: &[u64; WORDS]| match count(without(closing, *taken)) {
            1 if square => without(closing, *taken),
            2.. if square => [0; WORDS],
            _ => without(allowed, *taken),
        };
        let arc_count: usize = nodes.iter().map(|taken| count(choices(taken)) as usize).sum();
        // Numbering a layer's nodes takes more memory than storing the layer, so each layer has a
        // limit too.
        arcs_left = arcs_left.checked_sub(arc_count).filter(|_| arc_count <= max_arcs / 5)?;

        let mut first_arcs = Vec::with_capacity(nodes.len() + 1);
        let mut arcs = Vec::with_capacity(arc_count);
        first_arcs.push(0);
        for taken in &nodes {
            let choices = choices(taken);
            let free = count(without(allowed, *taken));
            for &column in *row {
                let (word, bit) = slots.bit(column);
                if choices[word] & bit == 0 {
                    continue;
                }
                let mut after = *taken;
                after[word] |= bit;
                let after = without(after, closing);
                let is_same = |&number: &u32| next_nodes[number as usize] == after;
                let rehash = |&number: &u32| FxBuildHasher.hash_one(next_nodes[number as usize]);
                let entry = numbers.entry(FxBuildHasher.hash_one(after), is_same, rehash);
                let target = *entry.or_insert(next_nodes.len() as u32).get();
                if target as usize == next_nodes.len() {
                    next_nodes.push(after);
                }
                arcs.push(Arc { chance: free.into(), target, column });
            }
            first_arcs.push(arcs.len() as u32);
        }
        layers.push(Layer { first_arcs, arcs });
        std::mem::swap(&mut nodes, &mut next_nodes);
        next_nodes.clear();
        numbers.clear();
    }
    Some(layers)
}

#[inline]
fn without<const WORDS: usize>(set: [u64; WORDS], other: [u64; WORDS]) -> [u64; WORDS] {
    std::array::from_fn(|word| set[word] & !other[word])
}

#[inline]
fn count<const WORDS: usize>(set: [u64; WORDS]) -> u16 {
    set.iter().map(|word| word.count_ones() as u16).sum()
}
