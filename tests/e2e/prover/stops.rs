//! Wherever `gsix prove --update` stops, each certificate that a claim needs is still in the folder.

use crate::support::programs::{Scratch, program};
use fastrand::Rng;
use std::collections::BTreeSet;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};

const CLAIMS: usize = 300;

/// Name k goes to claim k + `shift`. The certificates differ in size, up to a few kilobytes.
fn rotated(shift: usize) -> String {
    let claim = |name: usize| {
        let number = (name + shift) % CLAIMS;
        let conjuncts = Vec::from_iter((0..=number % 97).map(|k| format!("variable{number}_{k}")));
        format!("n{name}: {} => variable{number}_0\n", conjuncts.join(" & "))
    };
    (0..CLAIMS).map(claim).collect()
}

fn contents(scratch: &Scratch) -> BTreeSet<Vec<u8>> {
    let files = scratch.list("certs").into_iter().filter(|name| !name.starts_with('.'));
    files.map(|name| scratch.read(&format!("certs/{name}"))).collect()
}

/// The update may prove nothing, so a certificate that is lost cannot come back.
const UPDATE: &str = "prove claims.six --out-dir certs --update --timeout=0";

fn certified() -> (Scratch, BTreeSet<Vec<u8>>) {
    let scratch = Scratch::new();
    scratch.write("claims.six", rotated(0));
    scratch.gsix(&["prove", "claims.six", "--out-dir", "certs"]).exits(0);
    let stored = contents(&scratch);
    (scratch, stored)
}

/// A last update leaves each certificate under its claim's name, and no other file.
fn assert_finishes(scratch: &Scratch, stored: &BTreeSet<Vec<u8>>) {
    scratch.gsix(&Vec::from_iter(UPDATE.split(' '))).exits(0);
    scratch.check(&["certs", "--claims", "claims.six"]).exits(0);
    let visible = scratch.list("certs").into_iter().filter(|name| !name.starts_with('.'));
    assert!(visible.count() == CLAIMS && contents(scratch) == *stored);
}

#[test]
fn a_signal_or_a_kill_at_a_seeded_point_loses_nothing() {
    let (scratch, stored) = certified();
    let mut rng = Rng::with_seed(30);
    let mut stopped = 0;
    for round in 1..=24 {
        scratch.write("claims.six", rotated(round * 7));
        let watched = format!("certs/n{}.gsix", rng.usize(..CLAIMS / 2));
        let before = scratch.read(&watched);
        let mut command = Command::new(program("gsix"));
        command.args(UPDATE.split(' ')).args(["--jobs", ["1", "2"][round % 2]]);
        let mut run = command.current_dir(scratch.path("")).stdout(Stdio::null()).spawn().unwrap();
        let signal = ["KILL", "TERM", "HUP"][round % 3];
        // The shell is started first, so that it sends the signal the moment that it is told to.
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("read line; kill -{signal} {}", run.id())]);
        let mut sender = shell.stdin(Stdio::piped()).spawn().unwrap();
        for _ in (0..1_000_000).take_while(|_| scratch.read(&watched) == before) {
            std::thread::yield_now();
        }
        sender.wait().unwrap();
        let status = run.wait().unwrap();
        stopped += usize::from(status.signal().is_some() || status.code() > Some(128));
        assert!(contents(&scratch) == stored, "round {round}, {status}");
    }
    assert!(stopped > 0, "no run was stopped before its end");
    assert_finishes(&scratch, &stored);
}

#[test]
fn a_write_that_fails_loses_nothing() {
    let (scratch, stored) = certified();
    for (round, kilobytes) in [1, 2, 0, 1].into_iter().enumerate() {
        scratch.write("claims.six", rotated(40 * (round + 1)));
        let line = format!("ulimit -f {kilobytes}; gsix {UPDATE} >/dev/null");
        let (exit, errors) = scratch.shell(&line);
        assert!(exit == 2 && errors.contains("cannot write certs/n"), "{errors}");
        assert!(contents(&scratch) == stored, "round {round}");
    }
    assert_finishes(&scratch, &stored);
}

#[test]
fn two_runs_at_once_both_succeed() {
    let (scratch, _) = certified();
    let prune = "gsix prove claims.six --out-dir certs --prune >/dev/null";
    for round in 1..=4 {
        let fewer = Vec::from_iter(rotated(round).lines().skip(60 * round).map(String::from));
        scratch.write("claims.six", fewer.join("\n"));
        let (exit, errors) = scratch.shell(&format!("{prune} & {prune} && wait $!"));
        assert!(exit == 0 && !errors.contains("left alone"), "{errors}");
        scratch.check(&["certs", "--claims", "claims.six"]).exits(0);
    }
}
