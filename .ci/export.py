"""Export the notebooks to kecss/. With --check, change nothing and fail if kecss/ differs from a fresh export."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from project import NBS, ROOT, synchronise


def fresh_export() -> dict[Path, bytes]:
    """Export into an empty folder, so that a module whose notebook is gone cannot survive."""
    with TemporaryDirectory() as name:
        scratch = Path(name)
        shutil.copytree(NBS, scratch / "nbs")
        shutil.copy(ROOT / "pyproject.toml", scratch)
        subprocess.run([Path(sys.executable).with_name("nbdev-export")], cwd=scratch, check=True)
        return {ROOT / path.relative_to(scratch): path.read_bytes() for path in (scratch / "kecss").rglob("*.py")}


if __name__ == "__main__":
    package = ROOT / "kecss"
    synchronise(fresh_export() | {package / "py.typed": b""}, package.rglob("*.py"), check="--check" in sys.argv)
