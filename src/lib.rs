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
mod copies;
mod dynamics;
mod error;
mod family;
mod graph;
mod keys;
mod mixing;
mod plan;
mod process;
mod random;
mod sample;
mod setup;
mod simulation;
mod study;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::Error;
pub use setup::Setup;
pub use simulation::Simulation;

/// For this package's own command line, page, tests and benchmarks. It may change in any release,
/// as may every other item hidden from the documentation.
#[doc(hidden)]
pub mod unstable {
    pub use crate::analysis::{
        Batch, Census, CensusReport, Diagnostic, Diffusion, Ensemble, EnsembleSize, ExactResults,
        Fit, FitWindow, MIN_GAP, SetChain, Spectrum, Stationary, Summary, Tally, TracedRow,
        Verdict, choose_freely, gap_of_sets, is_reversible, known_current, permanent, sis_success,
        trace, trace_towards, why_uneven,
    };
    pub use crate::copies::Copies;
    pub use crate::dynamics::Known;
    pub use crate::family::{grid_rows, max_matches};
    pub use crate::graph::{Edge, Graph, Vertex, identity};
    pub use crate::keys::escape_name;
    pub use crate::mixing::{ExactDistance, LowerBound, MIXED, Observer, Profile, why_no_distance};
    pub use crate::plan::{
        GraphChoice, Plan, PlanSettings, PlannedEnsemble, SweepVariable, paper_figure,
    };
    pub use crate::process::{
        Crossings, MAX_STEP, Model, Odometer, Particles, Record, Run, Timeline, World, check_move,
        drift,
    };
    pub use crate::random::{Chance, Purpose, Random};
    pub use crate::sample::{
        Attempt, Chain, Method, Order, PEAK_BYTES, Pass, Permutations, Sampler, WideFloat,
    };
    pub use crate::setup::{Link, PageKey, PageKeyRule, Setting, page_keys, settings};
    pub use crate::study::{Axis, Chart, ChartCurve, Study, StudyKind, Totals};
    #[cfg(feature = "readers")]
    pub use {
        crate::family::keys_of,
        dtsep_readers::{
            ColumnChoice, Format, ReadError, Reading, Readings, Request, limits::MAX_BYTES, read,
        },
    };
}
