use crate::support::*;
use dtsep::unstable::{GraphChoice, Plan, PlanSettings, PlannedEnsemble, SweepVariable};

const SETTINGS: PlanSettings =
    PlanSettings { runs: 50, steps: None, graphs: GraphChoice::Fresh, against: SweepVariable::L };

fn plan(name: &str, link: &str, settings: PlanSettings) -> Vec<PlannedEnsemble> {
    Plan::new(name, &setup(link), settings).unwrap().ensembles
}

fn sweep(link: &str, against: SweepVariable) -> Vec<PlannedEnsemble> {
    plan("sweep", link, PlanSettings { against, ..SETTINGS })
}

/// The value of one key in each ensemble, with `-` where the key is left out.
fn values(ensembles: &[PlannedEnsemble], key: &str) -> String {
    let values = ensembles.iter().map(|ensemble| ensemble.setup.get(key).unwrap_or("-"));
    values.collect::<Vec<_>>().join(" ")
}

/// Steps, runs on each graph, and graphs.
fn size(ensembles: &[PlannedEnsemble]) -> [u64; 3] {
    let size = ensembles[0].size;
    [size.steps, size.runs, size.graphs]
}

#[test]
fn the_papers_figure_takes_only_the_seed_from_the_setup() {
    let figure =
        plan("paper", "graph=star&n=9&seed=7", PlanSettings { steps: Some(5), ..SETTINGS });
    assert_eq!(values(&figure, "l"), "0 1 2 3 4 0 1 2 3 4");
    assert_eq!(figure[4].setup.check().unwrap(), setup("n=64&k=16&l=4&dynamics=sis&seed=7"));
    assert_eq!(figure[5].setup.check().unwrap(), setup("n=64&k=16&l=0&seed=7"));
    assert_eq!(size(&figure), [1024, 1, 50]);
}

#[test]
fn the_papers_two_dynamics_are_paired_and_any_other_stands_alone() {
    let pair = plan("setup", "dynamics=sis&order=degree", SETTINGS);
    assert_eq!(values(&pair, "dynamics"), "sis uniform");
    assert_eq!(values(&pair, "order"), "degree -");
    assert_eq!(values(&plan("setup", "dynamics=rooks", SETTINGS), "dynamics"), "rooks");
}

#[test]
fn a_sampler_is_picked_again_where_it_may_not_fit() {
    let same = PlanSettings { graphs: GraphChoice::Same, ..SETTINGS };
    for (link, settings, samplers) in [
        ("sampler=exact", same, "quick exact"),
        ("sampler=exact", SETTINGS, "quick quick"),
        ("sampler=chain", SETTINGS, "quick chain"),
        ("", SETTINGS, "- -"),
    ] {
        assert_eq!(values(&plan("setup", link, settings), "sampler"), samplers, "{link}");
    }
}

#[test]
fn a_sweep_of_p_rises_to_1_in_values_of_two_digits() {
    let random = sweep("n=12&dynamics=swap", SweepVariable::P);
    assert_eq!(values(&random, "p"), "0.21 0.27 0.35 0.46 0.59 0.77 1");
    assert_eq!(size(&random), [192, 3, 20]);
    let small_worlds = sweep("graph=small-world&dynamics=swap", SweepVariable::P);
    assert_eq!(values(&small_worlds, "p"), "0.02 0.038 0.074 0.14 0.27 0.52 1");
}

#[test]
fn a_sweep_of_the_diameter_gives_each_graph_its_own_seed() {
    let graphs = sweep("n=4&dynamics=swap&seed=18446744073709551615", SweepVariable::Diameter);
    assert_eq!(values(&graphs, "l"), "0 1 1 1 2 2 2");
    assert_eq!(values(&graphs, "seed"), "18446744073709551615 2 3 4 5 6 7");
    assert_eq!(size(&graphs), [64, 50, 1]);
}

#[test]
fn a_sweep_is_planned_even_if_some_of_its_graphs_will_be_refused() {
    let too_dense = sweep("n=4096&dynamics=swap", SweepVariable::P);
    assert!(too_dense[0].setup.check().is_ok() && too_dense[6].setup.check().is_err());
}
