"""The report of `gsix referee`, as pdflatex and Typst print it."""

import pytest
from test_latex import FORMATS, compiled

# The first rule is unsound, the second is not invertible, and the calculus has a countermatrix.
RULES = r"""
(¬⇒) Γ ⇒ Δ, α // Γ, ¬α ⇒ Δ
(∧⇒_1) Γ, α ⇒ Δ // Γ, α ∧ β ⇒ Δ
%&<b>~^: α, β ⇒ α ∧ β
"""


@pytest.mark.parametrize("kind", FORMATS)
def test_a_report_with_every_part_compiles(programs, tmp_path, kind):
    options = ["--logic=lp", "--standalone", "--format", kind]
    source = programs.run("gsix", "referee", "-", *options, stdin=RULES.encode(), exits=(1,))
    text = compiled(source.decode(), tmp_path, kind)
    assert 1 <= text.count("\f") <= 3
    for part in ["Unsound", "An inverse of rule 2", "The countermatrix", "What is certified"]:
        assert part in text
