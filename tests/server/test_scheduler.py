"""Long work makes way for quick requests, and stops for edits."""

import threading

import pytest

from ontolens.semantics.base.budget import Cancelled
from ontolens.server.lsp.scheduler import Scheduler, Urgency


class Endless:
    def __init__(self):
        self.began, self.may_end, self.runs = threading.Event(), threading.Event(), 0

    def __call__(self, token):
        self.runs += 1
        self.began.set()
        while not self.may_end.wait(0.001):
            token.checkpoint()


@pytest.fixture
def running():
    scheduler, job = Scheduler(lambda token: None), Endless()
    scheduler.start()
    future = scheduler.submit(Urgency.JOB, job)
    assert job.began.wait(30)
    yield scheduler, job, future
    job.may_end.set()


def test_a_read_is_answered_in_the_middle_of_a_job(running):
    scheduler, _, future = running
    assert scheduler.submit(Urgency.READ, lambda token: "answer").result(30) == "answer"
    assert not future.done()


def test_an_edit_cancels_a_job(running):
    scheduler, _, future = running
    scheduler.submit(Urgency.EDIT, lambda token: None).result(30)
    assert isinstance(future.exception(30), Cancelled)


def test_a_job_starts_again_after_another_change(running):
    scheduler, job, future = running
    scheduler.submit(Urgency.CHANGE, lambda token: job.may_end.set()).result(30)
    assert (future.result(30), job.runs) == (None, 2)


def test_the_client_can_cancel_a_job_that_has_begun(running):
    scheduler, _, future = running
    future.cancel()
    assert scheduler.submit(Urgency.JOB, lambda token: "next").result(30) == "next"


def test_background_work_gives_way_and_carries_on():
    background = Endless()
    scheduler = Scheduler(background)
    scheduler.start()
    assert background.began.wait(30)
    scheduler.submit(Urgency.EDIT, lambda token: background.began.clear()).result(30)
    assert background.began.wait(30)
    background.may_end.set()
