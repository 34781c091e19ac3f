"""Try the `mechrules` command of this interpreter's environment, in an empty folder and without the extras."""

import json
import math
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

COMMAND = Path(sys.executable).parent / "mechrules"
CASE = Path(__file__).resolve().parent.parent / "examples" / "worm-reducer.yaml"


def main(folder: str) -> None:
    def mechrules(*words: str) -> str:
        return subprocess.run(
            [COMMAND, *words], cwd=folder, check=True, stdout=subprocess.PIPE, encoding="utf-8"
        ).stdout

    def outputs(*words: str) -> dict[str, Any]:
        result = json.loads(mechrules("run", "worm-reducer", CASE.name, "--json", *words))
        return {name: output["value"] for name, output in result["outputs"].items()}

    shutil.copy(CASE, folder)
    found = outputs("--trace", "trace.json")
    assert (found["size"], found["ratio"], found["motor_power"]) == ("Ч-125M", 31.5, 3), found
    assert math.isclose(found["design_torque"], 554.4), found
    printed = outputs("--override", "K3=0.8", "--override", "K6=1.2", "--reason", "as printed")
    assert (printed["size"], round(printed["design_torque"])) == ("Ч-125M", 484), printed
    for line in (
        "verify trace.json",
        "report trace.json -o report.html",
        "new pack",
        "check pack",
        "test",
        "docs -o book",
    ):
        mechrules(*line.split())
    print("The installed command gives the worked example.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as empty:
        main(empty)
