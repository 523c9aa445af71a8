"""The solver's process and Java, each killed and hung, under a request and under a job."""

import psutil
import pytest

from service.app import create_app
from service.children.child import Child
from tests.faults.processes import living, running
from tests.servers import wait_until
from tests.service.plant_days import EASY, answer, hard_problem, has_ended, job_when
from tests.service.problems import article, order


def as_a_request(client, problem):
    return answer(client.post("/plan", json=problem), 503)


def as_a_job(client, problem):
    job = job_when(client, answer(client.post("/jobs/problem", json=problem)), has_ended)
    assert job["state"] == "failed"
    return job["error"]


@pytest.mark.parametrize(
    ("blow", "words"), [("kill", "was killed"), ("suspend", "far past its time limit")]
)
def test_the_solver(make_runtime, monkeypatch, blow, words):
    client = create_app(make_runtime(solver_grace_s=1, solver_niceness=0)).test_client()
    receive, victims = Child._receive, []

    def strike_as_the_search_begins(child):
        kind, value = receive(child)
        if kind == "expect" and value:
            victims.append(psutil.Process(child._process.pid))
            getattr(victims[-1], blow)()
        return kind, value

    with monkeypatch.context() as patch:
        patch.setattr(Child, "_receive", strike_as_the_search_begins)
        for ask in (as_a_request, as_a_job):
            assert words in ask(client, hard_problem(time_limit_s=1))["detail"]
    assert (len(victims), living(victims)) == (2, [])
    assert answer(client.post("/plan", json=EASY))["profit"] == 100


def strike_java(failure, blow):
    def found():
        return running(psutil.Process().children(recursive=True), "java")

    victims = wait_until(lambda: found() or failure.done())
    victims = [] if victims is True else victims
    for java in victims:
        getattr(java, blow)()
    return victims


@pytest.mark.parametrize(
    ("blow", "time_limit_s", "words"),
    [("kill", 120, "Java was killed"), ("suspend", 2, "did not finish within its time limit")],
)
def test_java(own_ontology, make_runtime, background, blow, time_limit_s, words):
    client = create_app(
        make_runtime(java_time_limit_s=time_limit_s, solver_niceness=0)
    ).test_client()
    problem = EASY | {"articles": [article("A1", category="13.1.1", contains=["milk"])]}
    problem |= {"orders": [order("O1", "13.1")]}
    for ask in (as_a_request, as_a_job):
        failure = background(ask, client, problem)
        victims = strike_java(failure, blow)
        assert words in failure.result()["detail"]
        wait_until(lambda victims=victims: not living(victims))
    if blow == "suspend":
        # On a busy machine a sound Java needs more than the short limit too.
        client = create_app(make_runtime()).test_client()
    assert answer(client.post("/plan", json=problem))["profit"] == 100
