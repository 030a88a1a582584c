"""An answer draws itself where IPython shows it."""

from shutil import which

import gsix
from conftest import pigeonhole
from IPython.core.formatters import DisplayFormatter
from playwright.sync_api import expect, sync_playwright


def test_a_proof_and_a_countermodel_are_drawn_and_leave_the_notebook_alone(tmp_path):
    outputs = [
        DisplayFormatter().format(gsix.prove(claim))[0] for claim in ["p & q => p", "p => q"]
    ]
    assert outputs[0]["text/plain"].startswith("<gsix.Answer valid: p ∧ q ⇒ p")
    notebook = tmp_path / "notebook.html"
    cells = "".join(output["text/html"] for output in outputs)
    notebook.write_text(f'<!DOCTYPE html><meta charset="utf-8">{cells}', encoding="utf-8")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=which("chromium")).new_page()
        page.goto(notebook.as_uri())
        proof, model = (page.frame_locator(f"iframe >> nth={place}") for place in range(2))
        expect(proof.locator(".tree")).to_contain_text("(∧⇒)")
        expect(model.locator("svg [data-value='1']")).to_have_text("p")
        proof.get_by_label("Tree").uncheck()
        proof.locator(".lines:visible a").first.click()
        expect(proof.locator("li:target")).to_contain_text("p ⇒ p")
        assert page.evaluate("getComputedStyle(document.body).margin") == "8px"


def test_an_undecided_claim_is_shown_as_text():
    [open_one] = gsix.prove_all([pigeonhole(14)], timeout=0)
    assert list(DisplayFormatter().format(open_one)[0]) == ["text/plain"]
