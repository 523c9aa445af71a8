from tests.service.problems import article, order, problem

DAY = problem([article("A")], [order("O"), order("P")])


def test_a_plan_a_what_if_and_their_refusals(client):
    plan = client.post("/plan", json=DAY).json
    assert (plan["status"], plan["profit"], plan["opened_boxes"]) == ("optimal", 100, ["B1"])

    answer = client.post("/what-if", json=DAY | {"change": {"plant": {"outputs": 0}}})
    assert answer.json["profit_change"] == -100

    conflict = client.post("/plan", json=DAY | {"select": {"orders": ["O", "P"]}})
    assert (conflict.status_code, conflict.mimetype) == (409, "application/problem+json")
    assert (conflict.json["orders"], conflict.json["short_kg"]) == (["O", "P"], 10)

    misspelt = client.post("/plan", json=DAY | {"time_limit": 3})
    assert (misspelt.status_code, misspelt.json["status"]) == (422, 422)
    assert misspelt.json["errors"] == [
        {
            "pointer": "/time_limit",
            "detail": '"time_limit" is unknown. Did you mean "time_limit_s"?',
        }
    ]

    for broken in (b"{", b"[]", b'{"\\ud800": 1}', b'{"articles": [{"id": "\\ud800"}]}'):
        assert client.post("/plan", data=broken).status_code in (400, 422)


def test_a_body_over_the_limit_is_refused(make_runtime):
    from service.app import create_app

    client = create_app(make_runtime(max_upload_mb=1)).test_client()
    answer = client.post("/plan", data=b" " * 2**21)
    assert (answer.status_code, "1 MB" in answer.json["detail"]) == (413, True)
