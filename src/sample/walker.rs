//! Fast random walks through a diagram. One look-up in an alias table crosses up to six layers.
//!
//! A node's table is made when a walk first arrives there. Most nodes are rarely reached, so a
//! short run on a fresh graph pays for few of them. When a table is made never changes a draw.

use super::alias::{AliasTable, MAX_OUTCOMES};
use super::diagram::{Diagram, Layer};
use crate::graph::Vertex;
use crate::random::Random;
use std::ops::Range;
use std::sync::OnceLock;

/// How many permutations are drawn together.
pub const WALKS: usize = 4;
/// The most rows in one look-up. More would make the tables of a long cycle outgrow the cache.
const STRIDE: usize = 6;
/// Table entries allowed for each row, and for the whole diagram (50 MB).
const ENTRIES_PER_ROW: usize = 2048;
const ENTRIES_IN_ALL: usize = 1 << 21;

/// One path through a group of layers.
#[derive(Clone, Copy)]
struct Jump {
    columns: [Vertex; STRIDE],
    target: u32,
}

struct LayerGroup {
    layers: Range<usize>,
    /// The rows of the group's layers, ascending. A short group repeats a row to fill the array.
    rows: [Vertex; STRIDE],
    /// Whether the rows are consecutive, as along a cycle, so that one copy writes them all.
    is_block: bool,
    /// A table for each node of the group's first layer. Empty if the group is one layer, too wide
    /// for tables.
    tables: Box<[OnceLock<AliasTable<Jump>>]>,
}

pub struct Walker {
    diagram: Diagram,
    rows: Vec<Vertex>,
    groups: Vec<LayerGroup>,
}

impl Walker {
    /// `rows` names the vertex of each layer.
    pub fn new(diagram: Diagram, rows: Vec<Vertex>) -> Self {
        let allowance = ENTRIES_PER_ROW.min(ENTRIES_IN_ALL / rows.len());
        let mut groups = Vec::new();
        let mut end = rows.len();
        while end > 0 {
            let stride = longest_stride(diagram.layers(), end, allowance);
            let start = end - stride.max(1);
            let table_count = if stride == 0 { 0 } else { diagram.layers()[start].node_count() };
            let mut own: [Vertex; STRIDE] =
                std::array::from_fn(|offset| rows[(start + offset).min(end - 1)]);
            own.sort_unstable();
            groups.push(LayerGroup {
                layers: start..end,
                rows: own,
                is_block: own.windows(2).all(|pair| pair[0] + 1 == pair[1]),
                tables: (0..table_count).map(|_| OnceLock::new()).collect(),
            });
            end = start;
        }
        groups.reverse();
        Self { diagram, rows, groups }
    }

    /// Draws several permutations together, so that one walk's cache miss overlaps with the others'
    /// work.
    #[inline(never)]
    pub fn draw(&self, random: &mut Random, sigmas: &mut [Vec<Vertex>; WALKS]) {
        let mut sigmas = sigmas.each_mut().map(Vec::as_mut_slice);
        let mut nodes = [0; WALKS];
        for group in &self.groups {
            if group.tables.is_empty() {
                let layer = &self.diagram.layers()[group.layers.start];
                for (sigma, node) in sigmas.iter_mut().zip(&mut nodes) {
                    let arc = layer.follow(*node, random);
                    sigma[group.rows[0] as usize] = arc.column;
                    *node = arc.target;
                }
                continue;
            }
            let tables = nodes.map(|node| {
                group.tables[node as usize].get().unwrap_or_else(|| self.first_table(group, node))
            });
            let jumps = tables.map(|table| table.choose(random.bits()));
            nodes = jumps.map(|jump| jump.target);
            if group.is_block {
                let first = group.rows[0] as usize;
                for (sigma, jump) in sigmas.iter_mut().zip(jumps) {
                    sigma[first..first + STRIDE].copy_from_slice(&jump.columns);
                }
            } else {
                for (sigma, jump) in sigmas.iter_mut().zip(jumps) {
                    for (row, column) in group.rows.into_iter().zip(jump.columns) {
                        sigma[row as usize] = column;
                    }
                }
            }
        }
    }

    #[cold]
    #[inline(never)]
    fn first_table<'a>(&self, group: &'a LayerGroup, node: u32) -> &'a AliasTable<Jump> {
        group.tables[node as usize].get_or_init(|| self.tabulate(group, node))
    }

    fn tabulate(&self, group: &LayerGroup, node: u32) -> AliasTable<Jump> {
        let mut jumps = Vec::with_capacity(MAX_OUTCOMES);
        let mut longer = Vec::with_capacity(MAX_OUTCOMES);
        jumps.push((1.0, Jump { columns: [0; STRIDE], target: node }));
        for (layer, &row) in
            group.layers.clone().map(|index| (&self.diagram.layers()[index], &self.rows[index]))
        {
            for &(chance, Jump { columns, target }) in &jumps {
                for arc in layer.live_arcs(target) {
                    let columns = std::array::from_fn(|at| {
                        if group.rows[at] == row { arc.column } else { columns[at] }
                    });
                    longer.push((chance * arc.chance, Jump { columns, target: arc.target }));
                }
            }
            std::mem::swap(&mut jumps, &mut longer);
            longer.clear();
        }
        AliasTable::new(&jumps)
    }

    pub fn diagram(&self) -> &Diagram {
        &self.diagram
    }

    /// The vertex of each layer of the diagram.
    pub fn rows(&self) -> &[Vertex] {
        &self.rows
    }

    /// The memory of the diagram and of the tables made so far.
    pub fn bytes(&self) -> usize {
        let group_bytes = |group: &LayerGroup| {
            let made = group.tables.iter().filter_map(OnceLock::get).map(AliasTable::bytes);
            size_of::<LayerGroup>() + size_of_val(&*group.tables) + made.sum::<usize>()
        };
        self.diagram.bytes() + self.groups.iter().map(group_bytes).sum::<usize>()
    }
}

/// How many of the layers before `end` fit in the tables of one group. May be 0.
fn longest_stride(layers: &[Layer], end: usize, allowance: usize) -> usize {
    let mut ways = vec![1; layers.get(end).map_or(1, Layer::node_count)];
    let mut stride = 0;
    for layer in layers[..end].iter().rev().take(STRIDE) {
        let ways_from = |node| layer.live_arcs(node).map(|arc| ways[arc.target as usize]).sum();
        ways = (0..layer.node_count() as u32).map(ways_from).collect();
        let entries: usize = ways.iter().sum::<usize>() + ways.len();
        if ways.iter().any(|&ways| ways > MAX_OUTCOMES) || entries > allowance * (stride + 1) {
            break;
        }
        stride += 1;
    }
    stride
}
