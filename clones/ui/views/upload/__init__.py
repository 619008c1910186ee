"""A visitor's own election: uploaded, typed or edited."""
