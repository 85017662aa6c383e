import multiprocessing
import os
import signal

import pytest

from atlas.errors import Failure, InputError
from atlas.support.workers import workers


def work(task):
    if task == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    if task == "refuse":
        raise InputError("no")
    return task, os.getpid()


@pytest.fixture(autouse=True)
def _fork(monkeypatch):
    """A spawned worker could not import this module."""
    monkeypatch.setattr(multiprocessing, "Process", multiprocessing.get_context("fork").Process)


def test_tasks_are_shared_among_other_processes():
    with workers(work, 3) as run:
        results = dict(run(range(20)))
    assert sorted(results) == list(range(20))
    assert len(set(results.values()) - {os.getpid()}) == 3


@pytest.mark.parametrize(("task", "error"), [("die", Failure), ("refuse", InputError)])
def test_a_failure_reaches_the_parent_and_ends_every_worker(task, error):
    with pytest.raises(error), workers(work, 2) as run:
        list(run([1, task, 2]))
    assert not multiprocessing.active_children()
