"""Runs the built binary, and drives its pages as an owner would. The benchmarks use this too."""

import os
import re
import socket
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Self

import requests

ROOT = Path(__file__).resolve().parents[2]
BINARY = os.environ.get("POSTERN_BINARY", str(ROOT / "target/debug/postern"))
PASSWORD = "plum orbit canvas 417"
MIB = 2**20


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def eventually(is_so: Callable[[], object], seconds: float = 30) -> None:
    deadline = time.monotonic() + seconds
    while not is_so():
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.05)


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Postern:
    """A server on loopback with one admin, whose settings are given without their prefix."""

    def __init__(self, folder: Path, binary: str = BINARY, **settings: str) -> None:
        self.folder, self.binary, self.port = folder, binary, free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        settings = {"data_dir": f"{folder}/data", "listen": f"127.0.0.1:{self.port}", **settings}
        self.env = os.environ | {f"POSTERN_{name.upper()}": v for name, v in settings.items()}
        self.log = folder / f"log-{self.port}"
        self.wrapper: list[str] = []

    def command(self, *arguments: str, stdin: str = "") -> str:
        run = [self.binary, *arguments]
        return subprocess.check_output(run, env=self.env, input=stdin, text=True)

    def start(self) -> None:
        with self.log.open("a") as log:
            run = [*self.wrapper, self.binary]
            self.process = subprocess.Popen(run, env=self.env, stdout=log, stderr=log)
        eventually(lambda: is_listening(self.port))
        requests.get(f"{self.url}/healthz", timeout=60).raise_for_status()

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def __enter__(self) -> Self:
        add = ["user", "add", "admin@example.com", "--role", "admin", "--password-stdin"]
        self.command(*add, stdin=PASSWORD)
        self.start()
        self.owner = requests.Session()
        form = {"email": "admin@example.com", "password": PASSWORD, "csrf": self._hidden("/login")}
        self.owner.post(f"{self.url}/login", form).raise_for_status()
        self.owner.headers["X-CSRF-Token"] = self._hidden("/dashboard")
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    def _hidden(self, route: str, name: str = "csrf") -> str:
        return re.findall(f'name="{name}" value="(.*?)"', self.owner.get(self.url + route).text)[0]

    def share(self, kind: str, files: dict[str, bytes] | None = None, **fields: str) -> "Made":
        fields = {"kind": kind, "form_key": self._hidden("/shares/new", "form_key"), **fields}
        parts = [("files", file) for file in (files or {}).items()]
        page = self.owner.post(f"{self.url}/shares/new", fields, files=parts)
        page.raise_for_status()
        return Made(self, page.text)

    def memory(self, field: str = "VmHWM") -> float:
        """In MiB. VmHWM is the peak of the resident size, and VmRSS its present value."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"{field}:\s+(\d+)", status)[0]) / 1024


class Made:
    def __init__(self, postern: Postern, page: str) -> None:
        self.url: str = re.findall("data-link>(.*?)<", page)[0]
        self.page: str = postern.url + re.findall('data-reload-to="(.*?)"', page)[0]
