use crate::dynamics::transition_law;
use crate::support::*;
use dtsep::unstable::*;
use std::f64::consts::PI;

const K33: &str = "graph=custom&n=6&edges=1-4,1-5,1-6,2-4,2-5,2-6,3-4,3-5,3-6";

#[derive(Debug, PartialEq)]
struct Facts {
    gap: Option<f64>,
    absolute_gap: Option<f64>,
    gap_k: Option<f64>,
    reversible: Option<bool>,
}

fn facts(link: &str) -> Facts {
    let model = model(link);
    let world = model.world(0).unwrap();
    let spectrum = Spectrum::exact(&model, &world.graph, &world.sampler).ok();
    let sets = SetChain::new(&model, &world);
    Facts {
        gap: spectrum.as_ref().and_then(Spectrum::gap),
        absolute_gap: spectrum.as_ref().and_then(Spectrum::absolute_gap),
        gap_k: gap_of_sets(&model, &world, sets.as_ref()),
        reversible: is_reversible(&model, &world, sets.as_ref()),
    }
}

/// The configurations of numbered particles and their transition matrix, from the enumerated law of
/// a step.
fn numbered_chain(link: &str) -> (Vec<Vec<Vertex>>, Vec<Vec<f64>>) {
    let Model { n, k, .. } = model(link);
    let states: Vec<_> = placements(&vec![identity(n); k]).into_keys().collect();
    let row = |state: &Vec<Vertex>| {
        let start: Vec<_> = state.iter().map(|vertex| (vertex + 1).to_string()).collect();
        let law = transition_law(&model(&format!("{link}&start={}", start.join(","))));
        states.iter().map(|end| law.get(end).copied().unwrap_or(0.0)).collect()
    };
    let matrix = states.iter().map(row).collect();
    (states, matrix)
}

/// The stationary law, found by many steps of the lazy chain from the uniform distribution.
fn stationary(matrix: &[Vec<f64>]) -> Vec<f64> {
    (0..3000).fold(vec![1.0 / matrix.len() as f64; matrix.len()], |before, _| {
        let inflow =
            |to: usize| before.iter().zip(matrix).map(|(mass, row)| mass * row[to]).sum::<f64>();
        (0..matrix.len()).map(|to| before[to].midpoint(inflow(to))).collect()
    })
}

/// 1 − λ₂ of the chain on sets, by the power method on functions that ignore the particles'
/// numbers.
fn gap_by_iteration(link: &str) -> f64 {
    let (states, matrix) = numbered_chain(link);
    let weights = stationary(&matrix);
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let set_of = |state: &Vec<Vertex>| state.iter().map(|&vertex| 1 << vertex).sum::<u32>();
    let first_alike =
        |state| states.iter().position(|other| set_of(other) == set_of(state)).unwrap();
    let alike: Vec<_> = states.iter().map(first_alike).collect();
    let mut function: Vec<f64> =
        alike.iter().map(|&state| ((state * state) as f64).sin()).collect();
    let mut growth = 0.0;
    for _ in 0..3000 {
        let mean = dot(&weights, &function);
        let lazy = alike
            .iter()
            .map(|&state| function[state].midpoint(dot(&matrix[state], &function)) - mean);
        let next: Vec<f64> = lazy.collect();
        growth = dot(&next, &next).sqrt();
        function = next.iter().map(|value| value / growth).collect();
    }
    2.0 - 2.0 * growth
}

#[test]
fn gaps_match_the_reference() {
    for (name, link) in [("k33", K33), ("figure1", "graph=figure1"), ("cycle_8", "n=8&l=0")] {
        let wanted = |kind: &str, k: usize| {
            motion_reference()["uniform_gaps"][name][format!("{kind}_for_k_1_2_3")][k - 1]
                .as_f64()
                .unwrap()
        };
        for k in 1..=3 {
            let facts = facts(&format!("{link}&k={k}"));
            assert!(close(facts.gap.unwrap(), wanted("gap", 1), 1e-9));
            assert!(close(facts.absolute_gap.unwrap(), wanted("absolute_gap", 1), 1e-9));
            assert!(close(facts.gap_k.unwrap(), wanted("gap", k), 1e-9), "{name} {k}");
        }
    }
    for cycle in motion_reference()["cycle_64"].as_array().unwrap() {
        let link = format!("n=64&matches={}", cycle["matches"].as_str().unwrap());
        let sis = facts(&format!("{link}&dynamics=sis"));
        assert!(close(facts(&link).gap.unwrap(), cycle["uniform_gap"].as_f64().unwrap(), 1e-8));
        assert!(close(
            sis.absolute_gap.unwrap(),
            cycle["sis_absolute_gap"].as_f64().unwrap(),
            1e-4
        ));
        assert_eq!((sis.gap, sis.reversible), (None, Some(false)));
    }
}

#[test]
fn the_gap_on_sets_is_that_of_the_enumerated_chain() {
    let mut links = vec![
        "graph=path&n=6&k=2&dynamics=sis".into(),
        "graph=complete&n=5&k=2&dynamics=parallel".into(),
        "graph=complete&n=5&k=3&dynamics=shuffle".into(),
    ];
    for dynamics in ["uniform", "swap", "rooks", "single"] {
        links.extend(
            ["graph=figure1&k=2", "graph=star&n=5&k=3", "graph=path&n=4&k=3"]
                .map(|link| format!("{link}&dynamics={dynamics}")),
        );
    }
    for link in links {
        assert!(close(facts(&link).gap_k.unwrap(), gap_by_iteration(&link), 1e-6), "{link}");
    }
}

#[test]
fn a_thousand_sets_are_within_reach() {
    // By Aldous' spectral gap theorem, `swap` has the gap of one random walker, which is known on
    // the cycle.
    let swapping = (2.0 - 2.0 * (2.0 * PI / 14.0).cos()) / 14.0;
    assert!(close(facts("n=14&k=4&l=0&dynamics=swap").gap_k.unwrap(), swapping, 1e-9));
    // Under `single` a lone hole is a random walker too, slowed down by a factor of k.
    let hole = 0.75 * (1.0 - (2.0 * PI / 100.0).cos()) / 99.0;
    assert!(close(facts("n=100&k=99&l=0&dynamics=single").gap_k.unwrap(), hole, 1e-8));
    let Facts { gap, gap_k, .. } = facts("n=45&k=43&l=3");
    assert!(gap_k.unwrap() > 0.0 && gap_k.unwrap() < gap.unwrap() + 1e-12);
    assert_eq!(facts("n=46&k=2").gap_k, None);
}

#[test]
fn no_verdict_on_reversibility_is_wrong() {
    let graphs = [
        "graph=figure1",
        "n=5&l=0",
        "graph=star&n=5",
        "graph=complete&n=4",
        "graph=one-way-ring&n=4",
        "graph=custom&n=4&directed=true&edges=1-2,2-1,2-3,3-4,4-2",
    ];
    let mut unknown = 0;
    for dynamics in ["uniform", "sis", "rooks", "rooks-sis", "rooks&birds=1"]
        .into_iter()
        .chain(TRAFFIC_DYNAMICS)
    {
        for link in graphs
            .iter()
            .flat_map(|graph| [1, 2].map(|k| format!("{graph}&k={k}&dynamics={dynamics}")))
        {
            let (_, matrix) = numbered_chain(&link);
            let weights = stationary(&matrix);
            let flow = |from: usize, to: usize| weights[from] * matrix[from][to];
            let states = || 0..matrix.len();
            let balanced =
                states().all(|a| states().all(|b| (flow(a, b) - flow(b, a)).abs() < 1e-10));
            let verdict = facts(&link).reversible;
            assert!(verdict.is_none_or(|verdict| verdict == balanced), "{link}");
            unknown += usize::from(verdict.is_none());
        }
    }
    assert!(unknown < 24, "{unknown} of 108");
}

#[test]
fn a_gap_is_zero_only_where_it_truly_is() {
    let apart = facts("graph=custom&n=4&k=2&edges=1-2,3-4");
    assert_eq!([apart.gap, apart.absolute_gap, apart.gap_k], [Some(0.0); 3]);
    let periodic = facts("n=6&l=0&dynamics=parallel&hop=1");
    assert!(close(periodic.gap.unwrap(), 0.5, 1e-12) && periodic.absolute_gap == Some(0.0));
    assert_eq!(facts("n=200&l=0&dynamics=sis").absolute_gap, None);
    assert_eq!(facts("graph=complete&n=4096").gap_k, Some(1.0));
    assert!(close(facts("n=256&l=0").gap.unwrap() * 256.0 * 256.0, 10.91, 1e-3));
}
