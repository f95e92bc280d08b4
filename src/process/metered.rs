//! A run with the meters that its motion needs. Checkpoints copy them, so going back keeps them right.

use super::crossings::Crossings;
use super::model::{Model, World};
use super::odometer::Odometer;
use super::run::Run;
use crate::error::Result;
use crate::graph::{Edge, Graph};

#[derive(Clone)]
pub struct Metered {
    pub run: Run,
    /// On a ring.
    pub odometer: Option<Odometer>,
    /// Only once they are asked for, since they slow every step.
    pub crossings: Option<Crossings>,
    sweep: u64,
}

impl Metered {
    pub fn new(model: &Model, world: &World) -> Self {
        Self {
            run: Run::new(model, world, 0),
            odometer: model.family.ring.then(|| Odometer::new(model.n, model.k)),
            crossings: None,
            sweep: model.sweep(),
        }
    }

    pub fn t(&self) -> u64 {
        self.run.t()
    }

    #[inline]
    pub fn attempt(&mut self, world: &World) -> Result<bool> {
        if !self.run.attempt(world)? {
            return Ok(false);
        }
        if let Some(odometer) = &mut self.odometer {
            odometer.count(self.run.particles());
        }
        if let Some(crossings) = &mut self.crossings {
            crossings.count(&world.graph, self.run.particles());
        }
        Ok(true)
    }

    /// Round the ring. `None` at step 0, and on any other graph.
    pub fn current(&self) -> Option<f64> {
        self.rate(self.odometer.as_ref()?.flow())
    }

    /// `None` at step 0, and unless crossings are counted.
    pub fn current_along(&self, graph: &Graph, (from, to): Edge) -> Option<f64> {
        self.rate(self.crossings.as_ref()?.net(graph, from, to) as f64)
    }

    fn rate(&self, flow: f64) -> Option<f64> {
        (self.t() > 0).then(|| flow * self.sweep as f64 / self.t() as f64)
    }
}
