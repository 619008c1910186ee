"""Step 2: finding a sheet's header, and what its columns hold."""
