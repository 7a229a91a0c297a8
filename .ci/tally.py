"""Read the log of `nbdev_test --do-print` on standard input, and print how many notebooks passed and failed."""

import re
import sys

from project import notebooks


def count_passed(log: str) -> int:
    """The notebooks that completed, less those named as failures. A run that gave no verdict proves nothing."""
    completed = len(re.findall(r"- Completed .*?\.ipynb", log))
    if failures := re.search(r"Tests Failed On The Following Notebooks:\n=+\n((?:\t.*\n)+)", log):
        return completed - len(failures[1].splitlines())
    return completed if re.search(r"^Success\.$", log, re.MULTILINE) else 0


if __name__ == "__main__":
    passed = count_passed(sys.stdin.read())
    failed = len(notebooks()) - passed
    print(f"{passed} passed, {failed} failed")
    sys.exit(1 if failed else 0)
