use crate::dynamics::transition_law;
use crate::support::{Law, *};
use dtsep::unstable::*;

fn diffusion(link: &str) -> Result<Diffusion, &'static str> {
    Diffusion::new(&model(link), &model(link).world(0).unwrap())
}

#[test]
fn the_cloud_matches_the_reference() {
    for cycle in motion_reference()["cycle_64"].as_array().unwrap() {
        let link = format!("n=64&start=9,1&matches={}", cycle["matches"].as_str().unwrap());
        let wanted = cycle["uniform_chance_from_1_to_5_in_20_steps"].as_f64().unwrap();
        assert!(close(diffusion(&link).unwrap().cloud(1, 20)[4], wanted, 1e-9));
    }
}

#[test]
fn cloud_and_mean_occupancy_are_those_of_the_whole_process() {
    for (dynamics, start) in
        [("uniform", "125"), ("sis", "125"), ("swap", "12"), ("rooks", "3"), ("frozen", "3")]
    {
        let link = |positions: &[Vertex]| {
            let start: Vec<_> = positions.iter().map(|vertex| (vertex + 1).to_string()).collect();
            format!("graph=figure1&dynamics={dynamics}&start={}", start.join(","))
        };
        let mut diffusion = diffusion(&link(&word(start))).unwrap();
        let (mut law, mut visits) = (Law::from([(word(start), 1.0)]), [0.0; 6]);
        for t in 1..=7 {
            for (before, chance) in std::mem::take(&mut law) {
                for (after, onward) in transition_law(&model(&link(&before))) {
                    *law.entry(after).or_default() += chance * onward;
                }
            }
            let mut cloud = [0.0; 6];
            for (positions, chance) in &law {
                cloud[positions[0] as usize] += chance;
                positions.iter().for_each(|&vertex| visits[vertex as usize] += chance);
            }
            for vertex in 0..6 {
                assert!((diffusion.cloud(0, t)[vertex] - cloud[vertex]).abs() < 1e-12);
                assert!(
                    (diffusion.mean_occupancy(t)[vertex] - visits[vertex] / t as f64).abs() < 1e-12
                );
            }
        }
    }
}

#[test]
fn the_last_step_is_reached_without_drift() {
    let mut diffusion = diffusion("n=64&k=16&l=0&start=block&dynamics=sis").unwrap();
    assert!(diffusion.cloud(0, MAX_STEP).iter().all(|&chance| close(chance, 1.0 / 64.0, 1e-9)));
    assert!(diffusion.mean_occupancy(MAX_STEP).iter().all(|&mean| close(mean, 0.25, 1e-9)));
}

#[test]
fn there_is_no_cloud_where_p_is_unknown_or_does_not_apply() {
    for link in [
        "dynamics=rooks",
        "dynamics=single",
        "sampler=chain",
        "k=1&birds=1&dynamics=rooks",
        "n=513",
    ] {
        assert!(diffusion(link).is_err(), "{link}");
    }
}
