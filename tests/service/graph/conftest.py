import pytest

from service.app import create_app
from service.runtime import Runtime
from service.settings import load_settings


@pytest.fixture(scope="module")
def endpoint(tmp_path_factory, ontology_folder):
    """One application for a whole module, as its query processes take a while to start."""
    home = tmp_path_factory.mktemp("home")
    (home / "ontology").symlink_to(ontology_folder, target_is_directory=True)
    runtime = Runtime(load_settings(home, sparql_result_mb=1, sparql_time_limit_s=60))
    yield create_app(runtime)
    runtime.close()
