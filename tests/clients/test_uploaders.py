import json
import subprocess
from pathlib import Path

import pytest
import requests
from harness import MIB
from tusclient.client import TusClient


@pytest.fixture
def film_path(tmp_path, film):
    (tmp_path / "film.mov").write_bytes(film)
    return str(tmp_path / "film.mov")


def test_tus_js_client_resumes_on_a_one_use_link_after_a_restart(postern, film, film_path):
    made = postern.share("request", max_uses="1", password="pw")

    def upload(options, *stop_after):
        options = json.dumps({**options, "headers": {"X-Link-Password": "pw"}})
        script = Path(__file__).with_name("tus_upload.js")
        printed = subprocess.check_output(["node", script, film_path, options, *stop_after])
        return [line.split() for line in printed.decode().splitlines()]

    url, _ = upload({"endpoint": f"{made.url}/tus"}, str(16 * MIB))[-1]
    postern.kill()
    postern.start()
    assert int(upload({"uploadUrl": url})[0][1]) == 24 * MIB
    assert "Übersicht 🤯.mov" in postern.owner.get(made.page).text
    assert postern.owner.get(f"{made.page}/download").content == film


def test_tuspy_resumes_after_a_restart(postern, film, film_path):
    made = postern.share("request")
    client = TusClient(f"{made.url}/tus")
    first = client.uploader(film_path, chunk_size=5 * MIB, metadata={"filename": "film.mov"})
    first.upload(stop_at=15 * MIB)
    postern.kill()
    postern.start()
    second = client.uploader(film_path, chunk_size=5 * MIB, url=first.url)
    assert second.offset == 15 * MIB
    second.upload()
    assert postern.owner.get(f"{made.page}/download").content == film


def test_curl_sends_a_form_with_an_awkward_name(postern, tmp_path):
    made = postern.share("request", password="pw")
    (tmp_path / 'say "ä".txt').write_text("hello")
    form = ["-F", "password=pw", "-F", 'files=@say "ä".txt']
    subprocess.run(["curl", "-fsS", *form, f"{made.url}/upload"], cwd=tmp_path, check=True)
    answer = postern.owner.get(f"{made.page}/download")
    assert answer.text == "hello"
    assert requests.utils.unquote(answer.headers["Content-Disposition"]).endswith('say "ä".txt')
