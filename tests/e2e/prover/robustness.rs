//! Odd files, deep formulas and failing output.

use crate::support::programs::Scratch;
use crate::support::texts::{ORIGINAL, variants};

#[test]
fn both_programs_give_one_result_for_every_form_of_a_claims_file() {
    let scratch = Scratch::new();
    scratch.write("a.six", ORIGINAL);
    let prove = || scratch.gsix(&["prove", "a.six", "--out-dir", "out", "--json"]).exits(0).out;
    let expected = prove();
    for (name, bytes) in variants() {
        scratch.write("a.six", bytes);
        scratch.check(&["out", "--claims", "a.six"]).exits(0);
        assert_eq!(prove(), expected, "{name}");
    }
    scratch.gsix(&["prove", "out/año.gsix"]).exits(2).says("expected text, found a certificate");
    scratch.write("a.gsix", ORIGINAL);
    scratch.gsix(&["show", "a.gsix"]).exits(1).says("not a certificate");
}

#[test]
fn a_formula_nested_100_000_deep_works_or_is_refused_everywhere() {
    let deep = format!("{}p{}", "(q ∧ ∇".repeat(50_000), ")".repeat(50_000));
    for claim in [format!("{deep} ⇒ ∇p"), format!("{deep} ⇏ p")] {
        let scratch = Scratch::new();
        scratch.write("a.six", &claim);
        scratch.gsix(&["prove", "a.six", "-o", "a.gsix"]).exits(0);
        let formatted = scratch.gsix(&["fmt", "a.six"]).exits(0).bytes;
        scratch.run("gsix-check", &["a.gsix", "--claims", "-", "--matrix"], &formatted).exits(0);
        for format in ["latex", "html", "dot"] {
            scratch
                .gsix(&["show", "a.gsix", "--format", format])
                .exits(0)
                .says("a summary is shown");
        }
        scratch.gsix(&["show", "a.gsix", "--format", "json"]).exits(0).says("\"nodes\"");
        scratch
            .gsix(&["show", "a.gsix", "--format", "coq"])
            .exits(2)
            .says("nested at most 2000 deep");
    }
}

#[test]
fn an_output_path_never_overwrites_an_input() {
    let scratch = Scratch::new();
    scratch.write("a.gsix", "a: p => p");
    scratch.write("proof.txt", "1. p => p (id)");
    scratch.gsix(&["prove", "p => p", "-o", "b.gsix"]).exits(0);
    std::fs::hard_link(scratch.path("a.gsix"), scratch.path("link")).unwrap();
    for arguments in [
        "prove a.gsix -o ./a.gsix",
        "prove a.gsix -o link",
        "prove a.gsix --out-dir .",
        "encode a.gsix -o a.gsix",
        "show b.gsix -o b.gsix",
        "import proof.txt -o proof.txt",
        "import proof.txt --claim a.gsix -o a.gsix",
    ] {
        scratch
            .gsix(&Vec::from_iter(arguments.split(' ')))
            .exits(2)
            .says("is an input, and will not be overwritten");
    }
    assert_eq!(scratch.read("a.gsix"), b"a: p => p");
}

#[cfg(target_os = "linux")]
#[test]
fn a_closed_pipe_gives_a_clean_exit_and_loses_no_certificate() {
    let scratch = Scratch::new();
    scratch.write("a.six", String::from_iter((0..3000).map(|i| format!("p{i} & q => q\n"))));
    let closed = |command: &str| scratch.shell(&format!("set -o pipefail; {command} | head -c 1"));
    assert_eq!(closed("gsix prove a.six --out-dir out"), (2, String::new()));
    assert_eq!(closed("gsix table a,b,c,d,e,f"), (2, String::new()));
    assert_eq!(closed("gsix-check out"), (2, "error: Broken pipe (os error 32)\n".into()));
    scratch.check(&["out", "--claims", "a.six"]).exits(0);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_or_an_unwritable_folder_gives_a_clean_exit_and_loses_no_certificate() {
    let scratch = Scratch::new();
    scratch
        .write("a.six", format!("first: p => p\nlarge: {}p => p\nlast: q => q", "~~".repeat(9000)));
    let fails = |line: &str, reason: &str| {
        let (exit, errors) = scratch.shell(line);
        assert!(exit == 2 && errors.contains(reason), "{line}: {exit} {errors}");
    };
    // A limit on the size of files makes a write fail half way, as a full disk does.
    fails("ulimit -f 8; gsix prove a.six --out-dir out", "cannot write out/large.gsix");
    assert_eq!(scratch.list("out"), ["first.gsix", "last.gsix"]);
    fails(
        "trap '' XFSZ; ulimit -f 8; grep large a.six | gsix prove - -o out/last.gsix",
        "cannot write",
    );
    scratch.check(&["out", "--claim", "q => q"]).exits(0);

    fails("gsix prove a.six --out-dir all >/dev/full", "No space left");
    scratch.check(&["all", "--claims", "a.six"]).exits(0);
    fails("gsix prove 'p => p' -o /dev/full", "cannot write /dev/full");
    fails("gsix-check all >/dev/full", "No space left");
    // Not even root can write there.
    fails("gsix prove a.six --out-dir /proc", "cannot write /proc/first.gsix");
    fails("gsix prove a.six --out-dir a.six/out", "cannot create the folder");
    fails("gsix prove 'p => p' -o missing/a.gsix", "its folder is missing");
}
