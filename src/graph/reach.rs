//! What can be reached from where.

use super::{Graph, Vertex};

/// The diameter takes a search from every vertex; it is skipped past this many entries read.
const DIAMETER_WORK: u64 = 200_000_000;

impl Graph {
    /// The distance from `source` to the farthest vertex, if it reaches them all.
    fn eccentricity(&self, source: Vertex) -> Option<usize> {
        let mut seen = vec![false; self.n()];
        seen[source as usize] = true;
        let mut queue = vec![(source, 0)];
        let mut next = 0;
        while queue.len() < self.n() {
            let &(vertex, distance) = queue.get(next)?;
            next += 1;
            for &neighbour in self.row(vertex) {
                if !std::mem::replace(&mut seen[neighbour as usize], true) {
                    queue.push((neighbour, distance + 1));
                }
            }
        }
        queue.last().map(|&(_, distance)| distance)
    }

    /// Whether the graph is in one piece when directions are ignored.
    pub fn is_connected(&self) -> bool {
        if self.directed {
            Self::new(self.n(), self.edges(), false).is_connected()
        } else {
            self.eccentricity(0).is_some()
        }
    }

    /// Whether every vertex can be reached from every other, following directions.
    pub fn is_strongly_connected(&self) -> bool {
        self.eccentricity(0).is_some()
            && (!self.directed || self.reversed().eccentricity(0).is_some())
    }

    /// `None` if it is infinite, or the graph too large to measure.
    pub fn diameter(&self) -> Option<usize> {
        if !self.is_complete() && self.n() as u64 * self.ones() as u64 > DIAMETER_WORK {
            return None;
        }
        self.vertices().try_fold(0, |longest, source| Some(longest.max(self.eccentricity(source)?)))
    }
}
