//! What can be said about the process: exactly, and from many runs.

mod batch;
mod census;
mod current;
mod diagnostic;
mod diffusion;
mod eigen;
mod ensemble;
mod exact_results;
mod facts;
mod fit;
mod reversibility;
mod sets;
mod spectrum;
mod stationary;
mod tally;
mod theory;
mod trace;
mod transitions;

pub use batch::{Batch, Queue};
pub use census::{Census, CensusReport};
pub use current::known_current;
pub use diagnostic::Diagnostic;
pub use diffusion::Diffusion;
pub use ensemble::{Ensemble, EnsembleSize};
pub use exact_results::{ExactResults, Verdict};
pub use facts::{permanent, sis_success};
pub use fit::{Fit, FitWindow};
pub use reversibility::is_reversible;
pub use sets::{Laws, SetChain, gap_of_sets, subsets};
pub use spectrum::{MAX_ORDER, MIN_GAP, Spectrum};
pub use stationary::{Stationary, why_uneven};
pub use tally::{Summary, Tally};
pub use trace::{TracedRow, choose_freely, trace, trace_towards};
