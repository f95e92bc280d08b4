use crate::support::*;
use dtsep::Simulation;
use dtsep::unstable::*;
use rayon::prelude::*;

fn known(link: &str) -> Known {
    known_current(&model(link), &model(link).world(0).unwrap())
}

/// The current measured over `sweeps` sweeps, after a burn-in of the same length.
fn measured(link: &str, sweeps: u64) -> f64 {
    let model = model(link);
    let world = model.world(0).unwrap();
    let mut particles = Particles::new(&model, &world, 0);
    let [_, settled] = [(); 2].map(|()| {
        let mut odometer = Odometer::new(model.n, model.k);
        odometer.follow(&mut particles, &world, sweeps * model.sweep()).unwrap();
        odometer.flow() / sweeps as f64
    });
    settled
}

#[test]
fn the_small_ring_carries_the_reference_currents() {
    let table =
        &motion_reference()["one_way_ring_8_current_for_k_1_to_6_from_a_block_with_hop_0.75"];
    for (dynamics, currents) in table.as_object().unwrap() {
        currents.as_array().unwrap().par_iter().enumerate().for_each(|(place, wanted)| {
            let link =
                format!("graph=one-way-ring&n=8&k={}&start=block&dynamics={dynamics}", place + 1);
            let wanted = wanted.as_f64().unwrap();
            let exact = known(&link).exact;
            // The tolerance must tell `shuffle` from `frozen`, whose currents differ by 0.02 at k =
            // 5.
            assert!((measured(&link, 200_000) - wanted).abs() < 0.0015, "{link}");
            assert_eq!(exact.is_none(), ["shuffle", "frozen"].contains(&dynamics.as_str()));
            assert!(exact.is_none_or(|exact| close(exact, wanted, 1e-9)), "{link}");
        });
    }
}

#[test]
fn the_curves_for_large_n_are_met_within_2_percent_at_2000() {
    let cases = ["parallel&hop=0.75", "parallel&hop=1", "shuffle&hop=1", "frozen&hop=1"];
    let cases: Vec<_> =
        cases.iter().flat_map(|case| [400, 800, 1200, 1500, 1800].map(|k| (case, k))).collect();
    cases.par_iter().for_each(|(dynamics, k)| {
        let link = format!("graph=one-way-ring&n=2000&k={k}&dynamics={dynamics}");
        // Under `frozen` the current depends on the random start for ever, so average over seeds.
        let seeds = if dynamics.starts_with("frozen") { 4 } else { 1 };
        let sum: f64 = (1..=seeds).map(|seed| measured(&format!("{link}&seed={seed}"), 3000)).sum();
        let Known { exact, large_n } = known(&link);
        assert!(close(sum / f64::from(seeds), large_n.unwrap(), 0.02), "{link}");
        assert!(exact.is_none_or(|exact| close(exact, large_n.unwrap(), 1e-3)), "{link}");
    });
    for unknown in ["shuffle", "frozen", "frozen&hop=1&start=block", "rooks&birds=1"] {
        assert_eq!(known(&format!("graph=one-way-ring&dynamics={unknown}")), Known::NOTHING);
    }
}

#[test]
fn algorithm_s_drives_a_current_round_the_cycle_and_the_uniform_law_does_not() {
    for cycle in motion_reference()["cycle_64"].as_array().unwrap() {
        let link = format!("n=64&k=16&matches={}", cycle["matches"].as_str().unwrap());
        let wanted = cycle["sis_current_11_to_12_with_k_16"].as_f64().unwrap();
        let p = marginals(&Permutations::sis(&graph(&link), Order::Label), &graph(&link));
        assert!(close((p[10][11] - p[11][10]) / 4.0, wanted, 1e-8));
        for (dynamics, along_edge) in [("sis", wanted), ("uniform", 0.0)] {
            let link = format!("{link}&dynamics={dynamics}");
            let mut simulation = Simulation::new(&setup(&link)).unwrap();
            simulation.seek(100_000).unwrap();
            assert!(
                (simulation.current_along(11, 12).unwrap().unwrap() - along_edge).abs() < 0.002
            );
            assert!((simulation.current().unwrap() - known(&link).exact.unwrap()).abs() < 0.002);
        }
    }
}

#[test]
fn every_stated_current_is_the_one_that_flows() {
    let mut links = Vec::new();
    for dynamics in ["uniform", "sis", "rooks", "single&hop=0.4", "parallel&hop=0.4"] {
        links.extend([3, 5].map(|k| format!("graph=one-way-ring&n=5&k={k}&dynamics={dynamics}")));
    }
    links.extend(
        ["sis", "rooks", "single", "swap", "shuffle", "frozen"]
            .map(|name| format!("n=8&k=3&l=2&dynamics={name}")),
    );
    links.extend(["parallel", "frozen"].map(|name| format!("n=8&k=3&l=0&dynamics={name}")));
    for link in links {
        assert!((measured(&link, 100_000) - known(&link).exact.unwrap()).abs() < 0.005, "{link}");
    }
}

#[test]
fn meters_agree_with_the_positions_however_a_step_is_reached() {
    for link in ["l=2&dynamics=sis", "l=1&dynamics=single", "graph=one-way-ring&dynamics=shuffle"] {
        let setup = setup(&format!("n=7&k=3&{link}"));
        let sweep = if link.contains("single") { 3.0 } else { 1.0 };
        let mut stepped = Simulation::new(&setup).unwrap();
        let mut positions = vec![stepped.positions()];
        for _ in 0..5000 {
            stepped.step().unwrap();
            positions.push(stepped.positions());
        }
        let mut wound = Simulation::new(&setup).unwrap();
        for t in [3000, 2999, 1, 5000, 1024, 77] {
            wound.seek(t as u64).unwrap();
            let net = |particle: usize, from: usize| {
                let went = |from, to| {
                    let moves = positions[..=t].windows(2);
                    moves
                        .filter(|pair| (pair[0][particle], pair[1][particle]) == (from, to))
                        .count() as i64
                };
                went(from, from % 7 + 1) - went(from % 7 + 1, from)
            };
            let displacements: Vec<i64> =
                (0..3).map(|particle| (1..=7).map(|from| net(particle, from)).sum()).collect();
            let rate = |flow: i64| flow as f64 * sweep / t as f64;
            assert!(close(wound.current().unwrap(), rate(displacements.iter().sum()) / 7.0, 1e-12));
            assert_eq!(wound.displacements(), Some(displacements));
            let across_the_seam = rate((0..3).map(|particle| net(particle, 7)).sum());
            assert_eq!(wound.current_along(1, 7), Ok(Some(-across_the_seam)));
            assert_eq!(wound.positions(), positions[t]);
        }
        wound.seek(0).unwrap();
        assert_eq!((wound.current(), wound.current_along(1, 2)), (None, Ok(None)));
    }
}

#[test]
fn meters_say_where_they_do_not_apply() {
    let mut grid = Simulation::new(&setup("graph=grid")).unwrap();
    grid.seek(9).unwrap();
    assert_eq!((grid.current(), grid.displacements()), (None, None));
    assert!(grid.current_along(0, 1).unwrap_err().to_string().starts_with("from: “0” is not"));
    let mut vast = Simulation::new(&setup("graph=complete&n=257")).unwrap();
    vast.seek(9).unwrap();
    assert!(vast.current_along(1, 2).unwrap_err().to_string().contains("65536") && vast.t() == 9);
}
