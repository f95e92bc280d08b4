//! Files at the limits are read, and files past them are refused.

use super::*;
use crate::MAX_BYTES;
use crate::limits::{MAX_EDGES, MAX_NAME, MAX_VERTICES};

fn joined(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

#[test]
fn file_size() {
    assert_refuses(vec![b' '; MAX_BYTES + 1], "the file is larger than");
}

#[test]
fn vertices() {
    let path = |edges| joined(edges, |v| format!("{v} {}\n", v + 1));
    assert_eq!(reading(path(MAX_VERTICES - 1)).names.len(), MAX_VERTICES);
    assert_refuses(path(MAX_VERTICES), &format!("line {MAX_VERTICES}: the graph has more than"));
}

#[test]
fn vertices_in_typed_lists() {
    for item in ["(A, B), ", "A-B, ", "A: [B], "] {
        let path = |edges| {
            let write =
                |v: usize| item.replace('A', &v.to_string()).replace('B', &(v + 1).to_string());
            format!("{{{}}}", joined(edges, write))
        };
        assert_eq!(reading(path(MAX_VERTICES - 1)).names.len(), MAX_VERTICES);
        assert_refuses(path(MAX_VERTICES), "line 1: the graph has more than");
    }
}

#[test]
fn headers_are_not_believed() {
    let refusal = "the graph has 1000000000 vertices";
    assert_refuses("*Vertices 1000000000", &format!("line 1: {refusal}"));
    let market = "%%MatrixMarket matrix array real general\n1000000000 1000000000";
    assert_refuses(market, &format!("line 2: {refusal}"));
    assert_refuses("~~~~~~~~", "line 1: graph6 needs");
}

#[test]
fn edges() {
    let (left, right) =
        (joined(1000, |v| format!("a{v} ")), joined(MAX_EDGES / 1000, |v| format!("b{v} ")));
    let file = |more| format!("graph {{ {{{left}}} -- {{{right}}} {more} }}");
    assert_eq!(reading(file("")).edges.len(), MAX_EDGES);
    assert_refuses(file("x -- y"), "line 1: the graph has more than");
}

#[test]
fn repeats() {
    let list = "a,".repeat(3000);
    assert_refuses(format!("graph {{ {list}a -- {list}a }}"), "line 1: the file lists more than");
}

#[test]
fn names_and_rows() {
    let file = |length| format!("a {}", "é".repeat(length));
    assert_eq!(reading(file(MAX_NAME)).names[1].chars().count(), MAX_NAME);
    assert_refuses(file(MAX_NAME + 1), "line 1: the name");
    assert_refuses("a,".repeat(10_000), "line 1: the row has more than");
}

#[test]
fn xml_that_would_blow_up() {
    assert_refuses(
        "<!DOCTYPE g [\n<!ENTITY a 'b'>]><graphml/>",
        "line 2: the file defines XML entities",
    );
    let attributes = joined(101, |n| format!(" a{n}='>'"));
    assert_refuses(format!("<graphml{attributes}/>"), "line 1: the XML has over");
    let prefixes = joined(33, |n| format!("<a xmlns:p{n}='u'>"));
    assert_refuses(format!("<graphml>{prefixes}"), "line 1: the XML has over");
}

#[test]
fn nesting_fits_the_stack_of_wasm() {
    let nest = |open: &str, close: &str| open.repeat(20_000) + &close.repeat(20_000);
    let check = move || {
        assert_refuses(format!("graph {}", nest("{", "}")), "line 1: subgraphs nest more");
        let groups =
            joined(100, |n| format!("<graph><node id='{n}'>")) + &"</node></graph>".repeat(100);
        assert_refuses(format!("<graphml>{groups}</graphml>"), "line 1: graphs nest more");

        assert_refuses(nest("[", "]"), "line 1: lists nest more");
        assert_refuses(nest("{1: ", "}"), "line 1: lists nest more");

        let deep = nest("<a>", "</a>");
        assert_reads(
            &format!("<graphml><graph><node id='1'><data>{deep}</data></node></graph></graphml>"),
            "1:",
        );
        assert_reads(&format!("graph [ node [ id 1 {} ] ]", nest("a [ ", "] ")), "1:");
        assert_reads(&format!(r#"{{"nodes": [{{"a": {}}}], "links": []}}"#, nest("[", "]")), "1:");
    };
    let thread = std::thread::Builder::new().stack_size(1 << 20).spawn(check);
    thread.unwrap().join().unwrap();
}
