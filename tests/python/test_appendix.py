"""The document of several claims, as pdflatex, Typst and Chromium print it."""

import re
import subprocess

import pytest
from conftest import REPOSITORY
from page_actions import download, enter
from test_latex import FORMATS, compiled

DISTRIBUTIVITY = "(p1 ∨ q1) ∧ (p2 ∨ q2) ∧ r ⇒ (p1 ∧ p2) ∨ (p1 ∧ q2) ∨ (q1 ∧ p2) ∨ (q1 ∧ q2)"


@pytest.fixture(scope="session")
def papers(request):
    files = sorted((REPOSITORY / "certs/degrees").glob("*.six"))
    if cases := request.config.getoption("--cases"):
        files += sorted((cases.parent / "problems/papers").glob("*.six"))
    assert files
    return files


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(("options", "most_pages"), [(("--verdicts",), 5), ((), 15)])
def test_the_claims_of_a_paper_take_few_pages(
    programs, papers, tmp_path, kind, options, most_pages
):
    for claims in papers:
        source = programs.run("gsix", "show", claims, "--format", kind, "--standalone", *options)
        text = compiled(source.decode(), tmp_path, kind)
        assert 1 <= text.count("\f") <= most_pages, claims
        assert text.count("has accepted") == 1
        assert "x0_0" not in text


def test_a_printed_report_has_every_line_of_a_wide_proof(programs, browser, tmp_path):
    claims = tmp_path / "a.six"
    claims.write_text(f"wide: {DISTRIBUTIVITY}\nother: p ⇏ q", encoding="utf-8")
    programs.run("gsix", "show", claims, "-o", tmp_path / "a.html")
    as_text = programs.run("gsix", "show", claims).decode().partition("Claim 1 (wide).")[2]
    page = browser.new_page()
    page.goto((tmp_path / "a.html").as_uri())
    page.pdf(path=tmp_path / "a.pdf", format="A4")
    page.close()
    printed = subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=tmp_path).decode()
    of_the_proof = printed.partition("Claim 1")[2]
    for symbol in "⇒∧∨":
        assert of_the_proof.count(symbol) == as_text.count(symbol) > 20


@pytest.mark.parametrize(("label", "kind"), [("as LaTeX", "latex"), ("as Typst", "typst")])
def test_the_page_gives_an_appendix_that_compiles(page, tmp_path, label, kind):
    enter(page, "first: p & q => p\nsecond: p =/> q", re.compile("^2 claims"))
    page.get_by_label("Format of the appendix").select_option(label=label)
    for has_derivations in (True, False):
        page.get_by_label("without derivations").set_checked(not has_derivations)
        source = download(page, "Download the appendix").path().read_text(encoding="utf-8")
        text = compiled(source, tmp_path, kind)
        assert "second" in text and "Countermodels" in text
        assert ("Derivations" in text) == has_derivations
