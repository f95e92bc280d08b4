//! What can be said about the process: exactly, and from many runs.

mod census;
mod eigen;
mod ensemble;
mod facts;
mod fit;
mod paper;
mod stationary;
mod tally;
mod theory;
mod trace;

pub use census::Census;
pub use ensemble::{Ensemble, Size};
pub use facts::{permanent, sis_success};
pub use fit::{Fit, Window};
pub use paper::PAPER;
pub use stationary::{Stationary, why_uneven};
pub use tally::{Batch, Summary, Tally};
pub use theory::Spectrum;
pub use trace::trace;
