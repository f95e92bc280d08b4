//! The setup as command-line flags. Values stay as text here, and [`Setup`] checks them as in a
//! link.

use super::graph_file::{FileFlags, counts};
use super::{Result, note};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use dtsep::Setup;
use dtsep::unstable::{Setting, keys_of, settings};

pub struct SetupFlags {
    pairs: Vec<(&'static str, String)>,
    file: FileFlags,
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
        let command = command.next_help_heading("Setup").allow_negative_numbers(true);
        FileFlags::augment_args(command.args(settings().iter().map(flag)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for SetupFlags {
    fn from_arg_matches(matches: &ArgMatches) -> clap::error::Result<Self> {
        let given = |Setting { name, .. }: &Setting| Some((*name, matches.get_one(name).cloned()?));
        let pairs = settings().iter().filter_map(given).collect();
        Ok(Self { pairs, file: FileFlags::from_arg_matches(matches)? })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> clap::error::Result<()> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

impl SetupFlags {
    pub fn read(self) -> Result<Setup> {
        let Self { mut pairs, file } = self;
        let seed_is_fresh = pairs.iter().all(|(key, _)| *key != "seed");
        let is_directed_by_flag = pairs.iter().any(|(key, _)| *key == "directed");
        let from_file = file.read()?;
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
