import shutil
from contextlib import ExitStack, closing

import pytest

from service.app import create_app
from service.backup import back_up
from service.runtime import Runtime
from service.settings import load_settings
from tests.service.plant_days import stock_up


@pytest.fixture
def new_plant(tmp_path, ontology_folder, request):
    """A data folder of its own, with the shared ontology's builds to spare it HermiT."""
    with ExitStack() as stack:

        def make(name, database="sqlite"):
            home = tmp_path / name
            if not home.exists():
                shutil.copytree(ontology_folder / "builds", home / "ontology" / "builds")
                if database == "postgresql":
                    url = stack.enter_context(request.getfixturevalue("postgres").database())
                    (home / "settings.toml").write_text(f'database_url = "{url}"\n', "utf-8")
            return stack.enter_context(closing(Runtime(load_settings(home))))

        yield make


@pytest.fixture
def backup(runtime, tmp_path):
    """Of the small plant that `runtime` then holds."""
    stock_up(create_app(runtime).test_client())
    back_up(runtime, tmp_path / "plant.backup")
    return tmp_path / "plant.backup"
