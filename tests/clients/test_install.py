"""`cargo install` from a package and from git gives a binary that needs no source beside it."""

import shutil
import subprocess
import tarfile

import pytest
import requests
from harness import ROOT, Postern


def from_package(folder):
    package = ["cargo", "package", "--locked", "--no-verify", "--allow-dirty"]
    subprocess.run([*package, "--target-dir", folder], cwd=ROOT, check=True)
    with tarfile.open(next(folder.glob("package/*.crate"))) as archive:
        archive.extractall(folder / "source", filter="data")
    return ["--path", next((folder / "source").iterdir())]


def from_git(folder):
    subprocess.run(["git", "clone", "--quiet", ROOT, folder / "source"], check=True)
    return ["--git", (folder / "source").as_uri(), "postern"]


@pytest.fixture(autouse=True)
def keep_the_built_binary(tmp_path):
    """`cargo install` replaces it and moves it away, and the other tests run it."""
    built = ROOT / "target/debug/postern"
    kept = shutil.move(built, tmp_path / "kept")
    yield
    shutil.move(kept, built)


@pytest.mark.parametrize("source", [from_package, from_git])
def test_an_installed_binary_sends_a_file(source, tmp_path, monkeypatch):
    # A debug build shares its dependencies with the other legs.
    install = ["cargo", "install", "--locked", "--debug", "--target-dir", ROOT / "target"]
    subprocess.run([*install, "--root", tmp_path, *source(tmp_path)], check=True)
    shutil.rmtree(tmp_path / "source")
    monkeypatch.chdir(tmp_path)
    with Postern(tmp_path, str(tmp_path / "bin/postern")) as postern:
        link = postern.share("files", {"a.txt": b"content"}).url
        page = requests.get(link, headers={"Accept-Language": "de"})
        assert "Herunterladen" in page.text
        assert requests.get(f"{link}/download").content == b"content"
        assert "--accent" in requests.get(f"{postern.url}/static/any/base.css").text
