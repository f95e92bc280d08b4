//! The setup as command-line flags. Values stay as text here, and [`Setup`] checks them as in a
//! link.

use super::{Failure, Result, note};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, value_parser};
use dtsep::Setup;
use dtsep::unstable::{Format, MAX_BYTES, Reading, Setting, keys_of, read, settings};
use std::io::Read;
use std::path::{Path, PathBuf};

pub struct SetupFlags {
    pairs: Vec<(&'static str, String)>,
    file: Option<PathBuf>,
    format: Option<Format>,
}

impl Args for SetupFlags {
    fn augment_args(command: Command) -> Command {
        let flag = |setting: &Setting| {
            let flag = Arg::new(setting.name).long(setting.name).help(setting.help.clone());
            if setting.is_flag {
                flag.value_name("true|false").num_args(0..=1).default_missing_value("true")
            } else {
                flag
            }
        };
        let file = Arg::new("file")
            .long("file")
            .value_name("PATH")
            .value_parser(value_parser!(PathBuf))
            .conflicts_with_all(["graph", "n", "edges", "names"])
            .help("Read the graph from a file; the format is recognised by content");
        let format = Arg::new("format")
            .long("format")
            .requires("file")
            .value_parser(str::parse::<Format>)
            .help("How to read a table that leaves a doubt, such as edges+header or matrix");
        let command = command.next_help_heading("Setup").allow_negative_numbers(true);
        command.args(settings().iter().map(flag)).args([file, format])
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for SetupFlags {
    fn from_arg_matches(matches: &ArgMatches) -> clap::error::Result<Self> {
        let given = |Setting { name, .. }: &Setting| Some((*name, matches.get_one(name).cloned()?));
        let pairs = settings().iter().filter_map(given).collect();
        Ok(Self {
            pairs,
            file: matches.get_one("file").cloned(),
            format: matches.get_one("format").copied(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> clap::error::Result<()> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

impl SetupFlags {
    pub fn read(self) -> Result<Setup> {
        let Self { mut pairs, file, format } = self;
        let seed_is_fresh = pairs.iter().all(|(key, _)| *key != "seed");
        let is_directed_by_flag = pairs.iter().any(|(key, _)| *key == "directed");
        let from_file = file.as_deref().map(|path| read_file(path, format)).transpose()?;
        for (key, value) in from_file.iter().flat_map(keys_of) {
            if pairs.iter().all(|(given, _)| *given != key) {
                pairs.push((key, value));
            }
        }
        let setup = Setup::new(pairs)?;
        if let Some(reading) = from_file {
            let graph = setup.model().graph(0)?;
            let direction = if graph.is_directed() { "directed" } else { "undirected" };
            let counts = counts(graph.n(), graph.edge_count());
            note(format!("read {}: {counts}, {direction}", reading.format));
            reading.notes.iter().for_each(note);
            reading.direction_note.filter(|_| !is_directed_by_flag).inspect(|why| note(why));
        }
        if seed_is_fresh {
            note(format!("seed {}", setup.seed()));
        }
        Ok(setup)
    }
}

fn counts(vertices: usize, edges: usize) -> String {
    let counted = |count, one, many| format!("{count} {}", if count == 1 { one } else { many });
    format!("{}, {}", counted(vertices, "vertex", "vertices"), counted(edges, "edge", "edges"))
}

fn read_file(path: &Path, format: Option<Format>) -> Result<Reading> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the reader to refuse it.
    let start = |file: std::fs::File| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    std::fs::File::open(path).and_then(start).map_err(|error| Failure::file(path, error))?;
    let mut readings = read(&bytes, format);
    let Some(doubt) = &readings.doubt else { return Ok(readings.all.swap_remove(0)) };
    let offer = |reading: &Reading| {
        let format = reading.layout?;
        let counts = counts(reading.names.len(), reading.edge_count());
        Some(format!("\n  {:30} {}: {counts}", format!("--format {format}"), format.description()))
    };
    let offers: String = readings.offered().iter().filter_map(offer).collect();
    let lead = if offers.is_empty() {
        ""
    } else if readings.leading > 0 {
        "; say which:"
    } else {
        "\nIf one of these is meant, say so:"
    };
    Err(Failure::file(path, format!("{doubt}{lead}{offers}")))
}
