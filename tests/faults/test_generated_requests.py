"""Schemathesis calls every route with requests made from the OpenAPI description."""

import os
import socket
import subprocess
import sys
from pathlib import Path

from service.access import add_account, issue_token
from service.access.schemas import NewAccount, NewToken

EXAMPLES = Path(__file__).parents[2] / "examples"
CHECKS = "not_a_server_error,content_type_conformance,response_schema_conformance"


def test_no_request_causes_a_fault(launch, runtime, client, monkeypatch, tmp_path):
    for rows in ("stock", "orders"):
        client.post(f"/import/{rows}", data=(EXAMPLES / f"{rows}.csv").read_bytes())
    client.patch("/plant", json={"outputs": 3})
    assert (
        client.post(f"/plans/{client.post('/plans', json={}).json['id']}/commit").status_code == 200
    )
    # With an account in place, a generated one cannot lock the run out.
    add_account(runtime, NewAccount(name="tester", password="long enough", role="manager"), "test")
    token = issue_token(runtime, NewToken(account="tester", name="generated"), "test").token

    # Bound and never listening: should a request switch look-ups on, they stay on this machine.
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{closed.getsockname()[1]}"
        monkeypatch.setenv("SORT_DSS_OPEN_FOOD_FACTS_URL", address)
        monkeypatch.setenv("SORT_DSS_MAX_TIME_LIMIT_S", "15")
        server = launch("serve").ready()
        run = subprocess.run(
            [
                *(sys.executable, "-m", "schemathesis.cli", "run"),
                str(server.client.base_url.join("/openapi.json")),
                *("--header", f"Authorization: Bearer {token}"),
                *("--exclude-operation-id", "access_revoke_token"),
                *("--checks", CHECKS, "--seed", "1", "--suppress-health-check", "all"),
                *("--phases", os.environ.get("SORT_DSS_TEST_PHASES", "fuzzing")),
                *("--max-examples", os.environ.get("SORT_DSS_TEST_EXAMPLES", "8")),
                *("--request-timeout", "120", "--no-shrink", "--generation-database", "none"),
            ],
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            cwd=tmp_path,
        )
    assert run.returncode == 0, run.stdout + run.stderr
    assert "Traceback" not in server.said()
    statuses = [request["status"] for request in server.logged("request")]
    assert {200, 404, 422} <= set(statuses)
    assert statuses.count(401) < len(statuses) / 10
