//! A command for each study, such as `dtsep current`.

use super::work::{OutputFlags, progress_bar};
use super::{Result, cell, note, note_if_approximate, plot};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, Subcommand};
use dtsep::unstable::{Chart, MIN_GAP, Study, StudyKind};
use rayon::iter::{ParallelBridge, ParallelIterator};
use std::io::Write;
use std::sync::Mutex;

pub struct Flags {
    kind: &'static StudyKind,
    pairs: Vec<(String, String)>,
    output: OutputFlags,
}

impl Subcommand for Flags {
    fn augment_subcommands(command: Command) -> Command {
        command.subcommands(StudyKind::ALL.map(|kind| {
            let flags = kind.parameters.iter().map(|parameter| {
                let default = Some(parameter.default).filter(|default| !default.is_empty());
                Arg::new(parameter.name)
                    .long(parameter.name)
                    .help(parameter.meaning)
                    .default_value(default)
            });
            let command = Command::new(kind.name).allow_negative_numbers(true).args(flags);
            OutputFlags::augment_args(command).about(kind.sentence.replace('*', ""))
        }))
    }

    fn augment_subcommands_for_update(command: Command) -> Command {
        Self::augment_subcommands(command)
    }

    fn has_subcommand(name: &str) -> bool {
        StudyKind::ALL.iter().any(|kind| kind.name == name)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> clap::error::Result<Self> {
        let chosen =
            |kind: &'static StudyKind| Some((kind, matches.subcommand_matches(kind.name)?));
        let (kind, matches) =
            StudyKind::ALL.into_iter().find_map(chosen).expect("clap has matched a study");
        let given = |name: &str| Some((name.to_owned(), matches.get_one(name).cloned()?));
        let pairs = kind.parameters.iter().filter_map(|parameter| given(parameter.name)).collect();
        Ok(Self { kind, pairs, output: OutputFlags::from_arg_matches(matches)? })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> clap::error::Result<()> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

pub fn write(Flags { kind, mut pairs, output }: Flags, out: &mut impl Write) -> Result<()> {
    let seed = output.seed()?;
    pairs.push(("seed".into(), seed.to_string()));
    let study = Study::new(kind.name, &pairs)?;
    output.open(seed)?;
    let chart = measure(&study, kind.name)?;
    note_if_approximate(chart.curves.iter().all(|curve| curve.exact));
    if chart.curves.iter().flat_map(|curve| &curve.points).any(|point| point.mean.is_none()) {
        note(format!("an empty gap is below {MIN_GAP:e}, or too costly to compute on its graph"));
    }
    output.save(&format!("{}.csv", kind.name), |file| write_rows(&chart, file))?;
    output.save(&format!("{}.svg", kind.name), |file| plot::chart(&chart, file))?;
    Ok(write_rows(&chart, out)?)
}

fn measure(study: &Study, label: &str) -> Result<Chart> {
    let bar = progress_bar(study.batch_count(), label);
    let totals = Mutex::new(study.totals());
    (0..study.batch_count()).par_bridge().try_for_each(|index| {
        let batch = study.run_batch(index)?;
        totals.lock().expect("no thread panics").add(index, batch);
        bar.inc(1);
        Ok::<(), dtsep::Error>(())
    })?;
    bar.finish_and_clear();
    Ok(study.chart(&totals.into_inner().expect("no thread panics")))
}

fn write_rows(
    Chart { x_axis, y_axis, curves, .. }: &Chart,
    out: &mut impl Write,
) -> std::io::Result<()> {
    writeln!(out, "dynamics,{},runs,{},stderr,exact,large_n", x_axis.name, y_axis.name)?;
    for (curve, point) in
        curves.iter().flat_map(|curve| curve.points.iter().map(move |point| (curve, point)))
    {
        let values = [
            Some(point.x),
            Some(point.runs),
            point.mean,
            point.stderr,
            point.known.exact,
            point.known.large_n,
        ];
        writeln!(out, "{},{}", curve.dynamics, values.map(cell).join(","))?;
    }
    Ok(())
}
