//! The layered diagram. Its paths are the placements of one rook in each row, no two in a column.
//!
//! A node is the set of taken columns that a later row could still use. Each arc holds the chance
//! of following it, so that a walk from the first layer to the last has exactly the wanted law.

mod grow;

use super::wide_float::WideFloat;
use crate::graph::Vertex;
use crate::random::Random;
use num_bigint::BigUint;

/// The law on the paths.
#[derive(Clone, Copy, PartialEq)]
pub enum Law {
    /// All paths are equally likely. The total weight is their number.
    Uniform,
    /// The law of Algorithm S, given that it meets no dead end. The total weight is its chance of
    /// success.
    AlgorithmS,
}

/// One row's choice of a column. The struct is packed, because arcs take nearly all the memory of a
/// large diagram.
#[derive(Clone, Copy)]
#[repr(C, packed(2))]
pub struct Arc {
    /// The chance of this arc from its node: 0 if it leads only to dead ends. Until the backward
    /// pass sets it, it holds Rᵢ, the number of free allowed columns at that node.
    pub chance: f64,
    /// A node of the next layer.
    pub target: u32,
    pub column: Vertex,
}

/// The choices of one row.
pub struct Layer {
    first_arcs: Vec<u32>,
    arcs: Vec<Arc>,
}

impl Layer {
    pub fn node_count(&self) -> usize {
        self.first_arcs.len() - 1
    }

    #[inline]
    fn span(&self, node: u32) -> std::ops::Range<usize> {
        self.first_arcs[node as usize] as usize..self.first_arcs[node as usize + 1] as usize
    }

    /// The arcs out of `node` that lie on some path.
    #[inline]
    pub fn live_arcs(&self, node: u32) -> impl Iterator<Item = &Arc> {
        self.arcs[self.span(node)].iter().filter(|arc| arc.chance > 0.0)
    }

    /// Follows one arc out of a node that lies on some path.
    #[inline]
    pub fn follow(&self, node: u32, random: &mut Random) -> &Arc {
        let mut rest = random.fraction();
        let mut chosen = None;
        for arc in self.live_arcs(node) {
            chosen = Some(arc);
            rest -= arc.chance;
            if rest < 0.0 {
                break;
            }
        }
        chosen.expect("a node on a path has a way on")
    }
}

pub struct Diagram {
    layers: Vec<Layer>,
    law: Law,
    total: WideFloat,
}

impl Diagram {
    /// Builds one layer for each of `rows`, in order. Each row lists its allowed columns, all below
    /// `width`, and the board must have a placement. `None` if more than `max_arcs` arcs are
    /// needed.
    pub fn build(rows: &[&[Vertex]], width: usize, law: Law, max_arcs: usize) -> Option<Self> {
        let mut layers = grow::layers(rows, width, max_arcs)?;
        let total = weigh(&mut layers, law);
        Some(Self { layers, law, total })
    }

    pub fn layers(&self) -> &[Layer] {
        &self.layers
    }

    pub fn law(&self) -> Law {
        self.law
    }

    /// The weight of all paths together; see [`Law`].
    pub fn total(&self) -> WideFloat {
        self.total
    }

    pub fn arc_count(&self) -> usize {
        self.layers.iter().map(|layer| layer.arcs.len()).sum()
    }

    pub fn bytes(&self) -> usize {
        let bytes = |layer: &Layer| size_of_val(&*layer.arcs) + size_of_val(&*layer.first_arcs);
        self.layers.iter().map(bytes).sum::<usize>() + size_of_val(&*self.layers)
    }

    /// The column of each row along one random path.
    pub fn walk<'a>(&'a self, random: &'a mut Random) -> impl Iterator<Item = Vertex> + 'a {
        self.layers.iter().scan(0, |node, layer| {
            let arc = layer.follow(*node, random);
            *node = arc.target;
            Some(arc.column)
        })
    }

    /// The number of paths, exactly.
    pub fn count_paths(&self) -> BigUint {
        let mut counts = vec![BigUint::from(1u8)];
        for layer in self.layers.iter().rev() {
            // Every arc counts here: a chance can underflow, but a path is still a path.
            let onward =
                |node| layer.arcs[layer.span(node)].iter().map(|arc| &counts[arc.target as usize]);
            counts = (0..layer.node_count() as u32).map(|node| onward(node).sum()).collect();
        }
        counts.swap_remove(0)
    }

    /// Every path as its columns, row by row. For diagrams with few paths.
    pub fn paths(&self) -> Vec<Vec<Vertex>> {
        let mut paths = vec![(0, Vec::new())];
        for layer in &self.layers {
            let mut longer = Vec::new();
            for (node, columns) in &paths {
                let extend = |arc: &Arc| (arc.target, [columns.as_slice(), &[arc.column]].concat());
                longer.extend(layer.live_arcs(*node).map(extend));
            }
            paths = longer;
        }
        paths.into_iter().map(|(_, columns)| columns).collect()
    }

    /// Reports every arc as (layer, column, the chance that a walk passes along it).
    pub fn flows(&self, mut report: impl FnMut(usize, Vertex, f64)) {
        let mut reached = vec![1.0];
        for (index, layer) in self.layers.iter().enumerate() {
            let mut next = vec![0.0; self.layers.get(index + 1).map_or(1, Layer::node_count)];
            for (node, mass) in reached.iter().enumerate() {
                for arc in layer.live_arcs(node as u32) {
                    next[arc.target as usize] += mass * arc.chance;
                    report(index, arc.column, mass * arc.chance);
                }
            }
            reached = next;
        }
    }
}

/// The backward pass. Sets every arc's chance, and returns the total weight of all paths.
fn weigh(layers: &mut [Layer], law: Law) -> WideFloat {
    let widest = layers.iter().map(Layer::node_count).max().unwrap_or(1);
    let [mut onward, mut weights] = [(); 2].map(|()| Vec::with_capacity(widest));
    onward.push(WideFloat::ONE);
    for layer in layers.iter_mut().rev() {
        for node in 0..layer.node_count() as u32 {
            let span = layer.span(node);
            let arcs = &mut layer.arcs[span];
            let exponents = arcs.iter().map(|arc| onward[arc.target as usize].exponent());
            let unit = exponents.max().unwrap_or(0);
            let free = arcs.first().map_or(1.0, |arc| arc.chance);
            let mut sum = 0.0;
            for arc in arcs.iter_mut() {
                arc.chance = onward[arc.target as usize].in_units_of(unit);
                sum += arc.chance;
            }
            if sum > 0.0 {
                arcs.iter_mut().for_each(|arc| arc.chance /= sum);
                if law == Law::AlgorithmS {
                    sum /= free;
                }
            }
            weights.push(WideFloat::new(sum, unit));
        }
        std::mem::swap(&mut onward, &mut weights);
        weights.clear();
    }
    onward[0]
}
