//! Graphs, as adjacency matrices with a loop at every vertex.

mod reach;

/// The most vertices a graph may have.
pub const MAX_VERTICES: usize = 4096;
/// The most edges a graph may list. The complete graph is exempt: nothing lists its edges.
pub const MAX_EDGES: usize = 500_000;
/// The longest vertex name, in characters.
pub const MAX_NAME: usize = 1000;

// The readers are optional and know nothing of this crate, so they state these limits themselves.
#[cfg(feature = "readers")]
const _: () = {
    use dtsep_readers::limits;
    assert!(limits::MAX_VERTICES == MAX_VERTICES);
    assert!(limits::MAX_EDGES == MAX_EDGES);
    assert!(limits::MAX_NAME == MAX_NAME);
};

/// A vertex, counted from 0. Users see it counted from 1.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub type Vertex = u16;
pub type Edge = (Vertex, Vertex);

/// The vertices of a graph of order `n`, which is also the identity permutation.
pub fn identity(n: usize) -> Vec<Vertex> {
    (0..n as Vertex).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Graph {
    /// Row i of A has its ones at `columns[row_starts[i]..row_starts[i + 1]]`, ascending.
    row_starts: Vec<u32>,
    columns: Vec<Vertex>,
    directed: bool,
}

impl Graph {
    /// Loops and repeats among `edges` make no difference.
    pub fn new(n: usize, edges: impl IntoIterator<Item = Edge>, directed: bool) -> Self {
        let mut ones: Vec<u32> = Vec::with_capacity(4 * n);
        let mut set = |row: Vertex, column: Vertex| ones.push((row as u32) << 16 | column as u32);
        (0..n as Vertex).for_each(|vertex| set(vertex, vertex));
        for (from, to) in edges {
            set(from, to);
            if !directed {
                set(to, from);
            }
        }
        ones.sort_unstable();
        ones.dedup();
        let row_starts =
            (0..=n as u32).map(|row| ones.partition_point(|one| one >> 16 < row) as u32);
        Self {
            row_starts: row_starts.collect(),
            columns: ones.iter().map(|&one| one as Vertex).collect(),
            directed,
        }
    }

    pub fn complete(n: usize) -> Self {
        let row_starts = (0..=n).map(|row| (row * n) as u32).collect();
        Self { row_starts, columns: identity(n).repeat(n), directed: false }
    }

    pub fn n(&self) -> usize {
        self.row_starts.len() - 1
    }

    pub fn vertices(&self) -> std::ops::Range<Vertex> {
        0..self.n() as Vertex
    }

    /// Where a particle at `vertex` may go, `vertex` included.
    #[inline]
    pub fn row(&self, vertex: Vertex) -> &[Vertex] {
        let vertex = vertex as usize;
        &self.columns[self.row_starts[vertex] as usize..self.row_starts[vertex + 1] as usize]
    }

    pub fn allows(&self, from: Vertex, to: Vertex) -> bool {
        self.row(from).binary_search(&to).is_ok()
    }

    /// The index of the entry (`from`, `to`) among the ones of A, counted row by row.
    #[inline]
    pub fn entry(&self, from: Vertex, to: Vertex) -> Option<usize> {
        Some(self.row_starts[from as usize] as usize + self.row(from).binary_search(&to).ok()?)
    }

    /// Whether every edge can be taken both ways, as it may be in a directed graph too.
    pub fn is_symmetric(&self) -> bool {
        !self.directed || self.edges().all(|(from, to)| self.allows(to, from))
    }

    pub fn is_directed(&self) -> bool {
        self.directed
    }

    pub fn is_complete(&self) -> bool {
        self.ones() == self.n() * self.n()
    }

    /// How many entries of A are 1.
    pub fn ones(&self) -> usize {
        self.columns.len()
    }

    /// Every edge once, loops left out.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.vertices()
            .flat_map(|from| self.row(from).iter().map(move |&to| (from, to)))
            .filter(|(from, to)| if self.directed { from != to } else { from < to })
    }

    pub fn edge_count(&self) -> usize {
        (self.ones() - self.n()) / if self.directed { 1 } else { 2 }
    }

    /// The graph of Aᵀ.
    pub fn reversed(&self) -> Self {
        if self.directed {
            Self::new(self.n(), self.edges().map(|(from, to)| (to, from)), true)
        } else {
            self.clone()
        }
    }
}
