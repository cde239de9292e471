"""Breaks things under a running server, then checks that nothing acknowledged is lost.

ROUNDS and SEED choose the run. Each kind of fault comes in turn; the seed sets when it strikes.
"""

import hashlib
import itertools
import os
import random
import shutil
import subprocess
import threading
import time
from collections import Counter
from contextlib import ExitStack, suppress
from pathlib import Path

import pytest
import requests
from harness import MIB, Postern, Postgres, announce, append, eventually

ROUNDS, SEED = int(os.environ.get("ROUNDS", "10")), int(os.environ.get("SEED", "410"))
LIMIT = 5


class Traffic:
    """Opens, uploads, revokes and deletes, and remembers what the server acknowledged."""

    def __init__(self, postern, chance):
        self.postern, self.chance, self.api = postern, chance, f"{postern.url}/api/v1"
        self.opened, self.revoked, self.uploads, self.statuses = Counter(), [], [], set()
        self.share = postern.post("/shares", kind="redirect", target_url=postern.url)["id"]
        self.request = postern.post("/shares", kind="request")["id"]
        self.tus = postern.post(f"/shares/{self.request}/links")["url"] + "/tus"
        self.is_over = threading.Event()
        works = [self.open, self.open, self.upload, self.revoke, self.give_clean_up_work]
        self.threads = [threading.Thread(target=self.repeat, args=[work]) for work in works]
        for thread in self.threads:
            thread.start()

    def repeat(self, work):
        while not self.is_over.is_set():
            try:
                work()
            except requests.RequestException:
                time.sleep(0.05)

    def stop(self):
        self.is_over.set()
        for thread in self.threads:
            thread.join()

    def open(self):
        link = self.postern.post(f"/shares/{self.share}/links", max_uses=LIMIT)
        for _ in range(LIMIT + 2):
            with suppress(requests.ConnectionError):
                status = requests.post(link["url"], allow_redirects=False).status_code
                self.opened[link["id"]] += status == 303
                # A failure must never pass for a dead link.
                self.statuses.add((link["id"], status))

    def revoke(self):
        link = self.postern.post(f"/shares/{self.share}/links")
        self.postern.post(f"/links/{link['id']}/revoke")
        self.revoked.append(link["url"])

    def upload(self):
        content = self.chance.randbytes(300_000)
        (created := announce(self.tus, len(content))).raise_for_status()
        self.uploads.append(
            upload := {"url": created.headers["Location"], "content": content, "acked": 0}
        )
        for offset in range(0, len(content), 100_000):
            answer = append(upload["url"], offset, content[offset : offset + 100_000])
            # A full disk ends an unfinished upload, and says so.
            upload["acked"] = (
                offset + 100_000
                if answer.ok
                else None
                if answer.status_code == 507
                else upload["acked"]
            )
            answer.raise_for_status()
        time.sleep(0.05)

    def give_clean_up_work(self):
        note = self.postern.post("/shares", kind="note", note="x")["id"]
        self.postern.post(f"/shares/{note}/links", expires_in=1)
        files = self.postern.post("/shares", kind="files")["id"]
        self.postern.api.post(f"{self.api}/shares/{files}/files?name=a", b"x")
        self.postern.api.delete(f"{self.api}/shares/{files}")

    def check(self):
        get = self.postern.api.get
        export = get(f"{self.api}/audit/export?format=csv&action=open&share_id={self.share}").text
        for link in get(f"{self.api}/shares/{self.share}").json()["links"]:
            assert self.opened[link["id"]] <= link["use_count"] == export.count(link["id"]) <= LIMIT
            assert (link["id"], 410) not in self.statuses or link["use_count"] == LIMIT
        assert {status for _, status in self.statuses} <= {303, 410, 503}
        assert all(requests.get(url).status_code == 410 for url in self.revoked)

        uploads = [upload for upload in self.uploads if upload["acked"] is not None]
        for upload in uploads:
            state = requests.head(upload["url"], headers={"Tus-Resumable": "1.0.0"})
            offset = int(state.headers["Upload-Offset"])
            assert offset >= upload["acked"]
            append(upload["url"], offset, upload["content"][offset:]).raise_for_status()
        files = f"{self.api}/shares/{self.request}"
        stored = [get(f"{files}/files/{file['id']}").content for file in get(files).json()["files"]]
        digests = [
            {hashlib.sha256(c).digest() for c in side}
            for side in (stored, [u["content"] for u in uploads])
        ]
        assert digests[0] == digests[1]
        self.postern.api.delete(files)
        self.postern.command("audit", "verify")
        return sum(self.opened.values()) + len(self.revoked) + len(uploads)


def kill(postern, _):
    postern.kill()
    postern.start()


def kill_during_clean_up(postern, _):
    postern.kill()
    time.sleep(1)
    # A server cleans up as it starts.
    process = subprocess.Popen([postern.binary], env=postern.env, stderr=subprocess.DEVNULL)
    time.sleep(postern.chance.uniform(0.02, 0.15))
    process.kill()
    process.wait()
    postern.start()


def lose_storage(postern, _):
    files = postern.data / "files"
    away = files.rename(files.with_name("away"))
    assert requests.get(f"{postern.url}/readyz").status_code == 503
    time.sleep(0.4)
    away.rename(files)


def fill_disk(postern, _):
    ballast = postern.data / "ballast"
    with suppress(OSError), ballast.open("wb", buffering=0) as file:
        for _ in range(shutil.disk_usage(ballast.parent).total // MIB):
            file.write(bytes(MIB))
    time.sleep(0.6)
    ballast.unlink()


def crash_postgres(_, postgres):
    postgres.crash()
    time.sleep(0.3)
    postgres.start()


@pytest.fixture
def small_disk(tmp_path):
    """A file system of its own. A process keeps it mounted, and others reach it through that one."""
    script = f"mount -t tmpfs -o size=256m tmpfs {tmp_path} && echo && exec sleep 7200"
    run = ["unshare", "--map-root-user", "--mount", "sh", "-c", script]
    with subprocess.Popen(run, stdout=subprocess.PIPE) as holder:
        assert holder.stdout.readline()
        yield holder.pid, tmp_path
        holder.kill()


@pytest.mark.parametrize("database", ["sqlite", "postgres"])
def test_nothing_acknowledged_is_lost(tmp_path_factory, small_disk, database):
    holder, mount = small_disk
    faults = [kill, kill_during_clean_up, lose_storage, fill_disk]
    with ExitStack() as stack:
        settings, postgres = (
            {"rate_limit": "0", "disk_reserve": "0", "data_dir": f"{mount}/data"},
            None,
        )
        if database == "postgres":
            settings["database_url"] = (postgres := stack.enter_context(Postgres())).url
            faults.append(crash_postgres)
        folder = tmp_path_factory.mktemp("faults")
        (inside := folder / "postern").write_text(
            f'#!/bin/sh\nexec nsenter -t {holder} -U -m --preserve-credentials {Postern(folder).binary} "$@"\n'
        )
        inside.chmod(0o755)
        postern = stack.enter_context(Postern(folder, str(inside), **settings))
        postern.chance, postern.data = random.Random(SEED), Path(f"/proc/{holder}/root{mount}/data")
        for fault in itertools.islice(itertools.cycle(faults), ROUNDS // 2):
            traffic = Traffic(postern, postern.chance)
            try:
                time.sleep(postern.chance.uniform(0.2, 0.7))
                fault(postern, postgres)
                eventually(lambda: requests.get(f"{postern.url}/readyz").ok)
                time.sleep(0.2)
            finally:
                traffic.stop()
            assert traffic.check() > 0, fault.__name__
