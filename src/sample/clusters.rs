//! Clusters: groups of particles that could collide. Each cluster can be placed independently.

use crate::graph::{Graph, Vertex, identity};

/// A particle in its cluster. Sorting members brings each cluster together, ordered by rank.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Member {
    cluster: u16,
    /// The place of the particle's vertex in the row order of the diagram.
    rank: u16,
    particle: u16,
}

impl Member {
    pub fn particle(&self) -> usize {
        self.particle.into()
    }

    pub fn shares_cluster(&self, other: &Self) -> bool {
        self.cluster == other.cluster
    }
}

/// The particles numbered `first` and up, sorted by cluster. Two particles that could take the same
/// column share a cluster.
pub fn by_cluster(graph: &Graph, positions: &[Vertex], first: usize, rank: &[u16]) -> Vec<Member> {
    fn root(parents: &mut [u16], mut member: u16) -> u16 {
        while parents[member as usize] != member {
            parents[member as usize] = parents[parents[member as usize] as usize];
            member = parents[member as usize];
        }
        member
    }
    let particles = first as u16..positions.len() as u16;
    let mut parents = identity(positions.len());
    let mut claimants = vec![None; graph.n()];
    for particle in particles.clone() {
        for &column in graph.row(positions[particle as usize]) {
            if let Some(earlier) = claimants[column as usize].replace(particle) {
                let joined = root(&mut parents, earlier);
                parents[joined as usize] = particle;
            }
        }
    }
    let describe = |particle| Member {
        cluster: root(&mut parents, particle),
        rank: rank[positions[particle as usize] as usize],
        particle,
    };
    let mut members: Vec<_> = particles.map(describe).collect();
    members.sort_unstable();
    members
}
