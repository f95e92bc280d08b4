//! The runs that link format 1 promises for ever. If a run changes, fix the code and not
//! pinned.json. tests/browser/pinned.spec.js checks the browser against the same file.

use dtsep::{Setup, Simulation};
use serde::Deserialize;

#[derive(Deserialize)]
struct Pinned {
    link: String,
    sampler: String,
    t: u64,
    positions: String,
    chi2: f64,
}

#[test]
fn pinned_links_replay() {
    let runs: Vec<Pinned> = serde_json::from_str(include_str!("../pinned.json")).unwrap();
    for Pinned { link, sampler, t, positions, chi2 } in runs {
        let setup = Setup::from_link(&link).unwrap();
        let mut simulation = Simulation::new(&setup).unwrap();
        simulation.seek(t).unwrap();
        let reached: Vec<String> = simulation.positions().iter().map(usize::to_string).collect();
        assert_eq!((reached.join(" "), simulation.chi2()), (positions, Some(chi2)), "{link}");
        assert_eq!(
            serde_json::json!(setup.model().world(0).unwrap().sampler.method()),
            sampler,
            "{link}"
        );
    }
}
