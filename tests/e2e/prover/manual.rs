//! The manual's examples do what it says.

use crate::support::{programs::Scratch, read};

fn blocks(page: &str, language: &str) -> Vec<String> {
    let (text, opening) = (read(page), format!("```{language}\n"));
    text.split(&opening).skip(1).map(|rest| rest.split("```").next().unwrap().into()).collect()
}

#[test]
fn the_manuals_commands_print_what_it_shows() {
    let session = [
        "README.md",
        "docs/statements.md",
        "docs/views.md",
        "docs/exploring.md",
        "docs/finding.md",
    ]
    .map(|page| blocks(page, "console"))
    .concat()
    .concat();
    let examples = Vec::from_iter(session.split("$ gsix ").skip(1));
    assert_eq!(examples.len(), 10);
    for (command, output) in examples.into_iter().map(|example| example.split_once('\n').unwrap()) {
        let parts = command.split('\'').zip([false, true].into_iter().cycle());
        let arguments =
            parts.flat_map(
                |(part, is_quoted)| {
                    if is_quoted { vec![part] } else { part.split_whitespace().collect() }
                },
            );
        assert_eq!(Scratch::new().gsix(&Vec::from_iter(arguments)).exits(0).out, output);
    }
}

#[test]
fn the_typed_derivation_and_countermodel_are_imported() {
    let typed = Vec::from_iter(
        blocks("docs/views.md", "text")
            .into_iter()
            .filter(|b| !b.starts_with("gsix") && !b.starts_with("logic")),
    );
    assert_eq!(typed.len(), 2);
    for (text, evidence) in typed.iter().zip(["uses cut", "countermodel"]) {
        Scratch::new().run("gsix", &["import", "-"], text.as_bytes()).exits(0).says(evidence);
    }
}

#[test]
fn the_pasted_table_and_the_lines_of_values_are_read() {
    let scratch = Scratch::new();
    scratch.gsix(&["prove", &blocks("docs/pasting.md", "text")[0]]).exits(0).says("ponens: valid");
    for line in blocks("docs/pasting.md", "txt")[0].lines() {
        let formatted = scratch.gsix(&["fmt", &format!("{line}\np => p")]).exits(0).out;
        assert_eq!(formatted, "values 0, 1/2, 1; designated 1\np ⇒ p\n");
    }
}

#[test]
fn the_claims_files_with_tables_are_proved() {
    for page in ["docs/matrices.md", "SPEC.md"] {
        let file = blocks(page, "text").into_iter().find(|block| block.starts_with("values f"));
        Scratch::new()
            .gsix(&["prove", "--strict", &file.unwrap()])
            .exits(0)
            .says("always_true: valid");
    }
}

#[test]
fn the_smallest_group_that_is_not_commutative_is_found() {
    let axioms = blocks("docs/finding.md", "text").pop().unwrap();
    Scratch::new().gsix(&["find", &axioms]).exits(0).says("a matrix with 6 values");
}
