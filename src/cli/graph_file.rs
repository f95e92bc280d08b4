//! The flags that take the graph from a file, and say how to read a table.

use super::{Failure, Result};
use clap::{ArgGroup, value_parser};
use dtsep::unstable::{ColumnChoice, Format, MAX_BYTES, Reading, Readings, Request, read};
use std::io::Read;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(group(ArgGroup::new("choice").multiple(true).requires("file").conflicts_with("format")))]
pub struct FileFlags {
    /// Read the graph from a file; the format is recognised by content
    #[arg(long, value_name = "PATH", conflicts_with_all = ["graph", "n", "edges", "names"])]
    file: Option<PathBuf>,
    /// How to read a table that leaves a doubt, such as edges+header or matrix
    #[arg(long, requires = "file", value_parser = str::parse::<Format>)]
    format: Option<Format>,
    /// The two columns of a table that hold an edge's ends, by number or name, such as 2,3
    #[arg(long, group = "choice", value_name = "FROM,TO")]
    columns: Option<String>,
    /// A column in which 0 means that the row is no edge
    #[arg(long, group = "choice", value_name = "COLUMN")]
    nonzero: Option<String>,
    /// How many rows stand above the data, not counting blank ones or comments; the last names the columns
    #[arg(long, group = "choice", value_name = "ROWS", value_parser = value_parser!(u8).range(..=MAX_HEADER_ROWS))]
    header_rows: Option<u8>,
    /// The two ends are separate sets, so the same id in both columns means two vertices
    #[arg(long, group = "choice")]
    two_sets: bool,
}

const MAX_HEADER_ROWS: i64 = 50;

impl FileFlags {
    /// `None` if no file was given.
    pub fn read(&self) -> Result<Option<Reading>> {
        let Some(path) = &self.file else { return Ok(None) };
        let mut bytes = Vec::new();
        // One byte past the limit is enough for the reader to refuse it.
        let start = |file: std::fs::File| file.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
        std::fs::File::open(path).and_then(start).map_err(|error| Failure::file(path, error))?;
        let mut readings = read(&bytes, self.format.map(Request::Format));
        if self.columns.is_some()
            || self.nonzero.is_some()
            || self.header_rows.is_some()
            || self.two_sets
        {
            let choice = self.choice(readings).map_err(|cause| Failure::file(path, cause))?;
            readings = read(&bytes, Some(Request::Columns(choice)));
        }
        match &readings.doubt {
            None => Ok(Some(readings.all.swap_remove(0))),
            Some(doubt) => Err(Failure::file(path, format!("{doubt}{}", advice(&readings)))),
        }
    }

    /// The likeliest choice of columns, changed as the flags say.
    fn choice(&self, readings: Readings) -> std::result::Result<ColumnChoice, String> {
        let Some((rows, mut choice)) = readings.table else {
            let cause = readings.doubt.map(|doubt| doubt.to_string());
            return Err(
                cause.unwrap_or("this is not a plain table, so it has no columns to choose".into())
            );
        };
        let mut named_in = None;
        let mut find = |name: &str| {
            find_column(&rows, name.trim()).map(|(row, column)| {
                named_in = row.or(named_in);
                column
            })
        };
        if let Some(columns) = &self.columns {
            let (source, target) =
                columns.split_once(',').ok_or("--columns needs two columns, such as 2,3")?;
            choice = ColumnChoice {
                source: find(source)?,
                target: find(target)?,
                nonzero: None,
                ..choice
            };
        }
        choice.nonzero = self.nonzero.as_deref().map(find).transpose()?.or(choice.nonzero);
        let below_names = named_in.map(|row| row + 1);
        choice.header_rows =
            self.header_rows.map(usize::from).or(below_names).unwrap_or(choice.header_rows);
        choice.two_sets |= self.two_sets;
        Ok(choice)
    }
}

/// The column with this number or heading, and the row in which the heading stands.
fn find_column(
    rows: &[Vec<String>],
    name: &str,
) -> std::result::Result<(Option<usize>, usize), String> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let by_heading = |(row, cells): (usize, &Vec<String>)| {
        Some((Some(row), cells.iter().position(|cell| cell.to_lowercase() == name.to_lowercase())?))
    };
    let found = match name.parse::<usize>() {
        Ok(number) => (1..=width).contains(&number).then(|| (None, number - 1)),
        Err(_) => rows.iter().enumerate().find_map(by_heading),
    };
    found.ok_or_else(|| {
        format!("there is no column “{name}”; give a heading, or a number from 1 to {width}")
    })
}

/// The flags that would settle a doubt, with the graph that each gives.
fn advice(readings: &Readings) -> String {
    let offer = |reading: &Reading| {
        let flags = reading
            .layout
            .map(|format| format!("--format {format}"))
            .or(reading.columns.map(flags_of))?;
        let counts = counts(reading.names.len(), reading.edge_count());
        Some(format!("\n  {flags:30} {}: {counts}", reading.description()))
    };
    let offers: String = readings.offered().iter().filter_map(offer).collect();
    let has_choice = readings.table.iter().flat_map(|(rows, _)| rows).any(|row| row.len() > 2);
    let lead = match (offers.is_empty(), readings.leading) {
        (true, _) => "",
        (false, 0) => "\nIf one of these is meant, say so:",
        (false, _) => "; say which:",
    };
    let columns = if has_choice {
        "\nTo take the edges from any two columns, give them as in --columns 2,3."
    } else {
        ""
    };
    format!("{lead}{offers}{columns}")
}

fn flags_of(ColumnChoice { source, target, nonzero, .. }: ColumnChoice) -> String {
    let filter = nonzero.map(|column| format!(" --nonzero {}", column + 1));
    format!("--columns {},{}{}", source + 1, target + 1, filter.unwrap_or_default())
}

pub fn counts(vertices: usize, edges: usize) -> String {
    let counted = |count, one, many| format!("{count} {}", if count == 1 { one } else { many });
    format!("{}, {}", counted(vertices, "vertex", "vertices"), counted(edges, "edge", "edges"))
}
