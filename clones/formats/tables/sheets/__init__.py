"""Step 1: from a file's bytes to a sheet of cells, and what a single cell says."""
