//! Files as tools and people write them, against the counts in their manifests.

use serde_json::{Value, json};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    Read,
    /// The right graph is among those offered.
    Asked,
    /// The error has these words.
    Refused(&'static str),
}
use Outcome::{Asked, Read, Refused};

/// What happens to each file whose manifest allows a question or a refusal.
const OUTCOMES: [(&str, Outcome); 17] = [
    ("adjlist_cubic.csv", Read),
    ("backslash.csv", Read),
    ("counts_one_line.txt", Read),
    ("custom_header2.csv", Asked),
    ("cytoscape.cyjs", Refused("Cytoscape JSON is not read")),
    ("hash_start.csv", Read),
    ("igraph.lgl", Refused("LGL files are not read")),
    ("nx_adjacency.json", Refused("NetworkX adjacency JSON is not read")),
    ("r_na_target.csv", Read),
    ("sage_dots.txt", Read),
    ("sif_tab.sif", Read),
    ("tgf.tgf", Refused("TGF files are not read")),
    ("all-pairs-two-ties.csv", Asked),
    ("contacts-time-first.dat", Asked),
    ("contacts-time-first-header.csv", Asked),
    ("count-then-degree-lists.txt", Refused("the number of its neighbours")),
    ("pandas-default.json", Refused("save it with to_csv")),
];

#[test]
fn every_file_has_its_stated_outcome() {
    for (folder, files) in [("typed-graphs", 47), ("misread-tables", 9)] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
        let bytes = |name: &str| std::fs::read(folder.join(name)).unwrap();
        let entries: Vec<Value> = serde_json::from_slice(&bytes("manifest.json")).unwrap();
        assert_eq!(entries.len(), files);
        for entry in entries {
            let stated = OUTCOMES.iter().find(|(file, _)| entry["file"] == *file);
            assert_eq!(stated.is_some(), entry["may_ask"] == true, "{entry}");
            let readings = crate::read(&bytes(entry["file"].as_str().unwrap()), None);
            let expected = json!([entry["vertices"], entry["edges"], entry["directed"]]);
            let is_offered = readings.all[..readings.leading].iter().any(|reading| {
                json!([reading.names.len(), reading.edge_count(), reading.directed]) == expected
            });
            let holds = match (stated.map_or(Read, |&(_, outcome)| outcome), &readings.doubt) {
                (Read, None) | (Asked, Some(_)) => is_offered,
                (Refused(words), Some(doubt)) => {
                    readings.leading == 0 && doubt.cause.contains(words)
                }
                _ => false,
            };
            assert!(holds, "{entry}: {readings:?}");
        }
    }
}
