//! Writes a graph in each format, for the properties to read back.

use std::collections::BTreeSet;

use crate::Vertex;

/// A graph whose vertices are numbered from 1. An undirected edge has its smaller end first.
#[derive(Debug, Clone, PartialEq)]
pub struct Graph {
    pub size: Vertex,
    pub edges: BTreeSet<(Vertex, Vertex)>,
    pub directed: bool,
}

type Writer = fn(&Graph) -> String;

pub const WRITERS: [(&str, Writer); 10] = [
    ("edge list", Graph::edge_list),
    ("adjacency matrix", Graph::matrix),
    ("Matrix Market", Graph::market_coordinates),
    ("Matrix Market", Graph::market_array),
    ("GraphML", Graph::graphml),
    ("GML", Graph::gml),
    ("DOT", Graph::dot),
    ("Pajek", Graph::pajek),
    ("graph6", Graph::graph6),
    ("node-link JSON", Graph::json),
];

impl Graph {
    pub fn new(
        size: Vertex,
        pairs: impl IntoIterator<Item = (Vertex, Vertex)>,
        directed: bool,
    ) -> Self {
        let orient = |(a, b)| if directed || a < b { (a, b) } else { (b, a) };
        let edges = pairs.into_iter().filter(|(a, b)| a != b).map(orient).collect();
        Self { size, edges, directed }
    }

    fn choose<'a>(&self, directed: &'a str, undirected: &'a str) -> &'a str {
        if self.directed { directed } else { undirected }
    }

    /// The matrix entry of two vertices counted from 1.
    fn bit(&self, a: Vertex, b: Vertex) -> u8 {
        let has = |a, b| self.edges.contains(&(a - 1, b - 1));
        u8::from(has(a, b) || !self.directed && has(b, a))
    }

    fn each_vertex(&self, separator: &str, write: impl Fn(Vertex) -> String) -> String {
        (1..=self.size).map(write).collect::<Vec<_>>().join(separator)
    }

    fn each_edge(&self, separator: &str, write: impl Fn(Vertex, Vertex) -> String) -> String {
        let edges = self.edges.iter().map(|(a, b)| write(a + 1, b + 1));
        edges.collect::<Vec<_>>().join(separator)
    }

    fn edge_list(&self) -> String {
        let kind = self.choose("directed", "undirected");
        let edges = self.each_edge("\n", |a, b| format!("{a},\"{b}\",0.5"));
        let vertices = self.each_vertex("\n", |v| format!("{v},,"));
        format!("# {kind}\nsource,target,weight\n{edges}\n{vertices}")
    }

    fn matrix(&self) -> String {
        self.each_vertex("\n", |a| self.each_vertex(" ", |b| self.bit(a, b).to_string()))
    }

    fn market_coordinates(&self) -> String {
        let kind = self.choose("general", "symmetric");
        let size = self.size;
        let count = self.edges.len();
        let entries = self.each_edge("\n", |a, b| format!("{a} {b}"));
        format!("%%MatrixMarket matrix coordinate pattern {kind}\n{size} {size} {count}\n{entries}")
    }

    fn market_array(&self) -> String {
        let column = |b| self.each_vertex("\n", |a| self.bit(a, b).to_string());
        let size = self.size;
        let entries = self.each_vertex("\n", column);
        format!("%%MatrixMarket matrix array integer general\n{size} {size}\n{entries}")
    }

    fn graphml(&self) -> String {
        let kind = self.choose("directed", "undirected");
        let nodes = self.each_vertex("\n", |v| format!("<node id='{v}'/>"));
        let edges = self.each_edge("\n", |a, b| format!("<edge source='{a}' target='{b}'/>"));
        format!("<graphml><graph edgedefault='{kind}'>{nodes}{edges}</graph></graphml>")
    }

    fn gml(&self) -> String {
        let nodes = self.each_vertex("\n", |v| format!("node [ id -{v} label \"{v}\" ]"));
        let edges = self.each_edge("\n", |a, b| format!("edge [ source -{a} target -{b} ]"));
        format!("graph [ directed {} {nodes} {edges} ]", self.choose("1", "0"))
    }

    fn dot(&self) -> String {
        let nodes = self.each_vertex("\n", |v| format!("v{v} [label=\"{v}\"];"));
        let edges =
            self.each_edge("\n", |a, b| format!("v{a} {} {{v{b}}}", self.choose("->", "--")));
        format!("{} {{ {nodes} {edges} }}", self.choose("digraph", "graph"))
    }

    fn pajek(&self) -> String {
        let vertices = self.each_vertex("\n", |v| format!("{v} \"{v}\""));
        let section = self.choose("*Arcs", "*Edges");
        let edges = self.each_edge("\n", |a, b| format!("{a} {b}"));
        format!("*Vertices {}\n{vertices}\n{section}\n{edges}", self.size)
    }

    fn graph6(&self) -> String {
        let (high, low) = ((self.size / 64) as u8, (self.size % 64) as u8);
        let mut digits = if self.size < 63 { vec![low] } else { vec![63, 0, high, low] };
        let bits: Vec<_> = (1..=self.size)
            .flat_map(|b| (1..b).map(move |a| self.bit(a, b) | self.bit(b, a)))
            .collect();
        let pack = |bits: &[u8]| {
            bits.iter().zip((0..6).rev()).map(|(bit, position)| bit << position).sum::<u8>()
        };
        digits.extend(bits.chunks(6).map(pack));
        digits.iter().map(|digit| char::from(digit + 63)).collect()
    }

    fn json(&self) -> String {
        let nodes = self.each_vertex(",\n", |v| format!(r#"{{"id": {v}}}"#));
        let links = self.each_edge(",\n", |a, b| format!(r#"{{"source": {a}, "target": {b}}}"#));
        format!(r#"{{"directed": {}, "nodes": [{nodes}], "links": [{links}]}}"#, self.directed)
    }
}
