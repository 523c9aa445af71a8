"""Work for child processes, which import it by name."""

import os
import subprocess
import sys
import time

from service.errors import BadInput
from service.i18n import language


def identify(runtime, watch):
    os.write(1, b"noise from a native library")
    return os.getpid(), language()


def refuse(runtime, watch):
    raise BadInput.at("/here", "Mend it.")


def wait_for_cancel(runtime, watch):
    watch.report({"pid": os.getpid()})
    while not watch.cancelled():
        time.sleep(0.01)
    return "best so far"


def hang(runtime, seconds, watch):
    helper = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(300)"])
    watch.report({"pids": [os.getpid(), helper.pid]})
    watch.expect(seconds)
    time.sleep(300)


def hoard(runtime, watch):
    ballast = b"x" * 500 * 2**20
    time.sleep(300)
    return len(ballast)
