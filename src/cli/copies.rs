//! `dtsep density` and `dtsep mixing`, which run many copies of one setup.

use super::work::{Threads, progress_bar};
use super::{Result, SetupFlags, cell, note, note_if_approximate};
use clap::value_parser;
use dtsep::Error;
use dtsep::unstable::{Copies, ExactDistance, MAX_STEP, MIXED, Observer, why_no_distance};
use std::io::Write;

#[derive(clap::Args)]
pub struct Flags {
    /// How many steps
    #[arg(long, default_value_t = 100, value_parser = value_parser!(u64).range(..=MAX_STEP))]
    steps: u64,
    /// How many runs to average [default: 1000, or fewer where steps are slow]
    #[arg(long)]
    copies: Option<u64>,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    setup: SetupFlags,
}

impl Flags {
    fn start(self) -> Result<Observer> {
        let setup = self.setup.read()?;
        self.threads.start()?;
        let copies = Copies::new(setup.model(), self.copies)?;
        if self.copies.is_none() {
            note(format!("{} copies", copies.count()));
        }
        note_if_approximate(copies.world().sampler.method().is_exact());
        Ok(Observer::new(copies))
    }
}

pub fn print_density(flags: Flags, out: &mut impl Write) -> Result<()> {
    let steps = flags.steps;
    let mut observer = flags.start()?;
    let bar = progress_bar(steps, "steps");
    observer.copies.advance_to(steps, |t| {
        bar.set_position(t);
        true
    })?;
    let profile = observer.profile()?;
    bar.finish_and_clear();

    writeln!(out, "vertex,density,stderr,exact,large_n")?;
    for (vertex, &mean) in profile.mean.iter().enumerate() {
        let [stderr, exact, large_n] = [&profile.stderr, &profile.exact, &profile.large_n]
            .map(|column| cell(column.as_ref().map(|values| values[vertex])));
        writeln!(out, "{},{},{stderr},{exact},{large_n}", vertex + 1, cell(Some(mean)))?;
    }
    Ok(())
}

pub fn print_mixing(flags: Flags, out: &mut impl Write) -> Result<()> {
    let steps = flags.steps;
    let mut observer = flags.start()?;
    if let Some(why) = why_no_distance(observer.copies.model(), observer.copies.world()) {
        return Err(Error::invalid("mixing", why).into());
    }
    let has_bound = observer.why_no_bound().inspect(|why| note(why)).is_none();
    let mut exact = ExactDistance::new(observer.copies.model(), observer.copies.world())
        .inspect_err(|why| note(format!("no exact distance: {why}")))
        .ok();
    let mut mixing_time = exact.as_ref().filter(|exact| exact.distance() <= MIXED).map(|_| 0);

    let bar = progress_bar(steps, "steps");
    writeln!(out, "t,exact,lower_bound,stderr")?;
    for t in 1..=steps {
        let (distance, bound) = rayon::join(
            || {
                exact.as_mut().map(|exact| {
                    exact.step();
                    exact.distance()
                })
            },
            || {
                observer
                    .copies
                    .advance_to(t, |_| true)
                    .map(|()| has_bound.then(|| observer.lower_bound()))
            },
        );
        let bound = bound?;
        mixing_time = mixing_time.or(distance.filter(|&distance| distance <= MIXED).map(|_| t));
        let value = cell(bound.as_ref().map(|bound| bound.value));
        let stderr = cell(bound.map(|bound| bound.stderr));
        writeln!(out, "{t},{},{value},{stderr}", cell(distance))?;
        bar.inc(1);
    }
    bar.finish_and_clear();
    mixing_time.inspect(|t| note(format!("the mixing time from this start is {t}")));
    Ok(())
}
