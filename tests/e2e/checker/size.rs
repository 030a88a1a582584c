//! The checker stays small enough to audit, and its parts apart.

use crate::support::{programs::file_names, read, repository};

const UNTRUSTED: [&str; 2] = ["lenient/", "report/"];

/// Their paths below `checker/src`.
fn sources(folder: &str) -> Vec<String> {
    let each = |name: String| match name.split_once('.') {
        None => sources(&format!("{folder}{name}/")),
        Some((_, ending)) => Vec::from_iter((ending == "rs").then(|| format!("{folder}{name}"))),
    };
    file_names(&repository().join("checker/src").join(folder)).into_iter().flat_map(each).collect()
}

/// Without blank lines, comments and inline tests.
fn code(file: &str) -> Vec<String> {
    let source = read(&format!("checker/src/{file}"));
    let lines = source.lines().map(str::trim).take_while(|&line| line != "#[cfg(test)]");
    lines.filter(|line| !line.is_empty() && !line.starts_with("//")).map(String::from).collect()
}

fn code_lines(files: impl IntoIterator<Item = String>) -> usize {
    files.into_iter().map(|file| code(&file).len()).sum()
}

const TABLES: &str = "syntax/tables/";
const STRICT: &str = "syntax/strict/";

/// With the truth tables.
fn trusted() -> Vec<String> {
    let is_trusted = |file: &String| !UNTRUSTED.iter().any(|folder| file.starts_with(folder));
    sources("").into_iter().filter(is_trusted).collect()
}

/// The first two cells of each row of the README that gives a count.
fn counted_rows() -> Vec<(String, usize)> {
    let row = |line: &str| {
        let cells = Vec::from_iter(line.split('|').map(|cell| cell.trim().replace('`', "")));
        Some((cells.get(1)?.clone(), cells.get(2)?.replace(',', "").parse().ok()?))
    };
    read("checker/README.md").lines().filter_map(row).collect()
}

/// The README lists the truth tables apart. Each file of them stands here before its first user.
fn reading_order() -> Vec<String> {
    let mut order = Vec::from_iter(counted_rows().into_iter().map(|(name, _)| name));
    order.retain(|name| name.ends_with(".rs") && !name.starts_with(TABLES));
    let strict = Vec::from_iter(order.extract_if(.., |name| name.starts_with(STRICT)));
    let audit = order.iter().position(|name| name == "audit.rs").unwrap();
    order.splice(audit..audit, strict);
    for (file, user) in [
        ("names", "lexer"),
        ("matrix", "formula"),
        ("lines", "line"),
        ("subformulas", "reader"),
        ("meaning", "reader"),
        ("expansion", "reader"),
        ("size", "reader"),
    ] {
        let place = order.iter().position(|name| *name == format!("syntax/{user}.rs"));
        order.insert(place.unwrap(), format!("{TABLES}{file}.rs"));
    }
    order
}

#[test]
fn the_readme_lists_every_trusted_file_with_its_count() {
    let mut listed = counted_rows();
    listed.retain(|(name, _)| name.ends_with(".rs"));
    listed.sort();
    let mut found =
        Vec::from_iter(trusted().into_iter().map(|file| (file.clone(), code(&file).len())));
    found.sort();
    assert_eq!(listed, found);
}

#[test]
fn each_part_has_the_size_that_the_readme_gives_and_the_kernel_keeps_its_budget() {
    let [kernel, tables, strict] =
        ["kernel/", TABLES, STRICT].map(|part| code_lines(sources(part)));
    for (part, lines) in [
        ("The kernel", kernel),
        ("The trusted path, with the kernel", code_lines(trusted()) - tables - strict),
        ("Truth tables", tables),
        ("Strict reading", strict),
        ("report/ and lenient/", code_lines(UNTRUSTED.into_iter().flat_map(sources))),
    ] {
        assert!(counted_rows().contains(&(part.into(), lines)), "{part}: {lines}");
    }
    assert!(kernel < 850, "{kernel}");
}

/// The words of a file's imports from this crate.
fn imported(file: &str) -> Vec<String> {
    let code = code(file).join(" ");
    let roots = ["use super::", "use crate::", "use gsix_check::"];
    let imports = code.split(';').filter(|item| roots.iter().any(|root| item.contains(root)));
    let words = imports.flat_map(|item| item.split(|c: char| !c.is_alphanumeric() && c != '_'));
    words.map(String::from).collect()
}

#[test]
fn a_file_uses_only_those_before_it_and_only_the_last_ones_reach_the_other_folders() {
    let order = reading_order();
    let stem = |file: &str| file.trim_end_matches(".rs").rsplit('/').next().unwrap().to_string();
    for (place, file) in order.iter().enumerate().filter(|(_, file)| *file != "lib.rs") {
        let earlier = Vec::from_iter(order[..place].iter().map(|file| stem(file)));
        let imported = imported(file);
        for later in order[place + 1..].iter().map(|file| stem(file)) {
            assert!(earlier.contains(&later) || !imported.contains(&later), "{file} uses {later}");
        }
        let may_reach = ["audit.rs", "main.rs"].contains(&&**file);
        let reaches = |folder: &&str| imported.contains(&folder.replace('/', ""));
        assert!(may_reach || !UNTRUSTED.iter().any(reaches), "{file}");
    }
    for file in UNTRUSTED.into_iter().flat_map(sources) {
        assert!(!imported(&file).contains(&"audit".into()), "{file}");
    }
}

#[test]
fn the_kernel_compiles_by_itself() {
    let scratch = crate::support::programs::Scratch::new();
    let kernel = repository().join("checker/src/kernel/mod.rs");
    let digest = "pub const OUT_LEN: usize = 32; pub type Hash = String;
        pub struct Hasher; impl Hasher { pub fn new() -> Self { Self }
        pub fn update(&mut self, _: &[u8]) -> &Self { self }
        pub fn finalize(&self) -> Hash { Hash::new() } }";
    let root =
        format!("extern crate self as blake3; {digest} #[path = {kernel:?}] pub mod kernel;");
    scratch.write("alone.rs", root);
    let compiler = std::path::Path::new(env!("CARGO")).with_file_name("rustc");
    let arguments = ["--edition=2024", "--crate-type=lib", "--emit=metadata", "alone.rs"];
    let output =
        std::process::Command::new(compiler).args(arguments).current_dir(scratch.path("")).output();
    let output = output.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn the_library_depends_on_blake3_alone() {
    let arguments =
        "tree -p gsix-check --no-default-features --edges normal,build --depth 1 --prefix none";
    let mut cargo = std::process::Command::new(env!("CARGO"));
    let tree = cargo.args(arguments.split(' ')).current_dir(repository()).output().unwrap().stdout;
    let tree = String::from_utf8(tree).unwrap();
    assert_eq!(
        Vec::from_iter(tree.lines().filter_map(|line| line.split(' ').next())),
        ["gsix-check", "blake3"]
    );
}
