//! `dtsep figure`: the paper's experiment, under both `sis` and `uniform`.

use super::ensemble::{measure, write_rows};
use super::work::OutputFlags;
use super::{Result, cell, plot};
use dtsep::Setup;
use dtsep::unstable::{Ensemble, EnsembleSize, FitWindow, PAPER, Summary};
use std::io::Write;

#[derive(clap::Args)]
pub struct Flags {
    /// Graphs drawn for each l
    #[arg(long, default_value_t = EnsembleSize::DEFAULT_RUNS)]
    graphs: u64,
    /// Runs on each graph; the paper has 1000
    #[arg(long, default_value_t = 1)]
    runs: u64,
    #[command(flatten)]
    output: OutputFlags,
}

/// Writes the curves to files, and their exponents to `out` as CSV.
pub fn write(flags: Flags, out: &mut impl Write) -> Result<()> {
    let (output, seed) = (&flags.output, flags.output.seed()?);
    output.open(&seed)?;

    let (n, k) = (PAPER.n, PAPER.k);
    let size = EnsembleSize {
        steps: FitWindow::default().steps(n),
        runs: flags.runs,
        graphs: flags.graphs,
    };
    let mut panels = Vec::new();
    for dynamics in PAPER.dynamics {
        let setup =
            |l| Setup::from_link(&format!("n={n}&k={k}&l={l}&dynamics={dynamics}&seed={seed}"));
        let curve =
            |l| measure(&Ensemble::new(setup(l)?.model(), size)?, &format!("{dynamics}, l = {l}"));
        let curves: Result<Vec<Summary>> = (0..=PAPER.max_matches).map(curve).collect();
        panels.push((setup(0)?.model().dynamics.label, curves?));
    }

    let curves = || {
        let named = PAPER.dynamics.iter().zip(&panels);
        named.flat_map(|(dynamics, (_, curves))| {
            (0..).zip(curves).map(move |(l, curve)| (format!("{dynamics},{l},"), curve))
        })
    };
    writeln!(out, "dynamics,l,alpha,error,theory")?;
    for (prefix, Summary { fit, theory_alpha, .. }) in curves() {
        let (alpha, error) = (cell(fit.map(|fit| fit.alpha)), cell(fit.and_then(|fit| fit.error)));
        writeln!(out, "{prefix}{alpha},{error},{}", cell(*theory_alpha))?;
    }
    output.save("figure.csv", |file| {
        writeln!(file, "dynamics,l,t,mean,stderr,theory")?;
        curves().try_for_each(|(prefix, curve)| write_rows(curve, &prefix, file))
    })?;
    let caption = format!(
        "*n* = {n}, *k* = {k}; {} × {} runs for each *l*; seed {seed}.",
        flags.graphs, flags.runs
    );
    output.save("figure.svg", |file| plot::figure(&panels, &caption, file))
}
