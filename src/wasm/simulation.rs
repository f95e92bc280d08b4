//! The stepping API.

use super::arguments;
use super::values::{Numbers, from_one, to_js};
use crate::error::Result;
use crate::process::{MAX_STEP, Record, Timeline};
use crate::setup::{Setup, SetupKeys};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// χ² against t.
#[derive(Serialize, Tsify)]
pub struct Series {
    t: Numbers,
    chi2: Numbers,
}

impl Series {
    pub fn new(points: impl Iterator<Item = (u64, f64)> + Clone) -> Self {
        Self {
            t: points.clone().map(|(t, _)| t as f64).collect(),
            chi2: points.map(|(_, chi2)| chi2).collect(),
        }
    }
}

/// One run of the process, which can be wound forwards and back. Vertices are counted from 1.
///
/// A bad argument throws an `Error` that names the cause, and changes nothing. A step that meets
/// dead ends for too long throws an `Error` named `StallError`; asking again carries on its draw.
/// Every array returned is a copy.
#[wasm_bindgen]
pub struct Simulation {
    pub(super) setup: Setup,
    pub(super) timeline: Timeline,
}

#[wasm_bindgen]
impl Simulation {
    /// Builds the graph and its sampler from a setup or a link, and places the particles at step 0.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_optional_param_type = "Setup | string")] setup: JsValue,
    ) -> Result<Self> {
        let setup = arguments::setup(&setup)?;
        Ok(Self { timeline: Timeline::new(setup.model())?, setup })
    }

    /// Takes one step.
    pub fn step(&mut self) -> Result<()> {
        self.advance(1.into(), JsValue::UNDEFINED).map(drop)
    }

    /// Takes `steps` steps, or as many as fit in `budget` milliseconds. Returns how many it took.
    pub fn advance(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] steps: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] budget: JsValue,
    ) -> Result<f64> {
        let before = self.t();
        let target = self.timeline.run().t() + arguments::steps("steps", &steps)?;
        self.timeline.seek(target.min(MAX_STEP), arguments::clock(&budget)?)?;
        Ok(self.t() - before)
    }

    /// Goes to step `t`, earlier or later. Returns false if `budget` milliseconds ran out on the
    /// way; call it again to go on. However a step is reached, it is the same.
    pub fn seek(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] t: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] budget: JsValue,
    ) -> Result<bool> {
        self.timeline.seek(arguments::steps("t", &t)?, arguments::clock(&budget)?)
    }

    /// Goes back to step 0 of the same run.
    pub fn reset(&mut self) -> Result<()> {
        self.timeline.seek(0, || true).map(drop)
    }

    /// The setup as it stands in a link, with its defaults and its seed filled in.
    #[wasm_bindgen(getter)]
    pub fn setup(&self) -> Ts<SetupKeys> {
        to_js(&SetupKeys::from(&self.setup))
    }

    /// The number of vertices.
    #[wasm_bindgen(getter)]
    pub fn n(&self) -> usize {
        self.setup.n()
    }

    /// The number of particles.
    #[wasm_bindgen(getter)]
    pub fn k(&self) -> usize {
        self.setup.k()
    }

    /// False where steps come from the worm chain, which only approximates their law.
    #[wasm_bindgen(getter)]
    pub fn exact(&self) -> bool {
        self.timeline.world().sampler.method().is_exact()
    }

    /// The present step.
    #[wasm_bindgen(getter)]
    pub fn t(&self) -> f64 {
        self.timeline.run().t() as f64
    }

    /// The χ² distance of the occupancy from k/n. Undefined at step 0 and without particles.
    #[wasm_bindgen(getter)]
    pub fn chi2(&self) -> Option<f64> {
        Some(self.timeline.run().visits().chi2()).filter(|chi2| !chi2.is_nan())
    }

    /// ξ: the vertex of each particle.
    pub fn positions(&self) -> Vec<u16> {
        from_one(self.timeline.run().positions())
    }

    /// The permutation that led to this step: vertex i went to `sigma()[i - 1]`. Undefined at
    /// step 0, and where the dynamics draws none.
    pub fn sigma(&self) -> Option<Vec<u16>> {
        self.timeline.run().sigma().map(from_one)
    }

    /// The k × n rooks board of the present positions, row by row: 1 where a rook may go next.
    pub fn board(&self) -> Vec<u8> {
        let (n, birds) = (self.n(), self.setup.model().birds);
        let mut board = vec![0; self.k() * n];
        board[..birds * n].fill(1);
        for (squares, &position) in board.chunks_mut(n).zip(self.timeline.run().positions()) {
            self.timeline
                .world()
                .graph
                .row(position)
                .iter()
                .for_each(|&column| squares[column as usize] = 1);
        }
        board
    }

    /// θ: the share of steps 1 to t at which each vertex was occupied.
    pub fn occupancy(&self) -> Vec<f64> {
        self.timeline.run().visits().occupancy()
    }

    /// On a cycle or a one-way ring: the net number of moves from i to i + 1 that each particle
    /// has made. A move along a match counts for nothing.
    pub fn displacements(&self) -> Option<Vec<f64>> {
        let displacements = self.timeline.now().odometer.as_ref()?.displacements();
        Some(displacements.iter().map(|&displacement| displacement as f64).collect())
    }

    /// On those graphs: the mean of `currentAlong(i, i + 1)` over all the vertices. Undefined at
    /// step 0.
    #[wasm_bindgen(getter)]
    pub fn current(&self) -> Option<f64> {
        self.timeline.now().current()
    }

    /// The net number of particles that have gone along the edge from one vertex to another, per
    /// step so far; under `single`, per sweep. Undefined at step 0.
    ///
    /// Edges are counted only on request, so the first call replays the run up to now.
    #[wasm_bindgen(js_name = currentAlong)]
    pub fn current_along(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] from: JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] to: JsValue,
    ) -> Result<Option<f64>> {
        let n = self.n();
        let edge = (arguments::vertex("from", &from, n)?, arguments::vertex("to", &to, n)?);
        self.timeline.current_along(edge)
    }

    /// χ² up to the present: at every step to 16n, then at about 300 steps a decade. Leaves out
    /// the first `skip` points. Empty without particles.
    pub fn series(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] skip: JsValue,
    ) -> Result<Ts<Series>> {
        let skip = if skip.is_undefined() { 0 } else { arguments::steps("skip", &skip)? };
        let records = self.records(skip.try_into().unwrap_or(usize::MAX));
        Ok(to_js(&Series::new(records.iter().map(|record| (record.t, record.chi2)))))
    }
}

impl Simulation {
    pub(super) fn records(&self, skip: usize) -> &[Record] {
        self.timeline.series().get(skip..).filter(|_| self.k() > 0).unwrap_or_default()
    }
}
