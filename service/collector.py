"""Tunes the garbage collector for a process that holds a plant's rows."""

import gc


def collect_rarely() -> None:
    """Call it once the program is loaded, as what exists by then is never examined again.

    Rows form no cycles, and by default the collector walks them over and over while they pile up.
    """
    gc.freeze()
    gc.set_threshold(50_000)
