"""Builds gsix, runs the benchmark, and prints its tables as Markdown."""

import argparse
import contextlib
import json
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from shutil import which

import costs
import engines
import finding
import many_valued
import matrices
import peers
import proved
import scaling


def put_programs_on_path() -> None:
    repository = Path(__file__).resolve().parents[2]
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=repository, check=True)
    metadata = ["cargo", "metadata", "--no-deps", "--format-version=1"]
    target = json.loads(subprocess.check_output(metadata, cwd=repository))["target_directory"]
    built = [os.path.join(target, folder) for folder in ("release", "formal")]
    os.environ["PATH"] = os.pathsep.join([*built, os.environ["PATH"]])


def peer_results(arguments: argparse.Namespace) -> Iterator[peers.Result]:
    if "sat" in arguments.only and which("cadical") and which("lrat-trim"):
        yield from peers.against_sat_tools(arguments.dimacs, arguments.seeds, arguments.quick)
    if "tables" in arguments.only and which("z3"):
        yield from many_valued.against_z3(matrices.problems(arguments.quick))
    if "tables" in arguments.only:
        yield many_valued.small_claims(200 if arguments.quick else 20_000)
    if "find" in arguments.only and which("mace4"):
        yield from finding.against_mace4(arguments.quick)
    if "find" in arguments.only and which("cadical"):
        yield finding.against_cadical(arguments.quick)
    if "default" in arguments.only:
        yield from costs.without_cut(arguments.dimacs, arguments.quick)
    if "update" in arguments.only:
        yield from costs.update(arguments.quick)
    if "memory" in arguments.only and which("cadical"):
        yield from costs.memory(arguments.quick)
    if "z3" in arguments.only and which("z3"):
        yield from peers.against_z3(arguments.quick)
    if "coq" in arguments.only and which("gsix-check-coq"):
        yield from proved.against_the_checker(arguments.quick)


def row(result: peers.Result) -> str:
    ratio = result.ours / result.theirs
    figures = (f"{x:,.0f}" if x > 999 else f"{x:.3g}" for x in (result.ours, result.theirs))
    times = f"{' | '.join(figures)} | {ratio:.2g}"
    return f"| {result.work} | {result.peer} | {times} | {result.note} |"


def plot(results: list[peers.Result], path: Path) -> None:
    # Only --plot needs matplotlib.
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 0.32 * len(results) + 1), layout="constrained")
    axes = figure.subplots()
    for place, result in enumerate(results):
        ratio = result.ours / result.theirs
        axes.plot(
            [1, ratio],
            [place, place],
            linewidth=7,
            solid_capstyle="butt",
            color="#c8553d" if ratio > 1 else "#2a6f97",
        )
    labels = [f"{result.work}  /  {result.peer}" for result in results]
    axes.set_yticks(range(len(results)), labels, fontsize=8)
    axes.set_xscale("log")
    axes.set_xlabel("gsix's figure / the peer's (red: gsix takes more)")
    axes.axvline(1, color="grey", linewidth=0.8)
    axes.invert_yaxis()
    figure.savefig(path, dpi=110)


def main() -> None:
    def absolute(text: str) -> Path:
        return Path(text).resolve()

    parts = ["sat", "tables", "find", "default", "update", "memory", "z3", "coq"]
    parts += ["engines", "scaling"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=parts, default=parts, help="parts to run")
    parser.add_argument(
        "--dimacs", type=absolute, nargs="+", default=[], help="folders of problems"
    )
    parser.add_argument("--seeds", type=int, default=3, help="instances of each SAT problem")
    parser.add_argument("--plot", type=absolute, help="draw the ratios into this picture")
    parser.add_argument("--quick", action="store_true", help="tiny instances, to try the script")
    arguments = parser.parse_args()
    put_programs_on_path()
    if missing := [peer for peer in peers.PEERS if not which(peer)]:
        print(f"Not on PATH: {', '.join(missing)}. The rows that need them are left out.\n")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        print("| Work | Peer | gsix | Peer | Ratio | Note |\n" + "| --- " * 6 + "|")
        results = []
        for result in peer_results(arguments):
            print(row(result), flush=True)
            results.append(result)
        for part, table in (("engines", engines.table), ("scaling", scaling.table)):
            if part in arguments.only:
                print("", *table(arguments.quick), sep="\n", flush=True)
    if arguments.plot:
        plot([result for result in results if not result.is_detail], arguments.plot)


if __name__ == "__main__":
    main()
