"""Build the site into _docs/, with Quarto when it is on PATH and with smalldocs otherwise."""

import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import nbformat
from pages import find_homes, make_page
from project import NBS, ROOT, SITE, notebooks, read

STAGE = ROOT / "_proc"


def stage() -> None:
    """Fill _proc/ with the pages, the files beside them and the top-level _quarto.yml."""
    shutil.rmtree(STAGE, ignore_errors=True)
    shutil.copytree(NBS, STAGE, ignore=shutil.ignore_patterns("*.ipynb", ".*", "_*"))
    shutil.copy(ROOT / "_quarto.yml", STAGE)
    sources = {path: read(path) for path in notebooks()}
    homes = find_homes(sources)
    for path, notebook in sources.items():
        make_page(notebook, path, homes)
        nbformat.write(notebook, STAGE / path.relative_to(NBS))


def builder() -> tuple[str, str]:
    """The program that renders the site, and its description."""
    if quarto := shutil.which("quarto"):
        return quarto, "Quarto " + subprocess.check_output([quarto, "--version"], text=True).strip()
    return str(Path(sys.executable).with_name("smalldocs")), f"smalldocs {version('smalldocs')} (Quarto is not on PATH)"


if __name__ == "__main__":
    program, description = builder()
    stage()
    if subprocess.run([program, "render", STAGE]).returncode:
        sys.exit(f"The site could not be built with {description}.")
    shutil.rmtree(SITE, ignore_errors=True)
    shutil.move(STAGE / SITE.name, SITE)
    print(f"Built the site with {description}. To read it: python3 -m http.server -b 127.0.0.1 -d {SITE.name}")
