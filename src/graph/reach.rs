//! What can be reached from where.

use super::{Graph, Vertex};
use std::borrow::Cow;

/// The diameter needs a search from every vertex. It is skipped if that would read more entries of
/// A than this.
const DIAMETER_WORK: u64 = 200_000_000;

impl Graph {
    /// The distance from `source` to the farthest vertex. `None` if some vertex cannot be reached.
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

    /// The graph of the edges that lie on some cycle. No allowed permutation uses any other.
    pub fn cyclic_part(&self) -> Cow<'_, Self> {
        if !self.directed {
            return Cow::Borrowed(self);
        }
        // Kosaraju's algorithm: search the reversed graph, in decreasing order of finishing time.
        let mut seen = vec![false; self.n()];
        let finished: Vec<Vertex> =
            self.vertices().flat_map(|root| self.explore(root, &mut seen)).collect();
        let reversed = self.reversed();
        let mut component = vec![0; self.n()];
        seen.fill(false);
        for &root in finished.iter().rev() {
            reversed
                .explore(root, &mut seen)
                .into_iter()
                .for_each(|vertex| component[vertex as usize] = root);
        }
        let inner =
            self.edges().filter(|&(from, to)| component[from as usize] == component[to as usize]);
        Cow::Owned(Self::new(self.n(), inner, true))
    }

    /// The vertices that a depth-first search from `root` newly sees, in the order it finishes them.
    fn explore(&self, root: Vertex, seen: &mut [bool]) -> Vec<Vertex> {
        let mut is_new = |vertex: Vertex| !std::mem::replace(&mut seen[vertex as usize], true);
        let mut path = Vec::from_iter(is_new(root).then(|| (root, self.row(root).iter())));
        let mut finished = Vec::new();
        while let Some((_, onward)) = path.last_mut() {
            match onward.find(|&&next| is_new(next)) {
                Some(&next) => path.push((next, self.row(next).iter())),
                None => finished.extend(path.pop().map(|(vertex, _)| vertex)),
            }
        }
        finished
    }

    /// `None` if the diameter is infinite, or if the graph is too large to measure.
    pub fn diameter(&self) -> Option<usize> {
        if !self.is_complete() && self.n() as u64 * self.ones() as u64 > DIAMETER_WORK {
            return None;
        }
        self.vertices().try_fold(0, |longest, source| Some(longest.max(self.eccentricity(source)?)))
    }
}
