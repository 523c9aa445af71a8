PASSWORD = "barley and bread"
# Reserved for documentation. It is only ever written into a request's environment.
STRANGER = {"REMOTE_ADDR": "192.0.2.7"}


def log_in(browser, name="anna", password=PASSWORD, address="127.0.0.1", **options):
    return browser.post(
        "/app/test/in",
        data={"name": name, "password": password},
        environ_base={"REMOTE_ADDR": address},
        **options,
    )
