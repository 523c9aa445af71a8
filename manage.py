#!/usr/bin/env python3
"""The sort-dss command, from a checkout."""

import sys
from importlib.metadata import PackageNotFoundError, version

if __name__ == "__main__":
    try:
        version("sort-dss")
    except PackageNotFoundError:
        from bootstrap import main as set_up_and_run

        sys.exit(set_up_and_run(sys.argv[1:]))

    from service.cli import main

    main()
