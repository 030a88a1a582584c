"""The page from disk, in Firefox and in WebKitGTK."""

import json
import time
from base64 import b64encode

import pytest
from other_browsers import PATIENCE, firefox, webkit
from page_actions import DROP, link

MATRIX = b'values = ["no", "yes"]\ndesignated = ["yes"]\nconnectives.flip = ["yes", "no"]'


@pytest.mark.parametrize("start", [firefox, webkit])
def test_it_proves_opens_a_matrix_and_checks_a_certificate(start, programs, tmp_path):
    with start(tmp_path) as (visit, evaluate):

        def comes_to_have(selector, text):
            deadline = time.monotonic() + PATIENCE
            expression = f"document.querySelector({json.dumps(selector)})?.textContent ?? ''"
            while text not in (found := evaluate(expression)):
                assert time.monotonic() < deadline, f"{selector} has {found!r}"
                time.sleep(0.1)

        def let_go(files):
            encoded = [(name, b64encode(content).decode()) for name, content in files.items()]
            evaluate(f"({DROP})({json.dumps(encoded)})")

        visit(link("p & q => p"))
        comes_to_have("#status", "Valid")
        comes_to_have("#evidence .tree", "(∧⇒)")

        let_go({"m.toml": MATRIX, "c.six": b"p =/> flip p"})
        comes_to_have("#status", "Invalid, as claimed")
        comes_to_have("#evidence .model", "yes")

        certificate = programs.prove("p => p")
        let_go({"a.gsix": certificate, "a.six": b"p => p"})
        comes_to_have("#check-status", "Accepted: every certificate is correct")
        let_go({"b.gsix": certificate.replace(b"\x61p", b"\x61q", 1)})
        comes_to_have("#check-status", "Rejected: b.gsix is not accepted")

        address = evaluate("location.href").split("#")[0]
        visit("about:blank")
        visit(address)
        comes_to_have("#logic", "m.toml")
        comes_to_have("#status", "Invalid, as claimed")
