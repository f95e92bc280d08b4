//! What can be said about the process: exactly, and from many runs.

mod batch;
mod census;
mod current;
mod diffusion;
mod eigen;
mod ensemble;
mod facts;
mod fit;
mod outlook;
mod paper;
mod reversibility;
mod sets;
mod spectrum;
mod stationary;
mod survey;
mod tally;
mod theory;
mod trace;
mod transitions;

pub use batch::{Batch, Queue};
pub use census::Census;
pub use current::known_current;
pub use diffusion::Diffusion;
pub use ensemble::{Ensemble, Size};
pub use facts::{in_decimal, permanent, sis_success};
pub use fit::{Fit, Window};
pub use outlook::{Outlook, Trust};
pub use paper::PAPER;
pub use reversibility::is_reversible;
pub use sets::{SetChain, gap_of_sets};
pub use spectrum::{LEAST_GAP, MAX_ORDER, Spectrum};
pub use stationary::{Stationary, why_uneven};
pub use survey::Survey;
pub use tally::{Summary, Tally};
pub use trace::{choose_freely, trace, trace_towards};
