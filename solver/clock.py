"""When to stop."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Clock:
    """A deadline, and a flag that ends the work before it. Any thread may read it."""

    deadline: float
    halted: threading.Event = field(default_factory=threading.Event)
    heartbeat: Callable[[], None] = lambda: None
    """Called at every look at the clock, so that its owner can report and check for cancelling."""

    @property
    def left_s(self) -> float:
        self.heartbeat()
        return 0.0 if self.halted.is_set() else max(0.0, self.deadline - time.monotonic())

    @property
    def expired(self) -> bool:
        return self.left_s == 0

    def share(self, fraction: float) -> "Clock":
        """A clock for a step that must leave the rest of the time to others."""
        return replace(self, deadline=time.monotonic() + self.left_s * fraction)

    def at_least(self, seconds: float) -> "Clock":
        """A clock for a short step that is worth running even when the work was told to end."""
        return Clock(time.monotonic() + seconds) if self.left_s < seconds else self
