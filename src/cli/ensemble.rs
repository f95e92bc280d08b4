//! `dtsep ensemble`, and the parallel work that `dtsep figure` shares with it.

use super::work::{Threads, progress_bar};
use super::{Result, SetupFlags, cell, note, note_if_approximate};
use dtsep::unstable::{Ensemble, EnsembleSize, Fit, FitWindow, Summary};
use rayon::iter::{ParallelBridge, ParallelIterator};
use std::io::Write;
use std::sync::Mutex;

#[derive(clap::Args)]
pub struct Flags {
    /// Steps in each run [default: 16n]
    #[arg(long)]
    steps: Option<u64>,
    /// Runs on each graph
    #[arg(long, default_value_t = EnsembleSize::DEFAULT_RUNS)]
    runs: u64,
    /// Graphs drawn from the family
    #[arg(long, default_value_t = 1)]
    graphs: u64,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    setup: SetupFlags,
}

pub fn print(
    Flags { steps, runs, graphs, threads, setup }: Flags,
    out: &mut impl Write,
) -> Result<()> {
    let setup = setup.read()?;
    let model = setup.model();
    threads.start()?;
    let steps = steps.unwrap_or(FitWindow::default().steps(model.n));
    let ensemble = Ensemble::new(model, EnsembleSize { steps, runs, graphs })?;
    let summary = measure(&ensemble, "runs")?;
    writeln!(out, "t,mean,stderr,theory")?;
    write_rows(&summary, "", out)?;
    ensemble.why_uneven().inspect(|why| note(why));
    if let Some(fit) = summary.fit {
        note(format!("α = {} over t = {}..{}", with_error(fit), fit.from, fit.to));
    }
    Ok(())
}

/// Runs every batch of the ensemble on the thread pool.
pub fn measure(ensemble: &Ensemble, label: &str) -> Result<Summary> {
    let bar = progress_bar(ensemble.batch_count() + ensemble.theory_batch_count(), label);
    let tally = Mutex::new(ensemble.tally());
    let lock = || tally.lock().expect("no thread panics");

    // Bridging hands the batches out in order, so that few have to wait for their turn in the tally.
    (0..ensemble.batch_count()).par_bridge().try_for_each(|index| {
        ensemble.run_batch(index).map(|batch| lock().add_runs(index, batch)).map(|()| bar.inc(1))
    })?;
    let no_theory = (0..ensemble.theory_batch_count()).par_bridge().try_for_each(|index| {
        let batch = ensemble.theory_batch(index).map_err(|error| error.to_string())??;
        lock().add_theory(index, batch);
        bar.inc(1);
        Ok::<(), String>(())
    });
    bar.finish_and_clear();

    let mut summary = lock().summary(FitWindow::default());
    if let Err(reason) = no_theory {
        note(format!("no exact curve: {reason}"));
        (summary.theory, summary.theory_alpha) = (None, None);
    }
    note_if_approximate(summary.exact);
    Ok(summary)
}

/// Writes a row `t,mean,stderr,theory` for every time. Each row begins with `prefix`.
pub fn write_rows(summary: &Summary, prefix: &str, out: &mut impl Write) -> std::io::Result<()> {
    summary.times.iter().zip(&summary.mean).enumerate().try_for_each(|(index, (t, &mean))| {
        let at = |column: &Option<Vec<f64>>| cell(column.as_ref().map(|values| values[index]));
        writeln!(
            out,
            "{prefix}{t},{},{},{}",
            cell(Some(mean)),
            at(&summary.stderr),
            at(&summary.theory)
        )
    })
}

pub fn with_error(fit: Fit) -> String {
    match fit.error {
        Some(error) if error < 0.002 => format!("{:.4} ± {error:.4}", fit.alpha),
        Some(error) => format!("{:.3} ± {error:.3}", fit.alpha),
        None => format!("{:.3}", fit.alpha),
    }
}
