//! Which columns of a table are the edges: what the file states, what is asked, and what is chosen.

use super::*;
use crate::{ColumnChoice, Request};

const SECOND_AND_THIRD: ColumnChoice =
    ColumnChoice { source: 1, target: 2, nonzero: None, header_rows: 0, two_sets: false };

fn chosen(file: &str, choice: ColumnChoice) -> String {
    let readings = crate::read(file.as_bytes(), Some(Request::Columns(choice)));
    readings.doubt.map_or_else(|| summary(&readings.all[0]), |doubt| doubt.to_string())
}

/// The columns of each graph that is offered in a question, counted from 1.
fn offered(file: &str) -> Vec<String> {
    let readings = crate::read(file.as_bytes(), None);
    assert!(readings.doubt.is_some(), "{file}");
    let columns = |reading: &Reading| {
        let ColumnChoice { source, target, nonzero, .. } = reading.columns?;
        let filter = nonzero.map(|column| format!(" if {}", column + 1));
        Some(format!("{},{}{}", source + 1, target + 1, filter.unwrap_or_default()))
    };
    readings.offered().iter().filter_map(columns).collect()
}

#[test]
fn a_choice_of_columns_is_followed() {
    let file = "A survey\nday i j met\nMon 1 2 yes extra\nMon 2 1 0\nTue 2 3 NA\nTue 3 1 2.5";
    let choice = ColumnChoice { header_rows: 2, ..SECOND_AND_THIRD };
    assert_eq!(chosen(file, choice), "1|2|3: 0-1 1-0 1-2 2-0");
    assert_eq!(chosen(file, ColumnChoice { nonzero: Some(3), ..choice }), "1|2|3: 0-1 2-0");
    assert_eq!(
        chosen(file, ColumnChoice { two_sets: true, ..choice }),
        "1|2′|2|1′|3′|3: 0-1 2-3 2-4 5-3"
    );
    assert_eq!(
        chosen("# directed\n7,a,b", ColumnChoice { source: 2, target: 1, ..SECOND_AND_THIRD }),
        "b|a: 0>1"
    );
    assert_eq!(chosen("x,(a,b]", SECOND_AND_THIRD), "(a|b]: 0-1");
}

#[test]
fn the_choice_for_a_refused_table_starts_below_its_header_and_names_a_long_row() {
    let file = b"Friends\nid,name,friend\n1,Al,Bo\n2,Bo,Cy\n3,Smith, Jo,Al\n4,Cy,Al";
    let refused = crate::read(file, None);
    let choice = ColumnChoice { source: 1, target: 2, ..refused.table.unwrap().1 };
    assert_eq!((refused.leading, choice.header_rows), (0, 2));
    let notes = &crate::read(file, Some(Request::Columns(choice))).all[0].notes;
    assert!(notes.iter().any(|note| note.starts_with("Line 5 has more cells")), "{notes:?}");
}

#[test]
fn a_choice_that_cannot_be_followed_names_its_cause() {
    for (choice, cause) in [
        (ColumnChoice { target: 1, ..SECOND_AND_THIRD }, "different columns"),
        (
            ColumnChoice { nonzero: Some(0), ..SECOND_AND_THIRD },
            "line 1: expected a number, found “Mon”",
        ),
        (ColumnChoice { header_rows: 9, ..SECOND_AND_THIRD }, "these rows make no edge list"),
        (ColumnChoice { target: 7, ..SECOND_AND_THIRD }, "expected two vertices, found only “a”"),
    ] {
        let outcome = chosen("Mon a b\nTue b c", choice);
        assert!(outcome.contains(cause), "{outcome}");
    }
}

#[test]
fn equally_likely_columns_are_a_question() {
    assert_eq!(offered("20 1157 1232\n40 1157 1191\n40 1191 1232\n60 1232 1159"), ["1,2", "2,3"]);
    assert_eq!(offered("time,i,j\n1,1,2\n2,2,3\n2,3,4\n3,4,1"), ["1,2", "2,3"]);
    assert_eq!(offered("d1,hall,Al,Bo\nd1,hall,Bo,Cy\nd2,lab,Cy,Di\nd2,lab,Di,Bo"), ["1,2", "3,4"]);
    assert_eq!(offered("600 615 1 2\n620 640 2 3\n650 670 3 4\n700 720 4 1"), ["1,2", "3,4"]);
    assert_eq!(offered("d1,Al,5,Bo\nd1,Bo,7,Cy\nd2,Cy,5,Di\nd2,Di,2,Al"), ["1,2", "2,4"]);
    let pairs = "from,to,likes,helps\na,b,1,0\na,c,0,0\na,d,0,1\nb,c,1,1\nb,d,0,0\nc,d,1,0";
    assert_eq!(offered(pairs), ["1,2", "1,2 if 3", "1,2 if 4"]);
}

#[test]
fn weights_after_a_relation_are_not_taken_for_neighbours() {
    assert_refuses("Di,kin,Ed,4\nDi,kin,Al,2\nEd,kin,Cy,1", "line 1: the first two cells do not");
}

#[test]
fn weights_and_amounts_raise_no_question() {
    for (file, edges) in [
        ("1 2 3\n1 3 4\n1 4 2\n1 5 5", 4),
        ("1 2 4\n2 3 1\n3 4 2\n1 3 5\n4 5 3", 5),
        ("Al,tea,2,3\nBo,jam,3,4\nCy,tea,4,5\nAl,jam,1,2", 4),
        ("source,target,a,b\n100,1,2,3\n200,2,3,4\n300,3,4,5", 3),
    ] {
        assert_eq!(reading(file).edge_count(), edges, "{file}");
    }
}

#[test]
fn every_dropped_row_is_quoted_and_the_columns_are_named() {
    assert_notes("u v\nw x\nx y", "Line 1, “u v”, was read as a header");
    assert_notes("4 5\n1 2\n2 3\n3 4\n4 1\n1 3", "Line 1, “4 5”, was read as counts");
    assert_notes("3\n0 1 0\n0 0 1\n0 0 0", "Line 1, “3”, was read as counts");
    assert_notes("a,b,c\n0,1,0\n0,0,1\n0,0,0", "Line 1, “a b c”, was read as a header");
    assert_notes("from,to,km\na,b,1\nb,,3\nb,c,2", "as “b” in line 3, was read as a vertex");
    assert_notes("km,to,from\n1,b,a\n2,c,b", "Columns 3 (“from”) and 2 (“to”) were read");
    assert!(reading("data.frame(p = c(1,1,2), q = c(2,3,3))").notes.is_empty());
}

#[test]
fn what_a_file_states_wins() {
    assert_reads("% bip unweighted\n1 1\n1 2\n2 2", "1|1′|2′|2: 0-1 0-2 3-2");
    assert_reads("% bip\n1 2\n2 1", "1|2′|2|1′: 0-1 2-3");
    assert_reads("from;relation;to\na;likes;b\nb;likes;c\nc;likes;a", "a|b|c: 0-1 1-2 2-0");
    for typed in
        [r#"{"target": [2, 3], "source": [1, 2]}"#, "data.frame(to = c(2, 3), from = c(1, 2))"]
    {
        assert_reads(typed, "1|2|3: 0-1 1-2");
    }
    assert_reads("Mum,Child1,Child2\n0,1,1\n1,0,0\n1,0,0", "Mum|Child1|Child2: 0-1 0-2 1-0 2-0");
    assert_reads("a b\n# 2 more rows to come\nb c", "a|b|c: 0-1 1-2");
}

#[test]
fn names_may_contain_arrows_as_in_release_1() {
    assert_reads("\"a->b\",\"c->d\"\n\"c->d\",\"e\"", "a->b|c->d|e: 0-1 1-2");
    assert_reads("\"a->b\",c", "a->b|c: 0-1");
    assert_reads("a->b,c\nc,d", "a->b|c|d: 0-1 1-2");
    assert_reads("a->b,b->c\nb->c,c->d", "a->b|b->c|c->d: 0-1 1-2");
    assert_reads("a->b,x,1.5\nc->d,x,2\ne->f,y,2", "a->b|x|c->d|e->f|y: 0-1 2-1 3-4");
    assert_reads("x,a->b\ny,b->c", "x|a->b|y|b->c: 0-1 2-3");
    assert_reads("a-b, b->c", "a|b|c: 0>1 1>2 1>0");
    assert_refuses("<|1 -> {}, 2 -> {}|", "line 1: a bracket is never closed");
    assert_reads("1->2,2->3\n3->4,4->1", "1|2|3|4: 0>1 1>2 2>3 3>0");
    assert_reads("a->b,c\nb->a,c\nc->a,b", "a|b|c: 0-1 0-2 1-0 1-2 2-0 2-1");
}

#[test]
fn a_loop_under_two_unlike_headings_suggests_separate_sets() {
    assert_notes("student,club\n1,1\n1,2\n2,3\n3,1", "separate sets");
    let notes = reading("source,target\n1,1\n1,2\n2,3\n3,1").notes;
    assert!(!notes.concat().contains("separate sets"), "{notes:?}");
}
