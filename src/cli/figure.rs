//! `dtsep figure`: the paper's experiment, under both `sis` and `uniform`.

use super::ensemble::{Threads, measure, write_rows};
use super::{Failure, Result, cell, note, plot};
use dtsep::Setup;
use dtsep::unstable::{Size, Summary};
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::PathBuf;

const STEPS: u64 = 16 * 64;
const PANELS: [(&str, &str); 2] = [("sis", "Algorithm S"), ("uniform", "Uniform")];

#[derive(clap::Args)]
pub struct Flags {
    /// Graphs drawn for each l
    #[arg(long, default_value_t = 1000)]
    graphs: u64,
    /// Runs on each graph; the paper has 1000
    #[arg(long, default_value_t = 1)]
    runs: u64,
    /// The folder for figure.csv and figure.svg
    #[arg(long, value_name = "FOLDER", default_value = ".")]
    out: PathBuf,
    /// An unsigned 64-bit integer [default: fresh, and shown]
    #[arg(long)]
    seed: Option<String>,
    #[command(flatten)]
    threads: Threads,
}

/// Writes the curves to files, and their exponents to `out` as CSV.
pub fn write(flags: Flags, out: &mut impl Write) -> Result<()> {
    let seed = Setup::new(flags.seed.iter().map(|seed| ("seed", seed)))?.seed().to_string();
    note(format!("seed {seed}"));
    flags.threads.start()?;
    // Find out about a bad folder before the work, not after.
    std::fs::create_dir_all(&flags.out).map_err(|error| Failure::file(&flags.out, error))?;

    let size = Size { steps: STEPS, runs: flags.runs, graphs: flags.graphs };
    let mut panels = Vec::new();
    for (dynamics, title) in PANELS {
        let curve = |l: usize| {
            let setup = Setup::new([
                ("n", "64"),
                ("k", "16"),
                ("l", &l.to_string()),
                ("dynamics", dynamics),
                ("seed", &seed),
            ])?;
            measure(setup.model(), size, &format!("{dynamics}, l = {l}"))
        };
        panels.push((title, (0..=4).map(curve).collect::<Result<Vec<Summary>>>()?));
    }

    let curves = || {
        let named = PANELS.iter().zip(&panels);
        named.flat_map(|((dynamics, _), (_, curves))| {
            (0..).zip(curves).map(move |(l, curve)| (format!("{dynamics},{l},"), curve))
        })
    };
    writeln!(out, "dynamics,l,alpha,error,theory")?;
    for (prefix, Summary { fit, theory_alpha, .. }) in curves() {
        let (alpha, error) = (cell(fit.map(|fit| fit.alpha)), cell(fit.and_then(|fit| fit.error)));
        writeln!(out, "{prefix}{alpha},{error},{}", cell(*theory_alpha))?;
    }
    save(flags.out.join("figure.csv"), |file| {
        writeln!(file, "dynamics,l,t,mean,stderr,theory")?;
        curves().try_for_each(|(prefix, curve)| write_rows(curve, &prefix, file))
    })?;
    let caption =
        format!("n = 64, k = 16; {} × {} runs for each l; seed {seed}.", flags.graphs, flags.runs);
    save(flags.out.join("figure.svg"), |file| plot::write(&panels, &caption, file))
}

fn save(
    path: PathBuf,
    write: impl FnOnce(&mut BufWriter<File>) -> std::io::Result<()>,
) -> Result<()> {
    let written = File::create(&path)
        .map(BufWriter::new)
        .and_then(|mut file| write(&mut file).and(file.flush()));
    written.map_err(|error| Failure::file(&path, error))?;
    note(format!("wrote {}", path.display()));
    Ok(())
}
