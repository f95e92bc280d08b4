//! A run together with the counters that measure its currents. A checkpoint copies both, so the
//! counters stay right when the run goes back.

use super::crossings::Crossings;
use super::model::{Model, World};
use super::odometer::Odometer;
use super::run::Run;
use crate::error::Result;
use crate::graph::{Edge, Graph};

#[derive(Clone)]
pub struct Metered {
    pub run: Run,
    /// Present only if the graph is a ring.
    pub odometer: Option<Odometer>,
    /// Present only after a caller has asked for crossings, since counting them slows every step.
    pub crossings: Option<Crossings>,
    steps_per_sweep: u64,
}

impl Metered {
    pub fn new(model: &Model, world: &World) -> Self {
        Self {
            run: Run::new(model, world, 0),
            odometer: model.family.ring.then(|| Odometer::new(model.n, model.k)),
            crossings: None,
            steps_per_sweep: model.sweep(),
        }
    }

    pub fn t(&self) -> u64 {
        self.run.t()
    }

    /// Does a bounded amount of work on the next step, and says whether it has been taken.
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

    /// The mean current round the ring. `None` at step 0, and on a graph that is not a ring.
    pub fn current(&self) -> Option<f64> {
        self.per_sweep(self.odometer.as_ref()?.flow())
    }

    /// The net current along one edge. `None` at step 0, and if crossings are not being counted.
    pub fn current_along(&self, graph: &Graph, (from, to): Edge) -> Option<f64> {
        self.per_sweep(self.crossings.as_ref()?.net(graph, from, to) as f64)
    }

    fn per_sweep(&self, flow: f64) -> Option<f64> {
        (self.t() > 0).then(|| flow * self.steps_per_sweep as f64 / self.t() as f64)
    }
}
