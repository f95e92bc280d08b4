//! GraphML, with the labels of yEd. Nested graphs are flattened.

use std::collections::HashMap;

use roxmltree::Node;

use super::builder::{Builder, EdgeKind};
use super::error::{Locate, Result, quote};
use super::number::flag;
use super::{MAX_DEPTH, xml};

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let start = text.len() - text.trim_start().len();
    let document = xml::parse(text, start)?;
    let root = document.root_element();
    if let Some(advice) = wrong_root_message(root.tag_name().name()) {
        return Err(advice.into());
    }
    let mut graphs = children(root, "graph");
    let first = graphs.next().ok_or("the GraphML file has no <graph>")?;
    if graphs.next().is_some() {
        graph.note_further_graphs();
    }
    let stated = edge_default(first).at_offset(text, start + first.range().start)?;
    match stated {
        Some(directed) => graph.set_directed(directed),
        None => {
            graph.note("The graph has no “edgedefault”, so edges are undirected unless marked.")
        }
    }

    let mut reader = Reader { text, start, roles: roles(root), graph, edges: Vec::new() };
    reader.read_graph(first, false, 0)?;
    for (edge, directed) in std::mem::take(&mut reader.edges) {
        reader.read_edge(edge, directed).at_offset(text, start + edge.range().start)?;
    }
    Ok(())
}

fn wrong_root_message(root: &str) -> Option<String> {
    Some(match root.to_lowercase().as_str() {
        "graphml" => return None,
        "gexf" => "GEXF files are not read; export the graph from Gephi as GraphML".into(),
        "svg" => "this is an SVG image; a graph file lists vertices and edges".into(),
        _ => format!("this XML is not GraphML: its root is {}", quote(root)),
    })
}

/// What a `<data>` element holds.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Label,
    Name,
    Weight,
}

/// The roles of the file's keys, by their ids.
fn roles<'a>(root: Node<'a, 'a>) -> HashMap<&'a str, Role> {
    let role = |key: Node<'a, 'a>| {
        let id = key.attribute("id")?;
        let name = key.attribute("attr.name").unwrap_or(id).to_lowercase();
        match (key.attribute("for").unwrap_or("all"), name.as_str()) {
            ("node" | "all", "label") => Some((id, Role::Label)),
            ("node" | "all", "name") => Some((id, Role::Name)),
            ("edge" | "all", "weight") => Some((id, Role::Weight)),
            _ => None,
        }
    };
    children(root, "key").filter_map(role).collect()
}

struct Reader<'a> {
    text: &'a str,
    /// Where in `text` the XML begins.
    start: usize,
    roles: HashMap<&'a str, Role>,
    graph: &'a mut Builder,
    /// Edges may precede their vertices, so they are kept here with their graph's direction.
    edges: Vec<(Node<'a, 'a>, bool)>,
}

impl<'a> Reader<'a> {
    fn read_graph(&mut self, parent: Node<'a, 'a>, inherited: bool, depth: usize) -> Result<()> {
        if depth > MAX_DEPTH {
            return Err(format!("graphs nest more than {MAX_DEPTH} deep").into());
        }
        let directed = edge_default(parent)?.unwrap_or(inherited);
        for child in parent.children() {
            self.read_child(child, directed, depth)
                .at_offset(self.text, self.start + child.range().start)?;
        }
        Ok(())
    }

    fn read_child(&mut self, child: Node<'a, 'a>, directed: bool, depth: usize) -> Result<()> {
        match child.tag_name().name() {
            "node" => {
                let vertex = self.graph.declare(required(child, "id")?)?;
                self.graph.label(vertex, self.label(child).unwrap_or_default())?;
            }
            "edge" => self.edges.push((child, directed)),
            "hyperedge" => return Err("hyperedges are not read: an edge joins two vertices".into()),
            _ => return Ok(()),
        }
        for nested in children(child, "graph") {
            self.graph.note("Nested graphs were flattened; each group is a vertex too.");
            self.read_graph(nested, directed, depth + 1)?;
        }
        Ok(())
    }

    fn read_edge(&mut self, edge: Node<'a, 'a>, by_default: bool) -> Result<()> {
        let from = self.graph.declared(required(edge, "source")?)?;
        let to = self.graph.declared(required(edge, "target")?)?;
        let directed = edge.attribute("directed").map_or(Ok(by_default), flag)?;
        if self.data(edge, Role::Weight).is_some() {
            self.graph.note_weights();
        }
        self.graph.join(from, to, EdgeKind::new(directed))
    }

    fn label(&self, node: Node<'a, 'a>) -> Option<&'a str> {
        let drawn = || {
            let inside = children(node, "data").flat_map(|data| data.descendants());
            inside.filter(|part| part.tag_name().name() == "NodeLabel").find_map(text_of)
        };
        self.data(node, Role::Label).or_else(|| self.data(node, Role::Name)).or_else(drawn)
    }

    fn data(&self, parent: Node<'a, 'a>, role: Role) -> Option<&'a str> {
        let role_of = |data: &Node| self.roles.get(data.attribute("key")?).copied();
        children(parent, "data").filter(|data| role_of(data) == Some(role)).find_map(text_of)
    }
}

/// Whether a graph's edges are directed by default. `None` if the graph does not say.
fn edge_default(graph: Node) -> Result<Option<bool>> {
    match graph.attribute("edgedefault").map(str::to_lowercase).as_deref() {
        None => Ok(None),
        Some("directed") => Ok(Some(true)),
        Some("undirected") => Ok(Some(false)),
        Some(_) => Err("“edgedefault” must be directed or undirected".into()),
    }
}

fn children<'a>(parent: Node<'a, 'a>, name: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    parent.children().filter(move |child| child.tag_name().name() == name)
}

fn required<'a>(element: Node<'a, 'a>, attribute: &str) -> Result<&'a str> {
    let missing = || format!("this <{}> has no “{attribute}”", element.tag_name().name());
    element.attribute(attribute).ok_or_else(|| missing().into())
}

fn text_of<'a>(element: Node<'a, 'a>) -> Option<&'a str> {
    element.text().filter(|text| !text.trim().is_empty())
}
