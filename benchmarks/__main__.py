"""Run the benchmarks, or those named: `python3 start.py benchmark [NAME ...]`."""

import os
import platform
import sys
from importlib import import_module
from pathlib import Path

NAMES = ("explorers", "startup", "lexis", "reading", "site")

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"There is no benchmark {unknown.pop()!r}. Choose from {', '.join(NAMES)}.")
    sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))  # to drive JupyterLab
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in sys.argv[1:] or NAMES:
        print(f"\n## {name}\n", flush=True)
        import_module(f"benchmarks.{name}").run()
