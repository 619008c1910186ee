"""The voting rules."""
