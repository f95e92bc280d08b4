//! The laws of σ, against the reference values and enumeration.

use crate::support::*;
use dtsep::unstable::*;

fn reference_sis_law(name: &str) -> crate::support::Law {
    let law = reference()[name]["sis_law"].clone();
    law.as_object()
        .unwrap()
        .iter()
        .map(|(digits, chance)| (word(digits), fraction(chance)))
        .collect()
}

fn permanent_of(link: &str) -> Option<String> {
    let model = model(link);
    permanent(&model, &model.world(0).unwrap()).as_ref().map(ToString::to_string)
}

fn success_of(link: &str) -> WideFloat {
    let model = model(link);
    sis_success(&model, &model.world(0).unwrap()).unwrap()
}

#[test]
fn frequencies_agree_with_the_exact_laws_and_tell_them_apart() {
    for (name, link) in SMALL_GRAPHS {
        let graph = graph(link);
        let (sis_law, uniform_law) = (reference_sis_law(name), flattened(reference_sis_law(name)));
        let uniform = draws(&Permutations::uniform(&graph), &graph, 50_000);
        assert!(fits(&uniform, &uniform_law) && !fits(&uniform, &sis_law), "{name}");
        for sampler in
            [Permutations::sis(&graph, Order::Label), Permutations::restarts(&graph, Order::Label)]
        {
            let sis = draws(&sampler, &graph, 50_000);
            assert!(fits(&sis, &sis_law) && !fits(&sis, &uniform_law), "{name}");
        }
    }
}

#[test]
fn permanents_and_success_match_the_reference() {
    let reference = reference();
    for (name, link) in SMALL_GRAPHS {
        assert_eq!(permanent_of(link).unwrap(), reference[name]["permanent"].to_string());
        assert!(close(success_of(link).to_f64(), fraction(&reference[name]["sis_success"]), 1e-14));
    }
    for cycle in reference["cycles"].as_array().unwrap() {
        for dynamics in ["uniform", "sis", "rooks"] {
            let link =
                format!("n=64&dynamics={dynamics}&matches={}", cycle["matches"].as_str().unwrap());
            assert_eq!(permanent_of(&link).unwrap(), cycle["permanent"]);
            assert!(close(
                success_of(&link).to_f64(),
                cycle["sis_success"].as_f64().unwrap(),
                1e-7
            ));
        }
    }
    assert_eq!(permanent_of("n=256&l=0").unwrap(), reference["permanent_of_cycle_256"]);
}

#[test]
fn permanents_match_closed_forms() {
    assert_eq!(permanent_of("graph=complete&n=25").unwrap(), "15511210043330985984000000");
    assert_eq!(permanent_of("graph=one-way-ring&n=100").unwrap(), "2");
    assert_eq!(permanent_of("graph=star&n=300").unwrap(), "300");
    let (mut fibonacci, mut next) =
        (num_bigint::BigUint::from(1u8), num_bigint::BigUint::from(1u8));
    for _ in 0..4096 {
        (fibonacci, next) = (next.clone(), fibonacci + next);
    }
    assert_eq!(permanent_of("graph=path&n=4096").unwrap(), fibonacci.to_string());
}

#[test]
fn edges_on_no_cycle_cost_nothing() {
    let forwards = (1..300)
        .flat_map(|from| (from + 1..=300).step_by(7).map(move |to| format!("{from}-{to},")));
    let link = format!(
        "graph=custom&n=300&directed=true&edges={}2-1,300-298",
        forwards.collect::<String>()
    );
    assert_eq!(permanent_of(&link).unwrap(), "4");
}

proptest::proptest! {
    #![proptest_config(property_config(300))]

    #[test]
    fn any_small_graph_has_the_enumerated_permanent_and_success(
        edges in proptest::collection::vec((1..=7, 1..=7), 0..22),
        directed: bool,
    ) {
        let edges: String = edges.iter().map(|(from, to)| format!("{from}-{to},")).collect();
        let link = format!("graph=custom&n=7&directed={directed}&edges={edges}");
        let enumerated = allowed_permutations(&graph(&link));
        assert_eq!(permanent_of(&link).unwrap(), enumerated.len().to_string());
        assert!(close(success_of(&link).to_f64(), enumerated.values().sum(), 1e-12));
    }
}

#[test]
fn weights_survive_beyond_the_range_of_a_double() {
    // Along a path, success shrinks by the same factor with every vertex.
    let log = |n: usize| success_of(&format!("graph=path&n={n}")).log10();
    assert!(close(success_of("graph=path&n=64").to_f64(), 1.9e-6, 0.03));
    assert!(log(4096) < -350.0 && close(log(4096), log(96) + 40.0 * (log(196) - log(96)), 1e-9));
    assert!(close(success_of("n=4096&l=0").to_f64(), 1.0 / 6.0, 1e-12));
}

#[test]
fn marginals_match_the_reference() {
    for cycle in reference()["cycles"].as_array().unwrap() {
        let graph = graph(&format!("n=64&matches={}", cycle["matches"].as_str().unwrap()));
        for (name, sampler) in [
            ("uniform", Permutations::uniform(&graph)),
            ("sis", Permutations::sis(&graph, Order::Label)),
        ] {
            let p = marginals(&sampler, &graph);
            for (to, chance) in cycle[name]["vertex_11_goes_to"].as_object().unwrap() {
                assert!(close(
                    p[10][to.parse::<usize>().unwrap() - 1],
                    chance.as_f64().unwrap(),
                    1e-7
                ));
            }
        }
    }
}

/// Asserts that every entry of P, estimated from `count` draws, is within five standard errors.
fn assert_draws_match(drawn: &Permutations, exact: &Permutations, graph: &Graph, count: usize) {
    let mut counts = vec![vec![0.0; graph.n()]; graph.n()];
    for sigma in draws(drawn, graph, count) {
        sigma.iter().enumerate().for_each(|(from, &to)| counts[from][to as usize] += 1.0);
    }
    for (seen, chance) in counts.concat().into_iter().zip(marginals(exact, graph).concat()) {
        let expected = chance * count as f64;
        assert!(
            (seen - expected).abs()
                <= 5.0 * (expected * (1.0 - chance)).sqrt() + 2.0 * chance.ceil(),
            "{seen} for {expected}"
        );
    }
}

#[test]
fn large_graphs_are_drawn_at_their_marginals() {
    // The last two graphs have layers too wide for alias tables.
    for link in ["n=64&l=4", "n=64&l=20", "graph=grid&n=64"] {
        let graph = graph(link);
        let sampler = Permutations::uniform(&graph);
        assert_draws_match(&sampler, &sampler, &graph, 40_000);
    }
    let graph = graph("n=64&l=4");
    assert_draws_match(&Permutations::worm(&graph), &Permutations::uniform(&graph), &graph, 3_000);
    assert_draws_match(
        &Permutations::restarts(&graph, Order::Label),
        &Permutations::sis(&graph, Order::Label),
        &graph,
        5_000,
    );
}

#[test]
fn events_of_a_few_in_a_million_keep_their_rate() {
    let graph = graph("n=64&l=0");
    let sampler = Permutations::sis(&graph, Order::Label);
    let mut draw = sampler.begin(64);
    let mut random = Random::new(1, Purpose::Steps, 0);
    let count = 30_000_000;
    let mut backwards = 0.0;
    for _ in 0..count {
        sampler.attempt(&graph, &mut draw, &mut random);
        backwards += (draw.sigma[10] == 9) as u8 as f64;
    }
    let expected =
        count as f64 * reference()["cycles"][0]["sis"]["vertex_11_goes_to"]["10"].as_f64().unwrap();
    assert!((backwards - expected).abs() < 4.0 * expected.sqrt(), "{backwards} for {expected}");
}

#[test]
fn order_by_degree_has_its_own_law() {
    let graph = graph("graph=figure1");
    let rows = word("412563");
    let by_label = |columns: Vec<Vertex>| {
        (0..6).map(|vertex| columns[rows.iter().position(|&row| row == vertex).unwrap()]).collect()
    };
    let law = normalised(
        placements(&board(&graph, &rows))
            .into_iter()
            .map(|(columns, chance)| (by_label(columns), chance))
            .collect(),
    );
    for sampler in
        [Permutations::sis(&graph, Order::Degree), Permutations::restarts(&graph, Order::Degree)]
    {
        let drawn = draws(&sampler, &graph, 50_000);
        assert!(fits(&drawn, &law) && !fits(&drawn, &reference_sis_law("figure1")));
    }
}

#[test]
fn the_worm_chain_is_uniform_and_forgets_between_steps() {
    for link in [K4_LESS_AN_EDGE, "n=6&l=0", "graph=one-way-ring&n=5", "graph=star&n=6"] {
        let graph = graph(link);
        let law = flattened(allowed_permutations(&graph));
        let drawn = draws(&Permutations::worm(&graph), &graph, 30_000);
        assert!(fits(&drawn, &law), "{link}");
        let independent = law
            .keys()
            .flat_map(|first| law.keys().map(move |second| ([&first[..], second].concat(), 1.0)));
        let pairs: Vec<_> = drawn.chunks(2).map(<[_]>::concat).collect();
        assert!(fits(&pairs, &normalised(independent.collect())), "{link}");
    }
}

#[test]
fn uniform_is_exact_as_far_as_documented() {
    let cycles = (0..=16).flat_map(|l| (1..=4).map(move |seed| format!("n=64&l={l}&seed={seed}")));
    let long_cycles = (0..=4).map(|l| format!("n=4096&l={l}"));
    let karate = format!(
        "graph=custom&n=34&edges={}",
        include_str!("../karate.txt").lines().last().unwrap()
    );
    for link in
        cycles.chain(long_cycles).chain(["graph=grid&n=64".into(), "n=64&l=24".into(), karate])
    {
        assert_eq!(Permutations::uniform(&graph(&link)).method(), Method::Diagram, "{link}");
    }
    assert_eq!(Permutations::uniform(&graph("graph=random&n=64&p=0.5")).method(), Method::Worm);
    assert_eq!(permanent_of("graph=random&n=64&p=0.5"), None);
}

#[test]
fn the_census_reports_the_reference_values() {
    let reference = reference();
    for (name, link) in SMALL_GRAPHS {
        let mut census = Census::new(&model(link), graph(link));
        (0..100_000).for_each(|_| census.attempt());
        let report = census.report();
        let law = reference_sis_law(name);
        assert!(
            report
                .sis
                .law
                .iter()
                .zip(law.values())
                .all(|(&got, &wanted)| close(got, wanted, 1e-12))
        );
        let distance = reference[name]["sis_total_variation"].as_f64().unwrap();
        assert!(close(report.sis.exact_distance.unwrap(), distance, 1e-7));
        assert!(close(report.sis.observed_distance.unwrap(), distance, 0.05));
        for record in [&report.rejection, &report.sis, &report.uniform] {
            assert!(close(
                record.draws / record.attempts,
                10f64.powf(record.log_acceptance.unwrap()),
                0.06
            ));
            let moves: f64 = record.move_counts.iter().sum();
            assert!(
                record
                    .move_counts
                    .iter()
                    .zip(record.move_law.unwrap())
                    .all(|(count, share)| (count / moves - share).abs() < 0.02)
            );
        }
        let estimate = 10f64.powf(report.log_estimate.unwrap());
        assert!(close(estimate, law.len() as f64, 0.02));
    }
}

#[test]
fn free_choices_are_clear_as_often_as_they_make_a_placement() {
    let graph = graph("graph=figure1");
    let positions = word("125");
    let rows = board(&graph, &positions);
    let chance =
        placements(&rows).len() as f64 / rows.iter().map(Vec::len).product::<usize>() as f64;
    let clear = (0..40_000).filter(|&index| choose_freely(1, &graph, &positions, index).1).count();
    assert!(close(clear as f64 / 40_000.0, chance, 0.02));
}

#[test]
fn a_pass_towards_a_permutation_has_the_choices_that_give_its_chance() {
    let model = model("graph=figure1");
    let graph = graph("graph=figure1");
    for (sigma, chance) in allowed_permutations(&graph) {
        let rows = serde_json::json!(trace_towards(&model, &graph, &sigma));
        let counts =
            rows.as_array().unwrap().iter().map(|row| row["free"].as_array().unwrap().len());
        assert!(close(1.0 / counts.product::<usize>() as f64, chance, 1e-12));
    }
}
