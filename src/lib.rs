//! The discrete-time exclusion process on graphs.
//!
//! ```
//! use dtsep::{Setup, Simulation};
//!
//! let setup = Setup::new([("n", "64"), ("k", "16"), ("dynamics", "sis"), ("seed", "7")])?;
//! let mut simulation = Simulation::new(&setup)?;
//! simulation.step()?;
//! assert_eq!(simulation.chi2(), Some(64.0 - 16.0));
//! # Ok::<(), dtsep::Error>(())
//! ```

mod analysis;
mod error;
mod graph;
mod process;
mod random;
#[cfg(feature = "readers")]
mod read;
mod sample;
mod setup;
mod simulation;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::Error;
pub use setup::Setup;
pub use simulation::Simulation;

/// For this package's own command line, tests and benchmarks. It may change in any release, as may
/// every other item hidden from the documentation.
#[doc(hidden)]
pub mod unstable {
    #[cfg(feature = "readers")]
    pub use crate::read::{MAX_BYTES, Reading, read};
    pub use crate::{analysis::*, graph::*, process::*, random::*, sample::*, setup::*};
}
