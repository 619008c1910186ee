"""Step 4: taking one reading of a table, or asking which is meant."""
