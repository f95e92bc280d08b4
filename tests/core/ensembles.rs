use crate::support::*;
use dtsep::unstable::*;
use rayon::prelude::*;

fn measure(link: &str, size: EnsembleSize, with_theory: bool) -> Summary {
    let ensemble = Ensemble::new(&model(link), size).unwrap();
    let mut tally = ensemble.tally();
    let batches: Vec<_> = (0..ensemble.batch_count())
        .into_par_iter()
        .map(|index| ensemble.run_batch(index).unwrap())
        .collect();
    (0..).zip(batches).for_each(|(index, batch)| tally.add_runs(index, batch));
    for index in (0..ensemble.theory_batch_count()).filter(|_| with_theory) {
        tally.add_theory(index, ensemble.theory_batch(index).unwrap().unwrap());
    }
    tally.summary(FitWindow::default())
}

const PAPER: EnsembleSize = EnsembleSize { steps: 1024, runs: 1, graphs: 1000 };

#[test]
fn all_ten_exponents_are_measured_as_tabled() {
    for dynamics in ["sis", "uniform"] {
        for l in 0..=4 {
            let fit =
                measure(&format!("n=64&k=16&l={l}&dynamics={dynamics}"), PAPER, false).fit.unwrap();
            let tabled = reference()["alpha_n64_k16_over_500_random_graphs"][dynamics]
                [l.to_string()]
            .as_f64()
            .unwrap();
            assert!((fit.alpha - tabled).abs() < 0.08, "{dynamics}, l = {l}: {}", fit.alpha);
            if (dynamics, l) == ("sis", 0) {
                assert!((fit.alpha - 2.0).abs() < 0.03 + 2.0 * fit.error.unwrap());
            }
        }
    }
}

#[test]
fn the_complete_graph_has_exponent_one() {
    assert!(
        (measure("graph=complete&n=64&k=16", PAPER, false).fit.unwrap().alpha - 1.0).abs() < 0.04
    );
}

#[test]
fn the_fit_to_the_exact_curve_matches_the_reference() {
    for cycle in reference()["cycles"].as_array().unwrap() {
        for dynamics in ["uniform", "sis"] {
            let link = format!(
                "n=64&k=16&dynamics={dynamics}&matches={}",
                cycle["matches"].as_str().unwrap()
            );
            let alpha =
                measure(&link, EnsembleSize { graphs: 1, ..PAPER }, true).theory_alpha.unwrap();
            assert!(
                (alpha - cycle[dynamics]["alpha"].as_f64().unwrap()).abs() < 6e-4,
                "{link}: {alpha}"
            );
        }
    }
}

#[test]
fn means_agree_with_theory_within_their_errors() {
    for (link, graphs) in [
        ("l=3", 1),
        ("l=3&dynamics=sis", 1),
        ("l=3&dynamics=swap", 1),
        ("l=3", 200),
        ("graph=one-way-ring", 1),
    ] {
        let summary = measure(
            &format!("n=16&k=5&{link}"),
            EnsembleSize { steps: 2000, runs: 2000 / graphs, graphs },
            true,
        );
        let (stderr, theory) = (summary.stderr.unwrap(), summary.theory.unwrap());
        assert_eq!((summary.mean[0], stderr[0], summary.runs), (11.0, 0.0, 2000.0));
        for index in 1..summary.times.len() {
            assert!(
                (summary.mean[index] - theory[index]).abs() < 4.5 * stderr[index],
                "{link} at {}",
                summary.times[index]
            );
            assert!(stderr[index] < 0.05 * theory[index]);
        }
    }
}

#[test]
fn the_error_of_alpha_is_its_spread_between_seeds() {
    let size = EnsembleSize { steps: 192, runs: 200, graphs: 1 };
    let fits: Vec<_> = (0..60)
        .map(|seed| measure(&format!("n=12&k=3&l=0&seed={seed}"), size, false).fit.unwrap())
        .collect();
    let mean = |term: &dyn Fn(&Fit) -> f64| fits.iter().map(term).sum::<f64>() / fits.len() as f64;
    let centre = mean(&|fit| fit.alpha);
    assert!(close(
        mean(&|fit| fit.error.unwrap()),
        mean(&|fit| (fit.alpha - centre).powi(2)).sqrt(),
        0.3
    ));
}

#[test]
fn batches_may_arrive_in_any_order_and_packed() {
    let size = EnsembleSize { steps: 400, runs: 3, graphs: 150 };
    let ensemble = Ensemble::new(&model("l=2"), size).unwrap();
    let mut tally = ensemble.tally();
    assert!(ensemble.batch_count() > 2);
    for index in (0..ensemble.batch_count()).rev() {
        tally.add_runs(
            index,
            Batch::unpack(&ensemble.run_batch(index).unwrap().pack(), tally.points()).unwrap(),
        );
    }
    let json = |summary: Summary| serde_json::to_string(&summary).unwrap();
    assert_eq!(json(tally.summary(FitWindow::default())), json(measure("l=2", size, false)));
}

#[test]
fn there_is_no_fit_to_zeros_or_to_too_few_steps() {
    assert!(measure("n=6&k=6", EnsembleSize { steps: 96, runs: 5, graphs: 1 }, true).fit.is_none());
    assert!(measure("n=6&k=2", EnsembleSize { steps: 5, runs: 5, graphs: 1 }, true).fit.is_none());
}
