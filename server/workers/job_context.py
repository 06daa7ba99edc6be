"""What a job can do from inside its worker."""

from collections.abc import Callable
from dataclasses import dataclass

from solver.core.run import Progress

HURRY = "hurry"  # The one message that is not a job.


@dataclass(frozen=True)
class JobContext:
    report: Callable[[Progress], None]
    hurried: Callable[[], bool]
