"""The `mechrules` command, run from a checkout: `python cli.py ...`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parent / "engine"))
    from mechrules.__main__ import command

    command()
