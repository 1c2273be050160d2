"""Jobs on one machine take turns, so that a class that uploads all at once cannot exhaust it."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from atomviz import progress

WAITING = "Waiting for other visitors' work to finish"


@contextmanager
def turn(folder: Path, seats: int) -> Iterator[None]:
    """Hold one of some lock files. The system frees it even if the process is killed."""
    lock = _free_seat(folder, seats)
    try:
        yield
    finally:
        lock.release()


def _free_seat(folder: Path, seats: int) -> FileLock:
    while True:
        for seat in range(seats):
            lock = FileLock(folder / f"seat-{seat}.lock")
            with suppress(Timeout):
                lock.acquire(blocking=False)
                return lock
        progress.report(WAITING)
        time.sleep(0.25)
