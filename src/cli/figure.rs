//! `dtsep figure`: the paper's experiment, under both `sis` and `uniform`.

use super::ensemble::{measure, write_rows};
use super::work::OutputFlags;
use super::{Result, cell, plot};
use dtsep::Setup;
use dtsep::unstable::{Ensemble, EnsembleSize, Summary, paper_figure};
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

/// One measured ensemble of the figure.
struct Curve {
    setup: Setup,
    l: String,
    summary: Summary,
}

impl Curve {
    /// The first cells of its rows in a CSV file.
    fn prefix(&self) -> String {
        format!("{},{},", self.setup.model().dynamics.name, self.l)
    }
}

/// Writes the curves to files, and their exponents to `out` as CSV.
pub fn write(Flags { graphs, runs, output }: Flags, out: &mut impl Write) -> Result<()> {
    let seed = output.seed()?;
    output.open(seed)?;

    let mut curves = Vec::new();
    for planned in paper_figure(seed, graphs, runs).ensembles {
        let setup = planned.setup.check()?;
        let l = planned.setup.get("l").unwrap_or_default().to_owned();
        let label = format!("{}, l = {l}", setup.model().dynamics.name);
        let summary = measure(&Ensemble::new(setup.model(), planned.size)?, &label)?;
        curves.push(Curve { setup, l, summary });
    }

    writeln!(out, "dynamics,l,alpha,error,theory")?;
    for curve in &curves {
        let Summary { fit, theory_alpha, .. } = curve.summary;
        let alpha = cell(fit.map(|fit| fit.alpha));
        let error = cell(fit.and_then(|fit| fit.error));
        writeln!(out, "{}{alpha},{error},{}", curve.prefix(), cell(theory_alpha))?;
    }
    output.save("figure.csv", |file| {
        writeln!(file, "dynamics,l,t,mean,stderr,theory")?;
        curves.iter().try_for_each(|curve| write_rows(&curve.summary, &curve.prefix(), file))
    })?;
    let caption = format!(
        "*n* = {}, *k* = {}; {graphs} × {runs} runs for each *l*; seed {seed}.",
        curves[0].setup.n(),
        curves[0].setup.k()
    );
    let panels = panels_of(curves);
    output.save("figure.svg", |file| plot::figure(&panels, &caption, file))
}

/// The title and the curves of each panel of the plot. There is a panel for each dynamics.
fn panels_of(curves: Vec<Curve>) -> Vec<(&'static str, Vec<Summary>)> {
    let mut panels: Vec<(&str, Vec<Summary>)> = Vec::new();
    for Curve { setup, summary, .. } in curves {
        let label = setup.model().dynamics.label;
        match panels.last_mut() {
            Some((title, summaries)) if *title == label => summaries.push(summary),
            _ => panels.push((label, vec![summary])),
        }
    }
    panels
}
