//! The exact distance and density, and the lower bound.

use crate::support::*;
use dtsep::unstable::*;
use serde_json::Value;

fn exact_distances(link: &str, steps: usize) -> Vec<f64> {
    let model = model(link);
    let mut exact = ExactDistance::new(&model, &model.world(0).unwrap()).unwrap();
    let next = |_| {
        let distance = exact.distance();
        exact.step();
        distance
    };
    (0..=steps).map(next).collect()
}

fn cases(name: &str) -> Vec<(String, Value)> {
    mixing_reference()[name].as_object().unwrap().clone().into_iter().collect()
}

fn assert_matches(link: &str, got: [f64; 4], wanted: &Value, tolerance: f64) {
    for (got, wanted) in got.iter().zip(wanted.as_array().unwrap()) {
        assert!((got - wanted.as_f64().unwrap()).abs() < tolerance, "{link}: {got}, not {wanted}");
    }
}

#[test]
fn exact_distances_match_the_reference() {
    for (link, wanted) in cases("distance") {
        let distances = exact_distances(&format!("{link}&start=block"), 75);
        assert_matches(
            &link,
            [1, 5, 10, 20].map(|t| distances[t]),
            &wanted["at_t_1_5_10_20"],
            1e-9,
        );
        let mixing_time = distances.iter().position(|&distance| distance <= MIXED).unwrap();
        assert_eq!(wanted["mixing_time"], mixing_time, "{link}");
    }
}

#[test]
fn exact_densities_match_the_reference() {
    for (link, wanted) in cases("density_at_t_20_of_vertices_1_8_20_40") {
        let exact =
            copies_at(&format!("{link}&start=block"), 1, 20).profile().unwrap().exact.unwrap();
        assert_matches(&link, [1, 8, 20, 40].map(|vertex| exact[vertex - 1]), &wanted, 1e-9);
    }
}

#[test]
fn large_n_densities_match_the_reference() {
    for (link, wanted) in cases("large_n_density_of_vertices_60_100_160_240_to_two_places") {
        let t = link.rsplit_once("t=").unwrap().1.parse().unwrap();
        let large_n =
            copies_at(&format!("{link}&start=block"), 1, t).profile().unwrap().large_n.unwrap();
        assert_matches(
            &link,
            [60, 100, 160, 240].map(|vertex| large_n[vertex - 1]),
            &wanted,
            0.006,
        );
    }
}

#[test]
fn copies_of_a_long_ring_follow_the_large_n_density() {
    for (keys, t) in [
        ("dynamics=parallel", 150),
        ("dynamics=parallel", 3000),
        ("dynamics=parallel&hop=1", 300),
        ("dynamics=single", 300 * 160),
    ] {
        let link = format!("graph=one-way-ring&n=400&k=160&start=block&{keys}");
        let Profile { mean, large_n, .. } = copies_at(&link, 400, t).profile().unwrap();
        let large_n = large_n.unwrap();
        assert!(close(large_n.iter().sum(), 160.0, 1e-6), "{link}");
        // At hop = 1 the cars are on alternate vertices, so compare the sums of pairs.
        let error = |(a, b): (&[f64], &[f64])| (a[0] + a[1] - b[0] - b[1]).abs();
        let mean_error = mean.chunks(2).zip(large_n.chunks(2)).map(error).sum::<f64>() / 400.0;
        assert!(mean_error < 0.03, "{link} at {t}: {mean_error}");
    }
    for link in [
        "graph=one-way-ring&dynamics=shuffle",
        "graph=one-way-ring&dynamics=frozen",
        "l=0&dynamics=parallel",
    ] {
        assert_eq!(copies_at(link, 1, 5).profile().unwrap().large_n, None, "{link}");
    }
}

/// The law of the occupied set after one more step, by applying every permutation to every set.
fn after_step(sets: &Law, permutations: &Law) -> Law {
    let mut next = Law::new();
    for (set, chance) in sets {
        for (sigma, own) in permutations {
            let mut image: Vec<_> = set.iter().map(|&vertex| sigma[vertex as usize]).collect();
            image.sort_unstable();
            *next.entry(image).or_default() += chance * own;
        }
    }
    next
}

#[test]
fn exact_distances_and_densities_match_enumeration() {
    for (keys, set_count) in [
        ("n=11&k=5&l=3", 462),
        ("n=11&k=6&l=2&start=spread", 462),
        ("n=10&k=3&l=2", 120),
        ("n=9&k=8&l=1", 9),
        ("graph=grid&n=10&k=5", 252),
        ("graph=complete&n=5&k=2", 10),
        ("graph=one-way-ring&n=10&k=5", 252),
        ("n=6&k=0", 1),
    ] {
        for dynamics in ["uniform", "sis"] {
            let link = format!("{keys}&dynamics={dynamics}");
            let weighted = allowed_permutations(&graph(&link));
            let permutations =
                if dynamics == "sis" { normalised(weighted) } else { flattened(weighted) };
            let mut sets = Law::from([(model(&link).positions(0), 1.0)]);
            let even = 1.0 / f64::from(set_count);
            for (t, got) in exact_distances(&link, 4).into_iter().enumerate() {
                let wanted: f64 = sets.values().map(|chance| (chance - even).max(0.0)).sum();
                assert!((got - wanted).abs() < 1e-12, "{link} at {t}: {got}, not {wanted}");
                let density = copies_at(&link, 1, t as u64).profile().unwrap().exact.unwrap();
                for (vertex, got) in (0..).zip(density) {
                    let holding = sets.iter().filter(|(set, _)| set.contains(&vertex));
                    assert!(
                        (got - holding.map(|(_, chance)| chance).sum::<f64>()).abs() < 1e-12,
                        "{link}"
                    );
                }
                sets = after_step(&sets, &permutations);
            }
        }
    }
}

#[test]
fn a_diagram_too_wide_to_hold_gives_the_distance_of_enumeration() {
    let link = "n=16&k=8&l=8&dynamics=sis&start=block";
    let start = Law::from([(identity(8), 1.0)]);
    let sets = after_step(&start, &normalised(allowed_permutations(&graph(link))));
    let wanted: f64 = sets.values().map(|chance| (chance - 1.0 / 12870.0).max(0.0)).sum();
    assert!(close(exact_distances(link, 1)[1], wanted, 1e-12));
}

#[test]
fn two_particles_on_a_long_cycle_have_the_distance_of_their_first_step() {
    // Far apart, two particles reach nine sets, and each is likelier than in equilibrium.
    let distances = exact_distances("n=173&l=0&start=10,100", 1);
    assert!(close(distances[1], 1.0 - 9.0 / 14878.0, 1e-12));
}

#[test]
fn the_bound_is_never_above_the_exact_distance_beyond_its_error() {
    for (link, is_close) in [
        ("n=16&l=0&k=8&start=block", true),
        ("n=14&matches=3-10,6-12&k=5&start=block", true),
        ("n=14&matches=3-10,6-12&k=5&start=block&dynamics=sis", false),
        ("n=16&l=0&k=8&start=spread", false),
        ("graph=complete&n=14&k=7&dynamics=swap", false),
        ("n=8&k=8", true),
    ] {
        let mut observer = copies_at(link, 1000, 0);
        for (t, exact) in (0..).zip(exact_distances(link, 60)) {
            observer.copies.advance_to(t, |_| true).unwrap();
            let LowerBound { value, stderr, histograms } = observer.lower_bound();
            assert!(value <= exact + 4.0 * stderr, "{link} at {t}: {value} against {exact}");
            assert!(
                !is_close || value >= exact - 0.05 - 4.0 * stderr,
                "{link} at {t}: {value} against {exact}"
            );
            assert!(close(histograms.copies.iter().sum(), 1.0, 1e-9));
        }
    }
}

#[test]
fn an_estimated_density_does_not_bias_the_bound() {
    // The chain has no exact density. Scoring the copies that estimate it would give about 0.3.
    let bounds = (1..=10).map(|seed| {
        let link = format!("graph=complete&n=40&k=20&sampler=chain&seed={seed}");
        let mut observer = copies_at(&link, 60, 2);
        assert_eq!(observer.profile().unwrap().exact, None);
        observer.lower_bound().value
    });
    assert!(bounds.sum::<f64>() / 10.0 < 0.1);
}

#[test]
fn a_distance_that_is_not_computed_has_a_reason() {
    for (link, words) in [
        ("n=8&dynamics=parallel", "not computed under this dynamics"),
        ("graph=custom&n=4&k=2&edges=1-2,3-4", "cannot get from every vertex"),
        ("n=24&k=6", "20,000"),
        ("n=8&sampler=chain", "approximate"),
    ] {
        let model = model(link);
        let why = ExactDistance::new(&model, &model.world(0).unwrap()).err().unwrap();
        assert!(why.contains(words), "{link}: {why}");
    }
}
