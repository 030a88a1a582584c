"""Tables as people have them, on the page."""

import re
import zipfile

from page_actions import download, enter, let_go, link, says
from playwright.sync_api import expect

DEGREES = """values 0, h, 1; designated above ∧  # name: Order
| ∧ | 0 | h | 1 |
|---|---|---|---|
| 0 | 0 | 0 | 0 |
| h | 0 | h | h |
| 1 | 0 | h | 1 |
"""


def test_a_pasted_table_gets_its_verdict_and_a_file_for_the_checker(page, programs, tmp_path):
    page.goto(link(""))
    enter(page, DEGREES + "{h}: p => p", re.compile("^Invalid"))
    expect(page.locator("#claims-remarks")).to_contain_text("repaired the layout of a table")
    expect(page.locator("#evidence")).to_contain_text("{1}")
    enter(
        page, DEGREES + "first: p & q => p\nsecond: p => q", re.compile("^2 claims: 1 as claimed")
    )
    zipfile.ZipFile(download(page, "Download all, with the claims").path()).extractall(tmp_path)
    assert "second: p ⇏ q" in (tmp_path / "claims.six").read_text(encoding="utf-8")
    programs.run("gsix-check", tmp_path, "--claims", tmp_path / "claims.six", "--strict")


def test_a_dropped_claims_file_becomes_the_logic_under_its_name(page):
    page.goto(link(""))
    let_go(page, {"order.six": DEGREES.encode(), "claims.six": b"p & q => q"})
    says(page, re.compile("^Valid"))
    expect(page.locator("#logic option:checked")).to_have_text("Order")
