"""Which candidates do voters treat as alike? The search itself is in `clones.lookalikes`."""
