//! One step of each dynamics, against its enumerated transition law.

use crate::support::{Law, *};
use crate::tries::law_of_tries;
use dtsep::unstable::*;
use dtsep::{Error, Simulation};

fn first_steps(link: &str, count: u64) -> Vec<Vec<Vertex>> {
    let model = model(link);
    let world = model.world(0).unwrap();
    let step = |index| {
        let mut run = Run::new(&model, &world, index);
        run.step(&world).unwrap();
        run.positions().to_vec()
    };
    (0..count).map(step).collect()
}

/// The law of the positions after one step, straight from the definitions.
pub fn transition_law(model: &Model) -> Law {
    let graph = model.graph(0).unwrap();
    let positions = model.positions(0);
    let mut rows = board(&graph, &positions);
    rows[..model.birds].fill(identity(model.n));
    let transposition = |(a, b): Edge| {
        let mut sigma = identity(model.n);
        sigma.swap(a as usize, b as usize);
        (sigma, 1.0)
    };
    let sigmas = match model.dynamics.name {
        "rooks" => return flattened(placements(&rows)),
        "rooks-sis" => return normalised(placements(&rows)),
        "uniform" => flattened(allowed_permutations(&graph)),
        "sis" => allowed_permutations(&graph),
        "swap" => graph.edges().map(transposition).collect(),
        name if TRAFFIC_DYNAMICS.contains(&name) => {
            let (_, hop) = model.dynamics.values.written().next().unwrap();
            return law_of_tries(name, &graph, &positions, hop.parse().unwrap());
        }
        other => panic!("{other} has no law here"),
    };
    let mut law = Law::new();
    for (sigma, weight) in sigmas {
        *law.entry(positions.iter().map(|&position| sigma[position as usize]).collect())
            .or_default() += weight;
    }
    normalised(law)
}

const DIGRAPH: &str = "graph=custom&n=5&directed=true&edges=1-2,2-3,3-1,3-4,4-5,5-3,2-5";
const DEAD_END: &str = "graph=custom&n=5&directed=true&edges=1-2,1-4,2-3,2-4,4-5";

#[test]
fn every_dynamics_follows_its_law() {
    let undirected =
        ["graph=figure1&start=1,2,5", "graph=complete&n=5&start=4,1", "graph=star&n=5&start=2,1,5"];
    let directed =
        [format!("{DIGRAPH}&start=3,1,2"), "graph=one-way-ring&n=7&start=1,2,3,6".into()];
    let mut links = Vec::new();
    for dynamics in ["uniform", "sis", "rooks", "rooks-sis"].into_iter().chain(TRAFFIC_DYNAMICS) {
        links.extend(
            undirected
                .into_iter()
                .chain(directed.iter().map(String::as_str))
                .map(|link| format!("{link}&dynamics={dynamics}")),
        );
    }
    links.extend(undirected.map(|link| format!("{link}&dynamics=swap")));
    links.extend(
        ["rooks", "rooks-sis"]
            .map(|dynamics| format!("graph=figure1&start=4,1,5&birds=1&dynamics={dynamics}")),
    );
    // Four particles that contend for a hub, and a graph in which one vertex has no way out.
    for link in ["graph=star&n=5&start=2,3,4,5&hop=1", &format!("{DEAD_END}&start=3,2,1&hop=0.3")] {
        links.extend(TRAFFIC_DYNAMICS.map(|dynamics| format!("{link}&dynamics={dynamics}")));
    }
    // Jams in which redrawing nearly always fails, so that a diagram takes over. The path also has
    // two clusters.
    links.push("graph=one-way-ring&n=30&k=14&start=block&dynamics=rooks".into());
    links.push("graph=path&n=14&start=1,2,3,4,5,6,7,12,13&dynamics=rooks".into());
    links.push("graph=star&n=80&start=1,2,3,4,5,6,7,8&dynamics=rooks&sampler=exact".into());
    for link in links {
        assert!(fits(&first_steps(&link, 20_000), &transition_law(&model(&link))), "{link}");
    }
}

#[test]
fn the_same_test_tells_the_dynamics_apart() {
    let link = |dynamics| format!("graph=figure1&start=1,2,5&dynamics={dynamics}");
    let names = [&["uniform", "sis", "rooks", "rooks-sis", "swap"][..], &TRAFFIC_DYNAMICS].concat();
    for &drawn in &names {
        let steps = first_steps(&link(drawn), 40_000);
        for &held_against in &names {
            assert_eq!(
                fits(&steps, &transition_law(&model(&link(held_against)))),
                drawn == held_against
            );
        }
    }
}

#[test]
fn the_worm_chain_is_uniform_on_a_rooks_board() {
    let graph = graph("graph=figure1");
    let mut random = Random::new(1, Purpose::Steps, 0);
    let settle = |_| {
        let mut chain = Chain::new(word("1253"), 6);
        chain.mix(&graph, &mut random);
        chain.columns().to_vec()
    };
    let drawn: Vec<_> = (0..20_000).map(settle).collect();
    assert!(fits(&drawn, &flattened(placements(&board(&graph, &word("1253"))))));
}

#[test]
fn rooks_settle_at_the_reference_densities() {
    let link = "graph=figure1&k=3&dynamics=rooks";
    let wanted: Vec<f64> =
        serde_json::from_value(reference()["figure1"]["rooks_stationary_density_k3"].clone())
            .unwrap();
    let exact = Stationary::new(&model(link), &graph(link)).unwrap();
    assert!(exact.density.iter().zip(&wanted).all(|(&got, &wanted)| close(got, wanted, 1e-7)));

    for link in [
        link,
        "graph=star&n=6&k=3&birds=1&dynamics=rooks",
        "graph=star&n=6&k=2&dynamics=single",
        "graph=figure1&k=3&dynamics=shuffle&hop=1",
        "graph=figure1&k=3&dynamics=frozen",
    ] {
        let exact = Stationary::new(&model(link), &graph(link)).unwrap();
        let mut simulation = Simulation::new(&setup(link)).unwrap();
        simulation.seek(400_000).unwrap();
        assert!(
            simulation
                .occupancy()
                .iter()
                .zip(&exact.density)
                .all(|(seen, wanted)| (seen - wanted).abs() < 0.005)
        );
        assert!(close(simulation.chi2().unwrap(), exact.plateau, 0.1));
    }
}

#[test]
fn chi2_levels_off_exactly_where_that_is_announced() {
    for link in [
        "graph=figure1&k=3",
        "graph=figure1&k=3&dynamics=rooks-sis",
        "graph=star&n=6&k=2&dynamics=rooks",
        "graph=star&n=6&k=2&dynamics=swap",
        "graph=star&n=6&k=2&dynamics=rooks&birds=2",
        "n=7&k=3&l=0&dynamics=rooks-sis",
        "graph=one-way-ring&n=7&k=3&dynamics=rooks",
        "graph=star&n=6&k=2&dynamics=single",
        "graph=figure1&k=3&dynamics=parallel",
        "graph=path&n=5&k=2&dynamics=shuffle",
        "n=6&k=3&l=3&dynamics=single",
        "graph=torus&n=9&k=4&dynamics=frozen",
        "graph=hypercube&n=8&k=3&dynamics=rooks",
        "graph=one-way-ring&n=7&k=5&dynamics=parallel&hop=1",
        "graph=custom&n=4&edges=1-2,3-4&start=1",
        "graph=custom&n=3&edges=1-2,2-3&directed=true&start=1",
    ] {
        let mut simulation = Simulation::new(&setup(link)).unwrap();
        simulation.seek(200_000).unwrap();
        assert_eq!(
            simulation.chi2().unwrap() > 2e-3,
            why_uneven(&model(link), &graph(link)).is_some(),
            "{link}"
        );
    }
}

#[test]
fn a_move_by_hand_is_legal_exactly_when_its_law_allows_it() {
    for graph_link in [
        "graph=figure1&start=1,2,5",
        "graph=path&n=6&start=2,3,5",
        "n=6&l=0&start=1,2",
        &format!("{DIGRAPH}&start=3,1"),
        &format!("{DIGRAPH}&start=3,1,2"),
        &format!("{DEAD_END}&start=3,2,1"),
    ] {
        let always_hopping = TRAFFIC_DYNAMICS.map(|name| format!("{name}&hop=1"));
        let others = ["uniform", "rooks", "rooks-sis&birds=1", "swap"];
        for dynamics in others
            .into_iter()
            .chain(TRAFFIC_DYNAMICS)
            .chain(always_hopping.iter().map(String::as_str))
        {
            let Ok(setup) = dtsep::Setup::from_link(&format!("{graph_link}&dynamics={dynamics}"))
            else {
                continue;
            };
            let model = setup.model();
            let law = transition_law(setup.model());
            let graph = model.graph(0).unwrap();
            let positions = model.positions(0);
            for code in 0..model.n.pow(model.k as u32) {
                let targets: Vec<_> = (0..model.k as u32)
                    .map(|place| (code / model.n.pow(place) % model.n) as Vertex)
                    .collect();
                assert_eq!(
                    check_move(model, &graph, &positions, &targets).is_ok(),
                    law.contains_key(&targets),
                    "{graph_link} {dynamics} {targets:?}"
                );
            }
        }
    }
}

#[test]
fn a_stall_is_reported_and_can_be_resumed() {
    let mut simulation = Simulation::new(&setup("graph=grid&n=900&dynamics=sis")).unwrap();
    let Err(Error::Stalled { restarts: first, .. }) = simulation.step() else {
        panic!("it should stall")
    };
    let Err(Error::Stalled { restarts: second, .. }) = simulation.step() else {
        panic!("it should stall again")
    };
    assert!(second > first && simulation.t() == 0);
}
