"""Run the named notebooks, or all, and store their outputs. A notebook that fails is left as it was."""

import base64
import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError
from PIL import Image
from project import Node, notebooks, read, report, shown_outputs, split_directives

KERNEL = {"display_name": "python3", "language": "python", "name": "python3"}
COMPILE_NOTE = re.compile(r"Compiling the parts of kecss.*\n")


def run(notebook: Node, folder: Path) -> None:
    """Run the cells that nbdev_test runs. The others keep their outputs."""
    for cell in notebook.cells:
        directives, _ = split_directives(cell)
        if "notest" in directives or directives.get("eval") == "false":
            cell.metadata.tags = ["skip-execution"]
    client = NotebookClient(notebook, kernel_name="python3", store_widget_state=False, coalesce_streams=True)
    with TemporaryDirectory() as sockets:  # private sockets: over TCP the kernel warns that nothing is encrypted
        client.config.KernelManager.update(transport="ipc", ip=f"{sockets}/kernel")
        client.execute(cwd=str(folder))


def with_palette(png: str) -> str:
    """A PNG, in base64, with 256 colours. They are enough for a plot, and take about a third of the space."""
    image, smaller = Image.open(io.BytesIO(base64.b64decode(png))).convert("RGBA"), io.BytesIO()
    opaque = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    opaque.quantize(256).save(smaller, "png", optimize=True)
    return base64.b64encode(smaller.getvalue()).decode()


def clean(notebook: Node) -> None:
    """Drop what differs from run to run, and the outputs that the site does not show."""
    notebook.metadata = {"kernelspec": KERNEL}
    for cell in notebook.cells:
        cell.metadata = {}
        if cell.cell_type == "code":
            cell.outputs = [out for out in shown_outputs(cell) if not COMPILE_NOTE.fullmatch(out.get("text", ""))]
        for node in [cell, *cell.get("outputs", [])]:
            if "image/png" in node.get("data", {}):
                node.data["image/png"] = with_palette(node.data["image/png"])
            if "execution_count" in node:
                node.execution_count = None


def refresh(paths: list[Path]) -> Iterator[str]:
    """Refresh each notebook, and yield a message for each that fails."""
    for path in paths:
        print(path, flush=True)
        notebook = read(path)
        try:
            run(notebook, path.parent)
        except (CellExecutionError, DeadKernelError) as error:
            yield f"{path} failed:\n" + re.sub(r"\x1b\[[\d;]*m", "", str(error))
        else:
            clean(notebook)
            nbformat.write(notebook, path)


if __name__ == "__main__":
    named = [Path(name) for name in sys.argv[1:]]
    report(f"{path}: no such notebook" for path in named if not path.is_file())
    report(refresh(named or notebooks()))
