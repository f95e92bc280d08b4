//! The commands and their flags.

mod copies;
mod ensemble;
mod figure;
mod flags;
mod graph_file;
mod info;
mod plot;
mod study;
mod svg;
mod trajectory;
mod work;

use clap::{Parser, value_parser};
use dtsep::unstable::MAX_STEP;
use flags::SetupFlags;
use std::io::Write;
use std::path::{Path, PathBuf};

/// The discrete-time exclusion process on graphs.
#[derive(Parser)]
#[command(name = "dtsep", version)]
pub enum Command {
    /// Describe the graph: its size, its permanent, how Algorithm S fares on it, and the gaps
    Info {
        /// Print one JSON object
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        setup: SetupFlags,
    },
    /// Print the permutations σ of a run, one to a line
    Sample {
        /// How many
        #[arg(long, default_value_t = 10, value_parser = value_parser!(u64).range(..=MAX_STEP))]
        count: u64,
        #[command(flatten)]
        setup: SetupFlags,
    },
    /// Print one run as CSV: t,chi2,positions
    Run {
        /// How many steps
        #[arg(long, default_value_t = 100, value_parser = value_parser!(u64).range(..=MAX_STEP))]
        steps: u64,
        #[command(flatten)]
        setup: SetupFlags,
    },
    /// Print the mean χ² of many runs as CSV: t,mean,stderr,theory
    Ensemble(ensemble::Flags),
    /// Print the density of many copies at the last step as CSV: vertex,density,stderr,exact,large_n
    Density(copies::Flags),
    /// Print the distance from equilibrium at each step as CSV: t,exact,lower_bound,stderr
    Mixing(copies::Flags),
    /// Rerun the paper's experiment, and write it as CSV and as an SVG plot
    Figure(figure::Flags),
    #[command(flatten)]
    Study(study::Flags),
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Core(#[from] dtsep::Error),
    #[error("{}: {cause}", path.display())]
    File { path: PathBuf, cause: String },
    #[error("cannot write the output: {0}")]
    Output(#[from] std::io::Error),
}

impl Failure {
    fn file(path: &Path, cause: impl ToString) -> Self {
        Self::File { path: path.into(), cause: cause.to_string() }
    }
}

type Result<T> = std::result::Result<T, Failure>;

impl Command {
    pub fn run(self, out: &mut impl Write) -> Result<()> {
        match self {
            Self::Info { json, setup } => info::print(&setup.read()?, json, out),
            Self::Sample { count, setup } => trajectory::sample(&setup.read()?, count, out),
            Self::Run { steps, setup } => trajectory::run(&setup.read()?, steps, out),
            Self::Ensemble(flags) => ensemble::print(flags, out),
            Self::Density(flags) => copies::print_density(flags, out),
            Self::Mixing(flags) => copies::print_mixing(flags, out),
            Self::Figure(flags) => figure::write(flags, out),
            Self::Study(flags) => study::write(flags, out),
        }
    }
}

fn note(text: impl std::fmt::Display) {
    eprintln!("note: {text}");
}

fn note_if_approximate(exact: bool) {
    if !exact {
        note(
            "approximate: steps come from the worm chain, whose law is only close to the true one",
        );
    }
}

/// A CSV cell that reads back as the same double; empty for an unknown value.
fn cell(value: Option<f64>) -> String {
    match value.filter(|value| !value.is_nan()) {
        Some(value) if value != 0.0 && value.abs() < 1e-6 => format!("{value:e}"),
        Some(value) => value.to_string(),
        None => String::new(),
    }
}
