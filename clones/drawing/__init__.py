"""The kit that figures are made from, and the heatmap."""
