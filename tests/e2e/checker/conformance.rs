//! Stored version 1 files open as they always did.

use crate::support::programs::{Scratch, file_names};
use crate::support::{accepted, assert_has, forge::Forge, read, repository};
use std::collections::BTreeSet;

fn suite(file: &str) -> String {
    repository().join("certs/conformance").join(file).to_str().unwrap().into()
}

#[test]
fn each_file_gets_the_result_in_the_manifest() {
    let (manifest, scratch) = (read("certs/conformance/manifest.tsv"), Scratch::new());
    for row in manifest.lines().skip(1) {
        let cells: [&str; 9] = Vec::from_iter(row.split('\t')).try_into().unwrap();
        let [file, exit, verdict, steps, cut_free, axioms, id, reason, hash] = cells;
        assert_eq!(blake3::hash(&std::fs::read(suite(file)).unwrap()).to_string(), hash, "{file}");
        let json =
            scratch.check(&["--json", &suite(file)]).exits(exit.parse().unwrap()).json().remove(0);
        if exit == "0" {
            let keys = ["verdict", "steps", "cut_free", "constant_axioms", "claim_id"];
            let found = keys.map(|key| json[key].to_string().replace('"', ""));
            assert_eq!(found, [verdict, steps, cut_free, axioms, id], "{file}");
        } else {
            assert_eq!(json["verdict"], "rejected");
            assert_has(json["error"].as_str().unwrap(), reason);
        }
    }
    let files = ["accepted", "rejected", "unchecked"].map(|part| file_names(suite(part).as_ref()));
    assert_eq!(files.concat().len(), manifest.lines().count() - 1);
}

#[test]
fn the_accepted_files_use_every_rule_and_step() {
    let forges = accepted().into_iter().map(|(_, bytes)| Forge::decode(&bytes));
    let steps: Vec<_> =
        forges.filter(|forge| !forge.is_countermodel).flat_map(|f| f.steps).collect();
    assert_eq!(BTreeSet::from_iter(steps.iter().map(|step| step[0])), (0..5).collect());
    let rules = steps.iter().filter(|step| step[0] == 1).map(|step| step[1]);
    assert_eq!(BTreeSet::from_iter(rules), (0..31).collect());
}

#[test]
fn the_stored_results_of_the_paper_are_established() {
    let [folder, claims] = ["certs", "certs/paper.six"].map(|path| repository().join(path));
    let arguments =
        [folder.to_str().unwrap(), "--claims", claims.to_str().unwrap(), "--cut-free", "--matrix"];
    let run = Scratch::new().check(&arguments).exits(0);
    assert_eq!(run.out.lines().count(), 29);
}
