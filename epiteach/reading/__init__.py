"""A learner's own file, read as people really save it. `table.py` puts the steps in order."""
