"""Other logics on the page: named ones, matrix files, and tables in the field."""

import re
import zipfile
from urllib.parse import quote

import pytest
from conftest import PAGE
from page_actions import (
    choose,
    chosen,
    copied,
    download,
    drop,
    enter,
    gets_no_verdict,
    let_go,
    link,
    says,
    statement,
)
from playwright.sync_api import expect

DIAMOND = """values = ["no", "gap", "glut", "yes"]
designated = ["glut", "yes"]
[connectives]
"¬" = ["yes", "gap", "glut", "no"]
"∧" = [["no", "no", "no", "no"], ["no", "gap", "no", "gap"],
       ["no", "no", "glut", "glut"], ["no", "gap", "glut", "yes"]]
flip = ["no", "glut", "gap", "yes"]
"""
# It embeds in S6, so its header has definitions and no tables.
WORDS = """logic "Words".
truth_values {lo, mid, hi}. designated_truth_values {hi}.
ordering(up, "lo<mid<hi").
operator(neg/1, mapping {(lo): hi, (mid): mid, (hi): lo}).
operator(conj/2, inf(up)).
operator(least/3, inf(up)).
operator(never/0, mapping {lo}).
"""
MATRICES = {"Diamond.toml": DIAMOND, "words.lgc": WORDS}
TABLES = "values p, yes; designated yes\ntable -a\np | yes\nyes | p\n"
PUNCTUATION = ["(", ")", "⇒", "⇏", "≈"]
SWITCH = "Show the certificate, in GSix"


def is_in(page, name):
    expect(chosen(page)).to_have_text(name)


def drop_matrix(page, name, text=None):
    let_go(page, {name: (text or MATRICES[name]).encode()})
    is_in(page, name)


def has_symbols(page, symbols):
    expect(page.locator("#prove .symbols button")).to_have_text(symbols)


def examples(page, title):
    """The text of each by its title, once they have come."""
    expect(page.locator("#examples")).to_contain_text(title)
    pairs = page.eval_on_selector_all("#examples option", "all => all.map(o => [o.text, o.value])")
    return dict(pairs[1:])


def test_with_no_link_it_opens_on_an_example_and_an_emptied_field_stays_empty(page):
    says(page, "Valid")
    expect(page.locator("#claims")).to_have_value("p ∨ q ⇒ ¬(¬p ∧ ¬q)")
    expect(page.locator("#examples option:checked")).to_contain_text("De Morgan")
    enter(page, "", "")
    page.reload()
    says(page, "")
    expect(page.locator("#claims")).to_have_value("")


@pytest.mark.parametrize(
    ("logic", "claim", "most"),
    [("k3", "p, p -> q => q", 4), ("lukasiewicz3", "=> p -> (q -> p)", 6)],
)
def test_a_proof_is_in_the_logics_own_calculus(page, logic, claim, most):
    page.goto(link(claim, logic))
    expect(statement(page)).to_contain_text("→")
    assert 1 < page.locator("#evidence .figure[data-compact=true] .lines li").count() <= most
    assert not re.search("[∇Δ]", page.locator("#evidence").text_content())


def test_the_switch_gives_the_certificates_view_and_the_exports_follow(page, programs, tmp_path):
    claim = "p, p -> q => q"
    (tmp_path / "k3.six").write_text(claim, encoding="utf-8")
    says(page, "Valid")
    expect(page.get_by_label(SWITCH)).to_be_hidden()
    choose(page, "k3")
    enter(page, claim, "Valid")
    for options in [["--calculus=gsix"], []]:
        page.get_by_label(SWITCH).set_checked(bool(options))
        expect(statement(page)).to_have_text("p, p → q ⇒ q")
        assert ("∇" in page.locator("#evidence .derivation").text_content()) == bool(options)
        for button, form in [("Copy LaTeX", "latex"), ("Copy Typst", "typst")]:
            certificate = programs.prove(claim, "--logic=k3")
            options_of_show = [
                "--logic=k3",
                "--claims",
                tmp_path / "k3.six",
                "--compact",
                "--format",
                form,
            ]
            assert copied(page, button) == programs.show(certificate, *options_of_show, *options)


@pytest.mark.parametrize(
    ("name", "claims"),
    [
        ("Diamond.toml", "one: p & flip q => flip q\np, ~p =/> q"),
        ("words.lgc", "one: p conj q => q\n=/> neg (p conj neg p)"),
    ],
)
def test_a_dropped_matrix_gives_the_commands_certificates(page, programs, tmp_path, name, claims):
    (tmp_path / name).write_text(MATRICES[name], encoding="utf-8")
    native, ours = tmp_path / "native", tmp_path / "ours"
    options = ["--logic", tmp_path / name, "--out-dir", native]
    programs.run("gsix", "prove", "-", *options, stdin=claims.encode())

    let_go(page, {name: MATRICES[name].encode(), "claims.six": claims.encode()})
    says(page, "2 claims: 2 as claimed")
    with zipfile.ZipFile(download(page, "Download all").path()) as archive:
        archive.extractall(ours)
    certificates = {path.name: path.read_bytes() for path in ours.glob("*.gsix")}
    assert certificates == {path.name: path.read_bytes() for path in native.iterdir()}
    programs.run("gsix-check", ours, "--claims", ours / "claims.six", "--strict")
    verdict, _ = drop(page, {path.name: path.read_bytes() for path in ours.iterdir()})
    assert verdict.startswith("Accepted: every")


@pytest.mark.parametrize(
    ("name", "claim", "value"),
    [("Diamond.toml", "p, ~p =/> q", "glut"), ("words.lgc", "=/> neg (p conj neg p)", "mid")],
)
def test_a_countermodel_is_in_the_matrixs_own_values(page, name, claim, value):
    drop_matrix(page, name)
    enter(page, claim, "Invalid, as claimed")
    expect(page.locator(f"#evidence:not(.stale) svg [data-value='{value}']")).to_have_text("p")
    expect(page.get_by_label(SWITCH)).to_be_hidden()
    assert not re.search("S6|1/3|2/3", page.locator("#evidence").text_content())


def test_a_chain_of_implications_in_sixteen_values_is_proved_by_clause_learning(page, programs):
    claim = "=> (p -> q) -> ((q -> r) -> ((r -> s) -> ((s -> t) -> (p -> t))))"
    page.goto(f"{PAGE.as_uri()}#logic=lukasiewicz16&claim={quote(claim)}")
    says(page, "Valid")
    certificate = download(page, "Download certificate").path().read_bytes()
    assert certificate == programs.prove(claim, "--logic=lukasiewicz16", "--engine=cdcl")


def test_the_button_opens_a_matrix_in_any_encoding_and_keeps_what_was_typed(page):
    enter(page, "flip flip p => p", "No verdict: this cannot be read")
    with page.expect_file_chooser() as opened:
        page.get_by_role("button", name="Open a file").click()
    content = DIAMOND.encode("utf-16")
    opened.value.set_files({"name": "mine.txt", "mimeType": "text/plain", "buffer": content})
    says(page, "Valid")
    is_in(page, "mine.txt")
    expect(page.locator("#claims")).to_have_value("flip flip p => p")


def test_an_example_gives_way_to_one_of_the_dropped_matrix(page):
    says(page, "Valid")
    drop_matrix(page, "words.lgc")
    expect(page.locator("#claims")).to_have_value("neg neg p ⇒ p")
    says(page, "Valid")


@pytest.mark.parametrize("padding", [0, 70_000], ids=["in the link", "too long for a link"])
def test_a_matrix_survives_back_and_a_reload(page, padding):
    enter(page, "p, ~p => p & ~p", "Valid")
    drop_matrix(page, "m.toml", DIAMOND + "#" * padding)
    enter(page, "flip flip p => p", "Valid")
    assert ("&matrix=" in page.url) == (padding == 0)
    # A file of the same name takes its place, and the earlier one stays in the list.
    drop_matrix(page, "m.toml", DIAMOND.replace('["no", "glut", "gap"', '["yes", "glut", "gap"'))
    says(page, "Invalid, not as claimed")
    page.reload()
    says(page, "Invalid, not as claimed")
    is_in(page, "m.toml")
    choose(page, "m.toml (earlier)")
    says(page, "Valid")
    page.go_back()
    page.go_back()
    expect(statement(page)).to_have_text("p, ¬p ⇒ p ∧ ¬p")
    expect(page.locator("#logic")).to_have_value("six")


def test_a_link_carries_its_matrix_under_the_checksum(page):
    drop_matrix(page, "m.toml", "values=[0,1]\ndesignated=[1]\n[connectives]\nn=[1,0]")
    enter(page, "n n p => p", "Valid")
    certificate = download(page, "Download certificate").path().read_bytes()
    address = copied(page, "Copy link")
    other = page.context.new_page()
    other.goto(address)
    says(other, "Valid")
    is_in(other, "m.toml")
    assert download(other, "Download certificate").path().read_bytes() == certificate
    other.close()

    whole = address.split("#")[1]
    places = range(whole.index("&matrix="), len(whole))
    altered = [whole[:at] + "z" + whole[at + 1 :] for at in places]
    gets_no_verdict(page, [*(whole[:end] for end in places), *altered])


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        (
            {"a.toml": DIAMOND.replace('"yes", "gap"', '"si", "gap"')},
            '"si" is not among the values',
        ),
        ({"a.lgc": WORDS.replace("{hi}", "{top}")}, '"top" is not among the values'),
    ],
)
def test_a_bad_matrix_gets_its_error_and_no_verdict(page, files, fault):
    enter(page, "p => p", "Valid")
    let_go(page, {name: text.encode() for name, text in files.items()})
    expect(page.locator("#claims-remarks")).to_contain_text(fault)
    says(page, re.compile("^No verdict"))
    expect(page.locator("#evidence")).to_be_hidden()
    choose(page, "lp")
    says(page, "Valid")


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        ({"a.toml": b"#" * (2**22 + 1)}, "a.toml: the page opens at most 4194304 bytes"),
        ({"a.six": b"p => p", "b.six": b"p => q"}, "give one claims file at a time"),
        ({"a.png": b"\x89PNG\0\0"}, "a.png: "),
    ],
)
def test_files_that_cannot_be_opened_get_their_reason_and_replace_nothing(page, files, fault):
    enter(page, "mine => mine", "Valid")
    let_go(page, files)
    expect(page.locator("#notice")).to_contain_text(f"Nothing was opened: {fault}")
    expect(page.locator("#claims")).to_have_value("mine => mine")


def test_markup_in_a_matrix_stays_text(page):
    matrix = 'values = ["<hr>", "<wbr>"]\ndesignated = ["<wbr>"]\n'
    drop_matrix(page, "<hr>.toml", matrix + '[connectives]\n"<hr/>" = ["<wbr>", "<hr>"]')
    enter(page, "p =/> <hr/> p", "Invalid, as claimed")
    page.get_by_text("Truth tables and rules").click()
    for place in ["#prove .symbols", "#examples", "#guide-sheet", "#evidence"]:
        expect(page.locator(place)).to_contain_text("<hr/>")
    assert page.locator("hr, wbr").count() == 0


def test_a_family_takes_any_number_of_values(page):
    # In Łukasiewicz's logics it holds with at most five values.
    claim = "p -> (p -> (p -> (p -> (p -> q)))) => p -> (p -> (p -> (p -> q)))"
    choose(page, "lukasiewicz")
    enter(page, claim, "Valid")
    page.locator("#prove").get_by_label("N", exact=True).fill("6")
    says(page, "Invalid, not as claimed")
    expect(page.locator("#evidence:not(.stale) .model")).to_contain_text("4/5")
    page.reload()
    says(page, "Invalid, not as claimed")
    expect(page.locator("#prove").get_by_label("N", exact=True)).to_have_value("6")
    choose(page, "goedel")
    says(page, "Valid")
    assert page.url.endswith("&logic=goedel6")
    page.locator("#prove").get_by_label("N", exact=True).fill("65")
    says(page, "No verdict: the logic cannot be read")
    expect(page.locator("#claims-remarks")).to_contain_text("for N from 2 to 64")


def test_the_symbols_follow_the_logic(page):
    has_symbols(page, [*"¬∧∨∇Δ∘•⊤⊥→", *PUNCTUATION, "≤"])
    choose(page, "k3")
    has_symbols(page, [*"¬∧∨→↔", *PUNCTUATION, "≤"])
    choose(page, "six")
    enter(page, TABLES + "q => q", "Valid")
    has_symbols(page, [*"¬∧∨∘→-", *PUNCTUATION])
    enter(page, "q => q", "Valid")
    drop_matrix(page, "words.lgc")
    has_symbols(page, ["neg", "conj", "least(", "never", *PUNCTUATION, "≤"])
    enter(page, "", "")
    for key in ["neg", "p", "conj", "least(", "p", ",", "p", ",", "never", ")", "⇒"]:
        if key in "p,":
            page.keyboard.type(key)
        else:
            page.locator("#prove .symbols").get_by_text(key, exact=True).click()
    expect(page.locator("#claims")).to_have_value("neg p conj least(p,p,never) ⇒ ")
    says(page, "Valid")


def test_the_examples_of_every_named_logic_are_true(page, programs):
    named = page.locator("#logic optgroup[label='Named logics']")
    expect(named).to_contain_text("goedel4")
    names = named.locator("option").evaluate_all("all => all.map(o => o.value)")
    found = {}
    for name in names[1:]:
        choose(page, "six")
        examples(page, "Section 6")
        choose(page, name)
        found[name] = examples(page, "Reflexivity")
        claims = "\n".join(found[name].values())
        programs.run("gsix", "prove", "-", "--strict", "--logic", name, stdin=claims.encode())
        assert len(found[name]) >= 10 and "∇" not in claims
    assert found["lp"]["Modus ponens fails"] == "p, p → q ⇏ q"
    assert found["k3"]["Modus ponens holds"] == "p, p → q ⇒ q"
    assert "Gentle explosion holds" in found["mbc"] and "∘" not in str(found["k3"])
    assert "Reflexivity fails" in found["ts"]


def test_the_examples_of_a_matrix_are_in_its_own_words(page):
    drop_matrix(page, "words.lgc")
    assert examples(page, "Reflexivity") == {
        "Double negation holds": "neg neg p ⇒ p",
        "Explosion holds": "p, neg p ⇒ q",
        "Simplification holds": "p conj q ⇒ p",
        "least(p, q, q) ⇒ q": "least(p, q, q) ⇒ q",
        "⇏ never": "⇏ never",
        "Reflexivity holds": "p ⇒ p",
    }


def test_an_example_keeps_the_tables_in_the_field(page):
    enter(page, TABLES + "q => q", "Valid")
    titles = examples(page, "Reflexivity")
    assert list(titles) == ["-p' ⇏ p'", "Reflexivity holds"]
    page.get_by_label("Examples").select_option(index=1)
    says(page, "Invalid, as claimed")
    expect(page.locator("#claims")).to_have_value(re.compile("^values p, yes; designated yes\n"))


def test_the_tables_and_rules_are_one_click_away_and_follow_the_logic(page):
    sheet = page.locator("#guide-sheet")
    expect(sheet).to_be_hidden()
    page.get_by_text("Truth tables and rules").click()
    expect(sheet.locator("table.truth", has_text="∇")).to_be_visible()
    expect(sheet.locator(".schema", has_text="(∧⇒)")).to_be_visible()
    drop_matrix(page, "Diamond.toml")
    expect(sheet.locator("table.truth", has_text="flip")).to_contain_text("glut")
    expect(sheet.locator(".schema", has_text="flip").first).to_be_visible()
    expect(sheet).not_to_contain_text("∇")
    choose(page, "six")
    enter(page, TABLES + "q => q", "Valid")
    expect(sheet.locator("table.truth")).to_have_count(1)
    expect(sheet).not_to_contain_text("glut")


@pytest.mark.parametrize("width", [320, 1280])
def test_a_matrix_with_its_tables_fits_the_screen(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.get_by_text("Truth tables and rules").click()
    drop_matrix(page, "a_long_name_for_the_file_of_a_matrix.lgc", WORDS)
    expect(page.locator("#guide-sheet")).to_contain_text("least")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.goto(f"{PAGE.as_uri()}#claim=p=>p&logic=goedel12")
    expect(page.locator("#guide-sheet")).to_contain_text("10/11")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
