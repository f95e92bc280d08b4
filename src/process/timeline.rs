//! A run that can go forwards or backwards to any step, in bounded memory.
//!
//! Going back restores a checkpoint and replays from it, which gives the same steps again.

use super::crossings::Crossings;
use super::history::History;
use super::metered::Metered;
use super::model::{Model, World};
use super::run::Run;
use super::visits::Schedule;
use crate::error::Result;
use crate::graph::{Edge, Vertex};
use crate::sample::Method;
use std::collections::VecDeque;

/// Checkpoints spread evenly over the whole run; their spacing doubles when there are too many.
const SPREAD_CHECKPOINTS: usize = 128;
/// Checkpoints just behind the present, which make a step back quick however long the run is.
const RECENT_CHECKPOINTS: usize = 8;

/// What is plotted of one step. A value that is not defined is NaN.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub t: u64,
    pub chi2: f64,
    pub current: f64,
}

pub struct Timeline {
    world: World,
    now: Metered,
    history: History,
    /// Steps between recent checkpoints: fewer where steps are slow.
    stride: u64,
    recent: VecDeque<Metered>,
    spread: Vec<Metered>,
    spacing: u64,
    /// The plotted values, up to the latest step ever reached.
    series: Vec<Record>,
    schedule: Schedule,
    next_record: u64,
}

impl Timeline {
    pub fn new(model: &Model) -> Result<Self> {
        let world = model.world(0)?;
        let now = Metered::new(model, &world);
        let stride = match world.sampler.method() {
            Method::Diagram | Method::FisherYates | Method::Swap | Method::Tries => 1024,
            Method::Restarts | Method::Rejection | Method::Clusters | Method::Worm => 16,
        };
        Ok(Self {
            spread: vec![now.clone()],
            spacing: stride,
            recent: VecDeque::new(),
            series: Vec::new(),
            schedule: Schedule::new(model.n),
            next_record: 1,
            world,
            history: History::new(&now.run),
            now,
            stride,
        })
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    pub fn run(&self) -> &Run {
        &self.now.run
    }

    pub fn now(&self) -> &Metered {
        &self.now
    }

    /// The plotted values, up to the present step.
    pub fn series(&self) -> &[Record] {
        &self.series[..self.series.partition_point(|record| record.t <= self.now.t())]
    }

    /// Turns on the counting of edge crossings. If it was off, the run goes back to step 0 to count
    /// them.
    pub fn count_crossings(&mut self) -> Result<()> {
        if self.now.crossings.is_none() {
            self.spread[0].crossings = Some(Crossings::new(&self.world.graph)?);
            self.spread.truncate(1);
            self.recent.clear();
            self.spacing = self.stride;
            self.restore(self.spread[0].clone());
        }
        Ok(())
    }

    /// The current along an edge so far. The first call replays the run, to count the crossings.
    pub fn current_along(&mut self, edge: Edge) -> Result<Option<f64>> {
        let t = self.now.t();
        self.count_crossings()?;
        self.seek(t, || true)?;
        Ok(self.now.current_along(&self.world.graph, edge))
    }

    /// Sets how many recent steps the history shows. The next `seek` replays any that were not
    /// kept.
    pub fn remember(&mut self, steps: u64) {
        self.history.set_depth(steps);
    }

    /// The positions at the latest steps, oldest first, ending with the present.
    pub fn recent_positions(&self) -> Vec<&[Vertex]> {
        self.history.positions(self.now.t())
    }

    /// Where the particles aimed in the latest steps. `None` except under the traffic dynamics.
    pub fn recent_aims(&self) -> Option<Vec<&[Vertex]>> {
        self.history.aims(self.now.t())
    }

    /// Goes towards step `target` until `keep_going` returns false. Returns whether it has arrived.
    /// Interrupting the work never changes the trajectory.
    pub fn seek(&mut self, target: u64, mut keep_going: impl FnMut() -> bool) -> Result<bool> {
        self.restore_before(target);
        // Few enough attempts that `keep_going` is called within a fraction of a millisecond.
        let attempts = (self.stride * 64 / self.world.graph.n() as u64).clamp(1, self.stride);
        while self.now.t() < target {
            let checkpoint = (self.now.t() / self.stride + 1) * self.stride;
            self.work_towards(target.min(checkpoint), attempts)?;
            if self.now.t() == checkpoint {
                self.save_checkpoint();
            }
            if !keep_going() {
                break;
            }
        }
        Ok(self.now.t() == target)
    }

    fn work_towards(&mut self, target: u64, attempts: u64) -> Result<()> {
        // Steps that will be out of the window before anyone can look are not worth recording.
        let first_on_show = *self.history.window(target.min(self.now.t() + attempts)).start();
        for _ in 0..attempts {
            if !self.now.attempt(&self.world)? {
                continue;
            }
            let t = self.now.t();
            if t >= first_on_show {
                self.history.record(&self.now.run);
            }
            if t == self.next_record {
                let current = self.now.current().unwrap_or(f64::NAN);
                self.series.push(Record { t, chi2: self.run().visits().chi2(), current });
                self.next_record = self.schedule.after(t);
            }
            if t == target {
                break;
            }
        }
        Ok(())
    }

    /// Restores the best checkpoint from which to reach `target`, unless continuing from here is
    /// quicker.
    fn restore_before(&mut self, target: u64) {
        // Start early enough to replay whatever the history lacks. A replay from far back would
        // overwrite the history on its way, but then it also passes through the whole window.
        let mut window = self.history.window(target);
        let latest = window.find(|&t| !self.history.has(t)).unwrap_or(target);
        let checkpoints = self.spread.iter().chain(&self.recent).filter(|kept| kept.t() <= latest);
        let best = checkpoints.max_by_key(|kept| kept.t()).expect("step 0 is always kept");
        if self.now.t() > latest || self.now.t() < best.t() {
            self.restore(best.clone());
        }
    }

    fn restore(&mut self, checkpoint: Metered) {
        self.now = checkpoint;
        self.history.record(&self.now.run);
    }

    fn save_checkpoint(&mut self) {
        let t = self.now.t();
        if self.recent.iter().all(|kept| kept.t() != t) {
            if self.recent.len() == RECENT_CHECKPOINTS {
                self.recent.pop_front();
            }
            self.recent.push_back(self.now.clone());
        }
        if t == self.spacing * self.spread.len() as u64 {
            self.spread.push(self.now.clone());
            if self.spread.len() > SPREAD_CHECKPOINTS {
                self.spacing *= 2;
                self.spread.retain(|kept| kept.t().is_multiple_of(self.spacing));
            }
        }
    }
}
