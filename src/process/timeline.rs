//! A run that can be wound to any step, in bounded memory.
//!
//! Going back restores a checkpoint and replays from it, which gives the same steps again.

use super::history::History;
use super::model::{Model, World};
use super::run::Run;
use super::visits::Schedule;
use crate::error::Result;
use crate::graph::Vertex;
use crate::sample::Method;
use std::collections::VecDeque;

/// Checkpoints spread evenly over the whole run; their spacing doubles when there are too many.
const SPREAD_CHECKPOINTS: usize = 128;
/// Checkpoints just behind the present, which make a step back quick however late it is.
const RECENT_CHECKPOINTS: usize = 8;

pub struct Timeline {
    world: World,
    run: Run,
    history: History,
    /// Steps between recent checkpoints: fewer where steps are slow.
    stride: u64,
    recent: VecDeque<Run>,
    spread: Vec<Run>,
    spacing: u64,
    /// (t, χ²) up to the latest step ever reached.
    series: Vec<(u64, f64)>,
    schedule: Schedule,
    next_record: u64,
}

impl Timeline {
    pub fn new(model: &Model) -> Result<Self> {
        let world = model.world(0)?;
        let run = Run::new(model, &world, 0);
        let mut history = History::new(model.k);
        history.record(0, run.positions());
        let stride = match world.sampler.method() {
            Method::Diagram | Method::Shuffle | Method::Swap | Method::Tries => 1024,
            Method::Restarts | Method::Rejection | Method::Clusters | Method::Worm => 16,
        };
        Ok(Self {
            spread: vec![run.clone()],
            spacing: stride,
            recent: VecDeque::new(),
            series: Vec::new(),
            schedule: Schedule::new(model.n),
            next_record: 1,
            world,
            run,
            history,
            stride,
        })
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// (t, χ²) at the kept times up to the present.
    pub fn series(&self) -> &[(u64, f64)] {
        &self.series[..self.series.partition_point(|&(t, _)| t <= self.run.t())]
    }

    /// Asks for that many recent positions. The next `seek` replays any that were not kept.
    pub fn remember(&mut self, steps: u64) {
        self.history.set_depth(steps);
    }

    /// The positions at the latest steps, oldest first, ending with the present.
    pub fn recent_positions(&self) -> Vec<&[Vertex]> {
        let mut rows: Vec<_> =
            self.history.window(self.run.t()).rev().map_while(|t| self.history.at(t)).collect();
        rows.reverse();
        rows
    }

    /// Winds towards step `target`, asking `keep_going` every so often. True once it is there.
    /// How the work is cut up never changes the trajectory.
    pub fn seek(&mut self, target: u64, mut keep_going: impl FnMut() -> bool) -> Result<bool> {
        self.restore_before(target);
        // Few enough attempts that the question comes round within a fraction of a millisecond.
        let attempts = (self.stride * 64 / self.world.graph.n() as u64).clamp(1, self.stride);
        while self.run.t() < target {
            let checkpoint = (self.run.t() / self.stride + 1) * self.stride;
            self.work_towards(target.min(checkpoint), attempts)?;
            if self.run.t() == checkpoint {
                self.save_checkpoint();
            }
            if !keep_going() {
                break;
            }
        }
        Ok(self.run.t() == target)
    }

    fn work_towards(&mut self, target: u64, attempts: u64) -> Result<()> {
        // Steps that will be out of the window before anyone can look are not worth recording.
        let first_on_show = *self.history.window(target.min(self.run.t() + attempts)).start();
        for _ in 0..attempts {
            if !self.run.attempt(&self.world)? {
                continue;
            }
            let t = self.run.t();
            if t >= first_on_show {
                self.history.record(t, self.run.positions());
            }
            if t == self.next_record {
                self.series.push((t, self.run.visits().chi2()));
                self.next_record = self.schedule.after(t);
            }
            if t == target {
                break;
            }
        }
        Ok(())
    }

    /// Jumps to the best checkpoint from which to reach `target`, if that beats carrying on.
    fn restore_before(&mut self, target: u64) {
        // Start early enough to replay whatever the history lacks. A replay from far back would
        // overwrite the history on its way, but then it also passes through the whole window.
        let mut window = self.history.window(target);
        let latest = window.find(|&t| self.history.at(t).is_none()).unwrap_or(target);
        let checkpoints = self.spread.iter().chain(&self.recent).filter(|run| run.t() <= latest);
        let best = checkpoints.max_by_key(|run| run.t()).expect("step 0 is always kept");
        if self.run.t() > latest || self.run.t() < best.t() {
            self.run = best.clone();
            self.history.record(self.run.t(), self.run.positions());
        }
    }

    fn save_checkpoint(&mut self) {
        let t = self.run.t();
        if self.recent.iter().all(|run| run.t() != t) {
            if self.recent.len() == RECENT_CHECKPOINTS {
                self.recent.pop_front();
            }
            self.recent.push_back(self.run.clone());
        }
        if t == self.spacing * self.spread.len() as u64 {
            self.spread.push(self.run.clone());
            if self.spread.len() > SPREAD_CHECKPOINTS {
                self.spacing *= 2;
                self.spread.retain(|run| run.t().is_multiple_of(self.spacing));
            }
        }
    }
}
