//! The paper's worked examples.

use crate::support::*;
use dtsep::Simulation;
use dtsep::unstable::*;
use std::collections::BTreeSet;

#[test]
fn the_14_permutations_of_k4_less_an_edge_are_not_a_group() {
    let graph = graph(K4_LESS_AN_EDGE);
    let drawn: BTreeSet<_> =
        draws(&Permutations::uniform(&graph), &graph, 1000).into_iter().collect();
    assert_eq!(drawn.len(), 14);
    let (sigma, pi) = (word("3412"), word("4132"));
    let product: Vec<_> = sigma.iter().map(|&image| pi[image as usize]).collect();
    assert_eq!(product, word("3241"));
    assert!(drawn.contains(&sigma) && drawn.contains(&pi) && !drawn.contains(&product));
}

#[test]
fn sigma_362541_takes_1_2_5_to_3_6_4() {
    let first_step = |seed| {
        let mut simulation =
            Simulation::new(&setup(&format!("graph=figure1&start=1,2,5&seed={seed}"))).unwrap();
        simulation.step().unwrap();
        simulation
    };
    let simulation =
        (0..2000).map(first_step).find(|run| run.sigma() == Some(vec![3, 6, 2, 5, 4, 1])).unwrap();
    assert_eq!(simulation.positions(), [3, 6, 4]);
}

#[test]
fn both_boards_are_as_printed() {
    let graph = graph("graph=figure1");
    let printed = |positions| -> Vec<String> {
        let row = |from| {
            graph.vertices().map(|to| if graph.allows(from, to) { '1' } else { '0' }).collect()
        };
        word(positions).into_iter().map(row).collect()
    };
    assert_eq!(printed("125"), ["111001", "111001", "001111"]);
    assert_eq!(printed("364"), ["111111", "111011", "001110"]);
    assert_eq!(
        placements(&board(&graph, &word("125"))).len(),
        reference()["figure1"]["placements_from_1_2_5"]
    );
}
