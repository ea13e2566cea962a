"""Jobs timed in turn within one run, so that their ratio does not depend on how busy the machine is."""

import statistics
import time


def interleaved(jobs, rounds):
    """The median time of each job in milliseconds, and its answer. A first round, not counted, warms them up."""
    times, answers = [[] for _ in jobs], [job() for job in jobs]
    for _ in range(rounds):
        for job, own in zip(jobs, times):
            start = time.perf_counter()
            job()
            own.append(1000 * (time.perf_counter() - start))
    return [statistics.median(own) for own in times], answers


def ratio_line(job, peer, ours, theirs):
    print(f"{job:44} {ours:9.2f} ms   {peer:22} {theirs:9.2f} ms   ratio {ours / theirs:.3f}")
