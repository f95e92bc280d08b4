//! What can be said about the process: exactly, and from many runs.

mod census;
mod eigen;
mod ensemble;
mod facts;
mod fit;
mod outlook;
mod paper;
mod stationary;
mod survey;
mod tally;
mod theory;
mod trace;

pub use census::Census;
pub use ensemble::{Ensemble, Size};
pub use facts::{permanent, sis_success};
pub use fit::{Fit, Window};
pub use outlook::{Outlook, Trust};
pub use paper::PAPER;
pub use stationary::{Stationary, why_uneven};
pub use survey::Survey;
pub use tally::{Batch, Summary, Tally};
pub use theory::Spectrum;
pub use trace::trace;
