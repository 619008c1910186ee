"""Questions built on finding clones, and their answers in words."""
