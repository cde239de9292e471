"""The data folder is a small file system of its own, so the disk really fills."""

import shutil
from pathlib import Path

import pytest
import requests
from harness import MIB, Postern, announce, append

MOUNT_AND_RUN = """
cp -a "$POSTERN_DATA_DIR" "$POSTERN_DATA_DIR.before"
mount -t tmpfs -o size=48m tmpfs "$POSTERN_DATA_DIR"
cp -a "$POSTERN_DATA_DIR.before/." "$POSTERN_DATA_DIR"
exec "$0"
"""


@pytest.fixture(params=["8MiB", "0"])
def cramped(tmp_path, request):
    server = Postern(tmp_path, disk_reserve=request.param)
    server.wrapper = ["unshare", "--map-root-user", "--mount", "sh", "-ec", MOUNT_AND_RUN]
    with server:
        server.disk = Path(f"/proc/{server.process.pid}/root{tmp_path}/data")
        yield server


def parts(server):
    return sorted(path for path in (server.disk / "files").rglob("*") if path.is_file())


def test_a_form_that_fills_the_disk_is_refused_and_leaves_nothing(cramped):
    earlier, made = cramped.share("files", {"kept": b"kept"}), cramped.share("request")
    before = parts(cramped)
    answer = requests.post(f"{made.url}/upload", files={"files": ("big", bytes(60 * MIB))})
    assert (answer.status_code, "no disk space" in answer.text) == (507, True)
    assert parts(cramped) == before
    assert requests.get(f"{earlier.url}/download").text == "kept"
    assert requests.post(f"{made.url}/upload", files={"files": ("small", b"x")}).ok


def test_a_resumable_upload_is_refused_up_front_or_when_the_disk_fills(cramped):
    made = cramped.share("request")
    assert announce(f"{made.url}/tus", 60 * MIB).status_code == 507
    upload = announce(f"{made.url}/tus", 20 * MIB).headers["Location"]

    assert append(upload, 0, bytes(MIB)).status_code == 204
    free = shutil.disk_usage(cramped.disk).free
    (cramped.disk / "something else").write_bytes(bytes(free - 10 * MIB))
    answer = append(upload, MIB, bytes(19 * MIB))
    assert (answer.status_code, "no disk space" in answer.text) == (507, True)
    assert parts(cramped) == []
    assert requests.get(made.url).ok
