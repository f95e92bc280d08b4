//! Tests the two worm chains against exact draws, and the choice between a chain and an exact
//! method.

use crate::support::{Law, *};
use dtsep::unstable::*;
use dtsep::{Setup, Simulation};

fn sampler(link: &str) -> (Permutations, Graph) {
    let World { graph, sampler: Sampler::Permutations(sampler) } = model(link).world(0).unwrap()
    else {
        panic!("{link} draws no σ")
    };
    (sampler, graph)
}

fn method(link: &str) -> Method {
    model(link).world(0).unwrap().sampler.method()
}

fn results(link: &str) -> ExactResults {
    ExactResults::new(model(link)).unwrap()
}

fn positions_at_20(link: &str) -> Vec<usize> {
    let mut simulation = Simulation::new(&setup(link)).unwrap();
    simulation.seek(20).unwrap();
    simulation.positions()
}

#[test]
fn the_chain_has_the_law_of_algorithm_s_and_forgets_between_steps() {
    let digraph = "graph=custom&n=5&directed=true&edges=1-2,2-3,3-1,3-4,4-5,5-4,1-5";
    for link in [K4_LESS_AN_EDGE, "n=6&l=0", "graph=grid&n=6", "graph=star&n=5", digraph] {
        let (chain, graph) = sampler(&format!("{link}&dynamics=sis&sampler=chain"));
        let law = normalised(allowed_permutations(&graph));
        let drawn = draws(&chain, &graph, 20_000);
        assert!(fits(&drawn, &law) && !fits(&drawn, &flattened(law.clone())), "{link}");
        let pair = |(a, p): (&Vec<_>, &f64)| -> Law {
            law.iter().map(|(b, q)| ([&a[..], b].concat(), p * q)).collect()
        };
        let pairs: Vec<_> = drawn.chunks(2).map(<[_]>::concat).collect();
        assert!(fits(&pairs, &law.iter().flat_map(pair).collect()), "{link}");
    }
}

#[test]
fn both_chains_have_the_exact_p_and_independent_steps() {
    const DRAWS: usize = 1000;
    // A worm chain mixes most slowly on a long cycle with few matches, on a grid and on a path.
    for link in ["n=64&l=6", "n=200&l=3", "graph=grid&n=25", "graph=path&n=40", "graph=star&n=20"] {
        let by_degree = link.contains("star").then_some("sis&order=degree");
        for dynamics in ["uniform", "sis"].into_iter().chain(by_degree) {
            let link = format!("{link}&dynamics={dynamics}");
            let (exact, graph) = sampler(&link);
            let drawn = draws(&sampler(&format!("{link}&sampler=chain")).0, &graph, DRAWS);
            for (row, chances) in marginals(&exact, &graph).iter().enumerate() {
                let is_near = |seen: usize, chance: f64, errors: f64| {
                    let expected = chance * DRAWS as f64;
                    let error = (expected * (1.0 - chance).max(0.0)).sqrt();
                    (seen as f64 - expected).abs() <= errors * error + 3.0
                };
                for (column, &chance) in (0..).zip(chances) {
                    let seen = drawn.iter().filter(|sigma| sigma[row] == column).count();
                    assert!(is_near(seen, chance, 4.5), "{link}: P({row}, {column})");
                }
                // Overlapping pairs have up to twice the variance.
                let repeats = drawn.windows(2).filter(|pair| pair[0][row] == pair[1][row]).count();
                let by_chance = chances.iter().map(|chance| chance * chance).sum();
                assert!(is_near(repeats, by_chance, 6.0), "{link}: row {row} repeats");
            }
        }
    }
}

#[test]
fn two_starts_agree_where_nothing_is_exact() {
    for link in ["n=256&l=32", "n=128&l=64", "graph=grid&n=144", "graph=small-world&n=128"] {
        for dynamics in ["uniform", "sis"] {
            let link = format!("{link}&dynamics={dynamics}&sampler=chain");
            assert_eq!(results(&link).verdict(), Some(Verdict::Passed), "{link}");
        }
    }
    assert_eq!(results("n=64&l=4").verdict(), None);
}

#[test]
fn a_slowly_mixing_chain_fails_its_test() {
    // This chain rotates the ring at one of several speeds, and seldom switches between them.
    let stuck = results("graph=small-world&n=256&p=0&dynamics=sis&sampler=chain");
    assert_eq!(stuck.verdict(), Some(Verdict::Failed));
    let graph = graph("n=64&l=4");
    let hasty = Permutations::Worm { cyclic_part: graph.clone(), worms_per_draw: 16 };
    assert!(Diagnostic::new(&hasty, &graph, 1).unwrap().is_autocorrelated());
    assert!(
        !Diagnostic::new(&Permutations::uniform(&graph), &graph, 1).unwrap().is_autocorrelated()
    );
}

#[test]
fn the_estimated_mean_is_near_the_exact_one_and_used_only_without_it() {
    let times = [10, 100, 1000, 100_000];
    for dynamics in ["uniform", "sis"] {
        let link = format!("n=64&k=16&l=6&dynamics={dynamics}&sampler=chain");
        let results = results(&link);
        let (exact, draws) = results.spectrum().unwrap();
        let (chain, graph) = sampler(&link);
        let estimate = Spectrum::estimated(64, &Diagnostic::new(&chain, &graph, 1).unwrap());
        let curve = |spectrum: &Spectrum| spectrum.expected_chi2(&results.model, &times);
        let pairs = curve(&estimate.unwrap()).into_iter().zip(curve(exact));
        assert!(draws.is_none() && pairs.into_iter().all(|(got, wanted)| close(got, wanted, 0.1)));
    }
    assert!(results("n=128&l=24&dynamics=sis").spectrum().unwrap().1 > Some(500));
}

#[test]
fn quick_gives_the_same_draws_as_the_sampler_that_it_picks() {
    for (link, picked) in [
        ("n=64&l=24", Method::Diagram),
        ("n=256&l=32", Method::Worm),
        ("graph=random&n=24&p=0.9", Method::Rejection),
        ("n=64&l=8&dynamics=sis", Method::Diagram),
        ("graph=random&n=64&p=0.5&dynamics=sis", Method::Restarts),
        ("n=128&l=24&dynamics=sis", Method::Worm),
        ("graph=star&n=256&k=100&dynamics=rooks", Method::Clusters),
        ("graph=random&n=48&k=44&p=0.3&dynamics=rooks", Method::Worm),
    ] {
        let quick = format!("{link}&sampler=quick");
        assert_eq!(method(&quick), picked, "{link}");
        let named = format!("{link}&sampler={}", if picked.is_exact() { "exact" } else { "chain" });
        assert_eq!(positions_at_20(&quick), positions_at_20(&named), "{link}");
    }
}

#[test]
fn quick_stays_exact_at_the_papers_size() {
    for seed in 1..=8 {
        for link in ["n=64&l=24", "n=48&l=24", "n=64&l=8&dynamics=sis", "n=33&l=8&dynamics=sis"] {
            assert!(method(&format!("{link}&sampler=quick&seed={seed}")).is_exact(), "{link}");
        }
    }
}

#[test]
fn rejection_is_uniform() {
    let graph = graph(K4_LESS_AN_EDGE);
    let law = flattened(allowed_permutations(&graph));
    assert!(fits(&draws(&Permutations::Rejection, &graph, 20_000), &law));
}

#[test]
fn rooks_on_a_star_are_known_to_be_exact() {
    for k in [2, 6, 16, 40, 63, 64] {
        assert_eq!(method(&format!("graph=star&n=64&k={k}&dynamics=rooks")), Method::Clusters);
    }
}

#[test]
fn a_sampler_that_cannot_be_had_is_refused() {
    let refusal = model("graph=random&n=64&p=0.5&sampler=exact").world(0).err().unwrap();
    assert!(refusal.to_string().starts_with("sampler: exact steps would need too much memory"));
    let stray = Setup::from_link("dynamics=swap&sampler=chain").unwrap_err();
    assert!(stray.to_string().contains("needs dynamics=uniform or sis or rooks"));
    assert_eq!(setup("sampler=usual"), setup(""));
}
