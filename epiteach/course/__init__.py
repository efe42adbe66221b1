"""The `epiteach` command: open the course, hand it out, and build its web edition."""
