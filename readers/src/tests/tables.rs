//! Edge lists and adjacency matrices.

use super::*;

#[test]
fn edge_lists_as_people_save_them() {
    for printout in [
        "# A tibble: 2 × 2\n  from  to\n  <chr> <chr>\n1 a     b\n2 b     c",
        "  source target\n0 a b\n1 b c\n\n[2 rows x 2 columns]",
    ] {
        assert_reads(printout, "a|b|c: 0-1 1-2");
    }
    assert_reads("a,b,2.5\nb,2,2.5", "a|b|2: 0-1 1-2");
    assert_reads("1 2 // first\n2 3", "1|2|3: 0-1 1-2");
    for title in ["Graph 1", "Vertices: 3\nEdges: 2", "Edge list"] {
        assert_reads(&format!("{title}\n1 2\n2 3"), "1|2|3: 0-1 1-2");
    }
    assert_reads("4 5 1\n1 2\n2 3\n3 4\n4 1\n1 3", "1|2|3|4: 0-1 1-2 2-3 3-0 0-2");
    assert_reads("Var1,Var2,value\na,a,0\nb,a,0\na,b,0\nb,b,0", "a|b:");
    assert_reads(",,0\na,b,1\nb,c,1\nc,a,1", "a|b|c: 0-1 1-2 2-0");
    for file in [
        "a b\nb c",
        "  a   b  \n\n \nb c # the last\n",
        "a,b\n,\nb, c,\n",
        "a;b;0,5\nb;c;1,5",
        "a b 0,5\nb c 1,5",
        "a|b\nb|c",
        "| from | to |\n|---|:--|\n| a | b |\n| b | c |",
        "sep=;\na;b\nb;c",
        "\"a\", \"b\"\n\"b\", \"c\"",
        "# it's \"open\n% too\n// three\na b\nb c",
        "a b {}\nb c {'weight': 2, 'kind': 'x y'}",
        "a -- b\nb -- c",
        "a b\nb c\na b\nc c",
        "SOURCE\tTarget\na\tb\nb\tc",
        "weight,To Node,From Node\n1,b,a\n2,c,b",
        ",source,target\n0,a,b\n1,b,c",
        "person_1,person_2\na,b\nb,c",
        "who,whom,strength\na,b,1\nb,c,2",
        "Friends, 2024\n\nsource;target\na;b\nb;c",
        "Trips from here to there\na b\nb c",
        "Friends,\n,\na,b\nb,c",
        ",,\n,a,b\n,b,c",
        "source,target,km\na,b,1\nsource,target,km\nb,c,2\nTotal,,3",
    ] {
        assert_reads(file, "a|b|c: 0-1 1-2");
    }
}

#[test]
fn integers_are_ordered_by_value_and_names_by_appearance() {
    assert_reads("10 2\n2 0\n7 10", "0|2|7|10: 3-1 1-0 2-3");
    assert_reads("u v\n2.0 1\n2 3.000e+00", "1|2|3: 1-0 1-2");
    assert_reads("10 11\n00 01\n01 11", "00|01|10|11: 2-3 0-1 1-3");
    assert_reads("1E+00;2\n2E+00;3", "1|2|3: 0-1 1-2");
    assert_reads("1.1 1.2\n1.2 2.1\n2.1 1.1", "1.1|1.2|2.1: 0-1 1-2 2-0");
    assert_reads("z y\ny 1", "z|y|1: 0-1 1-2");
    assert_reads("1\t2\n2 3\n3\t4", "1|2|3|4: 0-1 1-2 2-3");
}

#[test]
fn names_are_plain_text() {
    assert_reads("<img onerror=x>,=1+1", "<img onerror=x>|=1+1: 0-1");
    assert_reads("\"Lee, \"\"Al\"\"\",\"New\nYork\"", "Lee, \"Al\"|New York: 0-1");
    assert_reads("\"a, b\" c\nc #d", "a, b|c|#d: 0-1 1-2");
}

#[test]
fn names_that_look_the_same_are_one_vertex() {
    assert_reads("a,Zoë B\nZoe\u{308}\u{A0}B,c", "a|Zoë B|c: 0-1 1-2");
}

#[test]
fn vertices_may_be_named_like_headers() {
    assert_reads("source sink\nsource a\na sink", "source|sink|a: 0-1 0-2 2-1");
    assert_reads("source,target,w\nv,w,1", "v|w: 0-1");
    assert_reads("node1 node2\nnode3 node4", "node1|node2|node3|node4: 0-1 2-3");
    assert_reads(",source,sink\nsource,0,1\nsink,0,0", "source|sink: 0>1");
}

#[test]
fn a_name_alone_is_a_vertex() {
    assert_reads("1 2\n5\n2 3", "1|2|3|5: 0-1 1-2");
    assert_reads("Ann Lee,\nb,c", "Ann Lee|b|c: 1-2");
    assert_reads("1\n2\n3\n#\n1 2", "1|2|3: 0-1");
    assert_notes("a b\nc", "“c” in line 2");
}

#[test]
fn direction_is_taken_from_the_file() {
    assert_reads("a b\nb a", "a|b: 0-1 1-0");
    assert_reads("# Directed graph\na b", "a|b: 0>1");
    assert_reads("# not directed\na b", "a|b: 0-1");
    assert_reads("% asym unweighted\na b", "a|b: 0>1");
    assert_reads("a -> b", "a|b: 0>1");
    assert_reads("Source,Target,Type\na,b,Undirected\nb,c,Directed", "a|b|c: 0>1 1>2 1>0");
    assert_reads("source,target,directed\na,b,false", "a|b: 0-1");
    assert_eq!(reading("Source,Target,Type\na,b,Undirected").direction_note, None);
}

#[test]
fn what_is_ignored_or_assumed_is_noted() {
    assert_notes("a b", "does not state a direction");
    assert_notes("# Nodes: 3 Edges: 1\n0 1", "3 vertices, but the rows name 2");
    assert_notes("a b 0", "weight 0 is an edge too");
    assert_notes("a b 2", "such as weights, were ignored");
    assert_notes("a b\na a\nb b", "2 loops were ignored.");
    assert_notes("a b\na b", "1 repeated edge was ignored.");
    assert_notes("My small graph\n1 2\n2 3", "Line 1, “My small graph”, was skipped");
    assert_notes("who whom\n1 2\n2 3", "Line 1, “who whom”, was read as a header");
    assert_notes("1 2\n2 3\n3 n/a", "“n/a” is not");
    assert_notes("Ann b\nb ann", "More than one vertex is named “ann”");
}

#[test]
fn doubtful_edge_lists_are_refused() {
    assert_refuses("from to\n1 a b\n2 b c\n# ℹ 20 more rows", "line 4: rows are left out");
    assert_refuses("a", "line 1: expected two vertices, found only “a”");
    assert_refuses("1,2\n2,3\n(2 rows)", "line 3: expected two vertices, found only “(2 rows)”");
    assert_refuses("a,b\n,c", "line 2: expected two vertices, found only “c”");
    assert_refuses("1,2\n2,3\n3 4", "line 3: expected two vertices, found only “3 4”");
    assert_refuses("a,b\nb,\"c\nc,d", "line 2: a quote is never closed");
    assert_refuses("a,\"b\nb\"\nb,\"c\"d", "line 3: found text after a closing quote");
    assert_refuses("a b\nb New York", "line 2: expected two vertices and perhaps a weight");
    assert_refuses("1 2 7 9\n2 3\n2 4", "line 2: found 2 cells where the first edge has 4");
    assert_refuses("from,to\nLee, Al,b", "line 2: found 3 cells under a header of 2");
    assert_refuses("source,target\n", "line 1: the file has a header but no edges");
    assert_refuses("source,target,km\n", "line 1: the file has a header but no edges");
}

#[test]
fn one_bad_row_does_not_hand_the_table_to_another_reading() {
    assert_reads(",V1,V2\n,1,2\n2,2,3\n3,3,4", "1|2|3|4: 0-1 1-2 2-3");
    assert_refuses(
        "a pp b\na pp c\nb pp\nb pp d",
        "line 3: expected a vertex, a word for a relation",
    );
    assert_refuses("0 2 {}\n0 3 {}\n1 {}\n1 3 {}", "line 3: “{}” looks like punctuation");
    assert_refuses("0,2,4,4\n2,0,2,8\n4,2,0,6\n4,8,6,O", "line 4: expected a number, found “O”");
    assert_refuses("011\n101\n110 110", "line 3: expected 3 matrix entries, found 6");
    assert_refuses(
        "1 2 0.2\n2 3 0.3\n3 4 0.1\n5 0.4",
        "line 4: the first two cells do not look like",
    );
    assert_refuses("V1 V2\n1 0 1\n2 0 2\n3 0 0 3\n4 0 4", "line 4: found 4 cells under a header");
    assert_reads("V1 V2\n1 5 6\n2 6 7\n3 8", "5|6|7|8: 0-1 1-2");
    assert_reads("a b c d\nb b c\nc\nd", "a|b|c|d: 0-1 0-2 0-3 1-2");
}

#[test]
fn counts_that_do_not_come_true_are_refused() {
    assert_refuses(
        "4 6\n1 2\n2 3\n3 4\n4 1\n1 3",
        "line 1: the line of counts promises 6 edges, but 5 follow",
    );
    assert_refuses(
        "4\n5\n0 1\n1 2\n2 3",
        "line 1: the line of counts promises 5 edges, but 3 follow",
    );
    assert_refuses(
        "3 5\n1 2 10\n2 3 20",
        "line 1: the line of counts promises 5 edges, but 2 follow",
    );
}

#[test]
fn matrices_with_labels() {
    assert_reads(",a,All\na,0,1\nAll,1,0", "a|All: 0-1 1-0");
    for file in [
        ",a,b,c\na,No,Yes,No\nb,Yes,No,Yes\nc,No,Yes,No",
        "  | a b c\n--+------\na | 0 1 0\nb | 1 0 1\nc | 0 1 0",
    ] {
        assert_reads(file, "a|b|c: 0-1 1-0 1-2 2-1");
    }
    assert_reads(",a,b,c\na,0\nb,5,0\nc,0,3,0", "a|b|c: 1-0 2-1");
    for file in [
        ",a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0",
        "from/to;a;b;c\na;0;0,5;0\nb;0;0;2\nc;0;0;0",
        "a b c\na 0 1 0\nb 0 0 1\nc 0 0 0",
        ",a,b,c\nc,0,0,0\na,0,1,0\nb,0,0,1",
        "Links,,,\n,,,\n,a,b,c\na,,1,\nb,,,1\nc,,,",
        "a,b,c\n0,1,0\n0,0,1\n0,0,0",
        "a 0 1 0\nb 0 0 1\nc 0 0 0",
        ",a,b,c,\na,FALSE,TRUE,FALSE,\nb,FALSE,FALSE,TRUE,\nc,FALSE,FALSE,FALSE,",
    ] {
        assert_reads(file, "a|b|c: 0>1 1>2");
    }
    assert_reads("0,1,2\n0,1,0\n0,0,1\n0,0,0", "0|1|2: 0>1 1>2");
    assert_reads(",0,1\n0,0,1\n1,1,0", "0|1: 0-1 1-0");
}

#[test]
fn small_squares_are_settled() {
    assert_eq!(reading("9 3 1 6\n3 8 5 2\n1 5 7 4\n6 2 4 9").format, "adjacency matrix");
    assert_reads("1 2 4\n2 3 5\n4 5 6", "1|2|3|4|5: 0-1 1-2 3-4");
    assert_reads("0 1\n1 0", "1|2: 0-1 1-0");
    assert_reads("0 1\n1 2", "0|1|2: 0-1 1-2");
    assert_reads("0 2 0\n2 0 3\n0 3 0", "1|2|3: 0-1 1-0 1-2 2-1");
    assert_reads("1 2 1\n2 3 1\n3 1 1", "1|2|3: 0-1 1-2 2-0");
    assert_reads("3\n0 1 0\n0 0 1\n0 0 0", "1|2|3: 0>1 1>2");
}

#[test]
fn broken_matrices_are_refused() {
    assert_refuses(",a,b,c\na,0,?,?\nb,?,0,?\nc,?,?,0", "line 2: expected a number, found “?”");
    assert_refuses(",a,b,All\na,0,1,1\nb,1,0,1\nAll,1,1,2", "line 1: “All” adds up the others");
    assert_refuses("0,1,0,a\n1,0,1,b\n0,1,0,c", "line 1: the rows look like those of a matrix");
    assert_refuses("#N/A,1,0\n1,0,1\n0,1,0", "line 1: expected a number, found “#N/A”");
    assert_refuses(",a,b,c\na,0,1,q\nb,1,0,0\nc,0,0,0", "line 2: expected a number, found “q”");
    assert_refuses("0 1 0\n1 0\n0 1 0", "line 2: expected 3 matrix entries, found 2");
    assert_refuses("0 1 0\n1 0 q\n0 1 0", "line 2: expected a number, found “q”");
    assert_refuses("0 1 0 0\n1 0 1 0\n0 1 0 1", "line 3: a matrix of 4 columns needs as many rows");
    assert_refuses(",a,b\na,0,1\nx,1,0", "line 3: the row label “x” is not among");
    assert_refuses(",a,b\na,0,1\na,1,0", "line 3: two rows have the label “a”");
    assert_refuses(
        ",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2",
        "line 1: “Total” adds up the others",
    );
    assert_refuses("0\n1 0\n1 1\n0 0 1 0", "line 1: expected 4 matrix entries, found 1");
    assert_refuses(",e,f\na,1,0\nb,1,1\nc,0,1", "line 2: the row label “a” is not among");
    assert_refuses(
        "0 1 0\n1 0 1\n0 1 0\nDone",
        "line 4: a matrix of 3 columns has 3 rows, but “Done”",
    );
}

#[test]
fn a_refusal_offers_no_reading_that_nobody_would_mean() {
    let readings = crate::read(b"0 1 0 1\n1 0 1 0\n0 1 0\n1 0 1 0", None);
    assert!(readings.offered().is_empty() && !readings.all.is_empty());
}

/// The `--format` values offered for an ambiguous file, each with the graph that it gives.
fn question(file: &str) -> Vec<String> {
    let Readings { all, leading, doubt, .. } = crate::read(file.as_bytes(), None);
    assert!(doubt.is_some(), "{file}");
    let answered = |offered: &Reading| {
        let format = offered.layout.unwrap().to_string();
        let settled = crate::read(file.as_bytes(), format.parse().ok().map(crate::Request::Format));
        assert_eq!((&settled.all[0], settled.doubt), (offered, None));
        format!("{format} {}", summary(offered))
    };
    all[..leading].iter().map(answered).collect()
}

#[test]
fn a_doubt_is_a_question_that_a_format_settles() {
    assert_eq!(question("1.1 1.2\n1.2 2.1"), ["edges 1.1|1.2|2.1: 0-1 1-2", "matrix 1|2: 0-1 1-0"]);
    assert_eq!(
        question("who,whom\na,b\nb,c\nx,y"),
        ["edges who|whom|a|b|c|x|y: 0-1 2-3 3-4 5-6", "edges+header a|b|c|x|y: 0-1 1-2 3-4"]
    );
    assert_eq!(
        question("4 2\n0 1\n1 2"),
        ["edges 0|1|2|4: 3-2 0-1 1-2", "edges+counts 0|1|2|3: 0-1 1-2"]
    );
}

#[test]
fn separate_pairs_ask_only_under_the_words_of_a_heading() {
    assert_eq!(
        question("Husband,Wife\nAl,Bea\nCy,Di"),
        ["edges Husband|Wife|Al|Bea|Cy|Di: 0-1 2-3 4-5", "edges+header Al|Bea|Cy|Di: 0-1 2-3"]
    );
    assert_notes("Ed,Flo\nAl,Bea\nCy,Di", "“Ed Flo”, was read as an edge, not as a header");
}

#[test]
fn adjacency_lists() {
    assert_reads("Name,Friend 1,Friend 2\na,b,c\nb,a,\nc,a,", "a|b|c: 0-1 0-2 1-0 2-0");
    assert_reads("a b c\nb c\nc", "a|b|c: 0-1 0-2 1-2");
    assert_reads("1: 2 3\n2: 1\n3:", "1|2|3: 0>1 0>2 1>0");
    assert_eq!(reading("0: 1 2\n1: 0 3 4\n2: 0 3 4\n3: 1 2 4\n4: 1 2 3").edge_count(), 7);
    assert_reads("a\tpp\tb\tc\nd", "a|b|c|d: 0-1 0-2");
    assert_reads("#make.py\n# GMT Sun\n0 1 2\n1 0\n2 1", "0|1|2: 0>1 0>2 1>0 2>1");
    assert_reads("a pp b c\nb pd c", "a|b|c: 0-1 0-2 1-2");
    assert_reads("4 2\n2 4\n1\n\n1", "1|2|3|4: 0-1 0-3 1-0 3-0");
}

#[test]
fn formats_that_pass_for_tables_are_refused_by_name() {
    assert_refuses("1 a\n2 b\n#\n1 2", "TGF files are not read");
    assert_refuses("# a\nb\nc\n# b\nc", "LGL files are not read");
    assert_refuses("a 1\nb {}\nb 0", "NetworkX multiline adjacency list files are not read");
}
