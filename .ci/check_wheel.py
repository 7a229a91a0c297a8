"""Build a wheel, install it in a new environment, and use it from outside the checkout."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from project import ROOT

BUILD_FILES = ["LICENSE", "MANIFEST.in", "README.md", "pyproject.toml", "settings.ini", "setup.py"]


def run(*command: str | Path, folder: Path) -> bytes:
    result = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE)
    if result.returncode:
        sys.exit(f"{result.stdout.decode()}The wheel check failed at: {' '.join(map(str, command))}")
    return result.stdout


def build(scratch: Path) -> Path:
    """Build from a copy, so that no earlier build can leak into the wheel."""
    source = scratch / "source"
    shutil.copytree(ROOT / "kecss", source / "kecss", ignore=shutil.ignore_patterns("__pycache__"))
    for name in BUILD_FILES:
        shutil.copy(ROOT / name, source)
    run(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", source, folder=scratch)
    return next(scratch.glob("kecss-*.whl"))


def install(wheel: Path, scratch: Path) -> Path:
    """Install the wheel alone, and return the new environment's folder of commands."""
    environment = scratch / "environment"
    venv.create(environment, symlinks=True)
    commands = environment / "bin"
    pip = [sys.executable, "-m", "pip", "--python", str(commands / "python")]
    run(*pip, "install", "--quiet", "--no-deps", wheel, folder=scratch)
    # Borrow this environment's dependencies. Its own .pth files are not read, so the checkout stays out of reach.
    packages = next(environment.glob("lib/python*/site-packages"))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"), encoding="utf-8")
    return commands


def module_names() -> list[str]:
    paths = (path.relative_to(ROOT).with_suffix("") for path in sorted((ROOT / "kecss").rglob("[!_]*.py")))
    return [".".join(path.parts) for path in paths]


if __name__ == "__main__":
    with TemporaryDirectory() as name:
        scratch = Path(name)
        commands = install(build(scratch), scratch)
        imports = f"import {', '.join(module_names())}; from kecss import *"
        run(commands / "python", "-I", "-c", imports, folder=scratch)
        (scratch / "capitals.csv").write_bytes(run(commands / "kecss", "example", folder=scratch))
        print(run(commands / "kecss", "solve", "capitals.csv", "-k", "2", folder=scratch).decode())
    print("The wheel works outside the checkout.")
