//! The worked example of `docs/model.md`: two particles on K₄ less an edge.

use dtsep::{Setup, Simulation};

const LINK: &str = "#v=1&graph=custom&n=4&edges=1-2,1-3,1-4,2-3,2-4&start=1,3&seed=8&t=0";

#[test]
fn the_model_page_gives_the_link_that_is_tested_here() {
    assert!(include_str!("../../docs/model.md").contains(LINK));
}

#[test]
fn the_link_replays_the_three_steps_that_are_worked_by_hand() {
    let steps = [
        ([1, 3, 2, 4], [1, 2], [1.0, 1.0, 0.0, 0.0], 2.0),
        ([4, 1, 3, 2], [4, 1], [1.0, 0.5, 0.0, 0.5], 1.0),
        ([3, 4, 1, 2], [2, 3], [2.0 / 3.0, 2.0 / 3.0, 1.0 / 3.0, 1.0 / 3.0], 2.0 / 9.0),
    ];
    let mut simulation = Simulation::new(&Setup::from_link(LINK).unwrap()).unwrap();
    assert_eq!(simulation.positions(), [1, 3]);
    for (sigma, positions, occupancy, chi2) in steps {
        simulation.step().unwrap();
        assert_eq!(simulation.sigma().unwrap(), sigma);
        assert_eq!(simulation.positions(), positions);
        assert_eq!(simulation.occupancy(), occupancy);
        assert_eq!(simulation.chi2(), Some(chi2));
    }
}
