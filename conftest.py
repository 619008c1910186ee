"""Settings for both the tests and the examples in docstrings."""

import os
from importlib.util import find_spec

# Compiling pref_voting's functions takes far longer than running them.
os.environ.setdefault("NUMBA_DISABLE_JIT", "1")

# pref_voting does not install on the newest Pythons, where the example that needs it cannot run.
collect_ignore = [] if find_spec("pref_voting") else ["clones/formats/libraries/to_pref_voting.py"]
