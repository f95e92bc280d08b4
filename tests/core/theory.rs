use crate::support::*;
use dtsep::unstable::*;

fn spectrum(link: &str) -> Result<Spectrum, &'static str> {
    let model = model(link);
    Spectrum::new(&model, &model.world(0).unwrap())
}

fn expected_chi2(link: &str, times: &[u64]) -> Vec<f64> {
    spectrum(link).unwrap().expected_chi2(&model(link), times)
}

#[test]
fn expected_chi2_matches_the_reference() {
    for cycle in reference()["cycles"].as_array().unwrap() {
        for dynamics in ["uniform", "sis"] {
            let matches = cycle["matches"].as_str().unwrap();
            let link = format!("n=64&k=16&dynamics={dynamics}&matches={matches}");
            let step_by_step = expected_chi2(&link, &(1..=10_000).collect::<Vec<_>>());
            for (t, wanted) in cycle[dynamics]["expected_chi2"].as_object().unwrap() {
                let t: u64 = t.parse().unwrap();
                let wanted = wanted.as_f64().unwrap();
                assert!(close(step_by_step[t as usize - 1], wanted, 1e-6), "{dynamics} {t}");
                assert!(
                    close(expected_chi2(&link, &[t])[0], wanted, 1e-6),
                    "{dynamics} {t} in one leap"
                );
            }
        }
    }
}

#[test]
fn eigenvalues_give_what_matrix_powers_give() {
    let graphs = [
        "n=9&l=3",
        "graph=star&n=12",
        "graph=grid&n=12",
        "graph=random&n=10&p=0.5",
        "graph=path&n=30",
        "graph=complete&n=7",
    ];
    let mut links: Vec<_> = graphs
        .iter()
        .flat_map(|graph| ["uniform", "sis", "swap"].map(|name| format!("{graph}&dynamics={name}")))
        .collect();
    links.extend(
        [
            "graph=one-way-ring&n=16",
            "n=200&l=0&dynamics=sis",
            "graph=custom&n=5&edges=1-2,3-4",
            "graph=custom&n=2&edges=",
        ]
        .map(String::from),
    );
    for link in links {
        let link = format!("{link}&k=1");
        let World { graph, sampler: Sampler::Permutations(sampler) } =
            model(&link).world(0).unwrap()
        else {
            unreachable!()
        };
        let p = marginals(&sampler, &graph);
        let n = graph.n();
        let mut power: Vec<Vec<f64>> =
            (0..n).map(|i| (0..n).map(|j| (i == j) as u8 as f64).collect()).collect();
        let mut traces = Vec::new();
        for _ in 0..40 {
            traces.push((0..n).map(|i| power[i][i]).sum::<f64>() - 1.0);
            let entry = |i: usize, j: usize| {
                graph
                    .row(i as Vertex)
                    .iter()
                    .map(|&m| p[i][m as usize] * power[m as usize][j])
                    .sum()
            };
            power = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect();
        }
        for t in [1usize, 2, 7, 40] {
            let sum: f64 = (0..t)
                .flat_map(|s| (0..t).map(move |u| s.abs_diff(u)))
                .map(|gap| traces[gap])
                .sum();
            assert!(
                close(expected_chi2(&link, &[t as u64])[0], sum / (t * t) as f64, 1e-9),
                "{link} at {t}"
            );
        }
    }
}

#[test]
fn a_pure_rotation_has_zeros_and_no_blow_up() {
    let curve = expected_chi2("n=256&k=64&l=0&dynamics=sis", &[128, 256, 256_000_128]);
    // After half a turn the sum is t(n − t), and whole turns add nothing to it.
    let half_turn = |t: f64| 192.0 / 255.0 * 128.0 * 128.0 / (t * t);
    assert!(
        close(curve[0], half_turn(128.0), 1e-9) && close(curve[2], half_turn(256_000_128.0), 1e-4)
    );
    assert_eq!(curve[1], 0.0);
}

#[test]
fn the_formula_is_withheld_where_it_does_not_hold() {
    for link in
        ["dynamics=rooks", "dynamics=rooks-sis", "start=block", "k=0", "graph=random&n=64&p=0.5"]
    {
        assert!(spectrum(link).is_err(), "{link}");
    }
}
