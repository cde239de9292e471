"""The TLS configurations in deploy/, with only their names, ports and certificates replaced."""

import os
import subprocess

import pytest
import requests
from harness import ROOT, Postern, free_port, nginx, running


def configuration(name, replacements):
    text = (ROOT / "deploy" / name).read_text()
    for old, new in replacements.items():
        assert old in text
        text = text.replace(old, new)
    return text


def behind_nginx(folder, port, upstream):
    replacements = {
        "listen 443": f"listen 127.0.0.1:{port}",
        "/etc/ssl/postern": str(folder),
        "127.0.0.1:8080": upstream,
        "error_log stderr": f"error_log {folder}/proxy.log",
    }
    return nginx(folder, configuration("nginx.conf", replacements), port)


def behind_caddy(folder, port, upstream):
    site = f"localhost:{port} {{\nbind 127.0.0.1\ntls {folder}/fullchain.pem {folder}/privkey.pem"
    replacements = {
        "postern.example.com {": site,
        "127.0.0.1:8080": upstream,
        "log default {": f"admin off\nauto_https off\nlog default {{\noutput file {folder}/proxy.log",
    }
    (folder / "Caddyfile").write_text(configuration("Caddyfile", replacements))
    env = {"PATH": os.environ["PATH"], "HOME": str(folder)}
    return running(["caddy", "run"], port, cwd=folder, env=env)


@pytest.mark.parametrize("proxy", [behind_nginx, behind_caddy])
def test_a_file_goes_both_ways_over_tls_and_no_token_is_logged(proxy, tmp_path, film):
    certify = "openssl req -x509 -newkey rsa:2048 -nodes -keyout privkey.pem -out fullchain.pem"
    names = "-subj /CN=localhost -addext subjectAltName=DNS:localhost"
    subprocess.run(f"{certify} {names}".split(), cwd=tmp_path, check=True, capture_output=True)
    port = free_port()
    url, trust = f"https://localhost:{port}", {"verify": str(tmp_path / "fullchain.pem")}
    postern = Postern(tmp_path, public_url=url, trusted_proxies="127.0.0.1")
    postern.command("user", "add", "owner@example.com")
    key = postern.command("key", "create", "owner@example.com").strip()
    api = {"headers": {"Authorization": f"Bearer {key}"}, **trust}
    postern.start()
    try:
        with proxy(tmp_path, port, f"127.0.0.1:{postern.port}"):
            share = requests.post(f"{url}/api/v1/shares", json={"kind": "files"}, **api).json()
            here = f"{url}/api/v1/shares/{share['id']}"
            requests.post(f"{here}/files?name=film.bin", film, **api).raise_for_status()
            link = requests.post(f"{here}/links", json={}, **api).json()["url"]
            answer = requests.get(f"{link}/download", **trust)
            assert answer.content == film
            assert "max-age" in answer.headers["Strict-Transport-Security"]
            assert "Secure" in answer.headers["Set-Cookie"]
            postern.kill()
            assert requests.get(link, **trust).status_code == 502
    finally:
        postern.kill()
    assert link.rsplit("/", 1)[1] not in (tmp_path / "proxy.log").read_text()
