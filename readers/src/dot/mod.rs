//! DOT, the language of Graphviz, by recursive descent. Of the attributes only `label` is used.

mod tokens;

use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use super::MAX_DEPTH;
use super::builder::{Builder, EdgeKind};
use super::error::{Locate, Result};
use super::scanner::Scanner;
use crate::Vertex;
use crate::limits::MAX_NAME;
use tokens::{id, keyword};

pub fn matches(text: &str) -> bool {
    opening(&mut Scanner::new(text)).is_ok()
}

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut scanner = Scanner::new(text);
    let directed = opening(&mut scanner)?;
    graph.set_directed(directed);
    let mut parser =
        Parser { scanner, graph, directed, subgraphs: HashSet::new(), labels: BTreeMap::new() };
    parser.block(0)?;
    parser.scanner.eat(";");
    match parser.scanner.rest() {
        "" => {}
        rest if matches(rest) => parser.graph.note_further_graphs(),
        _ => {
            return Err(parser.scanner.expected("nothing after the graph's closing “}”"));
        }
    }
    for (vertex, (line, label)) in parser.labels {
        let name = expand(&label, &parser.graph.names()[usize::from(vertex)]);
        parser.graph.label(vertex, &html_escape::decode_html_entities(&name)).on_line(line)?;
    }
    Ok(())
}

/// Reads `[strict] (graph | digraph) [name] {`, and returns whether the graph is directed.
fn opening(scanner: &mut Scanner) -> Result<bool> {
    keyword(scanner, "strict");
    let directed = keyword(scanner, "digraph");
    if !directed && !keyword(scanner, "graph") {
        return Err(scanner.expected("“graph” or “digraph”"));
    }
    if !scanner.rest().starts_with('{') {
        id(scanner)?;
    }
    scanner.expect("{")?;
    Ok(directed)
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    graph: &'a mut Builder,
    directed: bool,
    /// The names of the subgraphs so far.
    subgraphs: HashSet<Cow<'a, str>>,
    /// The last label of each vertex, with its line. One label may serve a long list of vertices.
    labels: BTreeMap<Vertex, (usize, Rc<str>)>,
}

/// What stands at one end of an edge.
struct End {
    members: Vec<Vertex>,
    kind: Kind,
}

#[derive(PartialEq)]
enum Kind {
    List,
    Subgraph,
    /// A subgraph whose name was used before, so it may have more members than it lists here.
    Reopened,
}

impl Parser<'_> {
    /// Reads statements up to the closing brace, and returns the vertices that they mention.
    fn block(&mut self, depth: usize) -> Result<Vec<Vertex>> {
        if depth > MAX_DEPTH {
            return Err(self.scanner.error(format!("subgraphs nest more than {MAX_DEPTH} deep")));
        }
        let mut members = Vec::new();
        while !self.scanner.eat("}") {
            if self.scanner.rest().is_empty() {
                return Err(self.scanner.expected("“}”"));
            }
            if !self.scanner.eat(";") && !self.setting()? {
                let line = self.scanner.line();
                self.statement(depth, &mut members).on_line(line)?;
            }
        }
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }

    /// Skips a `node [...]` or `key = value` statement, and returns whether there was one.
    fn setting(&mut self) -> Result<bool> {
        if ["graph", "node", "edge"].iter().any(|word| keyword(&mut self.scanner, word)) {
            if !self.scanner.rest().starts_with('[') {
                return Err(self.scanner.expected("“[” after a keyword"));
            }
            self.attributes()?;
            return Ok(true);
        }
        let mut ahead = self.scanner.clone();
        let is_setting = !at_subgraph(&ahead) && id(&mut ahead).is_ok() && ahead.eat("=");
        if is_setting {
            id(&mut ahead)?;
            self.scanner = ahead;
        }
        Ok(is_setting)
    }

    /// Reads a list of vertices, a subgraph, or a chain of these joined by edges.
    fn statement(&mut self, depth: usize, members: &mut Vec<Vertex>) -> Result<()> {
        let mut end = self.end(depth)?;
        members.extend(&end.members);
        let mut is_chain = false;
        while self.edge_operator()? {
            let next = self.end(depth)?;
            members.extend(&next.members);
            self.join(&end, &next)?;
            end = next;
            is_chain = true;
        }
        let line = self.scanner.line();
        if let Some(label) = self.attributes()?
            && !is_chain
            && end.kind == Kind::List
        {
            for vertex in end.members {
                self.labels.insert(vertex, (line, Rc::clone(&label)));
            }
        }
        Ok(())
    }

    fn edge_operator(&mut self) -> Result<bool> {
        let (right, wrong, kind) =
            if self.directed { ("->", "--", "digraph") } else { ("--", "->", "graph") };
        if self.scanner.rest().starts_with(wrong) {
            return Err(self
                .scanner
                .error(format!("a {kind} joins vertices with “{right}”, not “{wrong}”")));
        }
        Ok(self.scanner.eat(right))
    }

    fn join(&mut self, tail: &End, head: &End) -> Result<()> {
        if tail.kind == Kind::Reopened || head.kind == Kind::Reopened {
            return Err(
                "an edge ends at a subgraph that was begun earlier; list its vertices here".into(),
            );
        }
        for &from in &tail.members {
            for &to in &head.members {
                self.graph.join(from, to, EdgeKind::new(self.directed))?;
            }
        }
        Ok(())
    }

    fn end(&mut self, depth: usize) -> Result<End> {
        if at_subgraph(&self.scanner) {
            return self.subgraph(depth);
        }
        let mut members = vec![self.vertex()?];
        while self.scanner.eat(",") {
            members.push(self.vertex()?);
        }
        Ok(End { members, kind: Kind::List })
    }

    fn subgraph(&mut self, depth: usize) -> Result<End> {
        let is_named =
            keyword(&mut self.scanner, "subgraph") && !self.scanner.rest().starts_with('{');
        let is_reopened = is_named && !self.subgraphs.insert(id(&mut self.scanner)?);
        self.scanner.expect("{")?;
        let members = self.block(depth + 1)?;
        let kind = if is_reopened { Kind::Reopened } else { Kind::Subgraph };
        Ok(End { members, kind })
    }

    fn vertex(&mut self) -> Result<Vertex> {
        let name = id(&mut self.scanner)?;
        // A port only says where on the shape an edge is drawn.
        while self.scanner.eat(":") {
            id(&mut self.scanner)?;
        }
        self.graph.mention(&name)
    }

    /// Reads any `[key = value, …]` lists, and returns the label, if that can serve as a name.
    fn attributes(&mut self) -> Result<Option<Rc<str>>> {
        let mut label = None;
        while self.scanner.eat("[") {
            while !self.scanner.eat("]") {
                let key = id(&mut self.scanner)?;
                self.scanner.expect("=")?;
                let is_html = self.scanner.rest().starts_with('<');
                let value = id(&mut self.scanner)?;
                match &*key {
                    "label" if is_html => self.graph.note("HTML labels were ignored."),
                    "label" if value.chars().nth(MAX_NAME).is_some() => {
                        self.graph
                            .note(&format!("Labels of over {MAX_NAME} characters were ignored."));
                    }
                    "label" => label = Some(value.into()),
                    "weight" => self.graph.note_weights(),
                    "dir" => self
                        .graph
                        .note("The attribute “dir” only draws arrowheads and was ignored."),
                    _ => {}
                }
                self.scanner.eat(",");
                self.scanner.eat(";");
            }
        }
        Ok(label)
    }
}

fn at_subgraph(scanner: &Scanner) -> bool {
    scanner.rest().starts_with('{') || keyword(&mut scanner.clone(), "subgraph")
}

/// Replaces a label's escapes: `\N` is the vertex's id, and `\n`, `\l` and `\r` end a line.
fn expand(label: &str, id: &str) -> String {
    let mut text = String::new();
    let mut characters = label.chars();
    while let Some(c) = characters.next() {
        match (c == '\\').then(|| characters.next()).flatten() {
            Some('N') => text.push_str(id),
            Some('n' | 'l' | 'r') => text.push(' '),
            escaped => text.push(escaped.unwrap_or(c)),
        }
    }
    text
}
