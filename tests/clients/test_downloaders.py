import subprocess
import zipfile

import pytest
import requests

FILES = {
    "한글.pdf": b"korean",
    "Übersicht 🤯.txt": b"german",
    'a,b "c" #1 100%?.txt': b"odd",
    "tax/2026/empty": b"",
    "../../outside.txt": b"stays inside",
}


@pytest.fixture
def run(tmp_path):
    def run(*command):
        env = {"LC_ALL": "C.UTF-8", "PATH": "/usr/bin:/bin"}
        subprocess.run(command, cwd=tmp_path, env=env, check=True)

    return run


def test_curl_opens_and_downloads_in_one_request(postern, run, tmp_path):
    made = postern.share("files", {"report.pdf": b"content"}, max_uses="1", password="pw")
    run("curl", "-fsSOJ", "-X", "POST", "-d", "password=pw", f"{made.url}/download")
    assert (tmp_path / "report.pdf").read_bytes() == b"content"


@pytest.mark.parametrize("extra", [{}, {"second.txt": b"makes it a zip"}])
def test_curl_and_wget_resume_within_one_use(postern, run, tmp_path, film, extra):
    made = postern.share("files", {"film.mov": film, **extra}, max_uses="1")
    url, whole = f"{made.url}/download", postern.owner.get(f"{made.page}/download").content
    run("curl", "-fsS", "-c", "jar", "-X", "POST", made.url)
    # wget does not read the mark that curl puts on HttpOnly cookies.
    (tmp_path / "jar").write_text((tmp_path / "jar").read_text().replace("#HttpOnly_", ""))
    for resume in ("curl -fsS -b jar -C - -o out", "wget -q --load-cookies jar -c -O out"):
        # A start that differs from the file shows that it was not fetched again.
        (tmp_path / "out").write_bytes(b"?" * 1_234_567)
        run(*resume.split(), url)
        assert (tmp_path / "out").read_bytes() == b"?" * 1_234_567 + whole[1_234_567:]
    assert requests.post(url).status_code == 410


def test_aria2_fetches_over_four_connections_as_one_use(postern, run, tmp_path, film):
    made = postern.share("files", {"Übersicht.mov": film}, max_uses="1", password="pw")
    options = ["-q", "-x4", "-s4", "-k1M", "--max-download-limit=20M", "--no-conf"]
    run("aria2c", *options, "--header=X-Link-Password: pw", f"{made.url}/download")
    assert (tmp_path / "Übersicht.mov").read_bytes() == film
    assert postern.owner.get(made.page).text.count("“Übersicht.mov”") >= 5


@pytest.mark.parametrize(
    "unpack",
    [
        "unzip -q all.zip -d out",
        "7zz x -bso0 -oout all.zip",
        "bsdtar -xf all.zip -C out",
        "cat all.zip | bsdtar -xf - -C out",
        "python",
    ],
)
def test_unpackers_read_the_zip(postern, run, tmp_path, unpack):
    zipped = requests.get(postern.share("files", FILES).url + "/download").content
    (tmp_path / "all.zip").write_bytes(zipped)
    (out := tmp_path / "out").mkdir()
    if unpack == "python":
        with zipfile.ZipFile(tmp_path / "all.zip") as archive:
            assert all(entry.flag_bits & 0x800 for entry in archive.infolist())
            archive.extractall(out)
    else:
        run("sh", "-c", unpack)
    found = {str(f.relative_to(out)): f.read_bytes() for f in out.rglob("*") if f.is_file()}
    assert found == {name.replace("../", ""): content for name, content in FILES.items()}
