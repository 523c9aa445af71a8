#!/usr/bin/env python3
"""Sets the project up in .venv, with the locked versions, and runs a command there.

python bootstrap.py test [PYTEST OPTIONS]
python bootstrap.py COMMAND [OPTIONS]       any command of sort-dss, such as demo
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))


def install(lock_name: str) -> None:
    lock, installed = ROOT / lock_name, ENVIRONMENT / lock_name
    wanted = lock.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    if installed.exists() and installed.read_bytes() == wanted:
        return
    print(f"Installing into {ENVIRONMENT}. This happens once.", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps"]
    subprocess.run([*pip, "-r", str(lock), "-e", str(ROOT)], check=True, stdout=sys.stderr)
    installed.write_bytes(wanted)


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("sort-dss needs Python 3.11 or newer.")
    testing = words[:1] == ["test"]
    try:
        install("requirements-dev.lock" if testing else "requirements.lock")
    except subprocess.CalledProcessError:
        sys.exit("The installation failed, for the reason above. Mend it and run this again.")
    if testing:
        os.chdir(ROOT)
        # The slowest files are collected first, and must not be left for the end.
        sharing = ["-n", "2", "--dist", "loadfile", "--no-loadscope-reorder"]
        command = [PYTHON, "-m", "pytest", *sharing, *words[1:]]
    else:
        command = [PYTHON, str(ROOT / "manage.py"), *words]
    if os.name != "nt":
        # Replacing this process lets signals reach the service.
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
