"""`postern send` and `postern get` across a restart of the server, and of themselves."""

import os
import signal
import subprocess

import pytest
from harness import BINARY, MIB, eventually


@pytest.fixture
def client(postern):
    env = {"POSTERN_URL": postern.url, "POSTERN_API_KEY": postern.key}
    env = os.environ | env | {"XDG_STATE_HOME": str(postern.folder)}
    return lambda *arguments: subprocess.Popen(
        [BINARY, *arguments], cwd=postern.folder, env=env, stdout=subprocess.PIPE, text=True
    )


def stored(folder, pattern):
    return sum(path.stat().st_size for path in folder.rglob(pattern) if path.is_file())


@pytest.mark.parametrize("victim", ["server", "client"])
def test_transfers_resume(postern, client, film, victim):
    def interrupted(arguments, has_begun):
        process = client(*arguments)
        while not has_begun():
            assert process.poll() is None
        process.send_signal(signal.SIGSTOP)
        if victim == "server":
            postern.kill()
            postern.start()
            process.send_signal(signal.SIGCONT)
        else:
            process.kill()
            process = client(*arguments)
        printed = process.communicate()[0].strip()
        assert process.returncode == 0
        return printed

    (postern.folder / "film.mov").write_bytes(content := film * 4)
    parts = postern.folder / "data/files"
    url = interrupted(["send", "film.mov", "--max-uses=1"], lambda: stored(parts, "*") > 40 * MIB)
    interrupted(["get", url, "-o", "copy"], lambda: stored(postern.folder, "*.part") > MIB)
    assert (postern.folder / "copy").read_bytes() == content

    api = f"{postern.url}/api/v1"
    (share,) = postern.api.get(f"{api}/shares").json()["items"]
    assert len(share["files"]) == 1
    downloads = f"{api}/audit?action=download"
    eventually(
        lambda: any(e["detail"].get("offset") for e in postern.api.get(downloads).json()["items"])
    )


def test_get_takes_a_link_in_angle_brackets(postern, client):
    (postern.folder / "letter.txt").write_text("content")
    url = client("send", "letter.txt").communicate()[0].strip()
    assert client("get", f"<{url}>", "-o", "copy").wait() == 0
    assert (postern.folder / "copy").read_text() == "content"
