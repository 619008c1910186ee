"""Where the candidates of a budget lie on the ground, and whether look-alikes lie near each other."""
