//! The runs that link format 1 promises for ever. If a run changes, fix the code and not
//! pinned.json. tests/browser/pinned.spec.js checks the browser against the same file.

use dtsep::unstable::Method;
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
        let method = setup.model().world(0).unwrap().sampler.method();
        assert_eq!(pinned_name(method), sampler, "{link}");
    }
}

/// The name of a method in pinned.json. That file is never edited, so it keeps an older name for
/// Fisher–Yates, which has nothing to do with the dynamics `shuffle`.
fn pinned_name(method: Method) -> String {
    match method {
        Method::FisherYates => "shuffle".into(),
        other => format!("{other:?}").to_lowercase(),
    }
}
