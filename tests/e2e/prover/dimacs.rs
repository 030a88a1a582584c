//! DIMACS input, and `gsix fmt`.

use crate::support::programs::{Run, Scratch};
use crate::support::{engines, native};
use std::io::Write;

fn formatted(file: &str, content: impl AsRef<[u8]>) -> Run {
    let scratch = Scratch::new();
    scratch.write(file, content);
    scratch.gsix(&["fmt", file])
}

const PLAIN: &str = "p cnf 2 2\n1 -2 0\n2 0\n";
const SEQUENT: &str = "∘p1, ∘p2, p1 ∨ ¬p2, p2 ⇒\n";

#[test]
fn files_are_read_as_they_are_found() {
    for text in [
        PLAIN,
        "c a comment\nc\n\n p  cnf\t2 2 \r\n1\t-2 0\r\nc another\r\n2 0",
        "p cnf 2 2\n1\n-2\n0 2\n0\n",
        "p cnf 2 2\n 1 -2 0\n 2 0\n%\n0\n\n",
        "p cnf 2 2\n1 -2 0\n2 0\n0\n",
        "\u{FEFF}p cnf 2 3\n1 -2 0 c remark\n2 0\n1 -2 0\n",
    ] {
        assert_eq!(formatted("a.cnf", text).exits(0).out, format!("a: {SEQUENT}"), "{text:?}");
    }
    assert_eq!(formatted(".my file (2).cnf", PLAIN).out, format!("my_file__2_: {SEQUENT}"));
    assert_eq!(Scratch::new().run("gsix", &["fmt", "-"], PLAIN.as_bytes()).out, SEQUENT);
}

#[test]
fn compressed_files_are_read() {
    let gzipped = |text: &str| {
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        gzip.write_all(text.as_bytes()).unwrap();
        gzip.finish().unwrap()
    };
    let gzip = gzipped(PLAIN);
    assert_eq!(formatted("a.cnf.gz", &gzip).exits(0).out, format!("a: {SEQUENT}"));
    formatted("a.cnf.gz", &gzip[..gzip.len() - 3]).exits(2).says("a.cnf.gz: ");
    let padded = [&gzip[..], &[0; 700]].concat();
    let zstd = include_bytes!("data/small.cnf.zst");
    let skipped = [b"\x50\x2A\x4D\x18\x02\0\0\0ab", &zstd[..]].concat();
    let (start, end) = PLAIN.split_at(PLAIN.len() / 2);
    let in_two = [gzipped(start), gzipped(end)].concat();
    for (name, bytes) in [
        ("a.CNF.GZ", &padded[..]),
        ("a.cnf.gz", &in_two),
        ("a.cnf.bz2", include_bytes!("data/small.cnf.bz2")),
        ("a.cnf.lzma", include_bytes!("data/small.cnf.lzma")),
        ("a.cnf.zst", zstd),
        ("a.cnf.zst", &skipped),
    ] {
        assert_eq!(formatted(name, bytes).exits(0).out, format!("a: {SEQUENT}"));
        formatted(name, &bytes[..30]).exits(2).says(&format!("{name}: "));
    }
    let mut altered = zstd.to_vec();
    altered[zstd.len() - 1] ^= 1;
    formatted("a.cnf.zst", &altered).exits(2).says("its checksum does not match");
    let xz = include_bytes!("data/small.cnf.xz");
    assert_eq!(formatted("a.cnf.xz", xz).exits(0).out, format!("a: {SEQUENT}"));
    formatted("a.cnf.xz", &xz[..xz.len() - 9]).exits(2).says("a.cnf.xz: ");
}

#[test]
fn a_body_that_disagrees_with_its_header_gets_a_message() {
    for (text, reason) in [
        ("p cnf 2 3\n1 0\n2 0\n", "declares 3 clauses, but the file has 2"),
        ("p cnf 2 1\n1 0\n2 0\n", "declares 1 clauses, but the file has 2"),
        (
            "p cnf 2 1\n1 -3 0\n",
            "line 2: found the literal -3, but the header declares 2 variables",
        ),
        ("p cnf 2 1\n1 2\n", "no closing 0"),
        ("p cnf 2 1\n1 x 0\n", "line 2: expected a literal, found \"x\""),
        ("1 2 0\n", "line 1: expected the header"),
        ("c nothing\n", "expected a DIMACS header"),
        ("p cnf 99999999999 1\n1 0\n", "the limit is"),
    ] {
        formatted("a.cnf", text).exits(2).says(reason);
    }
}

#[test]
fn a_problem_is_valid_exactly_when_it_is_unsatisfiable() {
    let mut rng = fastrand::Rng::with_seed(5);
    let scratch = Scratch::new();
    let (mut files, mut expected) = (Vec::new(), Vec::new());
    for index in 0..300 {
        // Units, repeats, tautologies and empty clauses all occur.
        let mut clause = || {
            let length = if rng.u8(..) == 0 { 0 } else { rng.usize(1..4) };
            Vec::from_iter((0..length).map(|_| rng.i32(1..=5) * [1, -1][rng.usize(..2)]))
        };
        let clauses = Vec::from_iter((0..index % 20).map(|_| clause()));
        let holds = |bits: i32, x: &i32| (bits >> (x.abs() - 1) & 1 == 1) == (*x > 0);
        let satisfiable =
            (0..32).any(|bits| clauses.iter().all(|c| c.iter().any(|x| holds(bits, x))));
        let line =
            |clause: &Vec<i32>| String::from_iter(clause.iter().map(|x| format!("{x} "))) + "0\n";
        let body = String::from_iter(clauses.iter().map(line));
        files.push(format!("{index}.cnf"));
        scratch.write(&files[index], format!("p cnf 5 {}\n{body}", clauses.len()));
        expected.push(if satisfiable { "invalid" } else { "valid" });
    }
    for engine in engines::built(["sat", "cdcl", "cut-free"]) {
        let mut arguments = vec!["prove", "--json", "--engine", engine];
        arguments.extend(files.iter().map(String::as_str));
        let lines = scratch.gsix(&arguments).exits(1).json();
        assert_eq!(Vec::from_iter(lines.iter().map(|line| &line["verdict"])), expected);
    }
}

#[test]
fn formatted_input_binds_its_certificate() {
    let scratch = Scratch::new();
    scratch.write("a.cnf", "p cnf 2 3\n1 -2 0\n2 0\n-1 0\n");
    scratch.gsix(&["prove", "a.cnf", "--out-dir", "out"]).exits(0).says(&native("out/a.gsix"));
    let claims = scratch.gsix(&["fmt", "a.cnf"]).exits(0).bytes;
    scratch.run("gsix-check", &["out", "--claims", "-"], &claims).exits(0);

    let canonical = formatted("a.six", "x : (p&q)|~<>(p&~p),p,p |- # note\n\n=/> top").exits(0).out;
    assert_eq!(canonical, "x: (p ∧ q) ∨ ∘p, p ⇒\n⇏ ⊤\n");
    assert_eq!(formatted("a.six", &canonical).out, canonical);
}
