//! Node-link JSON, as NetworkX and D3 write it.
//!
//! Values stay slices of the text until needed. That keeps their lines known, and attributes
//! cost no memory and no stack however large or deep they are.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::builder::{Builder, EdgeKind};
use super::error::{Locate, ReadError, Result, quote};
use super::number::{flag, integer};
use crate::Vertex;

type Object<'a> = BTreeMap<String, &'a RawValue>;

const WRONG_SHAPE: &str = "expected a JSON object with the lists “nodes” and “links” (or “edges”)";

/// Whether the text is an object with a key of node-link JSON. Any other object may be a dictionary
/// of neighbours, which is read as typed mathematics.
pub fn matches(text: &str) -> bool {
    const KEYS: [&str; 7] =
        ["nodes", "vertices", "links", "edges", "elements", "adjacency", "format"];
    let is_key = |before_colon: &str| {
        let quoted = before_colon.trim_end().strip_suffix(['"', '\'']);
        let word = quoted.and_then(|quoted| quoted.rsplit(['"', '\'']).next()).unwrap_or_default();
        KEYS.iter().any(|key| key.eq_ignore_ascii_case(word))
    };
    text.starts_with('{') && text.split(':').any(is_key)
}

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let text = &without_nan(text);
    let root = object(serde_json::from_str(text).map_err(syntax_error)?).ok_or(WRONG_SHAPE)?;
    if field(&root, &["format"]).is_some_and(|format| text_of(format) == "dtsep") {
        return Err("this is a saved dtsep setup, not a graph file; open it on the page".into());
    }
    for (key, kind) in [("elements", "Cytoscape"), ("adjacency", "NetworkX adjacency")] {
        if root.contains_key(key) && field(&root, &["links", "edges"]).is_none() {
            return Err(format!("{kind} JSON is not read; save the graph as GraphML").into());
        }
    }
    let nodes = list(text, &root, &["nodes", "vertices"])?;
    let links = list(text, &root, &["links", "edges"])?.ok_or(WRONG_SHAPE)?;
    if root.contains_key("links") && root.contains_key("edges") {
        graph.note("The file has both “links” and “edges”; only “links” was read.");
    }
    let default_kind = read_direction(text, &root, graph)?;

    for &node in nodes.iter().flatten() {
        read_node(node, graph).at_offset(text, offset(text, node))?;
    }
    let reference = match nodes {
        Some(_) => Reference::used_by(&links, graph),
        None => Reference::Mention,
    };
    for value in links {
        read_link(value, reference, default_kind, graph).at_offset(text, offset(text, value))?;
    }
    Ok(())
}

/// Python writes `NaN` and `Infinity`, which JSON lacks. They become null.
fn without_nan(text: &str) -> String {
    let mut strict = String::with_capacity(text.len());
    let mut in_string = false;
    for piece in text.split_inclusive('"') {
        if in_string {
            strict.push_str(piece);
        } else {
            let words = ["NaN", "-Infinity", "Infinity"];
            strict +=
                &words.iter().fold(piece.to_owned(), |piece, word| piece.replace(word, "null"));
        }
        let backslashes = piece.bytes().rev().skip(1).take_while(|&byte| byte == b'\\').count();
        in_string = !in_string || backslashes % 2 == 1;
    }
    strict
}

fn read_direction(text: &str, root: &Object, graph: &mut Builder) -> Result<EdgeKind> {
    let options = field(root, &["options"]).and_then(object);
    if let Some(kind) = options.and_then(|options| field(&options, &["type"])).map(text_of) {
        // Graphology writes `options.type`. In a mixed graph, edges are directed by default.
        graph.set_directed(kind == "directed");
        return Ok(EdgeKind::new(kind != "undirected"));
    }
    let Some(value) = field(root, &["directed"]) else {
        graph.note_unstated_direction();
        return Ok(EdgeKind::Undirected);
    };
    let directed = flag(&text_of(value)).at_offset(text, offset(text, value))?;
    graph.set_directed(directed);
    Ok(EdgeKind::new(directed))
}

fn read_node(node: &RawValue, graph: &mut Builder) -> Result<()> {
    let Some(node) = object(node) else {
        return graph.declare(&text_of(node)).map(drop);
    };
    let label = field(&node, &["label", "name"]).map(text_of).unwrap_or_default();
    let vertex = match field(&node, &["id", "key"]) {
        Some(id) => graph.declare(&text_of(id))?,
        // Without ids, links refer to nodes by name or by index. In the latter case names may
        // repeat.
        None if label.is_empty() || graph.find(&label).is_some() => graph.add("")?,
        None => graph.declare(&label)?,
    };
    graph.label(vertex, &label)
}

fn read_link(
    value: &RawValue,
    reference: Reference,
    default: EdgeKind,
    graph: &mut Builder,
) -> Result<()> {
    let edge = Edge::parse(value)?;
    if edge.is_weighted {
        graph.note_weights();
    }
    let [from, to] = edge.ends.map(|end| reference.resolve(end, graph));
    graph.join(from?, to?, edge.directed.map_or(default, EdgeKind::new))
}

struct Edge<'a> {
    ends: [&'a RawValue; 2],
    directed: Option<bool>,
    is_weighted: bool,
}

impl<'a> Edge<'a> {
    /// Parses `{"source": …, "target": …}` or `[source, target]`.
    fn parse(value: &'a RawValue) -> Result<Self> {
        if let Some([from, to, more @ ..]) = array(value).as_deref() {
            return Ok(Self { ends: [from, to], directed: None, is_weighted: !more.is_empty() });
        }
        let link = object(value).ok_or("expected a link with a source and a target")?;
        let from = field(&link, &["source", "from"]).ok_or("this link has no source")?;
        let to = field(&link, &["target", "to"]).ok_or("this link has no target")?;
        // A D3 simulation replaces each end with the node itself.
        let unwrap =
            |end| object(end).and_then(|node| field(&node, &["id", "index"])).unwrap_or(end);
        let stated = |key| field(&link, &[key]).map(|value| flag(&text_of(value))).transpose();
        Ok(Self {
            ends: [from, to].map(unwrap),
            directed: stated("undirected")?.map(|undirected| !undirected).or(stated("directed")?),
            is_weighted: field(&link, &["weight", "value"]).is_some(),
        })
    }
}

/// How links refer to nodes.
#[derive(Clone, Copy)]
enum Reference {
    Id,
    Index,
    /// By id, in a file that lists no nodes.
    Mention,
}

impl Reference {
    /// Links are taken to use ids, unless only indices fit every link.
    fn used_by(links: &[&RawValue], graph: &mut Builder) -> Self {
        let mut ids_fit = true;
        let mut indices_fit = true;
        let mut they_agree = true;
        let mut any_id_fits = false;
        for end in links.iter().flat_map(|link| Edge::parse(link)).flat_map(|edge| edge.ends) {
            let (by_id, by_index) = (graph.find(&text_of(end)), index(end, graph));
            ids_fit &= by_id.is_some();
            indices_fit &= by_index.is_some();
            they_agree &= by_id == by_index;
            any_id_fits |= by_id.is_some();
        }
        if indices_fit && !ids_fit {
            graph.note("The ends of links were read as places in the list of nodes, from 0.");
            return Self::Index;
        }
        if indices_fit && !they_agree {
            graph.note("The ends of links were read as ids, not as places in the list of nodes.");
        }
        if any_id_fits { Self::Id } else { Self::Index }
    }

    fn resolve(self, end: &RawValue, graph: &mut Builder) -> Result<Vertex> {
        match self {
            Self::Id => graph.declared(&text_of(end)),
            Self::Mention => graph.mention(&text_of(end)),
            Self::Index => index(end, graph).ok_or_else(|| {
                format!("no node has the id or the index {}", quote(&text_of(end))).into()
            }),
        }
    }
}

fn index(end: &RawValue, graph: &Builder) -> Option<Vertex> {
    let index: Vertex = text_of(end).parse().ok()?;
    (usize::from(index) < graph.names().len()).then_some(index)
}

fn object(value: &RawValue) -> Option<Object<'_>> {
    value.get().starts_with('{').then(|| serde_json::from_str(value.get()).ok())?
}

fn array(value: &RawValue) -> Option<Vec<&RawValue>> {
    value.get().starts_with('[').then(|| serde_json::from_str(value.get()).ok())?
}

/// The first of the keys `names`, in any case, whose value is not null.
fn field<'a>(object: &Object<'a>, names: &[&str]) -> Option<&'a RawValue> {
    names.iter().find_map(|name| {
        let (_, &value) = object.iter().find(|(key, _)| key.eq_ignore_ascii_case(name))?;
        (value.get() != "null").then_some(value)
    })
}

fn list<'a>(text: &str, root: &Object<'a>, names: &[&str]) -> Result<Option<Vec<&'a RawValue>>> {
    let items = |value| array(value).ok_or(WRONG_SHAPE.into()).at_offset(text, offset(text, value));
    field(root, names).map(items).transpose()
}

/// A value as a vertex name. Whitespace is removed from lists such as `[0, 1]`, with which NetworkX
/// names the vertices of a grid, so that indentation does not change the name.
fn text_of(value: &RawValue) -> String {
    let text = value.get();
    if text.starts_with('"') {
        return serde_json::from_str(text).unwrap_or_else(|_| text.to_owned());
    }
    if let Some(number) = integer(text) {
        return number.to_string();
    }
    let mut in_string = false;
    let is_kept = |&c: &char| {
        in_string ^= c == '"';
        in_string || !c.is_whitespace()
    };
    text.chars().filter(is_kept).collect()
}

/// Where in `text` a value that borrows from it begins.
fn offset(text: &str, value: &RawValue) -> usize {
    value.get().as_ptr().addr() - text.as_ptr().addr()
}

fn syntax_error(error: serde_json::Error) -> ReadError {
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    ReadError::at(error.line(), format!("the JSON is broken: {cause}"))
}
