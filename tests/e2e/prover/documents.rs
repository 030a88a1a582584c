//! `gsix show` with claims files, folders and the formats for papers.

use crate::support::programs::Scratch;

const CLAIMS: &str = "def a -> b := ~a | b\nfirst: q => p -> q\nsame: q => ~p | q\nlast: x != ~x\n";
const DISTRIBUTIVITY: &str = "p & (q | r) => (p & q) | (p & r)";

fn proved() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("a.six", CLAIMS);
    scratch.gsix(&["prove", "a.six", "--out-dir", "out"]).exits(0);
    scratch
}

#[test]
fn a_claims_file_gives_a_certificate_its_name_statement_and_definitions() {
    let scratch = proved();
    let show = |file| scratch.gsix(&["show", file, "--claims", "a.six"]);
    show("out/first.gsix").exits(0).says("# first: valid: q ⇒ p → q").says("def a → b := ¬a ∨ b");
    assert!(!show("out/same.gsix").exits(0).says("# same: valid: q ⇒ ¬p ∨ q").out.contains('→'));
    show("out/last.gsix").exits(0).says("# last: invalid: x ≉ ¬x").says("(left side)");
    scratch.gsix(&["prove", "p => p", "-o", "other.gsix"]).exits(0);
    assert!(show("other.gsix").exits(1).says("is about none of the claims").out.is_empty());
    scratch.gsix(&["show", "other.gsix", "--logic", "lp"]).exits(2).says("goes with a claims file");
}

#[test]
fn a_folder_or_a_claims_file_is_one_document_with_the_same_digests() {
    let scratch = proved();
    let checked = scratch.check(&["out", "--json"]).exits(0).json();
    for format in ["text", "latex", "ebproof", "typst", "html"] {
        let show = |inputs: &[&str]| {
            scratch.gsix(&[&["show", "--format", format], inputs].concat()).exits(0).out
        };
        for document in [show(&["a.six"]), show(&["out"]), show(&["out", "--claims", "a.six"])] {
            assert!(["first", "same", "last"].iter().all(|name| document.contains(name)));
            assert!(checked.iter().all(|line| document.contains(line["digest"].as_str().unwrap())));
        }
    }
    scratch.gsix(&["show", "out", "--format", "json"]).exits(2).says("hold one certificate");
    scratch.gsix(&["show", "out", "--line", "1"]).exits(2).says("take one certificate");
    scratch.gsix(&["show", "out", "-o", "out/last.gsix"]).exits(2).says("input");
}

#[test]
fn a_document_says_which_claims_are_not_established() {
    let scratch = proved();
    scratch.write("b.six", "new: p => p\nwrong: x = ~x\n");
    let run = scratch.gsix(&["show", "out", "--claims", "b.six"]).exits(1);
    let row = |name: &str| {
        let mut rows = run.out.lines().map(|line| Vec::from_iter(line.split_whitespace()));
        rows.find(|words| words.get(1) == Some(&name)).unwrap()[2..].join(" ")
    };
    assert_eq!(row("new"), "p ⇒ p NOT ESTABLISHED <- fails");
    assert_eq!(row("wrong"), "x ≈ ¬x invalid, NOT AS CLAIMED <- fails");
    assert_eq!(row("first"), "q ⇒ ¬p ∨ q valid");
    scratch.write("out/bad.gsix", [0x87, 0]);
    assert!(scratch.gsix(&["show", "out"]).exits(1).says("bad.gsix").out.is_empty());
}

#[test]
fn the_ending_of_the_output_chooses_the_format_unless_one_is_given() {
    let scratch = proved();
    let endings = [
        ("html", "html"),
        ("tex", "latex"),
        ("TYP", "typst"),
        ("dot", "dot"),
        ("v", "coq"),
        ("txt", "text"),
    ];
    for (ending, format) in endings {
        let file = format!("x.{ending}");
        scratch.gsix(&["show", "out/first.gsix", "-o", &file]).exits(0);
        assert_eq!(
            scratch.read(&file),
            scratch.gsix(&["show", "out/first.gsix", "--format", format]).bytes
        );
        scratch.gsix(&["show", "out/first.gsix", "-o", &file, "--format", "text"]).exits(0);
        assert!(scratch.read(&file).starts_with(b"# valid"));
    }
}

#[test]
fn the_width_decides_how_a_tree_is_split_and_subproofs_take_a_prefix() {
    let scratch = Scratch::new();
    scratch.gsix(&["prove", DISTRIBUTIVITY, "-o", "a.gsix"]).exits(0);
    for (format, opening) in
        [("latex", "\n\\gsixtree"), ("ebproof", "\n\\gsixtree"), ("typst", "\n#gsix-tree")]
    {
        let show = |options: &[&str]| {
            scratch.gsix(&[&["show", "a.gsix", "--format", format], options].concat())
        };
        let trees = |options: &[&str]| show(options).exits(0).out.matches(opening).count();
        assert_eq!(
            [
                trees(&["--compact"]),
                trees(&["--width", "30cm"]),
                trees(&["--width", "20", "--one-tree"])
            ],
            [1; 3]
        );
        assert!(trees(&["--width", "5cm"]) > 2);
        show(&["--width", "5cm", "--label-prefix", "A."]).exits(0).says("A.2");
        show(&["--width", "wide"]).exits(2).says("a length in pt");
    }
}
