//! The thread pool, the progress bar and the output files that the long commands share.

use super::{Failure, Result, note};
use clap::value_parser;
use dtsep::{Error, Setup};
use indicatif::{ProgressBar, ProgressStyle};
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Threads {
    /// Threads to use; the result is the same for any number [default: all cores]
    #[arg(long, value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    pub fn start(&self) -> Result<()> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        Ok(pool.build_global().map_err(|error| Error::invalid("threads", error.to_string()))?)
    }
}

/// The bar shows only if standard error is a terminal.
pub fn progress_bar(batches: u64, label: &str) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}% · {eta} left")
        .expect("the template is valid");
    ProgressBar::new(batches).with_style(style).with_message(label.to_owned())
}

/// The flags of a command that writes its results as CSV and as an SVG plot.
#[derive(clap::Args)]
pub struct OutputFlags {
    /// The folder for the CSV and the SVG, which are named after the command
    #[arg(long, value_name = "FOLDER", default_value = ".")]
    out: PathBuf,
    /// An unsigned 64-bit integer [default: fresh, and shown]
    #[arg(long)]
    seed: Option<String>,
    #[command(flatten)]
    threads: Threads,
}

impl OutputFlags {
    pub fn seed(&self) -> Result<u64> {
        Ok(Setup::new(self.seed.iter().map(|seed| ("seed", seed)))?.seed())
    }

    /// Starts the threads and creates the output folder, so that a bad folder fails before the
    /// work.
    pub fn open(&self, seed: u64) -> Result<()> {
        note(format!("seed {seed}"));
        self.threads.start()?;
        std::fs::create_dir_all(&self.out).map_err(|error| Failure::file(&self.out, error))
    }

    pub fn save(
        &self,
        name: &str,
        write: impl FnOnce(&mut BufWriter<File>) -> std::io::Result<()>,
    ) -> Result<()> {
        let path = self.out.join(name);
        let written = File::create(&path)
            .map(BufWriter::new)
            .and_then(|mut file| write(&mut file).and(file.flush()));
        written.map_err(|error| Failure::file(&path, error))?;
        note(format!("wrote {}", path.display()));
        Ok(())
    }
}
