"""Does a partition mean more than standing? The search for it is in `clones.partition`."""
