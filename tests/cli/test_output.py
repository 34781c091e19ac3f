"""Output that cannot be delivered never ends with the status of a verdict."""

import os
import subprocess
import sys

import pytest

from support import WORM_CASE

resource = pytest.importorskip("resource")
pytestmark = [pytest.mark.slow, pytest.mark.parametrize("unbuffered", ["", "1"])]


def explained(stdout, unbuffered, *more, **options):
    command = [sys.executable, "-m", "mechrules", "run", "worm-reducer", WORM_CASE, *more]
    environment = os.environ | {"PYTHONUNBUFFERED": unbuffered, "PYTHONDONTWRITEBYTECODE": "1"}
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=environment, text=True, **options)


@pytest.mark.parametrize("more", [(), ("--explain",), ("--json",)])
def test_a_closed_pipe_is_no_failed_check(unbuffered, more):
    reading, writing = os.pipe()
    os.close(reading)
    done = explained(writing, unbuffered, *more)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.parametrize("more", [(), ("--explain", "--json")])
def test_a_file_that_takes_only_a_part_is_an_error(tmp_path, unbuffered, more):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

    with (tmp_path / "answer").open("w") as file:
        done = explained(file, unbuffered, *more, preexec_fn=limit)
    assert done.returncode == 2
    assert done.stderr == "stdout: error [cannot-write]: cannot write: File too large\n"
