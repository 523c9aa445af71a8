from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from service import access
from service.access.schemas import AccountChange
from service.errors import Conflict
from tests.service.access.helpers import PASSWORD, STRANGER


def test_the_first_account_is_a_manager_and_closes_the_door(client):
    account = {"name": " Zoë ", "role": "viewer", "password": PASSWORD}
    assert client.post("/accounts", json=account).status_code == 409
    assert client.post("/accounts", json=account | {"role": "manager"}).json["name"] == "zoë"
    assert client.get("/me").status_code == 401


def test_bad_accounts_are_refused_without_repeating_the_password(client, staff):
    def add(**fields):
        account = {"name": "olga", "role": "viewer", "password": PASSWORD} | fields
        return client.post("/accounts", json=account, headers=staff["manager"])

    assert add(name="ANNA").status_code == 409
    assert add(name="(local)").json["errors"][0]["pointer"] == "/name"
    short = add(password="tiny")
    assert short.json["errors"][0]["pointer"] == "/password"
    assert "tiny" not in short.text
    for path in ("/accounts/nobody", "/accounts/a%00b", "/tokens/99", f"/tokens/{10**30}"):
        assert client.delete(path, headers=staff["manager"]).status_code == 404


def test_the_last_manager_stays(client, staff):
    anna = {"path": "/accounts/anna", "headers": staff["manager"]}
    assert client.delete(**anna).status_code == 409
    assert client.patch(**anna, json={"role": "viewer"}).status_code == 409
    assert client.delete("/accounts/vito", headers=staff["manager"]).status_code == 204
    assert "--last" in client.delete(**anna).json["detail"]


def test_two_managers_cannot_remove_each_other_at_once(backend, runtime, staff):
    access.change_account(runtime, "vito", AccountChange(role="manager"), "test")

    def remove(name):
        with suppress(Conflict):
            access.remove_account(runtime, name, "test")

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(remove, ["anna", "vito"]))
    assert len(access.list_accounts(runtime)) == 1


def test_a_token_works_from_anywhere_until_it_is_revoked(client, staff):
    new = {"account": "anna", "name": "dashboard", "role": "viewer"}
    issued = client.post("/tokens", json=new, headers=staff["manager"]).json
    bearer = {"Authorization": f"Bearer {issued['token']}", "Host": "plant.test"}
    caller = client.get("/me", headers=bearer, environ_base=STRANGER).json
    assert caller == {"name": "anna", "role": "viewer", "via": "token"}
    assert client.get("/me", auth=("any", issued["token"])).status_code == 200
    assert client.get("/me", auth=("anna", PASSWORD)).status_code == 401
    assert issued["token"] not in client.get("/tokens", headers=staff["manager"]).text
    client.delete(f"/tokens/{issued['id']}", headers=staff["manager"])
    assert client.get("/me", headers=bearer).status_code == 401


def test_a_token_never_outranks_or_outlives_its_account(client, runtime, staff):
    new = {"account": "vito", "name": "more", "role": "manager"}
    assert client.post("/tokens", json=new, headers=staff["manager"]).status_code == 422
    access.change_account(runtime, "vito", AccountChange(role="manager"), "test")
    access.change_account(runtime, "anna", AccountChange(role="viewer"), "test")
    assert client.get("/me", headers=staff["manager"]).json["role"] == "viewer"
    access.remove_account(runtime, "anna", "test")
    assert client.get("/me", headers=staff["manager"]).status_code == 401


def test_changes_are_logged_by_who_made_them_and_no_secret_is_stored(client, staff, home):
    client.patch("/accounts/vito", json={"password": "a new password"}, headers=staff["manager"])
    newest = client.get("/changes", headers=staff["manager"]).json["results"][0]
    assert (newest["actor"], newest["subject_id"]) == ("anna (token erp)", "vito")
    stored = b"".join(path.read_bytes() for path in home.glob("plant.sqlite*"))
    assert b"vito" in stored
    for secret in (PASSWORD, "a new password", staff["manager"]["Authorization"][7:]):
        assert secret.encode() not in stored


def test_the_commands_manage_accounts_and_tokens(backend, run, client):
    assert run("account", "add", "anna", input=f"{PASSWORD}\n" * 2).exit_code == 0
    assert run("account", "add", "vito", "--password-stdin", input=f"{PASSWORD}\r\n").exit_code == 0
    rows = [line.split("\t")[:2] for line in run("account", "list").stdout.splitlines()]
    assert rows == [["anna", "manager"], ["vito", "viewer"]]
    bearer = {"Authorization": "Bearer " + run("token", "add", "vito", "erp").stdout.strip()}
    change = {"current_password": PASSWORD, "password": "another one"}
    assert client.post("/me/password", json=change, headers=bearer).status_code == 204
    assert run("account", "password", "vito", "--password-stdin", input=PASSWORD).exit_code == 0
    assert client.post("/me/password", json=change, headers=bearer).status_code == 204
    assert run("token", "list").stdout.startswith("1\tvito\terp\tviewer")
    run("token", "revoke", 1)
    assert client.get("/me", headers=bearer).status_code == 401
    assert "last manager" in run("account", "remove", "anna", "--last").stderr
    run("account", "role", "vito", "manager")
    assert run("account", "remove", "anna").exit_code == 0
    assert run("account", "remove", "vito").exit_code == 1
    assert run("account", "remove", "vito", "--last").exit_code == 0
    assert client.get("/me").json["via"] == "loopback"
