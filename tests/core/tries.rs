//! The laws of the traffic dynamics, found by enumerating every choice that their definitions
//! allow.

use crate::support::{Law, *};
use dtsep::unstable::*;

/// Where a particle at `from` may aim, and with what chance. Aiming at `from` means staying.
fn aims(graph: &Graph, from: Vertex, hop: f64) -> Vec<(Vertex, f64)> {
    let exits: Vec<_> = graph.row(from).iter().filter(|&&to| to != from).collect();
    let stay = if exits.is_empty() { 1.0 } else { 1.0 - hop };
    let all = exits.iter().map(|&&to| (to, hop / exits.len() as f64)).chain([(from, stay)]);
    all.filter(|&(_, chance)| chance > 0.0).collect()
}

/// The law of a list whose items are chosen independently.
fn product(choices: impl Iterator<Item = Vec<(Vertex, f64)>>) -> Law {
    choices.fold(Law::from([(vec![], 1.0)]), |shorter, options| {
        let extend = |(list, chance): (Vec<_>, f64)| {
            options.iter().map(move |&(item, own)| ([&list[..], &[item]].concat(), chance * own))
        };
        shorter.into_iter().flat_map(extend).collect()
    })
}

fn in_turn(start: &[Vertex], aims: &[Vertex], order: &[Vertex]) -> Vec<Vertex> {
    let mut positions = start.to_vec();
    for particle in order.iter().map(|&particle| particle as usize) {
        if !positions.contains(&aims[particle]) {
            positions[particle] = aims[particle];
        }
    }
    positions
}

/// One outcome for each way of choosing a winner at every empty vertex that is aimed at.
fn at_once(n: usize, start: &[Vertex], aims: &[Vertex]) -> Vec<Vec<Vertex>> {
    let contenders = |vertex| {
        let aiming = (0..).zip(aims).filter(|&(_, &aim)| aim == vertex && !start.contains(&aim));
        aiming.map(|(particle, _)| (particle, 1.0)).collect::<Vec<_>>()
    };
    let winners = product(
        identity(n).into_iter().map(contenders).filter(|contenders| !contenders.is_empty()),
    );
    winners.keys().map(|winners| in_turn(start, aims, winners)).collect()
}

pub fn law_of_tries(dynamics: &str, graph: &Graph, start: &[Vertex], hop: f64) -> Law {
    let particles = identity(start.len());
    let orders = match dynamics {
        "single" => particles.iter().map(|&particle| vec![particle]).collect(),
        "shuffle" => allowed_permutations(&Graph::complete(start.len())).into_keys().collect(),
        _ => vec![particles],
    };
    let mut law = Law::new();
    for (aims, chance) in product(start.iter().map(|&from| aims(graph, from, hop))) {
        let outcomes = match dynamics {
            "parallel" => at_once(graph.n(), start, &aims),
            _ => orders.iter().map(|order| in_turn(start, &aims, order)).collect(),
        };
        for outcome in &outcomes {
            *law.entry(outcome.clone()).or_default() += chance / outcomes.len() as f64;
        }
    }
    law
}

#[test]
fn the_enumeration_gives_the_reference_laws() {
    for dynamics in TRAFFIC_DYNAMICS {
        let law = law_of_tries(dynamics, &graph("graph=figure1"), &word("125"), 0.75);
        let wanted = &motion_reference()["figure1_step_from_1_2_5_with_hop_0.75"][dynamics];
        assert_eq!(law.len(), wanted.as_object().unwrap().len());
        for (positions, chance) in wanted.as_object().unwrap() {
            assert!(close(law[&word(&positions.replace(' ', ""))], chance.as_f64().unwrap(), 1e-9));
        }
    }
}

/// A bug in the state that one step leaves for the next would not show in the first step.
#[test]
fn the_third_step_follows_the_law_too() {
    for (dynamics, link) in TRAFFIC_DYNAMICS.iter().flat_map(|dynamics| {
        ["graph=star&n=5&start=2,3,5", "graph=one-way-ring&n=6&start=3,1,2"]
            .map(|link| (dynamics, link))
    }) {
        let model = model(&format!("{link}&dynamics={dynamics}&hop=0.6"));
        let world = model.world(0).unwrap();
        let law = (0..3).fold(Law::from([(model.positions(0), 1.0)]), |before, _| {
            let mut after = Law::new();
            for (start, chance) in before {
                for (end, onward) in law_of_tries(dynamics, &world.graph, &start, 0.6) {
                    *after.entry(end).or_default() += chance * onward;
                }
            }
            after
        });
        let third = |index| {
            let mut particles = Particles::new(&model, &world, index);
            (0..3).for_each(|_| particles.step(&world).unwrap());
            particles.positions().to_vec()
        };
        assert!(fits(&(0..60_000).map(third).collect::<Vec<_>>(), &law), "{dynamics} {link}");
    }
}

#[test]
fn coins_and_permute_in_pairs_are_fair() {
    let mut random = Random::new(1, Purpose::Steps, 0);
    for chance in [0.75, 0.3, 0.01] {
        let word = |_| random.coins(Chance::new(chance));
        let pairs: Vec<_> = (0..200_000)
            .map(word)
            .map(|coins| vec![coins as u16 & 1, (coins >> 63) as u16])
            .collect();
        let coin = vec![(0, 1.0 - chance), (1, chance)];
        assert!(fits(&pairs, &product([coin.clone(), coin].into_iter())), "{chance}");
    }
    for count in [4, 5] {
        let permuted = |_| {
            let mut items = identity(count);
            random.permute_in_pairs(&mut items);
            items
        };
        let law = flattened(allowed_permutations(&Graph::complete(count)));
        assert!(fits(&(0..50_000).map(permuted).collect::<Vec<_>>(), &law));
    }
}
