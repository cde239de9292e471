"""Sends a 5 GiB file up and down, zips it, and does the same with 10,000 small files.

Run it as `tests/.venv/bin/python benches/large_files.py`. It needs 12 GiB of free disk.
"""

import hashlib
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import requests

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests/clients"))
from harness import MIB, ROOT, Made, Postern, announce, append

CHUNK = 32 * MIB
CHUNKS = 160


@contextmanager
def timed(server: Postern, work: str) -> Iterator[None]:
    began = time.monotonic()
    yield
    print(f"{work}: {time.monotonic() - began:.1f} s, peak memory {server.memory():.0f} MiB")


def upload_large(made: Made) -> str:
    digest, noise = hashlib.sha256(), os.urandom(CHUNK - 8)
    url = announce(f"{made.url}/tus", CHUNK * CHUNKS).headers["Location"]
    for index in range(CHUNKS):
        chunk = index.to_bytes(8) + noise
        digest.update(chunk)
        append(url, index * CHUNK, chunk).raise_for_status()
    return digest.hexdigest()


def download(server: Postern, made: Made, path: Path) -> None:
    with server.owner.get(f"{made.page}/download", stream=True) as answer, path.open("wb") as out:
        answer.raise_for_status()
        out.writelines(answer.iter_content(MIB))


def check_zip(path: Path, entries: int) -> None:
    with zipfile.ZipFile(path) as archive:
        assert len(archive.infolist()) == entries and archive.testzip() is None
    for reader in ("unzip -tq {}", "7zz t {}", "bsdtar -xOf {}", "cat {} | bsdtar -xOf -"):
        subprocess.run(reader.format(path), shell=True, check=True, stdout=subprocess.DEVNULL)
    print("  unzip, 7-Zip, bsdtar and Python accept the zip")


def measure(server: Postern, scratch: Path) -> None:
    large = server.share("request", size_cap="")
    with timed(server, "5 GiB up, by tus"):
        digest = upload_large(large)
    with timed(server, "5 GiB down"):
        download(server, large, scratch)
    with scratch.open("rb") as copy:
        assert hashlib.file_digest(copy, "sha256").hexdigest() == digest
    assert digest in server.owner.get(large.page).text
    requests.post(f"{large.url}/upload", files={"files": ("한글.txt", b"small")}).raise_for_status()
    with timed(server, "5 GiB and a small file, zipped"):
        download(server, large, scratch)
    check_zip(scratch, 2)

    with timed(server, "10,000 files up, in one form"):
        many = server.share("files", {f"{n // 100}/{n}.txt": b"%d" % n for n in range(10_000)})
    with timed(server, "10,000 files, first page"):
        assert "10,000 files" in requests.get(many.url).text
    with timed(server, "10,000 files, zipped"):
        download(server, many, scratch)
    check_zip(scratch, 10_000)


if __name__ == "__main__":
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    with (
        tempfile.TemporaryDirectory() as folder,
        Postern(Path(folder), str(ROOT / "target/release/postern")) as postern,
    ):
        measure(postern, Path(folder) / "download")
