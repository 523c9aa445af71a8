from pathlib import Path

import pytest

REFERENCE_FOLDER = Path(__file__).parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """Outside documents and data, which the project may read in tests but not ship."""
    if not (REFERENCE_FOLDER / "contract.md").exists():
        pytest.skip("the folder of outside reference material is not beside this checkout")
    return REFERENCE_FOLDER
