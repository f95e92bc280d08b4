//! Typed mathematics.

use super::*;

#[test]
fn matrices_keep_their_rows_and_columns() {
    for file in [
        "[[0,1,0],[0,0,1],[0,0,0]]",
        "array([[0., 1., 0.],\n       [0., 0., 1.],\n       [0., 0., 0.]])",
        "A = [0 1 0; 0 0 1; 0 0 0];",
        "{{0, 1/2, 0}, {0, 0, 1}, {0, 0, 0}}",
        "matrix(c(0,0,0, 1,0,0, 0,1,0), nrow = 3)",
        "matrix(c(0,1,0, 0,0,1, 0,0,0), nrow = 3, byrow = TRUE)",
        "cbind(c(0,0,0), c(1,0,0), c(0,1,0))",
        "\\begin{pmatrix} 0 & \\frac{1}{2} & 0 \\\\ 0 & 0 & 1 \\\\ 0 & 0 & 0 \\end{pmatrix}",
        ">>> A\narray([[0, 1, 0], [0, 0, 1], [0, 0, 0]])",
        "import numpy as np\nA = np.array([[0,1,0],[0,0,1],[0,0,0]])",
        "010\n001\n000",
        "0 x inf\nNA 0 x\n0 0 0",
    ] {
        assert_reads(file, "1|2|3: 0>1 1>2");
    }
    assert_reads("[[0,1],[1,0]]", "1|2: 0-1 1-0");
}

#[test]
fn arrows_and_constructors_give_the_direction() {
    for file in [
        "a->b, b->c",
        "Graph[{a -> b, b -> c}]",
        "DiGraph([('a', 'b'), ('b', 'c')])",
        "DiGraph({a: [b], b: [c]})",
    ] {
        assert_reads(file, "a|b|c: 0>1 1>2");
    }
    assert_reads("digraph([1 2], [2 3])", "1|2|3: 0>1 1>2");
    assert_reads("V = {1, 2, 3}\nE = {{1, 2}}", "1|2|3: 0-1");
    assert_reads("a-b-c", "a|b|c: 0-1 1-2");
}

#[test]
fn names_may_have_the_marks_of_the_grammar() {
    assert_reads("(0, 0) (0, 1)\n(0, 1) (1, 1)", "(0, 0)|(0, 1)|(1, 1): 0-1 1-2");
    assert_reads("Ann-Marie Bob\nBob Jean-Luc", "Ann-Marie|Bob|Jean-Luc: 0-1 1-2");
}

#[test]
fn broken_lists_are_refused_with_the_cause() {
    assert_refuses("[[0,1],\n[1,0]", "line 1: a bracket is never closed");
    assert_refuses("[[0,1],\n[1,0)]", "line 2: “)” closes no open bracket");
    assert_refuses("[[0,1,0],\n[1,0],\n[0,1,0]]", "line 2: expected 3 matrix entries, found 2");
    assert_refuses("[[0, 1, ..., 0],\n[1, 0, ..., 1]]", "line 1: “...” leaves entries out");
    assert_refuses("(2,1) 1\n(1,2) 1", "line 1: this is a sparse matrix");
    assert_refuses("[0, 1, 1, 0]", "line 1: a flat list does not say");
}

#[test]
fn other_notations_do_not_pass_for_edge_lists() {
    for file in ["[[0,1,2,3],[1,2,3,0]]", "make_graph(c(1,2, 2,3, 3,1))", "1\n1 1\n0 0 1"] {
        assert!(read(file.as_bytes()).is_err(), "{file}");
    }
}
