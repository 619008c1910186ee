"""Measurements of speed and memory, each beside what it is compared with. See docs/benchmarks.md."""
