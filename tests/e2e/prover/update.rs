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

#[test]
fn a_claim_that_is_not_as_stated_replaces_no_file() {
    let scratch = Scratch::new();
    prove(&scratch, "lem: => p | ~p\nother: q => q", &["--logic=classical"]).exits(0);
    let before = contents(&scratch);
    for option in ["--update", "--prune"] {
        let run = prove(&scratch, "lem: => p | ~p", &[option, "--json"]).exits(1);
        assert!(run.json()[0]["certificate"].is_null());
        run.says("lem.gsix is not replaced, as its claim is not as stated");
        assert_eq!(contents(&scratch), before);
    }
    // Nor does a certificate that is stored under another name replace it.
    prove(&scratch, "lem: q =/> q", &["--update", "--logic=classical"])
        .exits(1)
        .says("not replaced");
    assert_eq!(contents(&scratch), before);
    prove(&scratch, "new: p => q", &["--update"]).exits(1).says("new.gsix");
    scratch.check(&["certs/new.gsix", "--claim", "p =/> q"]).exits(0);
}

#[test]
fn a_certificate_whose_claim_is_not_written_keeps_a_file() {
    let scratch = Scratch::new();
    let hard = families::pigeonhole(3);
    prove(&scratch, &format!("a: {hard}"), &["--engine=cdcl"]).exits(0).says("uses cut");
    prove(&scratch, "c: p => p", &[]).exits(0);
    let claims = &format!("a: p => p\nb: {hard}");
    prove(&scratch, claims, &["--update", "--cut-free", "--timeout=0"]).exits(3);
    scratch.check(&["certs", "--claims", "claims.six"]).exits(0).says("renamed+");
    prove(&scratch, claims, &["--update", "--timeout=0"]).exits(0);
    assert_eq!(scratch.list("certs"), ["a.gsix", "b.gsix", "c.gsix"]);
}

#[cfg(unix)]
#[test]
fn a_link_is_kept_only_while_it_leads_to_its_certificate() {
    let scratch = Scratch::new();
    prove(&scratch, "a: r & s => r\nold: s => s", &[]).exits(0);
    for (link, target) in [("b", "a"), ("c", "b"), ("mine", "old")] {
        let link = scratch.path(&format!("certs/{link}.gsix"));
        std::os::unix::fs::symlink(format!("{target}.gsix"), link).unwrap();
    }
    let run = prove(&scratch, "a: r => r\nb: r & s => r\nc: r & s => r", &["--prune", "--json"]);
    assert_eq!(kept(run.exits(0)), [false, true, true]);
    scratch.check(&["certs", "--claims", "claims.six"]).exits(0);
}

#[test]
fn hidden_files_of_a_folder_are_passed_over() {
    let scratch = Scratch::new();
    prove(&scratch, "a: p => p", &[]).exits(0);
    scratch.write("certs/._a.gsix", b"\0\x05\x16\x07");
    scratch.write("certs/.old.gsix", stored("distributivity"));
    assert_eq!(prove(&scratch, "a: p => p", &["--prune"]).exits(0).err, "");
    assert_eq!(scratch.list("certs").len(), 3);
    assert_eq!(scratch.check(&["certs"]).exits(0).out.lines().count(), 1);
    scratch.gsix(&["show", "certs"]).exits(0);
    scratch.check(&["certs/._a.gsix"]).exits(1).says("rejected");
    std::fs::remove_file(scratch.path("certs/a.gsix")).unwrap();
    scratch.check(&["certs"]).exits(2).says("holds no .gsix file");
}

#[test]
fn names_that_macos_takes_for_one_file_are_refused() {
    let scratch = Scratch::new();
    // In the second pair, two vowel marks are typed in either order.
    for names in [["\u{3AC}", "\u{1F71}"], ["\u{628}\u{64E}\u{651}", "\u{628}\u{651}\u{64E}"]] {
        let claims = format!("{}: p => p\n{}: q => q", names[0], names[1]);
        prove(&scratch, &claims, &[]).exits(2).says("would be one file on macOS");
        assert!(!scratch.path("certs").exists());
    }
}

#[cfg(unix)]
#[test]
fn a_second_name_stays_while_a_link_leads_to_it() {
    let scratch = Scratch::new();
    prove(&scratch, "a: r & s => r", &[]).exits(0);
    std::fs::rename(scratch.path("certs/a.gsix"), scratch.path("certs/renamed+1.gsix")).unwrap();
    std::os::unix::fs::symlink("renamed+1.gsix", scratch.path("certs/a.gsix")).unwrap();
    prove(&scratch, "a: r & s => r", &["--update"]).exits(0).says("(kept)");
    scratch.check(&["certs", "--claims", "claims.six"]).exits(0);
}
