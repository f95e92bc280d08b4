//! Writes a graph in each style of table and of typed mathematics.

use super::writers::Graph;
use crate::Vertex;

fn join(items: impl IntoIterator<Item = String>, between: &str) -> String {
    items.into_iter().collect::<Vec<_>>().join(between)
}

/// Vertex `v` is called `names[v]` wherever a style has names.
pub struct Styles<'a> {
    pub graph: &'a Graph,
    pub names: &'a [String],
}

impl Styles<'_> {
    /// The graph written in every style that can express it.
    pub fn all(&self) -> Vec<String> {
        let is_covered =
            (0..self.graph.size).all(|v| self.graph.edges.iter().any(|&(a, b)| a == v || b == v));
        let mut all = self.matrices();
        all.extend(match (self.graph.directed, is_covered) {
            (false, false) => self.neighbour_lists(),
            (false, true) => [self.neighbour_lists(), self.edge_lists()].concat(),
            (true, false) => self.successor_lists(),
            (true, true) => [self.successor_lists(), self.arc_lists()].concat(),
        });
        all
    }

    /// The matrix styles that have one line for each row, and at most one other line, at the top.
    pub fn matrices_by_lines(&self) -> Vec<String> {
        let n = self.graph.size;
        let names = self.names;
        let numbered = |stem: &str| (1..=n).map(move |v| format!("{stem}{v}")).collect::<Vec<_>>();
        vec![
            self.matrix("…", " ", "\n"),
            self.matrix("…", "", "\n"),
            self.matrix("[…]", " ", "\n"),
            format!("{n}\n{}", self.matrix("…", " ", "\n")),
            format!(",{}\n{}", names.join(","), self.matrix("A,…", ",", "\n")),
            format!("{}\n{}", names.join(" "), self.matrix("A …", " ", "\n")),
            format!("{}\n{}", numbered("id").join(","), self.matrix("…", ",", "\n")),
            format!("\"\",{}\n{}", numbered("V").join(","), self.matrix("\"J\",…", ",", "\n")),
            format!("[{}]", self.matrix("[…]", " ", "\n ")),
            format!("np.array([{}])", self.matrix("[…]", ", ", ",\n")),
            format!("\\begin{{bmatrix}}{}\\end{{bmatrix}}", self.matrix("…", " & ", " \\\\\n")),
        ]
    }

    fn matrices(&self) -> Vec<String> {
        let n = self.graph.size;
        let others = [
            format!("rbind({})", self.matrix("c(…)", ", ", ", ")),
            format!("[{}]", self.matrix("[…]", ", ", ", ")),
            format!("A = [{}];", self.matrix("…", " ", "; ")),
            format!("{{{}}}", self.matrix("{…}", ", ", ", ")),
            format!("matrix(c({}), nrow = {n}, byrow = TRUE)", self.matrix("…", ",", ",\n")),
            format!("% a graph\nA = [{}];", self.matrix("…", ", ", "; ...\n")),
            format!("import numpy\nA = numpy.array([{}])", self.matrix("[…]", ", ", ",\n")),
            format!(">> A\n\nA =\n\n{}\n>>", self.matrix("…", " ", "\n")),
            format!("{{\"matrix\": [{}]}}", self.matrix("[…]", ", ", ", ")),
            format!("matrix({n}, {n}, [{}])", self.matrix("…", ", ", ", ")),
        ];
        [&self.matrices_by_lines()[..], &others].concat()
    }

    fn neighbour_lists(&self) -> Vec<String> {
        let (n, m) = (self.graph.size, self.graph.edges.len());
        let positions = |pattern, first: Vertex, between| {
            self.rows(pattern, between, |a| {
                join(self.neighbours(a).map(|b| (b + first).to_string()), " ")
            })
        };
        let both_ways = |pattern, inner, between| {
            self.rows(pattern, between, |a| join(self.neighbours(a).map(|b| self.name(b)), inner))
        };
        vec![
            format!("[{}]", positions("[…]", 0, ", ")),
            format!("{n} {m}\n{}\n", positions("…", 1, "\n")),
            format!("V = {{{}}}\nE = {{{}}}", self.names.join(", "), self.edges("{A, B}", ", ")),
            format!("Nodes: {}\nEdges: {}", self.names.join(" "), self.edges("A - B", ", ")),
            format!("# a graph\ng = {{{}}}", both_ways("A: […]", ", ", ",\n")),
            both_ways("N(A) = {…}", ", ", "\n"),
            both_ways("A: …", " ", "\n"),
            both_ways("A …", " ", "\n"),
            format!("{{{}}}", both_ways("A: […]", ", ", ", ")),
            format!("<|{}|>", both_ways("A -> {…}", ", ", ", ")),
            self.one_way("A …", " ", "\n"),
            format!("Graph({{{}}})", self.one_way("A: […]", ", ", ", ")),
        ]
    }

    fn successor_lists(&self) -> Vec<String> {
        vec![
            format!("DiGraph({{{}}})", self.one_way("A: […]", ", ", ", ")),
            format!("# directed\n{}", self.one_way("A: …", " ", "\n")),
        ]
    }

    fn edge_lists(&self) -> Vec<String> {
        let mut all = vec![
            self.edges("A B", "\n"),
            self.edges("A,B,W", "\n"),
            self.edges("A B {'weight': W}", "\n"),
            self.edges("A\tpp\tB", "\n"),
            self.edges("A-B", ", "),
            self.edges("A-B", "\n"),
            self.edges("(A, B)", "\n"),
            format!("graph([{}], [{}])", self.edges("A", " "), self.edges("B", " ")),
            format!("[{}]", self.edges("{\"source\": A, \"target\": B}", ", ")),
            format!("[{}]", self.edges("(A, B)", ", ")),
            format!("{{{}}}", self.edges("(A, B): W", ", ")),
            format!("Graph[{{{}}}]", self.edges("A <-> B", ", ")),
            format!("Out[2]: [{}]", self.edges("(A, B)", ", ")),
            format!("data.frame(p = c({}), q = c({}))", self.edges("A", ","), self.edges("B", ",")),
            format!("who,whom\n{}", self.edges("A,B", "\n")),
            format!(",0,1\n{}", self.edges("I,A,B", "\n")),
            format!("\"\",\"V1\",\"V2\"\n{}", self.edges("\"J\",A,B", "\n")),
            format!("\"V1\" \"V2\"\n{}", self.edges("\"J\" A B", "\n")),
            format!("\"ego\" \"alter\"\n{}", self.edges("\"J\" A B", "\n")),
        ];
        if self.names[0].parse::<u8>().is_ok() {
            let (n, m) = (self.graph.size, self.graph.edges.len());
            all.push(format!("{n} {m}\n{}", self.edges("A B", "\n")));
        }
        all
    }

    fn arc_lists(&self) -> Vec<String> {
        vec![
            self.edges("A -> B", "\n"),
            self.edges("A->B", ", "),
            format!("Graph[{{{}}}]", self.edges("A -> B", ", ")),
            format!("DiGraph([{}])", self.edges("(A, B)", ", ")),
            format!("digraph([{}], [{}])", self.edges("A", " "), self.edges("B", " ")),
        ]
    }

    /// In `pattern`, A and B are an edge's ends, I and J its number from 0 and from 1, W a weight.
    pub fn edges(&self, pattern: &str, between: &str) -> String {
        let write = |(position, &(a, b)): (usize, &(Vertex, Vertex))| {
            let part = |mark| match mark {
                'A' => self.name(a),
                'B' => self.name(b),
                'I' => position.to_string(),
                'J' => (position + 1).to_string(),
                'W' => format!("{}.5", position % 3),
                other => other.into(),
            };
            pattern.chars().map(part).collect()
        };
        join(self.graph.edges.iter().enumerate().map(write), between)
    }

    /// In `pattern`, A is a vertex, J is its number from 1, and … stands for its `cells`.
    fn rows(&self, pattern: &str, between: &str, cells: impl Fn(Vertex) -> String) -> String {
        let write = |v: Vertex| {
            pattern
                .replace('J', &(v + 1).to_string())
                .replace('A', &self.name(v))
                .replace('…', &cells(v))
        };
        join((0..self.graph.size).map(write), between)
    }

    fn matrix(&self, pattern: &str, inner: &str, between: &str) -> String {
        let entry = |a, b| u8::from(self.neighbours(a).any(|other| other == b)).to_string();
        self.rows(pattern, between, |a| join((0..self.graph.size).map(|b| entry(a, b)), inner))
    }

    /// Adjacency lists that give each edge only in the row of its first end.
    fn one_way(&self, pattern: &str, inner: &str, between: &str) -> String {
        let listed = |a| self.graph.edges.iter().filter(move |edge| edge.0 == a);
        self.rows(pattern, between, |a| join(listed(a).map(|edge| self.name(edge.1)), inner))
    }

    fn neighbours(&self, a: Vertex) -> impl Iterator<Item = Vertex> {
        let Graph { size, edges, directed } = self.graph;
        (0..*size).filter(move |&b| edges.contains(&(a, b)) || !directed && edges.contains(&(b, a)))
    }

    fn name(&self, v: Vertex) -> String {
        self.names[usize::from(v)].clone()
    }
}
