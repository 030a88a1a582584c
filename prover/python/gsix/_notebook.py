"""Sets a shown answer in a notebook's output."""

from html import escape

# In pixels. A frame that is walled off from the notebook cannot report its height.
_COUNTERMODEL = 600
_AROUND_A_PROOF = 330
_A_LINE = 26
_MOST_LINES = 14


def framed(page: str, text: str, lines: int | None) -> str:
    """The frame keeps the page's style and script from the notebook's.

    The text stays where frames are removed, as in a notebook that is not trusted.
    """
    height = _COUNTERMODEL if lines is None else _AROUND_A_PROOF + _A_LINE * min(lines, _MOST_LINES)
    # Otherwise a link between lines would load the notebook's own address into the frame.
    page = page.replace("<head>", '<head><base href="about:srcdoc">', 1)
    return (
        f'<iframe sandbox="allow-scripts" title="The evidence" srcdoc="{escape(page)}" '
        f'style="width: 100%; height: {height}px; border: 0; resize: vertical"></iframe>'
        f"<details><summary>As text</summary><pre>{escape(text)}</pre></details>"
    )
