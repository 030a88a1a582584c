"""Every compact proof of the published cases is imported as the same claim."""


def test_compact_proofs_are_imported(programs, claims_files, request, tmp_path):
    cases = request.config.getoption("--cases")
    files = claims_files + ([cases / "statements/algebra.six"] if cases else [])
    for number, claims in enumerate(files):
        proved, imported = tmp_path / f"proved{number}", tmp_path / f"imported{number}"
        imported.mkdir()
        programs.run("gsix", "prove", claims, "--out-dir", proved)
        for path in proved.iterdir():
            text = programs.run("gsix", "show", path, "--claims", claims, "--compact")
            programs.run("gsix", "import", "-", "-o", imported / path.name, stdin=text)
        programs.run("gsix-check", imported, "--claims", claims, "--cut-free")
