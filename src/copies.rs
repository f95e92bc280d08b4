//! Many independent runs on one graph from one start, which advance together and keep no history.
//!
//! The copies are split into groups, each with streams of its own, so the result does not depend on
//! the number of threads or on how the steps are asked for. Those streams are part of link format
//! 1, and `tests/pinned-copies.json` guards them.

mod coins;
mod count;
mod group;
mod ring;

pub use count::MAX_COPIES;
#[cfg(target_arch = "wasm32")]
pub use count::refuse_count;

use crate::error::{Error, Result};
use crate::graph::Vertex;
use crate::process::{Model, World};
use group::{GROUP_SIZE, Group};

/// The work between two calls of `keep_going`, unless a single step takes more: about a millisecond.
const SLICE_WORK: u64 = 1 << 19;

pub struct Copies {
    model: Model,
    world: World,
    groups: Vec<Group>,
    count: usize,
    t: u64,
    steps_in_slice: u64,
    /// A stall leaves the copies at different steps, so they cannot go on.
    stall: Option<Error>,
}

impl Copies {
    /// `None` takes the default number of copies.
    pub fn new(model: &Model, count: Option<u64>) -> Result<Self> {
        // Building the sampler can take seconds, and a refusal should not wait for it.
        count.map_or(Ok(()), |count| count::check(model, count))?;
        let world = model.world(0)?;
        let work = count::work_of_step(model, &world);
        let count = count.map_or_else(|| count::default_count(work), |count| count as usize);
        count::check_memory(count, group::bytes_per_copy(model, Some(&world)))?;
        let groups = (0..count)
            .step_by(GROUP_SIZE)
            .map(|first| Group::new(model, &world, first..count.min(first + GROUP_SIZE)))
            .collect();
        let steps_in_slice = (SLICE_WORK / (work * count as u64)).max(1);
        Ok(Self { model: model.clone(), world, groups, count, t: 0, steps_in_slice, stall: None })
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn t(&self) -> u64 {
        self.t
    }

    /// Goes on to step `target`, or until `keep_going` returns false. It is given the present step.
    pub fn advance_to(
        &mut self,
        target: u64,
        mut keep_going: impl FnMut(u64) -> bool,
    ) -> Result<()> {
        self.check_not_stalled()?;
        while self.t < target {
            let steps = self.steps_in_slice.min(target - self.t);
            self.stall = advance_all(&mut self.groups, &self.world, steps).err();
            self.check_not_stalled()?;
            self.t += steps;
            if !keep_going(self.t) {
                break;
            }
        }
        Ok(())
    }

    /// Goes back to step 0 of the same copies.
    pub fn reset(&mut self) {
        for (index, group) in self.groups.iter_mut().enumerate() {
            let first = index * GROUP_SIZE;
            *group =
                Group::new(&self.model, &self.world, first..self.count.min(first + GROUP_SIZE));
        }
        self.t = 0;
        self.stall = None;
    }

    /// For each vertex, the share of the copies in which it holds a particle.
    pub fn density(&self) -> Result<Vec<f64>> {
        self.check_not_stalled()?;
        let mut counts = vec![0; self.model.n];
        self.groups.iter().for_each(|group| group.add_counts(&mut counts));
        Ok(counts.iter().map(|&count| f64::from(count) / self.count as f64).collect())
    }

    /// The occupied vertices of each copy. The one-way ring under `parallel` keeps no positions, and
    /// gives none.
    pub fn positions(&self) -> impl Iterator<Item = &[Vertex]> {
        self.groups.iter().flat_map(Group::positions)
    }

    fn check_not_stalled(&self) -> Result<()> {
        self.stall.clone().map_or(Ok(()), Err)
    }
}

#[cfg(not(target_arch = "wasm32"))]
fn advance_all(groups: &mut [Group], world: &World, steps: u64) -> Result<()> {
    use rayon::iter::{IntoParallelRefMutIterator, ParallelIterator};
    groups.par_iter_mut().try_for_each(|group| group.advance(world, steps))
}

#[cfg(target_arch = "wasm32")]
fn advance_all(groups: &mut [Group], world: &World, steps: u64) -> Result<()> {
    groups.iter_mut().try_for_each(|group| group.advance(world, steps))
}
