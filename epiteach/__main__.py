"""`python -m epiteach` is the `epiteach` command."""

from .course.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
