"""Time a survey and watch its memory: python -m benchmarks.survey FOLDER --out NEW.csv [survey options]"""

import subprocess
import sys
import time
from contextlib import suppress

import psutil

from benchmarks.common import print_table

_MB = 10**6


def main() -> None:
    start = time.perf_counter()
    survey = psutil.Popen([sys.executable, "-m", "clones", "survey", *sys.argv[1:]])
    memory: list[tuple[int, int]] = []
    while survey.poll() is None:
        with suppress(psutil.Error):
            workers = (worker.memory_info().rss for worker in survey.children())
            memory.append((survey.memory_info().rss, max(workers, default=0)))
        time.sleep(0.25)
    if survey.returncode:
        raise subprocess.CalledProcessError(survey.returncode, survey.args)
    wall, used = time.perf_counter() - start, psutil.Process().cpu_times()
    print(f"{wall:.0f} s of wall time, {used.children_user + used.children_system:.0f} s of CPU time")
    quarters = [memory[len(memory) * k // 4 : len(memory) * (k + 1) // 4] or [(0, 0)] for k in range(4)]
    print_table(
        "Peak resident memory",
        ["quarter of the run", "the command (MB)", "its largest worker (MB)"],
        (
            [k, *(max(sizes) // _MB for sizes in zip(*part, strict=True))]
            for k, part in enumerate(quarters, 1)
        ),
    )


if __name__ == "__main__":
    main()
