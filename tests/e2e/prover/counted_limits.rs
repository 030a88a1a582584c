//! Limits that follow from counts, and work that stays within the documented ones.

use crate::support::programs::Scratch;

/// In 64 values, each conjunction takes about ten thousand formulas.
fn conjunction(count: usize) -> String {
    format!("{} => p0", Vec::from_iter((0..count).map(|n| format!("p{n}"))).join(" & "))
}

/// Far less than the work would need, if it were started.
#[cfg(target_os = "linux")]
const LITTLE_MEMORY: &str = "ulimit -d 300000";

#[cfg(target_os = "linux")]
#[test]
fn what_passes_a_limit_is_refused_before_it_takes_memory() {
    let scratch = Scratch::new();
    scratch.write("large.six", conjunction(1700));
    let equations = Vec::from_iter((0..9000).map(|n| format!("p = q{n}"))).join("; ");
    scratch.write("equations.six", equations + " // => p");
    scratch.write("many.six", "p & q => p\n".repeat(32_769));
    for (command, reason) in [
        ("prove -j1 --logic lukasiewicz64 large.six", "at most 16777216 formulas (a limit)"),
        ("fmt --logic lukasiewicz64 equations.six", "at most 16777216 formulas (a limit)"),
        (
            &format!("compare many.six{}", " --logic k3".repeat(64)),
            "at most 2097152 cells (a limit)",
        ),
    ] {
        let (exit, errors) = scratch.shell(&format!("{LITTLE_MEMORY}; gsix {command}"));
        assert!(exit == 2 && errors.contains(reason), "{command}: {errors}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_timeout_covers_an_expansion() {
    let scratch = Scratch::new();
    scratch.write("large.six", conjunction(1500));
    for options in
        ["", "--json", "--show --calculus gsix", "--out-dir certs", "--out-dir certs --update"]
    {
        let command =
            format!("gsix prove -j1 --logic lukasiewicz64 large.six --timeout 0 {options}");
        let (exit, printed) = scratch.shell(&format!("{LITTLE_MEMORY}; {command} >&2"));
        assert!(exit == 3 && printed.contains("unknown"), "{options}: {printed}");
    }
}

#[test]
fn a_claim_that_runs_out_of_time_has_its_id_unless_its_expansion_is_large() {
    let id = |count| {
        let claim = conjunction(count);
        let arguments = ["prove", "--logic=lukasiewicz64", "--timeout=0", "--json", &claim];
        Scratch::new().gsix(&arguments).exits(3).json()[0]["claim_id"].clone()
    };
    assert!(id(2).is_string() && id(200).is_null());
}

#[test]
fn a_row_is_refused_only_if_its_cells_leave_too_many_choices() {
    let eval = |count: usize| {
        let formulas = Vec::from_iter((0..count).map(|n| format!("~p{n}"))).join(", ");
        let values = Vec::from_iter((0..count).map(|n| format!("p{n}=I")));
        let claim = format!("{formulas} => {formulas}");
        let mut arguments = vec!["eval", "--logic=mbc", &claim];
        arguments.extend(values.iter().map(String::as_str));
        Scratch::new().gsix(&arguments)
    };
    eval(10).exits(0).says("holds");
    eval(13).exits(2).says("more than 1000000 choices in a row (a limit)");
}

#[test]
fn choices_that_no_two_formulas_share_are_not_tried_one_by_one() {
    let formulas = |letter| Vec::from_iter((0..20).map(|n| format!("~{letter}{n}"))).join(", ");
    let claim = format!("{} => // => {}", formulas('p'), formulas('q'));
    let row = |[p, q]: [&str; 2]| {
        let values = Vec::from_iter((0..20).map(|n| format!("p{n}={p} q{n}={q}"))).join(" ");
        Scratch::new().gsix(&["eval", "--logic=mbc", &claim, &values, "--json"]).exits(0).json()
    };
    let holds = [["t", "t"], ["f", "t"], ["t", "f"]].map(|values| row(values)[0]["holds"] == true);
    assert_eq!(holds, [false, true, true]);
}

#[test]
fn all_countermodels_are_listed_within_the_documented_limit() {
    let arguments = ["prove", "--logic=goedel16", "--all", "--json", "a & b & c & d =/> e"];
    let answer = Scratch::new().gsix(&arguments).exits(0).json().remove(0);
    assert_eq!(answer["countermodels"].as_array().unwrap().len(), 15);
    assert_eq!(answer["countermodels_complete"], true);
}

#[test]
fn rules_that_pass_the_limit_on_premises_are_named() {
    let row = |start: usize| Vec::from_iter((0..18).map(|c| (start + c) % 18));
    let table = Vec::from_iter((0..18).map(|a| Vec::from_iter((0..18).map(|b| row(a + b)))));
    let scratch = Scratch::new();
    let matrix = format!("values = {:?}\ndesignated = [0]\n[connectives]\nadd = {table:?}", row(0));
    scratch.write("m.toml", matrix);
    for format in ["--format=text", "--format=latex", "--json"] {
        let run = scratch.gsix(&["calculus", "--logic=m.toml", format]).exits(0);
        run.says("Rules for add that pass the limit of 256 premises are left out");
    }
}
