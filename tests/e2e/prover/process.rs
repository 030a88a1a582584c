//! Signals, the environment, memory, and paths that are not what they seem.

use crate::support::families::{pigeonhole, random3};
use crate::support::{assert_has, certify, programs::Scratch};
use gsix::Engine;
use std::os::unix::fs::{PermissionsExt, symlink};

/// Runs a script, which must succeed. `started` waits until a job has set its signal handlers.
fn script(scratch: &Scratch, text: &str) -> String {
    let started =
        "started() { until grep -qs 'SigCgt:.*4...$' /proc/$1/status; do sleep 0.02; done; }";
    let (exit, printed) = scratch.shell(&format!("exec >&2; set -m; {started}\n{text}"));
    assert_eq!(exit, 0, "{printed}");
    printed
}

#[test]
fn a_signal_gives_the_shells_exit_code_unless_it_was_ignored() {
    let scratch = Scratch::new();
    scratch.write("hard.six", random3(600));
    for (signal, exit) in [("INT", 130), ("TERM", 143), ("HUP", 129)] {
        let job = "env --default-signal gsix prove hard.six & started $!; sleep 0.1";
        assert_has(
            script(&scratch, &format!("{job}; kill -{signal} $!; wait $!; echo exit $?")),
            &format!("exit {exit}"),
        );
    }
    let ignored =
        "nohup gsix prove hard.six --timeout 1 & started $!; kill -HUP $!; wait $!; echo exit $?";
    assert_has(script(&scratch, ignored), "exit 3");
}

#[test]
fn output_that_no_one_reads_does_not_outlast_a_signal() {
    let scratch = Scratch::new();
    scratch.write("many.six", "p => p\n".repeat(20_000));
    script(&scratch, "mkfifo pipe");
    let unopened =
        "gsix prove 'p => p' -o pipe & started $!; sleep 0.2; kill $!; wait $!; echo exit $?";
    assert_has(script(&scratch, unopened), "exit 143");
    // The first signal alone would give 143, so this exit is the second one's.
    let full =
        "exec 3<>pipe; env --default-signal gsix prove many.six >pipe & started $!; sleep 0.5
        kill -TERM $!; sleep 0.1; kill -HUP $!; wait $!; echo exit $?";
    assert_has(script(&scratch, full), "exit 129");
}

#[test]
fn a_path_to_an_open_descriptor_is_written_and_not_replaced() {
    let scratch = Scratch::new();
    scratch.gsix(&["prove", "p => p", "-o", "a.gsix"]).exits(0);
    symlink("/proc/self/fd/1", scratch.path("out")).unwrap();
    scratch.write("log", "earlier\n");
    script(&scratch, "for to in out /dev/stdout log; do gsix show a.gsix -o $to >> log; done");
    script(
        &scratch,
        "gsix show a.gsix -o /dev/fd/7 7>> log; gsix show a.gsix -o /dev/stderr 2>> log",
    );
    let shown = scratch.gsix(&["show", "a.gsix"]).out;
    assert_eq!(
        String::from_utf8(scratch.read("log")).unwrap(),
        format!("earlier\n{}", shown.repeat(5))
    );
    assert_has(script(&scratch, "gsix prove 'q => q' -o out | gsix-check -"), "-: valid: q ⇒ q");
}

#[test]
fn a_link_and_a_mode_outlive_the_file_that_is_replaced() {
    let scratch = Scratch::new();
    symlink("target.gsix", scratch.path("link")).unwrap();
    symlink("loop", scratch.path("loop")).unwrap();
    scratch.gsix(&["prove", "p => p", "-o", "link"]).exits(0);
    std::fs::set_permissions(scratch.path("target.gsix"), PermissionsExt::from_mode(0o600))
        .unwrap();
    for (claim, destination) in [("q => q", ["-o", "link"]), ("target: r => r", ["--out-dir", "."])]
    {
        scratch.gsix(&["prove", claim, destination[0], destination[1]]).exits(0);
        scratch.check(&["target.gsix", "--claim", claim]).exits(0);
        assert_eq!(
            scratch.path("target.gsix").metadata().unwrap().permissions().mode() & 0o777,
            0o600
        );
    }
    scratch
        .gsix(&["prove", "p => p", "-o", "loop"])
        .exits(2)
        .says("its links go round in a circle");
    assert!(scratch.path("link").is_symlink() && scratch.path("loop").is_symlink());
    assert_eq!(scratch.list("."), ["link", "loop", "target.gsix"]);
}

#[test]
fn a_name_that_windows_reserves_gets_another_file_name() {
    let scratch = Scratch::new();
    scratch.write(
        "a.six",
        "con: a => a\nAux.1: b => b\nCOM1: c => c\nlpt²: d => d\ncom10: e => e\ncon_: f => f",
    );
    scratch.gsix(&["prove", "a.six", "--out-dir", "out"]).exits(0);
    let stems = ["Aux+.1", "COM1+", "com10", "con+", "con_", "lpt²+"];
    assert_eq!(scratch.list("out"), stems.map(|stem| format!("{stem}.gsix")));
    scratch.check(&["out", "--claims", "a.six"]).exits(0);
}

#[test]
fn a_solver_that_runs_out_of_memory_loses_only_its_own_claim() {
    let scratch = Scratch::new();
    let large = String::from_iter((0..150_000).map(|i| format!("a{i} | b{i}, "))) + "c => d";
    scratch.write("a.six", format!("first: p => p\nlarge: {large}\nlast: q => q"));
    // The limit that suffices for all but the solver depends on the build, so it is searched for.
    let search = "for kib in $(seq 900000 -40000 100000); do rm -rf out
        (ulimit -d $kib; gsix prove a.six --engine sat --jobs 1 --out-dir out >/dev/null)
        exit=$?; [ $exit = 1 ] || break; done; echo exit $exit";
    let printed = script(&scratch, search);
    assert_has(printed, "large: the SAT solver would run out of memory\nexit 2");
    assert_eq!(scratch.list("out"), ["first.gsix", "last.gsix"]);
}

const DIGEST: &str = "the digest is ";

/// Another test runs this one again, in an environment of its own.
#[test]
fn the_library_runs_solvers_side_by_side() {
    let digest = || certify(&pigeonhole(6), Engine::Sat).verified().digest().to_string();
    let [first, second] = std::thread::scope(|scope| {
        [scope.spawn(digest), scope.spawn(digest)].map(|work| work.join().unwrap())
    });
    assert_eq!(first, second);
    println!("{DIGEST}{first}");
}

#[test]
fn the_solvers_variables_change_nothing() {
    let (scratch, expected) = (Scratch::new(), certify(&pigeonhole(6), Engine::Sat));
    let digest = expected.verified().digest();
    let variables = "CADICAL_LIDRUP_TRACE=trace CADICAL_SEED=5 CADICAL_PHASE=0 CADICAL_SHRINK=0";
    scratch.write("a.six", format!("a: {0}\nb: {0}", pigeonhole(6)));
    let printed = script(&scratch, &format!("{variables} gsix prove a.six --engine sat --json"));
    assert_eq!((printed.matches(digest).count(), scratch.list(".")), (2, vec!["a.six".into()]));
    let tests = std::env::current_exe().unwrap();
    let library = format!("{variables} '{}' solvers_side_by_side --nocapture", tests.display());
    assert_has(script(&scratch, &library), &format!("{DIGEST}{digest}"));
}

#[test]
fn more_inputs_than_a_process_may_keep_open_are_proved() {
    let scratch = Scratch::new();
    (0..100).for_each(|n| scratch.write(&format!("{n}.six"), format!("n{n}: p => p")));
    script(&scratch, "ulimit -n 64; gsix prove *.six --out-dir certs");
    assert_eq!(scratch.list("certs").len(), 100);
}
