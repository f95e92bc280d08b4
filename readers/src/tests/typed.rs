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
        "3\n010\n001\n000",
        "[0 1 0; ...\n 0 0 1; ...\n 0 0 0]",
        "A =\n\n 1.0e+03 *\n\n 0 1.2 0\n 0 0 0.5\n 0 0 0",
        "m = {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}} // MatrixForm",
        "sage: G.am()\n[0 1 0]\n[0 0 1]\n[0 0 0]",
        "\\begin{matrix} 0 & 1 & 0 \\\\[2pt] 0 & 0 & 1 \\cr 0 & 0 & 0 \\end{matrix}",
        "3 x 3 sparse Matrix\n[1,] . 1 .\n[2,] . . 1\n[3,] . . .",
        "A =\n Columns 1 through 2\n 0 1\n 0 0\n 0 0\n Column 3\n 0\n 1\n 0",
        "  [,1] [,2]\n[1,] 0 1\n[2,] 0 0\n[3,] 0 0\n  [,3]\n[1,] 0\n[2,] 1\n[3,] 0",
        "structure(c(0L,0L,0L, 1L,0L,0L, 0L,1L,0L), dim = c(3L, 3L))",
        "# a path\nA<-matrix(c(0,0,0, 1,0,0, 0,1,0), 3)",
        "int a[3][3] = {{0,1,0},{0,0,1},{0,0,0}};",
        "⎡0 1 0⎤\n⎢     ⎥\n⎢0 0 1⎥\n⎣0 0 0⎦",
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
        "G = nx.DiGraph()\nG.add_edges_from([('a', 'b'), ('b', 'c')])",
        "graph TD\n  a --> b\n  b --> c",
        "a -> b: 5\nb -> c: 3",
    ] {
        assert_reads(file, "a|b|c: 0>1 1>2");
    }
    assert_reads("digraph([1 2], [2 3])", "1|2|3: 0>1 1>2");
    assert_reads("V = {1, 2, 3}\nE = {{1, 2}}", "1|2|3: 0-1");
    assert_reads("V = {D, E, F}\nE = {{D, E}}", "D|E|F: 0-1");
    assert_reads("a-b-c", "a|b|c: 0-1 1-2");
}

#[test]
fn pairs_and_neighbours_in_many_hands() {
    for file in [
        "a-b 5\nb-c 3",
        "a-b: 5\nb-c: 3",
        "[1] a--b\n[2] b--c",
        "{('a', 'b'): 2.5, ('b', 'c'): 1}",
        "{'a': set(['b']), 'b': set(['c'])}",
        "a: b(5)\nb: c(3)",
        "1. a - b\n2. b - c",
        "- a-b\n- b-c",
        "a-b and b-c.",
        "edge(a, b).\nedge(b, c).",
        "a - b (5)\nb - c (3)",
        "$V = \\{a, b, c\\}$\n$E = \\{ab, bc\\}$",
        "Adjacency list:\na: b\nb: c\nc: none",
        "Vertex: Neighbours\na: b\nb: c\nc:",
        "e1: a-b\ne2: b-c",
        "\"a\"-\"b\"\n\"b\"-\"c\"",
        "sage: Graph({a: [b], b: [c]})",
        "{'V': [a, b, c], 'E': [(a, b), (b, c)]}",
        "G = ({a, b, c}, {{a, b}, {b, c}})",
        "s = {'a' 'b'};\nt = {'b' 'c'};",
        "pd.DataFrame({'w': [5, 3], 'source': ['a', 'b'], 'target': ['b', 'c']})",
        "Vertex a: b\nVertex b: c\nVertex c:",
        "<|a -> {b}, b -> {c}|>",
        "E = \\{\\{a, b\\}, \\{b, c\\}\\}",
    ] {
        assert_reads(file, "a|b|c: 0-1 1-2");
    }
    assert_reads("1-2 2-3\n3-4 4-1", "1|2|3|4: 0-1 1-2 2-3 3-0");
    assert_reads("1: 2 3", "1|2|3: 0-1 0-2");
    assert_reads("1-2, 2-3, 4", "1|2|3|4: 0-1 1-2");
    assert_reads("a 010\nb 001\nc 000", "a|b|c: 0>1 1>2");
}

#[test]
fn an_arrow_may_lead_to_all_the_neighbours() {
    for file in ["1 -> 2, 3\n2 -> 3", "1 -> 2 3\n2 -> 3", "1 -> 2 -> 3 -> NULL\n2 -> 3 -> NULL"] {
        assert_reads(file, "1|2|3: 0>1 0>2 1>2");
    }
    assert_reads("1 -> 2 -> 3\n2 -> 1\n3 -> 1", "1|2|3: 0-1 0-2 1-0 2-0");
    assert_reads("1 -> 2 -> 3\n3 -> 1", "1|2|3: 0>1 1>2 2>0");
    assert_reads("1 -> 2 3\n2 -> 3 1", "1|2|3: 0>1 1>2");
}

#[test]
fn names_stand_beside_a_matrix() {
    for file in ["names = [a, b, c]\nA = [[0,1,0],[0,0,1],[0,0,0]]", "a: 0 1 0\nb: 0 0 1\nc: 0 0 0"]
    {
        assert_reads(file, "a|b|c: 0>1 1>2");
    }
    assert_reads("{a: {a: 0, b: 1, c: 0}, b: {a: 1, b: 0, c: 0}, c: {c: 0}}", "a|b|c: 0-1 1-0");
}

#[test]
fn names_with_spaces_stay_whole() {
    for file in [
        "New York - Reno\nReno - El Paso\nEl Paso - Ames",
        "New York - Reno, Reno - El Paso, El Paso - Ames",
        "New York - Reno 215\nReno - El Paso 7\nEl Paso - Ames 9",
        "New York: Reno\nReno: El Paso\nEl Paso: Ames",
    ] {
        assert_reads(file, "New York|Reno|El Paso|Ames: 0-1 1-2 2-3");
    }
    assert_refuses("Al - Bo\nBo - Cy\nCy - Di Wu", "line 3: “Wu” is no part of an edge");
}

#[test]
fn programs_are_not_run() {
    assert_refuses("A = [0 1; 1 0];\nG = graph(A);", "line 2: this line is no part of the graph's");
    assert_refuses(
        "G = nx.path_graph(3)\nG.add_edge(1, 5)",
        "line 1: this line is no part of the graph's",
    );
    assert_refuses("Graph(n=5, edges=[(1, 2)])", "line 1: “n” is no part of the graph's list");
    assert_refuses("V = {a, b}\nE = {ax}", "line 1: “V” looks like a label");
}

#[test]
fn names_may_have_the_marks_of_the_grammar() {
    assert_reads("(0, 0) (0, 1)\n(0, 1) (1, 1)", "(0, 0)|(0, 1)|(1, 1): 0-1 1-2");
    assert_reads("Al-Bo;Cy\nCy;Di-Ed", "Al-Bo|Cy|Di-Ed: 0-1 1-2");
    assert_reads("a - x,b - x\nb - x,c - y", "a - x|b - x|c - y: 0-1 1-2");
    assert_reads("[a],[b]\n[b],[c]", "[a]|[b]|[c]: 0-1 1-2");
    assert_reads("0-0 0-1\n0-1 1-1", "0-0|0-1|1-1: 0-1 1-2");
    assert_reads("a 100\nb 101\nc 101", "a|100|b|101|c: 0-1 2-3 4-3");
    assert_reads("> a,In [1]\nIn [1],c", "> a|In [1]|c: 0-1 1-2");
    assert_reads("from,to\nx->y,b\nb,c", "x->y|b|c: 0-1 1-2");
    assert_reads("Al: Jo-Lee\nBo: Cy, Di", "Al|Bo|Jo-Lee|Cy|Di: 0-2 1-3 1-4");
    assert_reads("{(0, 0): [(0, 1)], (0, 1): []}", "(0, 0)|(0, 1): 0-1");
    assert_reads("f(),g()\ng(),h(x)", "f()|g()|h(x): 0-1 1-2");
    assert_reads("Ann-Marie Bob\nBob Jean-Luc", "Ann-Marie|Bob|Jean-Luc: 0-1 1-2");
}

#[test]
fn broken_lists_are_refused_with_the_cause() {
    assert_refuses("[[0,1],\n[1,0]", "line 1: a bracket is never closed");
    assert_refuses("[[0,1],\n[1,0)]", "line 2: “)” closes no open bracket");
    assert_refuses("[[0,1,0],\n[1,0],\n[0,1,0]]", "line 2: expected 3 matrix entries, found 2");
    assert_refuses("[[0, 1, ..., 0],\n[1, 0, ..., 1]]", "line 1: dots stand for entries");
    assert_refuses("0 & 1 \\\\\n\\vdots & \\ddots", "line 2: dots stand for entries");
    assert_refuses("1 2\n...\n9 10", "line 2: dots stand for entries");
    assert_refuses("011\n1O1\n110", "line 2: expected a number, found “O”");
    assert_refuses("0100O\n00100\n00000\n00001\n00000", "line 1: expected a number, found “O”");
    assert_refuses("011\n10\n110", "line 2: expected 3 matrix entries, found 2");
    assert_refuses("{1: [2],\n2 [1],\n3: [1]}", "line 2: expected a colon after “2”");
    assert_refuses("1-2\n2=3", "line 2: expected a dash or an arrow between two vertices");
    for file in ["[(1, 2),\n(3)]", "1-2\n3-", "{1 <-> 2,\n3 <-> }"] {
        assert_refuses(file, "line 2: expected two vertices, found only “3");
    }
    assert_refuses("(2,1) 1\n(1,2) 1", "line 1: this is a sparse matrix");
    assert_refuses("source,target\n1,2\n2,3\n3,4 4,1", "line 4: found 3 cells under a header of 2");
    assert_refuses("[0, 1, 1, 0]", "line 1: a flat list does not say");
}

#[test]
fn other_notations_do_not_pass_for_edge_lists() {
    for file in [
        "[[0,1,2,3],[1,2,3,0]]",
        "make_graph(c(1,2, 2,3, 3,1))",
        "1\n1 1\n0 0 1",
        "1-2, 2-3, 4-",
        "a-b, b-",
        "1-2, 2-3, 3 4",
        "1-2, 2-3\n3-4, 4-",
        "1-2, 2-3, 3-4, 4 5, 5-1",
        "e1 = (a, b)\ne2 = (b, c)",
        "[{'u': 1, 'v': 2, 'w': 7}, {'w': 8, 'u': 2, 'v': 3}]",
        "data.frame(from = 1:2, to = c(2, 3), w = c(8, 9))",
    ] {
        assert!(read(file.as_bytes()).is_err(), "{file}");
    }
}
