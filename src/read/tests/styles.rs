//! Writes an undirected graph in each style of table and of typed mathematics.

use super::writers::Graph;
use crate::graph::Vertex;

fn join(items: impl IntoIterator<Item = String>, between: &str) -> String {
    items.into_iter().collect::<Vec<_>>().join(between)
}

/// Vertex `v` is called `names[v]` wherever a style has names.
pub fn styles(graph: &Graph, names: &[String]) -> Vec<String> {
    let (n, m) = (graph.size, graph.edges.len());
    let name = |v: Vertex| &names[usize::from(v)];
    let are_joined = |a: Vertex, b: Vertex| graph.edges.contains(&(a.min(b), a.max(b)));
    // In a pattern, A and B are the ends, I and J count from 0 and 1, and W is a weight.
    let edges = |pattern: &str, between: &str| {
        let write = |(place, &(a, b)): (usize, &(Vertex, Vertex))| {
            let part = |mark| match mark {
                'A' => name(a).clone(),
                'B' => name(b).clone(),
                'I' => place.to_string(),
                'J' => (place + 1).to_string(),
                'W' => format!("{}.5", place % 3),
                other => other.into(),
            };
            pattern.chars().map(part).collect()
        };
        join(graph.edges.iter().enumerate().map(write), between)
    };
    // Here A is a vertex, and … is its row or its neighbours.
    let rows = |pattern: &str, between: &str, cells: &dyn Fn(Vertex) -> String| {
        join((0..n).map(|v| pattern.replace('A', name(v)).replace('…', &cells(v))), between)
    };
    let matrix = |pattern, inner, between| {
        rows(pattern, between, &|a| {
            join((0..n).map(|b| u8::from(are_joined(a, b)).to_string()), inner)
        })
    };
    let lists = |pattern, inner, between, only_later: bool| {
        let is_listed = |a, b| are_joined(a, b) && (a < b || !only_later);
        rows(pattern, between, &|a| {
            join((0..n).filter(|&b| is_listed(a, b)).map(|b| name(b).clone()), inner)
        })
    };
    let places = |pattern, first: Vertex, between| {
        rows(pattern, between, &|a| {
            join((0..n).filter(|&b| are_joined(a, b)).map(|b| (b + first).to_string()), " ")
        })
    };
    let mut all = vec![
        format!("[{}]", places("[…]", 0, ", ")),
        format!("{n} {m}\n{}\n", places("…", 1, "\n")),
        format!("rbind({})", matrix("c(…)", ", ", ", ")),
        format!("V = {{{}}}\nE = {{{}}}", names.join(", "), edges("{A, B}", ", ")),
        matrix("…", " ", "\n"),
        matrix("…", "", "\n"),
        format!("{n}\n{}", matrix("…", " ", "\n")),
        format!(",{}\n{}", names.join(","), matrix("A,…", ",", "\n")),
        format!("{}\n{}", names.join(" "), matrix("A …", " ", "\n")),
        format!("{}\n{}", join((1..=n).map(|v| format!("id{v}")), ","), matrix("…", ",", "\n")),
        format!("[{}]", matrix("[…]", ", ", ", ")),
        format!("[{}]", matrix("[…]", " ", "\n ")),
        format!("np.array([{}])", matrix("[…]", ", ", ",\n")),
        matrix("[…]", " ", "\n"),
        format!("A = [{}];", matrix("…", " ", "; ")),
        format!("{{{}}}", matrix("{…}", ", ", ", ")),
        format!("matrix(c({}), nrow = {n})", matrix("…", ",", ",\n")),
        format!("\\begin{{bmatrix}}{}\\end{{bmatrix}}", matrix("…", " & ", " \\\\\n")),
        lists("A: …", " ", "\n", false),
        lists("A …", " ", "\n", false),
        lists("A …", " ", "\n", true),
        format!("{{{}}}", lists("A: […]", ", ", ", ", false)),
        format!("Graph({{{}}})", lists("A: […]", ", ", ", ", true)),
    ];
    if (0..n).all(|a| (0..n).any(|b| are_joined(a, b))) {
        all.extend([
            edges("A B", "\n"),
            edges("A,B,W", "\n"),
            edges("A B {'weight': W}", "\n"),
            edges("A\tpp\tB", "\n"),
            edges("A-B", ", "),
            edges("(A, B)", "\n"),
            format!("graph([{}], [{}])", edges("A", " "), edges("B", " ")),
            format!("[{}]", edges("{\"source\": A, \"target\": B}", ", ")),
            format!(",0,1\n{}", edges("I,A,B", "\n")),
            format!("\"\",\"V1\",\"V2\"\n{}", edges("\"J\",A,B", "\n")),
            format!("\"V1\" \"V2\"\n{}", edges("\"J\" A B", "\n")),
            format!("who,whom\n{}", edges("A,B", "\n")),
            format!("\"ego\" \"alter\"\n{}", edges("\"J\" A B", "\n")),
            format!("[{}]", edges("(A, B)", ", ")),
            format!("Graph[{{{}}}]", edges("A <-> B", ", ")),
        ]);
        if names[0].parse::<u8>().is_ok() {
            all.push(format!("{n} {m}\n{}", edges("A B", "\n")));
        }
    }
    all
}
