//! How many copies there may be, and how many there are by default.

use super::group;
use crate::error::{Error, Result};
use crate::process::{Model, Particles, World};
use crate::random::{Purpose, Random};
use crate::sample::{Method, WORM_SLICE};

pub const MAX_COPIES: u64 = 1_000_000;
const MAX_MEGABYTES: usize = 256;

/// The default is the largest of these whose step takes no more than `STEP_WORK`, or else the last.
const DEFAULT_COUNTS: [usize; 6] = [1000, 500, 200, 100, 50, 20];
const STEP_WORK: u64 = 1 << 19;

/// The pilot stops after this many steps or attempts, whichever comes first.
const PILOT_STEPS: u64 = 8;
const PILOT_ATTEMPTS: u64 = 512;

/// Refuses a count that is out of range, or that cannot fit in memory with any sampler.
pub fn check(model: &Model, count: u64) -> Result<()> {
    if !(1..=MAX_COPIES).contains(&count) {
        return Err(refuse_count(&count.to_string()));
    }
    check_memory(count as usize, group::bytes_per_copy(model, None))
}

pub fn refuse_count(text: &str) -> Error {
    Error::invalid("copies", format!("must be a whole number from 1 to {MAX_COPIES}, not “{text}”"))
}

pub fn check_memory(count: usize, bytes_per_copy: usize) -> Result<()> {
    let max = MAX_MEGABYTES * 1_000_000 / bytes_per_copy;
    if count <= max {
        return Ok(());
    }
    let cause = format!(
        "{count} copies of this setup would need more than the limit of {MAX_MEGABYTES} MB of \
         memory; ask for at most {max}"
    );
    Err(Error::invalid("copies", cause))
}

/// `work` is that of one step of one copy.
pub fn default_count(work: u64) -> usize {
    let affordable = DEFAULT_COUNTS.into_iter().find(|&count| count as u64 * work <= STEP_WORK);
    affordable.unwrap_or(DEFAULT_COUNTS[DEFAULT_COUNTS.len() - 1])
}

/// The work of one step of one copy, in units of about two nanoseconds. It is counted and never
/// timed, so that a link gets the same number of copies on every machine.
pub fn work_of_step(model: &Model, world: &World) -> u64 {
    let n = model.n as u64;
    let k = model.k as u64;
    match world.sampler.method() {
        Method::Tries if group::takes_fast_path(model) => n.div_ceil(64),
        Method::Tries if model.dynamics.in_sweeps => 8,
        Method::Tries => 8 + 2 * k,
        Method::Swap => 8 + k / 2,
        Method::Diagram | Method::FisherYates => n,
        Method::Restarts | Method::Rejection => 2 * n * attempts_per_step(model, world),
        Method::Clusters => (8 + 32 * k) * attempts_per_step(model, world),
        Method::Worm => WORM_SLICE * attempts_per_step(model, world),
    }
}

fn attempts_per_step(model: &Model, world: &World) -> u64 {
    let random = Random::new(0, Purpose::Pilot, 0);
    let mut particles = Particles::starting_at(model.positions(0), world, random);
    let mut attempts = 0;
    let mut steps = 0;
    while steps < PILOT_STEPS && attempts < PILOT_ATTEMPTS {
        attempts += 1;
        steps += u64::from(particles.attempt(world, None) == Ok(true));
    }
    attempts.div_ceil(steps.max(1))
}
