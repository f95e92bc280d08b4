//! A step of the chain on sets, taken row by row through the layered diagram. This suits many
//! particles on a small graph, where the matrix would be nearly full.
//!
//! Part of the way through, some rows have sent their contents to the columns that they chose, and
//! the others still hold theirs. That is always n places, of which k are occupied. So each node of
//! the diagram needs one chance for each set of k among n *slots*, and an arc only permutes the
//! slots. A row that has yet to choose keeps its own slot. A chosen column takes its own slot if
//! that is free, and otherwise borrows the slot of a row whose column has not been chosen.
//!
//! A layer with too many nodes to hold is crossed path by path, together with its neighbours.

use crate::graph::Vertex;
use crate::sample::{Diagram, Layer};
use std::collections::{BTreeMap, BTreeSet};

/// A set of vertices or slots, one to a bit. With five or more particles and holes, a graph with
/// few enough sets has at most 20 vertices.
type Mask = u32;

/// Limits on the chances that one step multiplies, and on those that one layer holds (50 MB).
const MAX_WORK: usize = 2_000_000_000;
const MAX_HELD: usize = 6_250_000;

/// One way across a stage, which is a layer or a run of layers.
struct Transfer {
    from: usize,
    to: usize,
    chance: f64,
    /// Where each slot's content goes. `None` if all stay.
    slots: Option<Vec<u8>>,
}

pub struct Walk {
    n: usize,
    /// Every set of k slots, ascending.
    sets: Vec<Mask>,
    places: Box<Places>,
    /// The transfers of each stage, in the order of the nodes that they leave.
    stages: Vec<Vec<Transfer>>,
}

impl Walk {
    /// `rows` names the vertex of each layer. `None` if a step would take too long.
    pub fn new(diagram: &Diagram, rows: &[Vertex], k: usize) -> Option<Self> {
        let n = rows.len();
        let sets: Vec<Mask> =
            (0..1 << n).filter(|set: &Mask| set.count_ones() as usize == k).collect();
        let places = Box::new(Places::of(&sets));

        let mut stages = Vec::new();
        let mut transfers_left = MAX_WORK / sets.len();
        // For each node at the start of the stage: its place, and the columns chosen on the way.
        let mut nodes = BTreeMap::from([(0, (0, 0))]);
        let mut start = 0;
        for end in ends_of_stages(diagram.layers(), MAX_HELD / sets.len()) {
            let rows_done = mask_of(&rows[..start]);
            let mut next_nodes = BTreeMap::new();
            let mut transfers = Vec::new();
            for (&node, &(from, chosen)) in &nodes {
                for path in paths_from(node, &diagram.layers()[start..end], transfers_left)? {
                    transfers_left = transfers_left.checked_sub(1)?;
                    let new = (next_nodes.len(), chosen | mask_of(&path.columns));
                    let (to, _) = *next_nodes.entry(path.end).or_insert(new);
                    let slots = slots_after(n, rows_done, chosen, &rows[start..end], &path.columns);
                    transfers.push(Transfer { from, to, chance: path.chance, slots });
                }
            }
            stages.push(transfers);
            nodes = next_nodes;
            start = end;
        }
        Some(Self { n, sets, places, stages })
    }

    pub fn place_of(&self, set: &[Vertex]) -> usize {
        self.places.get(mask_of(set))
    }

    pub fn work(&self) -> u64 {
        self.stages.iter().map(|transfers| (transfers.len() * self.sets.len()) as u64).sum()
    }

    pub fn carry(&self, before: &[f64]) -> Vec<f64> {
        let mut at_nodes = vec![before.to_vec()];
        for transfers in &self.stages {
            let mut next: Vec<Vec<f64>> = Vec::new();
            for of_node in transfers.chunk_by(|a, b| a.from == b.from) {
                let chances = std::mem::take(&mut at_nodes[of_node[0].from]);
                for transfer in of_node {
                    next.resize_with(next.len().max(transfer.to + 1), || {
                        vec![0.0; self.sets.len()]
                    });
                    self.add(transfer, &chances, &mut next[transfer.to]);
                }
            }
            at_nodes = next;
        }
        at_nodes.swap_remove(0)
    }

    fn add(&self, Transfer { chance, slots, .. }: &Transfer, chances: &[f64], sums: &mut [f64]) {
        let Some(slots) = slots else {
            return sums.iter_mut().zip(chances).for_each(|(sum, own)| *sum += own * chance);
        };
        // Two small tables permute the low and the high bits of a set.
        let half = self.n / 2;
        let low = images(&slots[..half]);
        let high = images(&slots[half..]);
        for (&set, own) in self.sets.iter().zip(chances) {
            let image = low[set as usize & (low.len() - 1)] | high[set as usize >> half];
            sums[self.places.get(image)] += own * chance;
        }
    }
}

/// The place of each set in an ascending list of all the sets of one size. The sets that share
/// their high bits stand together, so two tables that fit the processor's cache are enough.
struct Places {
    first_with_high_bits: [u16; TABLE_SIZE],
    rank_of_low_bits: [u16; TABLE_SIZE],
}

/// Each table covers ten bits, which is half of the largest set's mask.
const TABLE_SIZE: usize = 1 << 10;

impl Places {
    fn of(sets: &[Mask]) -> Self {
        let mut places =
            Self { first_with_high_bits: [0; TABLE_SIZE], rank_of_low_bits: [0; TABLE_SIZE] };
        let mut first = 0;
        for group in sets.chunk_by(|&a, &b| Self::split(a).0 == Self::split(b).0) {
            places.first_with_high_bits[Self::split(group[0]).0] = first;
            for (&set, rank) in group.iter().zip(0..) {
                places.rank_of_low_bits[Self::split(set).1] = rank;
            }
            first += group.len() as u16;
        }
        places
    }

    fn get(&self, set: Mask) -> usize {
        let (high, low) = Self::split(set);
        (self.first_with_high_bits[high] + self.rank_of_low_bits[low]).into()
    }

    /// The high bits and the low bits.
    fn split(set: Mask) -> (usize, usize) {
        (set as usize / TABLE_SIZE % TABLE_SIZE, set as usize % TABLE_SIZE)
    }
}

/// For every set of some consecutive slots, the set that their contents go to.
fn images(slots: &[u8]) -> Vec<Mask> {
    let mut images = vec![0; 1 << slots.len()];
    for set in 1..images.len() {
        images[set] = images[set & (set - 1)] | 1 << slots[set.trailing_zeros() as usize];
    }
    images
}

/// The numbers of layers after which at most `max_nodes` nodes lie on a path.
fn ends_of_stages(layers: &[Layer], max_nodes: usize) -> Vec<usize> {
    let mut nodes = BTreeSet::from([0]);
    let mut is_narrow_after = |layer: &Layer| {
        nodes =
            nodes.iter().flat_map(|&node| layer.live_arcs(node)).map(|arc| arc.target).collect();
        nodes.len() <= max_nodes
    };
    (1..=layers.len()).filter(|&end| is_narrow_after(&layers[end - 1])).collect()
}

struct Path {
    end: u32,
    chance: f64,
    columns: Vec<Vertex>,
}

/// Every path from a node through some layers. `None` if there are more than `max`.
fn paths_from(node: u32, layers: &[Layer], max: usize) -> Option<Vec<Path>> {
    layers.iter().try_fold(
        vec![Path { end: node, chance: 1.0, columns: Vec::new() }],
        |paths, layer| {
            let longer = paths.iter().flat_map(|path| {
                layer.live_arcs(path.end).map(|arc| Path {
                    end: arc.target,
                    chance: path.chance * arc.chance,
                    columns: [path.columns.as_slice(), &[arc.column]].concat(),
                })
            });
            Some(Vec::from_iter(longer)).filter(|longer| longer.len() <= max)
        },
    )
}

/// Where each slot's content goes when `rows` choose `columns`. `None` if all stay.
fn slots_after(
    n: usize,
    rows_done: Mask,
    chosen: Mask,
    rows: &[Vertex],
    columns: &[Vertex],
) -> Option<Vec<u8>> {
    let before = slots_of_columns(n, rows_done, chosen);
    let after = slots_of_columns(n, rows_done | mask_of(rows), chosen | mask_of(columns));
    let mut slots: Vec<u8> = (0..n as u8).collect();
    members(n, chosen).for_each(|own| slots[before[own] as usize] = after[own]);
    rows.iter()
        .zip(columns)
        .for_each(|(&row, &column)| slots[row as usize] = after[column as usize]);
    (!slots.is_sorted()).then_some(slots)
}

fn mask_of(vertices: &[Vertex]) -> Mask {
    vertices.iter().map(|vertex| 1 << vertex).sum()
}

/// The slot of each chosen column. The entries of the other columns mean nothing.
fn slots_of_columns(n: usize, rows_done: Mask, chosen: Mask) -> Vec<u8> {
    let mut slots: Vec<u8> = (0..n as u8).collect();
    for (column, borrowed) in members(n, chosen & !rows_done).zip(members(n, rows_done & !chosen)) {
        slots[column] = borrowed as u8;
    }
    slots
}

fn members(n: usize, set: Mask) -> impl Iterator<Item = usize> {
    (0..n).filter(move |member| set >> member & 1 == 1)
}
