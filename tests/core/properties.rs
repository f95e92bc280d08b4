use crate::support::*;
use dtsep::unstable::*;
use dtsep::{Setup, Simulation};
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

fn any_setup() -> impl Strategy<Value = Setup> {
    let graphs = select(
        &[
            "cycle",
            "cycle",
            "complete",
            "random",
            "path",
            "star",
            "grid",
            "small-world",
            "one-way-ring",
        ][..],
    );
    let dynamics = select(
        &[
            "uniform",
            "sis",
            "sis&order=degree",
            "rooks",
            "rooks&birds=1",
            "rooks-sis",
            "swap",
            "single",
            "parallel",
            "shuffle&hop=1",
            "frozen&hop=0.2",
        ][..],
    );
    let starts = select(&["random", "block", "spread"][..]);
    (graphs, dynamics, starts, 3..15usize, 0..100usize, 0..100usize, any::<u64>()).prop_filter_map(
        "a combination without meaning",
        |(graph, dynamics, start, n, k, l, seed)| {
            let (k, l) = (k % (n + 1), if graph == "cycle" { l % (max_matches(n) + 1) } else { 0 });
            Setup::from_link(&format!(
                "graph={graph}&n={n}&k={k}&l={l}&dynamics={dynamics}&start={start}&seed={seed}"
            ))
            .ok()
        },
    )
}

fn assert_steps_are_lawful(setup: &Setup, steps: usize) {
    let model = setup.model();
    let graph = setup.model().graph(0).unwrap();
    let allows = |from: usize, to: usize| graph.allows(from as Vertex - 1, to as Vertex - 1);
    let mut simulation = Simulation::new(setup).unwrap();
    let mut visits = vec![0.0; model.n];
    for t in 1..=steps {
        let before = simulation.positions();
        simulation.step().unwrap();
        let after = simulation.positions();
        assert_eq!(after.iter().collect::<BTreeSet<_>>().len(), model.k);
        assert!(before.iter().zip(&after).skip(model.birds).all(|(&from, &to)| allows(from, to)));
        assert_eq!(simulation.sigma().is_some(), model.dynamics.draws_sigma());
        if let Some(sigma) = simulation.sigma() {
            assert_eq!(sigma.iter().collect::<BTreeSet<_>>().len(), model.n);
            assert!((1..).zip(&sigma).all(|(from, &to)| allows(from, to)));
            assert!(before.iter().zip(&after).all(|(&from, &to)| sigma[from - 1] == to));
        }
        after.iter().for_each(|&vertex| visits[vertex - 1] += 1.0);
        let even = model.k as f64 / model.n as f64;
        let chi2: f64 = visits.iter().map(|visits| (visits / t as f64 - even).powi(2) / even).sum();
        assert!(simulation.chi2().map_or(model.k == 0, |got| (got - chi2).abs() < 1e-9));
    }
}

fn snapshot(timeline: &Timeline) -> String {
    let run = timeline.run();
    format!(
        "{:?}",
        (
            run.positions(),
            run.sigma(),
            run.visits().occupancy(),
            timeline.series(),
            timeline.recent_positions(),
            timeline.recent_aims(),
            timeline.now().current()
        )
    )
}

proptest! {
    #![proptest_config(property_config(200))]

    #[test]
    fn steps_are_allowed_and_conserve_the_particles(setup in any_setup()) {
        assert_steps_are_lawful(&setup, 40);
        prop_assert_eq!(Setup::from_link(&setup.to_link()).unwrap(), setup);
    }

    #[test]
    fn every_way_to_a_step_gives_the_same_step(setup in any_setup(), targets in prop::collection::vec(0..2500u64, 1..6)) {
        let mut wandering = Timeline::new(setup.model()).unwrap();
        for &target in &targets {
            // Start towards another step, change target, and arrive in the smallest slices of work.
            wandering.seek(target / 2, || false).unwrap();
            while !wandering.seek(target, || false).unwrap() {}
        }
        let last = targets[targets.len() - 1];
        let (mut singly, mut at_once) = (Timeline::new(setup.model()).unwrap(), Timeline::new(setup.model()).unwrap());
        (1..=last).for_each(|t| assert!(singly.seek(t, || true).unwrap()));
        at_once.seek(last, || true).unwrap();
        prop_assert_eq!(snapshot(&singly), snapshot(&at_once));
        prop_assert_eq!(snapshot(&singly), snapshot(&wandering));
    }
}

proptest! {
    #![proptest_config(property_config(5000))]

    #[test]
    fn a_link_is_refused_or_round_trips(link in prop_oneof![
        "\\PC{0,40}",
        "((v|graph|n|k|l|p|t|matches|edges|names|directed|start|birds|seed|dynamics)=(custom|random|rooks|true|[0-9]{0,2}|[-0-9,.e%\\\\é]{0,9}|[0-9]{18,22})&){0,6}",
    ]) {
        match Setup::from_link(&link) {
            Ok(setup) => prop_assert_eq!(Setup::from_link(&setup.to_link()).unwrap(), setup),
            Err(error) => prop_assert!(error.to_string().contains(": ")),
        }
    }
}

#[test]
fn the_fallback_samplers_are_lawful_and_rewind() {
    for (link, method) in [
        ("graph=random&n=48&p=0.5", Method::Worm),
        ("graph=random&n=48&p=0.5&dynamics=sis", Method::Restarts),
        ("graph=grid&n=36&dynamics=sis&sampler=chain", Method::Worm),
        ("graph=random&n=24&p=0.9&sampler=exact", Method::Rejection),
        ("graph=random&n=48&p=0.3&k=44&dynamics=rooks", Method::Worm),
        ("graph=random&n=48&p=0.8&k=9&dynamics=rooks", Method::Clusters),
    ] {
        assert_steps_are_lawful(&setup(link), 30);
        let mut timeline = Timeline::new(&model(link)).unwrap();
        assert_eq!(timeline.world().sampler.method(), method, "{link}");
        timeline.seek(37, || true).unwrap();
        let first = snapshot(&timeline);
        timeline.seek(60, || true).unwrap();
        while !timeline.seek(37, || false).unwrap() {}
        assert_eq!(snapshot(&timeline), first);
    }
}

#[test]
fn a_long_run_keeps_a_short_series_and_still_rewinds() {
    let mut timeline = Timeline::new(&model("n=8&k=3")).unwrap();
    timeline.seek(700_001, || true).unwrap();
    let first = snapshot(&timeline);
    timeline.seek(3_000_000, || true).unwrap();
    assert!(timeline.series().len() < 1500);
    let direct: f64 = timeline
        .run()
        .visits()
        .occupancy()
        .iter()
        .map(|theta| (theta - 0.375).powi(2) / 0.375)
        .sum();
    assert!(close(timeline.run().visits().chi2(), direct, 1e-9));
    timeline.seek(700_001, || true).unwrap();
    assert_eq!(snapshot(&timeline), first);
}

#[test]
fn a_deeper_history_is_replayed_when_it_is_asked_for() {
    let model = model("n=8&k=3");
    let (mut late, mut early) = (Timeline::new(&model).unwrap(), Timeline::new(&model).unwrap());
    late.seek(50_000, || true).unwrap();
    late.remember(500);
    while !late.seek(50_000, || false).unwrap() {}
    early.remember(500);
    (1..=50_000).for_each(|t| assert!(early.seek(t, || true).unwrap()));
    assert_eq!(late.recent_positions().len(), 501);
    assert_eq!(snapshot(&late), snapshot(&early));
}

#[test]
fn a_rotation_drifts_one_way_round_and_diffusion_does_not_drift() {
    let drift_of = |link| {
        let mut timeline = Timeline::new(&model(link)).unwrap();
        timeline.seek(1000, || true).unwrap();
        drift(&timeline.recent_positions())
    };
    let turning = drift_of("n=24&k=6&l=0&dynamics=sis&start=spread");
    assert_eq!(turning.len(), 24);
    assert!(
        turning.iter().all(|&((from, to), flow)| to == (from + 1) % 24 && close(flow, 0.25, 0.2))
    );
    assert_eq!(drift_of("n=24&k=6&l=0"), []);
}
