//! Many copies of a run: their law, their streams and their limits.

use crate::support::*;
use dtsep::unstable::*;
use serde::Deserialize;

fn density(link: &str, count: u64, t: u64) -> Vec<f64> {
    copies_at(link, count, t).copies.density().unwrap()
}

/// The same ring as `graph=one-way-ring`, but one that takes the general path.
fn ring_by_edges(n: usize) -> String {
    let edges: Vec<_> = (1..=n).map(|from| format!("{from}-{}", from % n + 1)).collect();
    format!("graph=custom&directed=true&n={n}&edges={}", edges.join(","))
}

/// The law of the occupied set on a one-way ring under `parallel`, by trying every toss of the coins.
fn parallel_law(n: Vertex, start: &[Vertex], hop: f64, steps: u64) -> Law {
    (0..steps).fold(Law::from([(start.to_vec(), 1.0)]), |before, _| {
        let mut after = Law::new();
        for (set, chance) in before {
            for coins in 0..1u32 << set.len() {
                let heads = coins.count_ones() as i32;
                let own = hop.powi(heads) * (1.0 - hop).powi(set.len() as i32 - heads);
                let moved = |(particle, &from): (usize, &Vertex)| {
                    let ahead = (from + 1) % n;
                    if coins >> particle & 1 == 1 && !set.contains(&ahead) { ahead } else { from }
                };
                let mut image: Vec<_> = set.iter().enumerate().map(moved).collect();
                image.sort_unstable();
                *after.entry(image).or_default() += chance * own;
            }
        }
        after.retain(|_, chance| *chance > 0.0);
        after
    })
}

#[test]
fn the_fast_path_and_the_general_path_have_the_same_law() {
    for (n, hop) in [(6, 0.6), (7, 0.75), (5, 0.3), (6, 1.0)] {
        let law = parallel_law(n, &[0, 1, 3], hop, 4);
        for graph in [format!("graph=one-way-ring&n={n}"), ring_by_edges(n.into())] {
            let link = format!("{graph}&dynamics=parallel&hop={hop}&start=1,2,4");
            // The density of a single copy is its configuration.
            let draw = |seed| {
                let density = density(&format!("{link}&seed={seed}"), 1, 4);
                (0..n).filter(|&vertex| density[vertex as usize] == 1.0).collect()
            };
            assert!(fits(&Vec::from_iter((0..6000).map(draw)), &law), "{link}");
        }
    }
}

#[test]
fn the_copies_of_the_fast_path_are_independent() {
    let law = parallel_law(6, &[0, 1, 3], 0.6, 4);
    let chance: f64 = law.iter().filter(|(set, _)| set.contains(&0)).map(|(_, own)| own).sum();
    let link = "graph=one-way-ring&n=6&dynamics=parallel&hop=0.6&start=1,2,4";
    let squared_error =
        |seed| (density(&format!("{link}&seed={seed}"), 300, 4)[0] - chance).powi(2);
    let variance = (0..2000).map(squared_error).sum::<f64>() / 2000.0;
    assert!(close(variance, chance * (1.0 - chance) / 300.0, 0.12), "{variance}");
}

#[test]
fn the_mean_of_the_copies_is_the_mean_of_single_runs_under_every_dynamics() {
    let others =
        ["uniform", "sis", "swap", "rooks", "rooks-sis", "uniform&sampler=chain", "rooks&birds=1"];
    for dynamics in others.iter().chain(&TRAFFIC_DYNAMICS) {
        let link = format!("n=10&k=4&l=2&start=block&dynamics={dynamics}");
        let model = model(&link);
        let world = model.world(0).unwrap();
        let mut of_runs = [0.0; 10];
        for index in 0..4000 {
            let mut particles = Particles::new(&model, &world, index);
            (0..5).for_each(|_| particles.step(&world).unwrap());
            particles
                .positions()
                .iter()
                .for_each(|&vertex| of_runs[vertex as usize] += 1.0 / 4000.0);
        }
        for (of_copies, of_runs) in density(&link, 4000, 5).iter().zip(of_runs) {
            assert!((of_copies - of_runs).abs() < 0.045, "{link}: {of_copies} against {of_runs}");
        }
    }
}

#[test]
fn all_copies_share_the_single_runs_random_start() {
    let link = "n=12&k=5&seed=4";
    let start = model(link).positions(0);
    assert_eq!(
        density(link, 200, 0),
        Vec::from_iter((0..12).map(|vertex| f64::from(start.contains(&vertex))))
    );
}

#[derive(Deserialize)]
struct Pinned {
    link: String,
    /// The default number of copies.
    count: usize,
    t: u64,
    /// For each vertex, the number of copies in which it is occupied.
    occupied: Vec<f64>,
    bound: Option<f64>,
}

#[test]
fn pinned_copies_replay_however_their_steps_are_asked_for() {
    let all: Vec<Pinned> = serde_json::from_str(include_str!("../pinned-copies.json")).unwrap();
    assert!(!all.is_empty());
    for Pinned { link, count, t, occupied, bound } in all {
        let mut observer = Observer::new(Copies::new(&model(&link), None).unwrap());
        assert_eq!(observer.copies.count(), count, "{link}");
        for targets in [vec![t], Vec::from_iter(0..=t)] {
            observer.copies.reset();
            targets.into_iter().for_each(|t| observer.copies.advance_to(t, |_| true).unwrap());
            let wanted = Vec::from_iter(occupied.iter().map(|own| own / count as f64));
            assert_eq!(observer.copies.density().unwrap(), wanted, "{link}");
            let got = observer.why_no_bound().is_none().then(|| observer.lower_bound().value);
            assert_eq!(got, bound, "{link}");
        }
    }
}

#[test]
fn too_many_copies_are_refused_with_the_limit() {
    let refusal = |link, count| Copies::new(&model(link), Some(count)).err().unwrap().to_string();
    assert!(refusal("n=8", 0).contains("from 1 to 1000000"));
    assert!(refusal("n=8", u64::MAX).contains("from 1 to 1000000"));
    assert!(refusal("n=4096&k=2048", 1_000_000).contains("limit of 256 MB"));
    assert!(refusal("n=400&sampler=chain", 1_000_000).contains("limit of 256 MB"));
}

#[test]
fn after_a_stall_the_copies_give_no_density() {
    let mut copies = Copies::new(&model("graph=grid&n=900&dynamics=sis"), Some(2)).unwrap();
    let stall = copies.advance_to(1, |_| true).unwrap_err();
    assert_eq!(copies.density(), Err(stall));
}
