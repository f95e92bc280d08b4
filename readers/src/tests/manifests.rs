//! Files as tools and people write them, against the counts in their manifests.

use serde_json::{Value, json};
use std::path::Path;

#[test]
fn every_file_gives_its_counts_or_an_allowed_question() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("typed-graphs");
    let bytes = |name: &str| std::fs::read(folder.join(name)).unwrap();
    let entries: Vec<Value> = serde_json::from_slice(&bytes("manifest.json")).unwrap();
    assert_eq!(entries.len(), 47);
    for entry in entries {
        let readings = crate::read(&bytes(entry["file"].as_str().unwrap()), None);
        let expected = json!([entry["vertices"], entry["edges"], entry["directed"]]);
        let mut found = readings.all[..readings.leading]
            .iter()
            .map(|reading| json!([reading.names.len(), reading.edge_count(), reading.directed]));
        assert!(readings.doubt.is_none() || entry["may_ask"] == true, "{entry}");
        assert!(readings.leading == 0 || found.any(|counts| counts == expected), "{entry}");
    }
}
