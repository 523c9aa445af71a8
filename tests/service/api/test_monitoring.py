from prometheus_client.parser import text_string_to_metric_families

from service.app import create_app
from service.jobs import Workers
from tests.service.plant_days import EASY, answer


def metrics(client, name, *labels):
    return {
        " ".join(sample.labels[label] for label in labels): sample.value
        for family in text_string_to_metric_families(client.get("/metrics").text)
        for sample in family.samples
        if sample.name == name
    }


def test_a_sound_service_says_what_it_runs_on(client, runtime):
    health = answer(client.get("/health"))
    assert health["status"] == "ok"
    assert health["database"] == {"ok": True, "detail": "sqlite"}
    assert health["ontology"] == {"ok": True, "detail": f"2022, {runtime.knowledge().version}"}
    assert metrics(client, "sort_dss_up", "part") == {"database": 1, "ontology": 1, "workers": 1}


def test_with_redis_the_workers_are_counted(cluster, client, make_runtime):
    health = answer(client.get("/health"))
    assert (health["status"], health["workers"]["ok"]) == ("degraded", False)
    jobs = [answer(client.post("/jobs/problem", json=EASY)) for _ in range(2)]
    assert metrics(client, "sort_dss_jobs", "state")["queued"] == 2
    for job in jobs:
        answer(client.post(f"/jobs/{job['id']}/cancel"))
    counts = metrics(client, "sort_dss_jobs", "state")
    assert (counts["queued"], counts["cancelled"]) == (0, 2)

    workers = [make_runtime(), make_runtime()]
    for worker in workers:
        worker.part(Workers)
    health = answer(client.get("/health"))
    assert (health["status"], health["workers"]["detail"]) == ("ok", "2 running")
    for worker in workers:
        worker.close()
    assert metrics(client, "sort_dss_up", "part") == {"database": 1, "ontology": 1, "workers": 0}


def test_a_faulty_rule_file_is_told_without_its_path(make_runtime, home):
    (home / "ours.toml").write_text("not TOML", encoding="utf-8")
    client = create_app(make_runtime(rule_files=["ours.toml"])).test_client()
    health = answer(client.get("/health"), 503)
    assert (health["status"], health["ontology"]["ok"]) == ("down", False)
    assert "ours.toml" not in str(health)
    assert metrics(client, "sort_dss_up", "part") == {"database": 1, "ontology": 0, "workers": 1}


def test_requests_are_counted_by_route_and_not_by_address(client):
    answers = [client.get(path) for path in ("/articles/a", "/articles/b", "/none", "/articles")]
    assert len({response.headers["X-Request-Id"] for response in answers}) == 4
    assert metrics(client, "sort_dss_request_seconds_count", "route", "status") == {
        "/articles/<path:id> 404": 2,
        "unknown 404": 1,
        "/articles 200": 1,
    }
