//! `gsix prove --update` and `--prune`.

use crate::support::programs::{Run, Scratch};
use crate::support::{families, stored};

fn prove(scratch: &Scratch, claims: &str, options: &[&str]) -> Run {
    scratch.write("claims.six", claims);
    scratch.gsix(&[&["prove", "claims.six", "--out-dir", "certs"], options].concat())
}

fn kept(run: Run) -> Vec<bool> {
    run.json().iter().map(|line| line["kept"].as_bool().unwrap()).collect()
}

fn contents(scratch: &Scratch) -> Vec<(String, Vec<u8>)> {
    let files = scratch.list("certs").into_iter();
    files.map(|name| (name.clone(), scratch.read(&format!("certs/{name}")))).collect()
}

#[test]
fn what_the_checker_accepts_stays_as_it_is_whoever_made_it() {
    let scratch = Scratch::new();
    let claims = &format!("a: {}\nb: p, ~p =/> q\np => p | q\np => p | q", families::pigeonhole(3));
    assert_eq!(
        kept(prove(&scratch, claims, &["--update", "--engine=cdcl", "--json"]).exits(0)),
        [false; 4]
    );
    let modified = || scratch.path("certs/a.gsix").metadata().unwrap().modified().unwrap();
    let before = (contents(&scratch), modified());
    assert_eq!(
        kept(prove(&scratch, claims, &["--update", "--timeout=0", "--json"]).exits(0)),
        [true; 4]
    );
    prove(&scratch, claims, &["--update", "--show"]).exits(0).says("a.gsix (kept)").says("(id)");
    assert_eq!((contents(&scratch), modified()), before);
    prove(&scratch, claims, &[]).exits(0);
    assert_ne!(contents(&scratch), before.0);
}

#[test]
fn what_is_edited_damaged_or_has_an_unwanted_cut_is_proved_again() {
    let scratch = Scratch::new();
    let claims = |second: &str| {
        format!("a: {}\nb: {second}\nc: p => ∇p\nd: q => q", families::pigeonhole(3))
    };
    prove(&scratch, &claims("p => p"), &["--engine=cdcl"]).exits(0).says("uses cut");
    let mut damaged = scratch.read("certs/c.gsix");
    *damaged.last_mut().unwrap() ^= 1;
    scratch.write("certs/c.gsix", damaged);
    let run = prove(&scratch, &claims("r => r"), &["--update", "--cut-free", "--json"]).exits(0);
    assert_eq!(kept(run), [false, false, false, true]);
    scratch.check(&["certs", "--claims", "claims.six", "--cut-free"]).exits(0);
    prove(&scratch, &claims("r =/> r"), &["--update"]).exits(1).says("b: valid, NOT AS CLAIMED");
}

#[test]
fn a_claim_that_is_renamed_keeps_its_bytes() {
    let scratch = Scratch::new();
    prove(&scratch, "a: p & q => q & p\nb: p | q => q | p\nc: p => p", &["--engine=cdcl"]).exits(0);
    let before = contents(&scratch);
    let run = prove(
        &scratch,
        "b: p & q => q & p\na: p | q => q | p\nd: p => p",
        &["--prune", "--timeout=0"],
    );
    run.exits(0).says("removed certs");
    let renamed = [("a", 1), ("b", 0), ("d", 2)]
        .map(|(name, k)| (format!("{name}.gsix"), before[k].1.clone()));
    assert_eq!(contents(&scratch), renamed);
}

#[test]
fn pruning_removes_only_certificates_of_no_claim_and_names_them() {
    let (scratch, old) = (Scratch::new(), stored("distributivity"));
    std::fs::create_dir_all(scratch.path("certs/folder.gsix")).unwrap();
    for name in ["old.gsix", "OLD2.GSIX", "old.bak", "folder.gsix/inner.gsix"] {
        scratch.write(&format!("certs/{name}"), &old);
    }
    scratch.write("certs/cut.gsix", &old[..20]);
    scratch.write("certs/notes.gsix", "my notes");
    #[cfg(unix)]
    std::os::unix::fs::symlink("old.bak", scratch.path("certs/link.gsix")).unwrap();
    let before = scratch.list("certs");
    prove(&scratch, "a: p => p", &["--update"]).exits(0);
    let run = prove(&scratch, "a: p => p", &["--update", "--prune"]).exits(0);
    let gone = Vec::from_iter(before.iter().filter(|name| !scratch.list("certs").contains(name)));
    assert_eq!(gone, ["OLD2.GSIX", "cut.gsix", "old.gsix"]);
    let named = Vec::from_iter(run.err.lines().filter(|line| line.starts_with("note: removed")));
    assert!(named.len() == 3 && named.iter().zip(gone).all(|(line, name)| line.ends_with(name)));
    run.says("notes.gsix is no certificate file");
    assert_eq!(scratch.read("certs/folder.gsix/inner.gsix"), old);
}

#[test]
fn nothing_is_removed_unless_every_claim_is_as_stated() {
    let scratch = Scratch::new();
    prove(&scratch, "old: r => r", &[]).exits(0);
    std::fs::create_dir(scratch.path("certs/blocked.gsix")).unwrap();
    let cases = [
        ("a: p => q", "--strict", 1, "nothing is removed"),
        ("b: q => q", "--timeout=0", 3, "nothing is removed"),
        ("blocked: q => q", "--strict", 2, "cannot write"),
        ("a: p &", "--strict", 2, "expected a formula"),
        ("# none", "--strict", 2, "holds no claim"),
    ];
    for (claims, option, exit, reason) in cases {
        prove(&scratch, claims, &["--prune", option]).exits(exit).says(reason);
        assert!(scratch.path("certs/old.gsix").exists(), "{claims}");
    }
    scratch.gsix(&["prove", "p => p", "--prune"]).exits(2).says("--out-dir");
}

#[cfg(target_os = "linux")]
#[test]
fn nothing_is_removed_after_an_interruption() {
    let scratch = Scratch::new();
    prove(&scratch, "old: r => r", &[]).exits(0);
    scratch.write("claims.six", format!("new: p => p\nhard: {}", families::pigeonhole(16)));
    let line = "gsix prove claims.six --out-dir certs --prune & \
        until [ -e certs/new.gsix ]; do sleep 0.05; done; kill $!; wait $!";
    assert_eq!(scratch.shell(line).0, 143);
    assert_eq!(scratch.list("certs"), ["new.gsix", "old.gsix"]);
}

#[cfg(unix)]
#[test]
fn a_certificate_behind_a_claims_link_stays() {
    let scratch = Scratch::new();
    prove(&scratch, "old: r => r", &[]).exits(0);
    std::os::unix::fs::symlink("old.gsix", scratch.path("certs/new.gsix")).unwrap();
    prove(&scratch, "new: r => r", &["--prune"]).exits(0).says("(kept)");
    scratch.check(&["certs", "--claims", "claims.six"]).exits(0);
}
