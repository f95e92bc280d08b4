use crate::support::*;
use dtsep::unstable::*;
use rayon::prelude::*;

fn study(name: &str, parameters: &str) -> Result<Study, dtsep::Error> {
    let pairs =
        parameters.split('&').filter_map(|pair| pair.split_once('=')).chain([("seed", "1")]);
    Study::new(name, &pairs.map(|(key, value)| (key.into(), value.into())).collect::<Vec<_>>())
}

/// Runs a study. Its batches are added in reverse order, which must make no difference.
fn chart(name: &str, parameters: &str) -> Chart {
    let study = study(name, parameters).unwrap();
    let run = |index| (index, study.run_batch(index).unwrap());
    let batches: Vec<_> = (0..study.batch_count()).into_par_iter().map(run).collect();
    let mut totals = study.totals();
    batches.into_iter().rev().for_each(|(index, batch)| totals.add(index, batch));
    study.chart(&totals)
}

/// The slope of a curve on log–log axes, between the two x values in `ends`.
fn slope(curve: &ChartCurve, ends: [f64; 2]) -> f64 {
    let [a, b] =
        ends.map(|x| curve.points.iter().find(|point| point.x == x).unwrap().mean.unwrap());
    (b / a).ln() / (ends[1] / ends[0]).ln()
}

#[test]
fn only_the_traffic_dynamics_lose_current_at_high_density() {
    for curve in chart("current", "n=48&hop=0.75&steps=200&runs=40").curves {
        let [half, last] = [11, 22].map(|place| curve.points[place].mean.unwrap());
        assert_eq!(
            last < half / 2.0,
            TRAFFIC_DYNAMICS.contains(&curve.dynamics),
            "{}",
            curve.label
        );
        for point in curve.points {
            let within =
                |exact: f64| (point.mean.unwrap() - exact).abs() < 5.0 * point.stderr.unwrap();
            assert!(point.runs == 40.0 && point.known.exact.is_none_or(within), "{}", curve.label);
        }
    }
}

#[test]
fn displacement_is_ballistic_diffusive_or_single_file() {
    let curves = chart("displacement", "runs=60&steps=500").curves;
    for (curve, exponent) in curves.iter().zip([1.0, 2.0, 0.5]) {
        assert!((slope(curve, [50.0, 500.0]) - exponent).abs() < 0.06, "{}", curve.label);
        let last = curve.points.last().unwrap();
        assert!(close(last.mean.unwrap(), last.known.large_n.unwrap(), 0.1), "{}", curve.label);
    }
    for curve in
        chart("displacement", "dynamics=rooks,swap,single&n=20&k=1&runs=4000&steps=100").curves
    {
        let last = curve.points.last().unwrap();
        assert!(close(last.mean.unwrap(), last.known.large_n.unwrap(), 0.08), "{}", curve.label);
    }
}

#[test]
fn the_gap_closes_as_n_squared_and_matches_open_it() {
    for curve in chart("gaps", "dynamics=uniform,rooks,parallel").curves {
        let last = curve.points.last().unwrap();
        assert!((slope(&curve, [32.0, 64.0]) + 2.0).abs() < 0.01);
        assert!(close(last.mean.unwrap(), last.known.large_n.unwrap(), 0.002));
    }
    let by_matches = &chart("gaps", "dynamics=uniform&against=l&n=32&l=4").curves[0].points;
    assert!(by_matches[4].mean.unwrap() > 1.5 * by_matches[0].mean.unwrap());
    assert!(by_matches[0].stderr.is_none() && by_matches[4].stderr > Some(0.0));
    assert_eq!(chart("gaps", "dynamics=sis&n=192").curves[0].points.last().unwrap().mean, None);
}

#[test]
fn a_bad_parameter_is_named() {
    for (name, parameters, cause) in [
        ("current", "dynamics=swap", "needs an undirected graph"),
        ("current", "dynamics=", "at least one"),
        ("current", "dynamics=sis,sis", "twice"),
        ("current", "dynamics=uniform&hop=0", "hop: must be above 0"),
        ("displacement", "k=0", "k: must be"),
        ("displacement", "steps=0", "steps: must be"),
        ("gaps", "n=513", "n: must be"),
        ("gaps", "against=p", "against: must be"),
        ("gaps", "k=3", "k: is not a setting"),
    ] {
        assert!(
            study(name, parameters).err().unwrap().to_string().contains(cause),
            "{name} {parameters}"
        );
    }
}
