//! The formats that have a syntax of their own.

use super::*;

fn market(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n% a comment\n{body}")
}

#[test]
fn matrix_market() {
    let reads = |kind, body, expected| assert_reads(&market(kind, body), expected);
    reads("coordinate pattern symmetric", "3 3 1\n2 1", "1|2|3: 1-0");
    reads("coordinate real general", "2 2 2\n1 2 .5\n2 1 0", "1|2: 0>1");
    reads("coordinate integer general", "2 2 2\n1 2 1\n2 1 1", "1|2: 0-1 1-0");
    reads("coordinate complex hermitian", "2 2 1\n2 1 0 1", "1|2: 1-0");
    reads("array real general", "2 2\n0\n1\n0\n0", "1|2: 1>0");
    reads("array real symmetric", "2 2\n0\n1\n0", "1|2: 1-0");
    reads("array real skew-symmetric", "3 3\n0\n0\n-1", "1|2|3: 2-1");
}

#[test]
fn broken_matrix_market() {
    let refuses = |body, start| assert_refuses(market("coordinate pattern general", body), start);
    refuses("2 3 0", "line 3: an adjacency matrix is square");
    refuses("2 2 2\n1 2", "line 3: expected 2 entries, but the file ends after 1");
    refuses("2 2 1\n1 2\n2 1", "line 5: the size line allows 1");
    refuses("2 2 1\n0 1", "line 4: expected a vertex from 1 to 2, found “0”");
    assert_refuses(market("sparse real general", ""), "line 1: unknown word “sparse”");
}

#[test]
fn graphml() {
    let file = r#"
        <?xml version="1.0"?>
        <!DOCTYPE graphml SYSTEM "graphml.dtd">
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:y">
          <key id="k" for="node" attr.name="Label"/>
          <graph edgedefault="undirected">
            <edge source="a" target="b"/>
            <node id="a"><data key="k">A &amp; &lt;b&gt;</data></node>
            <node id="b">
              <data key="g"><y:Shape><y:NodeLabel>Bee</y:NodeLabel></y:Shape></data>
              <graph><node id="c"/><edge source="c" target="a" directed="true"/></graph>
            </node>
          </graph>
          <graph/>
        </graphml>"#;
    assert_reads(file, "A & <b>|Bee|c: 0>1 2>0 1>0");
    assert_notes(file, "only the first was read");
}

#[test]
fn broken_graphml() {
    let refuses = |body, start| {
        assert_refuses(
            format!("\n<graphml><graph>\n<node id='a'/>\n{body}</graph></graphml>"),
            start,
        );
    };
    refuses("<edge source='a' target='b'/>", "line 4: no vertex has the id “b”");
    refuses("<edge source='a'/>", "line 4: this <edge> has no “target”");
    refuses("<node id='a'/>", "line 4: two vertices have the id “a”");
    refuses("<hyperedge/>", "line 4: hyperedges are not read");
    refuses("<node id=b/>", "line 4: the XML is broken");
    assert_refuses("<graphml>\n<graph>\n", "line 2: the file ends before");
}

#[test]
fn gml() {
    let file = r#"Creator "me [really]"
        graph
        [
          # a comment
          edge [ source 7 target 0 value 2.5 ]
          node [ id 7 label "Zo&euml; &#38; A&M" graphics [ id 1 line [ x -1.0 ] ] ]
          node [ id 0 ]
          directed 1
        ]"#;
    assert_reads(file, "Zoë & A&M|0: 0>1");
    assert_notes(file, "Weights were ignored");
}

#[test]
fn broken_gml() {
    assert_refuses("graph [\nedge [ source 1 target 2 ] ]", "line 2: no vertex has the id “1”");
    assert_refuses("graph [\nnode [ id 1 ]", "line 2: expected a key or “]”, found the end");
    assert_refuses("graph [\nnode [ id 1\nnode [ id 2 ] ] ]", "line 2: this list lacks");
    assert_refuses("graph [\nnode [ label \"a ] ]", "line 2: this string is never closed");
}

#[test]
fn dot() {
    assert_reads("graph{a--b--c;d}", "a|b|c|d: 0-1 1-2");
    assert_reads("/* x\ny */ STRICT DiGraph \"g\" { a:p:n -> { b c } // z\n}", "a|b|c: 0>1 0>2");
    assert_reads("digraph { subgraph s { a -> b } -> c, d }", "a|b|c|d: 0>1 0>2 0>3 1>2 1>3");
    assert_reads("graph { rankdir=LR node [shape=box] -1--.5 [label=x] }", "-1|.5: 0-1");
    assert_reads(r#"graph { "a" + "\"" -- "node" }"#, "a\"|node: 0-1");
    assert_reads(r#"graph { a [label="\N\nok"][x=1] b [label=<<i>B</i>>] }"#, "a ok|b:");
    assert_notes("graph { a } graph { b }", "only the first was read");
}

#[test]
fn broken_dot() {
    assert_refuses("graph {\na -> b }", "line 2: a graph joins vertices with “--”");
    assert_refuses("graph {\na -- }", "line 2: expected a name, found “}”");
    assert_refuses("graph {\na -- b", "line 2: expected “}”, found the end of the file");
    assert_refuses("graph { a }\nb -- c }", "line 2: expected nothing after");
    assert_refuses(
        "graph { subgraph s {a}\nb -- subgraph s {} }",
        "line 2: an edge ends at a subgraph",
    );
}

#[test]
fn pajek() {
    let reads = |body, expected| {
        assert_reads(&format!("*Network n\n*Vertices 3\n1 \"A a\" .1 .2\n3 c\n{body}"), expected);
    };
    reads("*Arcs\n*Edges\n1 2 1 c Red", "A a|2|c: 0-1");
    reads("*arcs :1 \"likes\"\n1 2\n% both\n*EDGES\n2 3", "A a|2|c: 0>1 1>2 2>1");
    reads("*Edgeslist\n1 2 3", "A a|2|c: 0-1 0-2");
    reads("*Arcslist\n3 1 2\n*Partition p\n*Vertices 3\n1", "A a|2|c: 2>0 2>1");
    reads("*Matrix\n0 1 0\n0 0 2\n0 0 0", "A a|2|c: 0>1 1>2");
    assert_reads("*Vertices 3 1\n*Matrix\n0 1", "1|2|3: 0-2");
}

#[test]
fn broken_pajek() {
    assert_refuses("*Vertices 2\n*Edges\n1 3", "line 3: expected a vertex from 1 to 2");
    assert_refuses("*Vertices 2\n*Egdes\n1 2", "line 2: unknown section “*Egdes”");
    assert_refuses("*Vertices 2\n*Matrix\n0 1", "line 3: the matrix ends after 1 of its 2 rows");
}

#[test]
fn graph6() {
    // The example in the format's description.
    for file in ["DQc", ">>graph6<<DQc\n", "DQc\nA_\n"] {
        assert_reads(file, "1|2|3|4|5: 0-2 1-3 0-4 3-4");
    }
    assert_notes("DQc\nA_", "only the first was read");
    assert_refuses(">>graph6<<DQ", "line 1: graph6 needs 2 characters");
}

#[test]
fn json() {
    for file in [
        r#"{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "b", "target": "a"}]}"#,
        r#"{"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": 1, "target": 0}]}"#,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}"#,
        r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"from": "b", "to": "a"}]}"#,
        r#"{"nodes": [{"id": 1, "label": "a"}, {"id": 0, "label": "b"}], "links": [[0, 1.0]]}"#,
        r#"{"Nodes": ["a", "b"], "Links": [{"source": {"id": "b"}, "target": {"id": "a"}}]}"#,
    ] {
        assert_reads(file, "a|b: 1-0");
    }
    assert_reads(r#"{"directed": true, "edges": [[[0, 1], [0,2]]]}"#, "[0,1]|[0,2]: 0>1");
}

#[test]
fn broken_json() {
    assert_refuses(
        "{\"nodes\": [\"a\"],\n\"links\": [[\"a\", \"b\"]]}",
        "line 2: no vertex has the id “b”",
    );
    assert_refuses("{\"links\": [\n{\"source\": 1}]}", "line 2: this link has no target");
    assert_refuses("{\"links\": [\n[1, 2],]}", "line 2: the JSON is broken");
}

#[test]
fn formats_are_read_by_their_own_rules() {
    assert_reads("graph { a [label=\"Zo&euml; &amp; &#65;l\"] }", "Zoë & Al:");
    assert_reads("graph { a [label=\"&alpha; A&M &nosuch;\"] }", "α A&M &nosuch;:");
    assert_reads("*Vertices 2\n*Edgeslist\n1 -2", "1|2: 0-1");
    assert_reads("Creator \"x\" graph [ node [ id 1 ] ]", "1:");
    assert_reads(r#"{"options": {"type": "directed"}, "edges": [["a", "b"]]}"#, "a|b: 0>1");
    assert_reads(r#"{"nodes": [{"id": "NaN", "size": NaN}], "links": []}"#, "NaN:");
}
