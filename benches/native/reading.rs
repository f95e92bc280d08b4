//! How the time to read a graph grows with its text.

use dtsep::unstable::read;
use serde_json::{Value, json};
use std::time::Instant;

const VERTICES: usize = 2000;
const SIZES: [usize; 2] = [20_000, 200_000];
const ROUNDS: usize = 7;

/// Writes a text with about the given number of edges or entries.
type Form = fn(usize) -> String;

const FORMS: [(&str, Form); 9] = [
    ("`1 2`", |size| edges(size, "A B", "\n")),
    ("`1-2, 2-3`", |size| edges(size, "A-B", ", ")),
    ("`[(1, 2), …]`", |size| format!("[{}]", edges(size, "(A, B)", ", "))),
    ("`1 2 5 6`", |size| lists(size, "A …", " ", "\n")),
    ("`{1: [2, 5], …}`", |size| format!("{{{}}}", lists(size, "A: […]", ", ", ", "))),
    ("`0 1 1`", |size| matrix(size, " ", "\n")),
    ("`011`", |size| matrix(size, "", "\n")),
    ("`[[0, 1], …]`", |size| format!("[[{}]]", matrix(size, ", ", "], ["))),
    ("LaTeX", |size| matrix(size, " & ", " \\\\\n")),
];

fn join(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

fn neighbour(vertex: usize, rank: usize) -> String {
    ((vertex + rank + 1) % VERTICES).to_string()
}

fn edges(size: usize, pattern: &str, separator: &str) -> String {
    join(size, separator, |edge| {
        let (vertex, rank) = (edge % VERTICES, edge / VERTICES);
        pattern.replace('A', &vertex.to_string()).replace('B', &neighbour(vertex, rank))
    })
}

fn lists(size: usize, pattern: &str, inner: &str, separator: &str) -> String {
    join(VERTICES, separator, |vertex| {
        let neighbours = join(size / VERTICES, inner, |rank| neighbour(vertex, rank));
        pattern.replace('A', &vertex.to_string()).replace('…', &neighbours)
    })
}

fn matrix(size: usize, inner: &str, separator: &str) -> String {
    let side = size.isqrt();
    join(side, separator, |row| {
        join(side, inner, |column| u8::from((row + column) % 7 == 1).to_string())
    })
}

/// The best milliseconds at both sizes, for each form.
pub fn times() -> Value {
    let measure = |&(name, write): &(&str, Form)| {
        let texts = SIZES.map(write);
        let mut best = [f64::INFINITY; 2];
        for _ in 0..ROUNDS {
            for (text, best) in texts.iter().zip(&mut best) {
                let start = Instant::now();
                assert_eq!(read(text.as_bytes(), None).doubt, None, "{name}");
                *best = best.min(1000.0 * start.elapsed().as_secs_f64());
            }
        }
        json!([name, best[0], best[1]])
    };
    FORMS.iter().map(measure).collect()
}
