from clones.ui import frame
from clones.ui.views import trade_offs

# This page is hidden. Its old links open the fold that it became.
trade_offs.unfold(frame.enter())
frame.go_to("Partition")
