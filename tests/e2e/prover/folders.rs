//! The prover's folders import each other in one order, and so in no circle.

use crate::support::{programs::file_names, read, repository};

/// Each may use only those before it.
const ORDER: [&str; 21] = [
    "path",
    "diagnostic",
    "error",
    "options",
    "syntax",
    "matrix",
    "functions",
    "logic",
    "proof",
    "engine",
    "claim",
    "read",
    "calculus",
    "explore",
    "referee",
    "view",
    "import",
    "api",
    "output",
    "cli",
    "fuzzing",
];

fn sources(path: &str) -> Vec<String> {
    let full = repository().join(path);
    if !full.is_dir() {
        return Vec::from_iter(path.ends_with(".rs").then(|| path.into()));
    }
    file_names(&full).iter().flat_map(|name| sources(&format!("{path}/{name}"))).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The first name of each path that starts at the crate's root.
fn roots(code: &str) -> Vec<&str> {
    let of_path = |rest: &'_ str| -> Vec<std::ops::Range<usize>> {
        let (mut depth, mut starts) = (0, vec![0]);
        for (index, sign) in rest.char_indices() {
            depth += i32::from(sign == '{') - i32::from(sign == '}');
            if depth == 0 {
                break;
            }
            starts.extend(
                (sign == ',' && depth == 1 && !rest[index + 1..].trim_start().starts_with('}'))
                    .then_some(index),
            );
        }
        starts.into_iter().map(|start| start..rest.len()).collect()
    };
    let paths = code.split("crate::").skip(1);
    paths
        .flat_map(|rest| of_path(rest).into_iter().filter_map(|part| words(&rest[part]).next()))
        .collect()
}

/// The folder of a module, or of an item that the root exports.
fn folder_of(name: &str) -> usize {
    let library = read("prover/src/lib.rs");
    let exports = library.lines().filter_map(|line| line.strip_prefix("pub use "));
    let export = exports.into_iter().find(|line| words(line).any(|word| word == name));
    let folder = ORDER.into_iter().find(|&one| one == name).or_else(|| words(export?).next());
    ORDER.iter().position(|&one| Some(one) == folder).unwrap_or_else(|| panic!("{name}"))
}

#[test]
fn each_folder_uses_only_those_before_it() {
    let mut uses = 0;
    for file in sources("prover/src") {
        let name = words(file.trim_start_matches("prover/src/")).next().unwrap();
        if matches!(name, "lib" | "main") {
            continue;
        }
        let source = read(&file);
        let code = source.lines().take_while(|&line| line != "#[cfg(test)]");
        let code =
            Vec::from_iter(code.filter(|line| !line.trim_start().starts_with("//"))).join("\n");
        for root in roots(&code) {
            assert!(folder_of(root) <= folder_of(name), "{file} uses {root}");
            uses += 1;
        }
    }
    assert!(uses > 300, "{uses}");
}

#[test]
fn the_command_stands_on_the_api() {
    let first = folder_of("syntax");
    let hidden = &ORDER[first..folder_of("api")];
    for file in [sources("prover/src/cli"), sources("prover/src/output")].concat() {
        for root in roots(&read(&file)) {
            assert!(!hidden.contains(&root), "{file} uses {root}");
        }
    }
}
