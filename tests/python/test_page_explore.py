"""Comparing logics and finding definitions, on the page."""

import zipfile

from page_actions import download, let_go, says
from playwright.sync_api import expect


def ask(page, button, fields, status="Done"):
    page.get_by_label("Compare and define").check()
    for name, text in fields.items():
        page.locator(f"#{name}").fill(text)
    page.get_by_role("button", name=button, exact=True).click()
    expect(page.locator("#explore-status")).to_contain_text(status)


def test_the_findings_are_the_commands_and_the_checker_confirms_them(page, programs, tmp_path):
    ask(page, "Compare", {})
    expect(page.locator("#found-table")).to_contain_text("p, ¬p ⇒")
    zipfile.ZipFile(download(page, "Download the findings").path()).extractall(tmp_path / "page")
    programs.run("gsix", "compare", "--logic=k3", "--logic=lp", "--out-dir", tmp_path / "command")
    for folder in (tmp_path / "command").iterdir():
        own = tmp_path / "page" / folder.name
        assert all(file.read_bytes() == (own / file.name).read_bytes() for file in folder.iterdir())
        assert len(programs.json("gsix-check", own, "--claims", own / "claims.six")) == 2


def test_a_table_takes_a_matrix_file_whose_name_stays_text(page):
    name, matrix = (
        "<img src=x>.toml",
        b"values = [0, 1]\ndesignated = [1]\nconnectives.neg = [1, 0]",
    )
    page.locator("#claims").fill("p => p")
    let_go(page, {name: matrix})
    expect(page.locator("#logic-kind")).to_have_text("Matrix")
    says(page, "Valid")
    ask(page, "Compare", {"compared": f"lp, {name}", "compared-claims": "p, ~p => q\n=> p -> p"})
    cells = ["p, ¬p ⇒ q", "invalid", "valid", "⇒ p → p", "valid", ""]
    expect(page.locator("#found-table td")).to_have_text(cells)
    expect(page.locator("#found-table th")).to_have_text(["claim", "lp", name])


def test_a_definition_or_its_reason_is_shown_until_the_question_changes(page):
    found = page.locator("#found-text")
    ask(page, "Define", {})
    expect(found).to_contain_text("def a ∨ b := (a → b) → b")
    page.locator("#target").fill("→")
    expect(found).to_be_empty()
    ask(page, "Define", {"using": "¬, ∧, ∨"})
    expect(found).to_contain_text("{n} is closed")
    expect(page.locator("#download-findings")).to_be_hidden()
    ask(page, "Define", {"defined-in": "nonesuch"}, "there is no such logic")


def test_a_found_matrix_is_the_commands_and_the_checker_confirms_it(page, programs, tmp_path):
    ask(page, "Find", {})
    claims = page.locator("#find-claims").input_value().encode()
    printed = programs.run("gsix", "find", "-", stdin=claims).decode()
    assert page.locator("#found-text").text_content() == printed
    zipfile.ZipFile(download(page, "Download the findings").path()).extractall(tmp_path)
    checked = programs.json("gsix-check", tmp_path, "--claims", tmp_path / "claims.six", "--strict")
    assert len(checked) == 4
    ask(page, "Find", {"max-values": "2"})
    expect(page.locator("#found-text")).to_contain_text("There is no matrix with up to 2 values.")


def test_a_long_search_for_a_matrix_shows_its_size(page):
    claims = "p, p → q ⇒ q\n⇒ (p → q) → ((q → ((r → p) → s)) → (p → s))\n⇏ p → (q → p)"
    ask(page, "Find", {"find-claims": claims, "max-values": "8"}, status="Searching: trying")
    page.locator("#explore-stop").click()
    expect(page.locator("#explore-status")).to_be_empty()


def test_a_report_on_a_calculus_is_the_commands(page, programs, tmp_path):
    ask(page, "Referee", {})
    rules = page.locator("#rules").input_value().encode()
    printed = programs.run("gsix", "referee", "-", "--logic=k3", stdin=rules).decode()
    assert page.locator("#found-text").text_content() == printed
    zipfile.ZipFile(download(page, "Download the findings").path()).extractall(tmp_path)
    assert len(programs.json("gsix-check", tmp_path, "--claims", tmp_path / "claims.six")) == 5
    ask(page, "Referee", {"rules-logic": "lp"})
    expect(page.locator("#found-text")).to_contain_text("Unsound: Ex.")


def test_a_derivation_is_found_and_checked_in_the_typed_rules(page):
    ask(page, "Derive", {})
    derivation = page.locator("#found-text").text_content()
    assert "(Ex)" in derivation
    ask(page, "Check the derivation", {"in-rules": derivation})
    expect(page.locator("#found-text")).to_contain_text("Each step follows by its rule.")
    ask(page, "Check the derivation", {"in-rules": "1. p ⇒ q  (Ex)"}, "expected a formula of")
