"""Compare, Define, Find and Referee, on the page."""

import re
import zipfile

from page_actions import chosen, download, drop, go_to, let_go, press, says, search
from playwright.sync_api import expect

NEGATION = b"values = [0, 1]\ndesignated = [1]\nconnectives.neg = [1, 0]"
HARD_AXIOMS = "p, p → q ⇒ q\n⇒ (p → q) → ((q → ((r → p) → s)) → (p → s))\n⇏ p → (q → p)"


def findings(page, folder):
    zipfile.ZipFile(download(page, "Download the findings").path()).extractall(folder)


def test_the_findings_are_the_commands_and_the_checker_confirms_them(page, programs, tmp_path):
    page.set_viewport_size({"width": 400, "height": 600})
    go_to(page, "Compare")
    result = search(page, "compare", "Compare", "Compared")
    expect(result.get_by_role("cell", name="p, ¬p ⇒")).to_be_in_viewport()
    findings(page, tmp_path / "page")
    programs.run("gsix", "compare", "--logic=k3", "--logic=lp", "--out-dir", tmp_path / "command")
    for folder in (tmp_path / "command").iterdir():
        own = tmp_path / "page" / folder.name
        assert all(file.read_bytes() == (own / file.name).read_bytes() for file in folder.iterdir())
        assert len(programs.json("gsix-check", own, "--claims", own / "claims.six")) == 2
    archive = download(page, "Download the findings").path().read_bytes()
    verdict, lines = drop(page, {"findings.zip": archive})
    assert verdict.startswith("Accepted: every") and len(lines) == 4


def test_a_matrix_is_chosen_from_the_list_whatever_its_name(page):
    name = "a, <img src=x>.toml"
    let_go(page, {name: NEGATION})
    expect(chosen(page)).to_have_text(name)
    go_to(page, "Compare")
    page.get_by_label("Logic 1", exact=True).select_option(label=name)
    page.locator("#compared-claims").fill("p, ~p => q\n=> p -> p")
    result = search(page, "compare", "Compare", "Compared")
    expect(result.locator("th")).to_have_text(["claim", name, "lp"])
    expect(result.locator("td")).to_have_text(
        [re.compile("^p, "), "valid", "invalid", "⇒ p → p", "", "valid"]
    )


def test_a_changed_copy_of_a_matrix_withdraws_the_result(page):
    go_to(page, "Compare")
    let_go(page, {"m.toml": NEGATION})
    expect(chosen(page, "compared-3")).to_have_text("m.toml")
    page.locator("#compared-claims").fill("p, ~p => q")
    result = search(page, "compare", "Compare", "Compared")
    expect(result.locator("td").last).to_have_text("valid")
    let_go(page, {"m.toml": NEGATION.replace(b"[1, 0]", b"[1, 1]")})
    expect(result).to_be_empty()
    expect(page.locator("#compare .status")).to_be_empty()
    search(page, "compare", "Compare", "Compared")
    expect(result.locator("td").last).to_have_text("invalid")


def test_a_definition_or_its_reason_is_shown_until_the_question_changes(page):
    go_to(page, "Define")
    page.get_by_label("Using only").fill("→")
    result = search(page, "define", "Define", "Definable")
    expect(result).to_contain_text("def a ∨ b := (a → b) → b")
    page.locator("#target").fill("→")
    expect(result).to_be_empty()
    page.get_by_label("Using only").fill("¬, ∧, ∨")
    search(page, "define", "Define", "Not definable")
    expect(result).to_contain_text("{n} is closed")
    expect(page.get_by_role("button", name="Download the findings")).to_be_hidden()
    page.locator("#target").fill("p & )")
    search(page, "define", "Define", "this cannot be read")
    expect(page.locator("#define .mirror mark")).to_have_text(")")


def test_a_search_shows_progress_goes_on_beside_other_work_and_is_stopped_by_escape(page):
    go_to(page, "Define")
    page.locator("#defined-in").select_option("lukasiewicz")
    page.locator("#define").get_by_label("N", exact=True).fill("32")
    page.locator("#target").fill(
        "((p -> ~q) -> (~r -> q)) & ((r -> ~p) -> ((q -> ~r) -> ~(p -> ~p))) | ~(~q -> q)"
    )
    page.get_by_label("Using only").fill("¬ →")
    search(page, "define", "Define", "Searching…")
    expect(page.locator("#define .progress")).to_have_text(re.compile(r"^\d+ s: \w+"))
    go_to(page, "Compare")
    page.locator("#compared-claims").fill("p => p")
    page.keyboard.press("Escape")
    go_to(page, "Define")
    expect(page.locator("#define .status")).to_have_text("Searching…")
    page.keyboard.press("Escape")
    expect(page.locator("#define .status")).to_have_text("Stopped")
    expect(page.locator("#define .progress")).to_be_empty()


def test_a_found_matrix_is_the_commands_and_joins_the_list(page, programs, tmp_path):
    go_to(page, "Find")
    for _ in range(2):
        result = search(page, "find", "Find", "Found a matrix")
    claims = page.locator("#axioms").input_value().encode()
    printed = programs.run("gsix", "find", "-", stdin=claims).decode()
    assert result.locator("pre").text_content() == printed
    findings(page, tmp_path)
    checked = programs.json("gsix-check", tmp_path, "--claims", tmp_path / "claims.six", "--strict")
    assert len(checked) == 4
    expect(page.locator("#logic optgroup[label='Your logics'] option")).to_have_text(
        ["Found matrix"]
    )
    press(page, "Open under Logics")
    press(page, "Prove in it")
    page.locator("#claims").fill(claims.decode())
    says(page, re.compile("^4 claims: 4 as claimed"))
    go_to(page, "Find")
    page.locator("#max-values").fill("2")
    search(page, "find", "Find", "No matrix was found")
    expect(result).to_contain_text("There is no matrix with up to 2 values.")


def test_a_long_search_for_a_matrix_shows_its_size_and_says_why_it_stops(page):
    go_to(page, "Find")
    page.locator("#axioms").fill(HARD_AXIOMS)
    page.locator("#max-values").fill("8")
    search(page, "find", "Find", "Searching…")
    expect(page.locator("#find .progress")).to_contain_text("trying")
    page.locator("#max-values").fill("7")
    expect(page.locator("#find .status")).to_have_text("Stopped, since the question has changed")


def test_a_report_on_a_calculus_is_the_commands(page, programs, tmp_path):
    go_to(page, "Referee")
    result = search(page, "review", "Referee", "Sound, and complete without cut for ¬")
    press(page, "Copy text")
    expect(result).to_contain_text("Copied.")
    rules = page.locator("#rules").input_value().encode()
    printed = programs.run("gsix", "referee", "-", "--logic=k3", stdin=rules).decode()
    assert page.evaluate("navigator.clipboard.readText()") == printed
    findings(page, tmp_path)
    assert len(programs.json("gsix-check", tmp_path, "--claims", tmp_path / "claims.six")) == 5
    page.locator("#rules-logic").select_option("lp")
    expect(result).to_be_empty()
    search(page, "review", "Referee", "Not sound")
    expect(result).to_contain_text("Unsound: Ex.")


def test_a_derivation_is_found_and_checked_in_the_typed_rules(page):
    go_to(page, "Referee")
    result = search(page, "derivations", "Derive", "Derived")
    expect(result).to_contain_text("(Ex)")
    press(page, "Copy text")
    expect(result).to_contain_text("Copied.")
    page.locator("#in-rules").fill(page.evaluate("navigator.clipboard.readText()"))
    search(page, "derivations", "Check the derivation", "Each step follows by its rule")
    page.locator("#in-rules").fill("1. p ⇒ q  (Ex)")
    search(page, "derivations", "Check the derivation", "expected a formula of")
