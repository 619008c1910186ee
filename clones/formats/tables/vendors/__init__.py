"""Exports that a signature in their header gives away, so that nothing about them is guessed."""
