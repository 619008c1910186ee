"""Segments of the voters: who backs a set of candidates, and who sees its members as alike."""
