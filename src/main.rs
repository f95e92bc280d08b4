//! The command line. Data goes to standard output, progress and notes to standard error.

mod cli;

use clap::Parser;
use cli::{Command, Failure};
use std::io::{BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut out = BufWriter::new(std::io::stdout().lock());
    let outcome = Command::parse().run(&mut out).and_then(|()| Ok(out.flush()?));
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    let code = match &failure {
        // The reader has seen enough, as `head` does.
        Failure::Output(error) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Failure::Output(_) | Failure::Core(dtsep::Error::Stalled { .. }) => 1,
        Failure::Core(_) | Failure::File { .. } => 2,
    };
    eprintln!("error: {failure}");
    ExitCode::from(code)
}
