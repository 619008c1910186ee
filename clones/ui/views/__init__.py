"""Pieces that belong to one page each."""
