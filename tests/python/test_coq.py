"""The Coq model: its theorems, its rule table, and exports to it."""

import re
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import pigeonhole

THEOREMS = (
    "derivation_sound",
    "countermodel_sound",
    "proves_sound",
    "refutes_sound",
    "expansion_correct",
    "refusal_needed",
    "table_expansion_correct",
    "audit_sound",
    "states_unique",
    "promise_is_not_vacuous",
    "binary_of_nat",
)
CLOSED = "Closed under the global context"


def coqc(source, path, model=None):
    path.write_text(source, encoding="utf-8")
    command = ["coqc", *(["-Q", model, "Gsix"] if model else []), path.name]
    return subprocess.run(command, cwd=path.parent, capture_output=True, text=True, check=False)


def output(source, path, model=None):
    done = coqc(source, path, model)
    assert (done.returncode, done.stderr) == (0, ""), source[-1000:]
    return done.stdout


def test_the_theorems_rest_on_no_assumption(model, tmp_path):
    queries = "".join(f"Print Assumptions {name}.\n" for name in THEOREMS)
    modules = "Soundness Expansion Tables Lines AuditSoundness Valuations Variables"
    printed = output(f"From Gsix Require Import {modules}.\n{queries}", tmp_path / "A.v", model)
    assert printed.splitlines() == [CLOSED] * len(THEOREMS)


def test_the_rule_tables_are_equal(model, programs, tmp_path):
    source = """From Gsix Require Import RuleText.
        Import String.StringSyntax. Local Open Scope string_scope.
        Eval vm_compute in rule_table_text."""
    theirs = re.findall('"([^"]*)"', output(source, tmp_path / "A.v", model))
    ours = []
    for line in programs.run("gsix-check", "--rules").decode().splitlines():
        row = re.fullmatch(r" ?\d+ +\((\S+)\) +(.*?) +(?:from (.*?)|axiom \S+) +sound", line)
        ours.append("|".join([row[1], row[2], *(row[3].split("  and  ") if row[3] else [])]))
    assert theirs == ours
    assert len(ours) == 31


def test_the_exports_of_the_papers_results_compile(model, programs, papers_results, tmp_path):
    def assumptions(index):
        source = (
            programs.show(papers_results[index], "--format", "coq") + "Print Assumptions claim."
        )
        return output(source, tmp_path / f"A{index}.v", model).strip()

    with ThreadPoolExecutor(2) as pool:
        assert set(pool.map(assumptions, range(len(papers_results)))) == {CLOSED}


def test_a_standalone_export_of_a_sat_proof_compiles_with_plain_coqc(programs, tmp_path):
    data = programs.prove(pigeonhole(6), "--engine", "sat")
    source = programs.show(data, "--format", "coq", "--standalone")
    assert "CutSteps" in source.split("Module Evidence.")[1]
    assert output(source + "Print Assumptions claim.", tmp_path / "A.v").strip() == CLOSED


def test_names_are_kept_where_coq_allows_and_stay_names(model, programs, tmp_path):
    kept = "p q' lluvia ñandú α λ дождь 雨 p₁ v0 claim valid Six Evidence Names S n Qed Proof prove_by _x"
    renamed = "fun match _ Type Axiom mod x² ǅ א"
    source = programs.show(
        programs.prove(", ".join(f"Δ{name}" for name in f"{kept} {renamed}".split()) + " ⇒ p"),
        "--format",
        "coq",
    )
    assert all(f"Definition {name} := Six.Var" in source for name in kept.split())
    assert all(f"(* {name} *)" in source for name in renamed.split())
    assert "Δ ñandú" in output(source + "Check A.claim.", tmp_path / "A.v", model)


@pytest.mark.parametrize(
    ("claim", "old", "new"),
    [
        ("p ∨ q ⇒ ¬(¬p ∧ ¬q)", "¬p ∧ ¬q", "¬p ∨ ¬q"),
        ("p, q ⇒ p", "Var 1.", "Var 0."),
        ("p, q ⇒ p", "Six.Var 1.", "Six.Top."),
        ("p, ¬p ⇏ q", "⇒ [q]", "⇒ [p]"),
        ("p, ¬p ⇏ q", "~ Six.valid", "Six.valid"),
    ],
)
def test_an_export_with_a_false_statement_does_not_compile(
    model, programs, tmp_path, claim, old, new
):
    source = programs.show(programs.prove(claim), "--format", "coq")
    assert source.count(old) == 1
    done = coqc(source.replace(old, new), tmp_path / "A.v", model)
    assert done.returncode != 0
    reason = "not\\s+distinct" if "Var" in old else "does not\\s+establish|No matching clauses"
    assert re.search(reason, done.stderr)
