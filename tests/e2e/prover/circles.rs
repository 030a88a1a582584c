//! No source files import each other in a circle, so each can be read after those that it uses.

use crate::support::{imports::Imports, repository};

/// Fails with the files of each circle, and the imports among them.
fn assert_no_circles(folder: &str) {
    let imports = Imports::of_crate(&repository().join(folder));
    let count: usize = imports.0.values().map(|imported| imported.len()).sum();
    assert!(count > imports.0.len(), "only {count} imports were found in {folder}");
    let mut report = String::new();
    for circle in imports.circles() {
        report += &format!("a circle in {folder}:\n");
        for &file in &circle {
            let mut imported = circle.clone();
            imported.retain(|&other| imports.0[file].contains(other));
            report += &format!("  {file} imports {}\n", imported.join(", "));
        }
    }
    assert!(report.is_empty(), "{report}");
}

#[test]
fn the_prover_has_no_circle_of_imports() {
    assert_no_circles("prover/src");
}

#[test]
fn the_checker_has_no_circle_of_imports() {
    assert_no_circles("checker/src");
}

/// Scans a crate in which `a.rs` imports `b/inner.rs`, and `b/inner.rs` has this code too.
fn made_up_crate(code: &str) -> Imports {
    let files = [
        ("lib.rs", "mod a; mod b; pub use a::A as Exported; pub use a::*;"),
        ("a.rs", "use crate::b::B; pub struct A(B); pub fn f() {}"),
        ("b/mod.rs", "mod inner; pub use inner::B;"),
        ("b/inner.rs", &format!("pub struct B; {code}")),
    ];
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("b")).unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    Imports::of_crate(folder.path())
}

#[test]
fn each_way_to_name_an_item_closes_a_circle() {
    for code in [
        "use crate::a::A;",
        "use crate::{a::{A as Renamed}};",
        "use super::super::a::A;",
        "use crate::Exported;",
        "use crate::f;",
        "use crate::a::*; fn g(_: A) {}",
        "use crate::a::{self}; fn g() { a::f() }",
        "fn g() { use crate::a::f; }",
        "fn g(_: Vec<crate::a::A>) {}",
        "fn g() { dbg!(1, (crate::a::f())); }",
        "mod inline { use crate::a::A; }",
    ] {
        assert_eq!(made_up_crate(code).circles(), [["a.rs", "b/inner.rs"]], "{code}");
    }
}

#[test]
fn tests_comments_and_reexports_close_no_circle() {
    for code in [
        "",
        "#[cfg(test)] mod tests { use crate::a::A; }",
        "/** See [`crate::a::A`]. */ const TEXT: &str = \"crate::a::A\";",
        "pub use crate::a::A;",
        "use std::fmt::Result; fn f() { f() }",
    ] {
        assert!(made_up_crate(code).circles().is_empty(), "{code}");
    }
}
