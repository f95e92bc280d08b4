//! GML: keys, each followed by a number, a string or a bracketed list of more keys.

use super::builder::{Builder, EdgeKind};
use super::error::{Locate, Result};
use super::number::flag;
use super::scanner::Scanner;
use html_escape::decode_html_entities;

/// Whether a graph opens here, perhaps after such keys as `Creator "x"`.
pub fn matches(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    for _ in 0..4 {
        match key(&mut scanner) {
            Ok("graph") => return scanner.eat("["),
            Ok("Creator" | "Version") if scalar(&mut scanner).is_ok() => {}
            _ => break,
        }
    }
    false
}

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut scanner = Scanner::new(text);
    let mut has_graph = false;
    while !scanner.rest().is_empty() {
        match key(&mut scanner)? {
            "graph" if has_graph => {
                graph.note_further_graphs();
                break;
            }
            "graph" => {
                read_graph(&mut scanner, graph)?;
                has_graph = true;
            }
            _ => skip_value(&mut scanner)?,
        }
    }
    Ok(())
}

/// An edge is kept until the graph ends, since `directed` and its vertices may come after it.
struct Edge<'a> {
    line: usize,
    source: &'a str,
    target: &'a str,
    directed: Option<bool>,
}

fn read_graph(scanner: &mut Scanner, graph: &mut Builder) -> Result<()> {
    let mut directed = false;
    let mut edges = Vec::new();
    scanner.expect("[")?;
    while !scanner.eat("]") {
        let line = scanner.line();
        match key(scanner)?.to_lowercase().as_str() {
            "directed" => directed = flag(scalar(scanner)?).on_line(line)?,
            "node" => read_node(scanner, graph).on_line(line)?,
            "edge" => edges.push(read_edge(scanner, line, graph).on_line(line)?),
            _ => skip_value(scanner)?,
        }
    }
    graph.set_directed(directed);
    for edge in edges {
        let from = graph.declared(edge.source).on_line(edge.line)?;
        let to = graph.declared(edge.target).on_line(edge.line)?;
        let kind = EdgeKind::new(edge.directed.unwrap_or(directed));
        graph.join(from, to, kind).on_line(edge.line)?;
    }
    Ok(())
}

fn read_node(scanner: &mut Scanner, graph: &mut Builder) -> Result<()> {
    let [id, label, name] = fields(scanner, ["id", "label", "name"])?;
    // A vertex that no edge meets needs no id.
    let vertex = match id {
        Some(id) => graph.declare(id)?,
        None => graph.add("")?,
    };
    graph.label(vertex, &decode_html_entities(label.or(name).unwrap_or_default()))
}

fn read_edge<'a>(scanner: &mut Scanner<'a>, line: usize, graph: &mut Builder) -> Result<Edge<'a>> {
    let [source, target, directed, weight, value] =
        fields(scanner, ["source", "target", "directed", "weight", "value"])?;
    if weight.or(value).is_some() {
        graph.note_weights();
    }
    Ok(Edge {
        line,
        source: source.ok_or("this edge has no source")?,
        target: target.ok_or("this edge has no target")?,
        directed: directed.map(flag).transpose()?,
    })
}

/// Reads a list, and returns the values of the `wanted` keys.
fn fields<'a, const N: usize>(
    scanner: &mut Scanner<'a>,
    wanted: [&str; N],
) -> Result<[Option<&'a str>; N]> {
    let mut values = [None; N];
    scanner.expect("[")?;
    while !scanner.eat("]") {
        let key = key(scanner)?;
        match wanted.iter().position(|name| name.eq_ignore_ascii_case(key)) {
            Some(index) if !scanner.rest().starts_with('[') => {
                values[index] = Some(scalar(scanner)?)
            }
            // If these keys were skipped, a missing bracket would hide the rest of the graph.
            _ if matches!(key, "node" | "edge") && scanner.rest().starts_with('[') => {
                return Err("this list lacks its closing “]”".into());
            }
            _ => skip_value(scanner)?,
        }
    }
    Ok(values)
}

fn key<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str> {
    if !scanner.rest().starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return Err(scanner.expected("a key or “]”"));
    }
    scalar(scanner)
}

fn scalar<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str> {
    let rest = scanner.rest();
    if let Some(inside) = rest.strip_prefix('"') {
        return scanner.take_enclosed(inside.find('"').map(|end| end + 1));
    }
    let end = rest.find(|c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"'));
    match end.unwrap_or(rest.len()) {
        0 => Err(scanner.expected("a value")),
        length => Ok(scanner.take(length)),
    }
}

/// Counts brackets instead of recursing, so any depth is safe.
fn skip_value(scanner: &mut Scanner) -> Result<()> {
    let mut depth = 0_usize;
    loop {
        if scanner.eat("[") {
            depth += 1;
        } else if depth > 0 && scanner.eat("]") {
            depth -= 1;
        } else {
            scalar(scanner)?;
        }
        if depth == 0 {
            return Ok(());
        }
    }
}
