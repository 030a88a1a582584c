"""The HTML view, in headless Chromium."""

import pytest
from checker import check
from conftest import pigeonhole
from playwright.sync_api import expect


@pytest.fixture
def view(browser, programs, tmp_path):
    """Opens a certificate. Afterwards, no page has made a request or reported an error."""
    page, requests, errors = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: errors.append(message.text))
    path = tmp_path / "proof.html"

    def open_certificate(data, *options, width=1280):
        path.write_text(programs.show(data, "--format", "html", *options), encoding="utf-8")
        page.set_viewport_size({"width": width, "height": 720})
        page.goto(path.as_uri())
        return page

    yield open_certificate
    page.close()
    assert {url.split("#")[0] for url in requests} == {path.as_uri()}
    assert not errors


def test_a_derivation_states_its_facts_marks_principals_and_folds(programs, view):
    data = programs.prove("∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q")
    page = view(data)
    expect(page.locator("h1")).to_have_text("∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q")
    expect(page.locator("dl")).to_contain_text(check(data).digest)
    expect(page.locator("dl")).to_contain_text("7 steps, cut-free")
    expect(page.locator(".tree > .step > .conclusion mark")).to_have_text("∇¬∇(p ∧ q)")

    shown, split = (
        page.locator(".tree .conclusion:visible"),
        page.get_by_role("button", name="(⇒∇∧)"),
    )
    expect(shown).to_have_count(9)
    split.click()
    expect(shown).to_have_count(5)
    expect(page.locator("#at-hand")).to_contain_text("Γ ⇒ Σ, ∇(α ∧ β)")
    split.press("Enter")
    expect(shown).to_have_count(9)
    page.get_by_role("button", name="Fold all", exact=True).click()
    expect(shown).to_have_count(1)


def test_shared_and_deep_subproofs_are_linked_and_whole(programs, view):
    for claim, engine in [(pigeonhole(3), "sat"), ("¬¬" * 600 + "p ⇒ p", "cut-free")]:
        data = programs.prove(claim, "--engine", engine)
        page = view(data)
        expect(page.locator("dl")).to_contain_text("uses cut" if engine == "sat" else "cut-free")
        lines = page.locator(".figure:not([hidden]) li")
        expect(lines).to_have_count(sum(row[0] != "#" for row in programs.show(data).splitlines()))
        targets = page.eval_on_selector_all("li a", "links => links.map(a => a.hash.slice(1))")
        assert targets
        assert set(targets) <= set(page.eval_on_selector_all("li", "all => all.map(li => li.id)"))


@pytest.mark.parametrize("width", [400, 1280])
def test_the_page_opens_on_the_conclusion(programs, view, width):
    distributivity = "p ∧ (q ∨ r) ⇒ (p ∧ q) ∨ (p ∧ r)"
    for claim in ["p ⇒ p ∨ q", distributivity, "¬¬" * 40 + "p ⇒ p", pigeonhole(2)]:
        page = view(programs.prove(claim), width=width)
        is_tree = page.get_by_label("Tree").is_checked()
        last = ".tree > .step > .conclusion" if is_tree else ".figure:not([hidden]) li:last-child"
        expect(page.locator(last)).to_be_in_viewport(ratio=0.95)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        if claim == distributivity:
            assert is_tree == (width == 1280)


def test_the_switch_makes_the_proof_compact(programs, view):
    page = view(programs.prove("∘p, p, ¬p ⇒ q"), "--compact")
    expect(page.locator(".tree .conclusion:visible")).to_have_count(7)
    page.get_by_label("Compact").uncheck()
    expect(page.locator(".count:visible")).to_contain_text("weakenings")
    expect(page.locator("dl")).to_contain_text("∘α := ¬∇(α ∧ ¬α)")


def test_a_report_links_each_claim_and_keeps_names_as_text(programs, view, tmp_path):
    name = "<img src=x onerror=alert(1)>"
    (tmp_path / f"{name}.gsix").write_bytes(programs.prove("p, ¬p ⇏ q"))
    page = view(programs.prove("p ⇒ p"), tmp_path / f"{name}.gsix", width=400)
    page.get_by_role("link", name=name).click()
    expect(page.locator("#claim2 h3")).to_contain_text(name)
    expect(page.locator("#claim2")).to_be_in_viewport()


def test_a_countermodel_places_each_variable_and_values_each_subformula(programs, view):
    page = view(programs.prove("script ∨ q', ¬script, ∇año, ¬año ⇏ q', año"))
    for value, names in {"b": "script", "0": "q'", "1/3": "año", "1": ""}.items():
        expect(page.locator(f"svg [data-value='{value}']")).to_have_text(names)
    expect(page.locator("tr", has_text="¬año").locator("td")).to_have_text(
        ["¬año", "2/3", "left, designated"]
    )


def test_a_huge_proof_gets_a_summary(programs, view):
    page = view(programs.prove(pigeonhole(7), "--engine", "sat"))
    expect(page.locator("pre")).to_contain_text("uses of (cut)")
