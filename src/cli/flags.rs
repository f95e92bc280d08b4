//! The setup as flags. They stay text here: [`Setup`] checks them, as it does a link.

use super::{Failure, Result, note};
use dtsep::Setup;
use dtsep::unstable::{MAX_BYTES, Reading, keys_of, read};
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(next_help_heading = "Setup", allow_negative_numbers = true)]
pub struct SetupFlags {
    /// cycle, figure1, complete, random, path, star, grid, small-world, one-way-ring or custom [default: cycle]
    #[arg(long)]
    graph: Option<String>,
    /// Read the graph from a file; the format is recognised by content
    #[arg(long, value_name = "PATH", conflicts_with_all = ["graph", "n", "edges", "names"])]
    file: Option<PathBuf>,
    /// Vertices [default: 24]
    #[arg(long)]
    n: Option<String>,
    /// Particles [default: 6]
    #[arg(long)]
    k: Option<String>,
    /// Random matches on the cycle [default: 2]
    #[arg(long)]
    l: Option<String>,
    /// Matches in place of random ones, such as 5-40,17-58
    #[arg(long)]
    matches: Option<String>,
    /// The chance of an edge (random) or of rewiring one (small-world) [default: 0.2, 0.1]
    #[arg(long)]
    p: Option<String>,
    /// The edges of a custom graph, such as 1-2,2-3
    #[arg(long)]
    edges: Option<String>,
    /// Whether a custom graph or a file is directed
    #[arg(long, value_name = "true|false", num_args = 0..=1, default_missing_value = "true")]
    directed: Option<String>,
    /// The vertex names of a custom graph, separated by commas
    #[arg(long)]
    names: Option<String>,
    /// uniform, sis, rooks, rooks-sis or swap [default: uniform]
    #[arg(long)]
    dynamics: Option<String>,
    /// The row order of Algorithm S: label or degree [default: label]
    #[arg(long)]
    order: Option<String>,
    /// random, block, spread, or positions such as 1,2,5 [default: random]
    #[arg(long)]
    start: Option<String>,
    /// How many of the particles may go anywhere [default: 0]
    #[arg(long)]
    birds: Option<String>,
    /// An unsigned 64-bit integer [default: fresh, and shown]
    #[arg(long)]
    seed: Option<String>,
}

impl SetupFlags {
    pub fn read(self) -> Result<Setup> {
        let seed_is_fresh = self.seed.is_none();
        let from_file = self.file.as_deref().map(read_file).transpose()?;
        let flags = [
            ("graph", self.graph),
            ("n", self.n),
            ("k", self.k),
            ("l", self.l),
            ("matches", self.matches),
            ("p", self.p),
            ("edges", self.edges),
            ("directed", self.directed),
            ("names", self.names),
            ("dynamics", self.dynamics),
            ("order", self.order),
            ("start", self.start),
            ("birds", self.birds),
            ("seed", self.seed),
        ];
        let mut pairs: Vec<_> =
            flags.into_iter().filter_map(|(key, value)| Some((key, value?))).collect();
        for (key, value) in from_file.iter().flat_map(keys_of) {
            if pairs.iter().all(|(given, _)| *given != key) {
                pairs.push((key, value));
            }
        }
        let setup = Setup::new(pairs)?;
        if let Some(reading) = from_file {
            let graph = setup.model().graph(0)?;
            let direction = if graph.is_directed() { "directed" } else { "undirected" };
            note(format!(
                "read {}: {} vertices, {} edges, {direction}",
                reading.format,
                graph.n(),
                graph.edge_count()
            ));
            reading.notes.iter().for_each(note);
        }
        if seed_is_fresh {
            note(format!("seed {}", setup.seed()));
        }
        Ok(setup)
    }
}

fn read_file(path: &Path) -> Result<Reading> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the reader to refuse it.
    let start = |file: std::fs::File| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    std::fs::File::open(path).and_then(start).map_err(|error| Failure::file(path, error))?;
    read(&bytes).map_err(|error| Failure::file(path, error))
}
