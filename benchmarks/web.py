"""The server on loopback: the form's time, 16 clients at once, and a long batch. Exits 1 if a target is missed.

python benchmarks/web.py
"""

import json
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import psutil
from speed import COMMAND, Figure, judged, write_drives

import mechrules

CLIENTS, REQUESTS, BATCH_ROWS = 16, 2000, 200_000
DUTY: dict[str, object] = {
    "input_speed": 1500,
    "output_speed": 47,
    "load_character": "uniform",
    "hours_per_day": 14,
    "starts_per_hour": 12,
    "lubricant": "synthetic",
    "elastic_input": "yes",
    "elastic_output": "yes",
    "worm_position": "below",
}
RUN, FORM = "/api/methods/worm-reducer/run", "/calculate/worm-reducer"
# Sends request number n, and gives a call that says whether its answer was right. Those are made afterwards.
Kind = Callable[[httpx.Client, int], Callable[[], bool]]


def duty(n: int) -> dict[str, object]:
    """No two requests have one torque, so an answer that went to the wrong client is a wrong one."""
    return {**DUTY, "output_torque": 100 + n / 2}


def typed(client: httpx.Client, n: int, tail: str = "answer", **fields: str) -> httpx.Response:
    case = json.dumps({"title": f"case {n}.", "inputs": duty(n)})
    return client.post(f"{FORM}/{tail}", files={"main": ("case.json", case)}, data=fields)


def shows(text: str, n: int) -> bool:
    result = mechrules.run("worm-reducer", duty(n))
    line = next(line for line in result.to_text().splitlines() if "Design torque" in line)
    return f">{line.split('torque')[1].strip()}<" in text and str(result.outputs["designation"]) in text


def by_program(client: httpx.Client, n: int) -> Callable[[], bool]:
    lang = ("en", "ru")[n % 2]
    answer = client.post(RUN, json={"inputs": duty(n)}, params={"lang": lang}).json()
    return lambda: bool(answer == mechrules.run("worm-reducer", duty(n), lang=lang).to_json())


def by_form(client: httpx.Client, n: int) -> Callable[[], bool]:
    answer = typed(client, n).json()
    return lambda: f"case+{n}." in answer["link"] and shows(answer["answer"], n)


def by_link(client: httpx.Client, n: int) -> Callable[[], bool]:
    text = client.get(FORM, params={name: str(value) for name, value in duty(n).items()}).text
    return lambda: shows(text, n)


def a_step(client: httpx.Client, n: int) -> Callable[[], bool]:
    steps = typed(client, n, "steps", step="design_torque").json()
    return lambda: f"<strong>{100 + n / 2:g} N·m</strong>" in steps["output_torque"]


def a_table(client: httpx.Client, n: int) -> Callable[[], bool]:
    inputs = {"shaft_line": [{"name": f"disc {n}", "inertia": 2}, {"name": "rim", "inertia": 3, "stiffness": 1e4 + n}]}
    answer = client.post("/api/methods/torsional-modes/run", json={"inputs": inputs}).json()
    return lambda: bool(answer == mechrules.run("torsional-modes", inputs).to_json())


def a_bad_value(client: httpx.Client, n: int) -> Callable[[], bool]:
    answer = client.post(RUN, json={"inputs": duty(n) | {"lubricant": f"oil {n}"}})
    return lambda: answer.status_code == 422 and f'"oil {n}"' in answer.json()["problems"][0]["message"]


def a_bad_request(client: httpx.Client, n: int) -> Callable[[], bool]:
    send: Callable[[], httpx.Response]
    status, send = (
        (422, lambda: client.post(RUN, content=f'{{"inputs": {n}')),
        (403, lambda: client.post(RUN, json={"inputs": duty(n)}, headers={"Origin": "http://elsewhere.example"})),
        (404, lambda: client.get(f"/api/methods/none-{n}")),
        (422, lambda: client.post("/api/methods/torsional-modes/run", json={"inputs": {"shaft_line": f"{n}.csv"}})),
    )[n % 7 % 4]
    answer = send()
    return lambda: answer.status_code == status and bool(answer.json()["problems"])


def a_trace(client: httpx.Client, n: int) -> Callable[[], bool]:
    """Every other one is forged."""
    trace, forged = typed(client, n, "file", kind="trace").json(), bool(n // 100 % 2)
    trace["result"]["verdict"] = "fail" if forged else "pass"
    answer = client.post("/api/verify", json=trace).json()
    return lambda: answer["ok"] is not forged and trace["case"]["title"] == f"case {n}."


_USUAL: list[Kind] = [by_program, by_form, by_program, by_form, by_link, a_step, a_table, a_bad_value, a_bad_request]


def connected(address: str) -> httpx.Client:
    return httpx.Client(base_url=address, timeout=300, trust_env=False)


def mixed(address: str, numbers: range) -> list[Callable[[], bool]]:
    def one_client(own: range) -> list[Callable[[], bool]]:
        with connected(address) as client:
            return [(a_trace if n % 100 == 0 else _USUAL[n % len(_USUAL)])(client, n) for n in own]

    with ThreadPoolExecutor(CLIENTS) as pool:
        return [check for own in pool.map(one_client, (numbers[n::CLIENTS] for n in range(CLIENTS))) for check in own]


def form_times(client: httpx.Client, going: Callable[[int], bool]) -> list[float]:
    found: list[float] = []
    while going(len(found)):
        start = time.perf_counter()
        typed(client, len(found)).raise_for_status()
        found.append(1000 * (time.perf_counter() - start))
    return found


def figures(address: str, server: psutil.Process, folder: Path) -> Iterator[Figure]:
    def memory() -> tuple[float, float]:
        return server.memory_info().rss / 1e6, sum(each.memory_info().rss for each in server.children()) / 1e6

    with connected(address) as client:
        client.get("/")
        mixed(address, range(REQUESTS, REQUESTS + 400))
        # A worker starts when first needed. Traces from every client at once start all those that verify.
        mixed(address, range(REQUESTS, REQUESTS + 100 * CLIENTS, 100))
        spent = sum(server.cpu_times()[:2])
        times = form_times(client, lambda n: n < 200)
        print(f"an answer of the form takes {1000 * (sum(server.cpu_times()[:2]) - spent) / 200:.1f} ms of processor")
        yield Figure("form, median ms", statistics.median(times), "<=", 100)

        before, start = memory(), time.perf_counter()
        checks = mixed(address, range(REQUESTS))
        seconds, after = time.perf_counter() - start, memory()
        print(f"{len(checks)} requests of {CLIENTS} clients in {seconds:.1f} s")
        print(f"server {before[0]:.0f} -> {after[0]:.0f} MB, its workers {before[1]:.0f} -> {after[1]:.0f} MB")
        yield Figure("wrong answers", sum(not check() for check in checks), "<=", 0)
        yield Figure("memory after, to before", sum(after) / sum(before), "<=", 1.1)

        write_drives(table := folder / "drives.csv", BATCH_ROWS)
        sent = {"main": (table.name, table.read_bytes())}
        with ThreadPoolExecutor(1) as pool, connected(address) as other:
            start = time.perf_counter()
            batch = pool.submit(other.post, "/plant/run", files=sent, data={"method": "worm-reducer", "kind": "csv"})
            times = form_times(client, lambda n: not batch.done())
        print(f"a batch of {BATCH_ROWS} rows in {time.perf_counter() - start:.1f} s, beside {len(times)} answers")
        yield Figure("rows of the batch", batch.result().content.count(b"\nD-"), ">=", BATCH_ROWS)
        yield Figure("form during it, median ms", statistics.median(times), "<=", 100)
        yield Figure("form during it, slowest ms", max(times), "<=", 1000)


def main() -> int:
    # Being told to stop unwinds, which stops the server too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with tempfile.TemporaryDirectory() as name:
        os.environ["MECHRULES_CACHE"] = str(Path(name) / "cache")
        os.environ.pop("MECHRULES_TOKEN", None)
        command = [*COMMAND, "serve", "--no-browser", "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                assert server.stdout
                found = list(figures(server.stdout.readline().split()[-1], psutil.Process(server.pid), Path(name)))
            finally:
                server.terminate()
    return judged(found)


if __name__ == "__main__":
    sys.exit(main())
