"""Numbers in, numbers out: one file for each concept, with no plots, widgets or files."""
