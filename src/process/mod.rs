//! Particles on a graph, step by step.

mod crossings;
mod drift;
mod history;
mod metered;
mod model;
mod odometer;
mod particles;
mod proposal;
mod run;
mod timeline;
mod visits;

pub use crossings::Crossings;
pub use drift::drift;
pub use model::{Model, Start, World};
pub use odometer::Odometer;
pub use particles::{Particles, STALL_WORK};
pub use proposal::check_move;
pub use run::Run;
pub use timeline::{Record, Timeline};
pub use visits::Schedule;

/// The last step of any run: about a day at full speed.
pub const MAX_STEP: u64 = 1_000_000_000_000;
