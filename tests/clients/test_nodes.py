"""Two processes on one PostgreSQL and one bucket, behind nginx, which sends requests to each in turn."""

import base64
import os
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress

import pytest
import requests
from harness import MIB, Postern, Postgres, Site, announce, append, eventually, free_port, nginx
from test_mail import smtp_server


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with ExitStack() as stack:
        port, smtp_port = free_port(), free_port()
        settings = {
            "database_url": stack.enter_context(Postgres()).url,
            "storage_url": f"{os.environ['POSTERN_TEST_STORAGE_URL']}/nodes-{port}",
            "secret_key": base64.b64encode(os.urandom(32)).decode(),
            "public_url": f"http://127.0.0.1:{port}",
            "smtp_url": f"smtp://127.0.0.1:{smtp_port}",
            "mail_from": "post@example.com",
            "webhook_allow_networks": "127.0.0.1",
        }
        nodes = [Postern(tmp_path_factory.mktemp("node"), **settings) for _ in range(2)]
        # They meet an empty database together.
        list(ThreadPoolExecutor().map(Postern.start, nodes))
        stack.callback(nodes[1].kill)
        nodes[0].kill()
        first = stack.enter_context(nodes[0])
        servers = " ".join(f"server 127.0.0.1:{node.port};" for node in nodes)
        proxy = f"""upstream nodes {{ {servers} }}
            server {{ listen 127.0.0.1:{port}; client_max_body_size 0;
                location / {{ proxy_pass http://nodes; add_header Node $upstream_addr always; }} }}"""
        stack.enter_context(nginx(first.folder, proxy, port))
        first.inbox = stack.enter_context(smtp_server(smtp_port))
        first.url = settings["public_url"]
        yield first
        first.command("audit", "verify")


def race(count, send):
    answers = list(ThreadPoolExecutor(count).map(lambda _: send(), range(count)))
    assert len({answer.headers["Node"] for answer in answers}) == 2
    return sorted(answer.status_code for answer in answers)


def test_a_use_limit_and_the_password_throttle_hold_across_both(cluster):
    limited = cluster.share("files", {"a": b"x"}, max_uses="3")
    assert race(60, lambda: requests.post(f"{limited.url}/download")) == [200] * 3 + [410] * 57
    guarded = cluster.share("request", password="right")
    assert (
        race(24, lambda: requests.post(guarded.url, {"password": "no"})) == [401] * 10 + [429] * 14
    )


def test_a_visit_and_a_revocation_are_seen_by_both_at_once(cluster):
    made, visitor = cluster.share("note", note="x", max_uses="1"), requests.Session()
    visitor.post(made.url)
    assert race(4, lambda: visitor.get(made.url)) == [200] * 4
    cluster.owner.post(f"{made.page}/revoke")
    assert race(4, lambda: visitor.get(made.url)) == [410] * 4


def test_an_upload_goes_on_from_node_to_node(cluster, film):
    made = cluster.share("request")
    upload = announce(f"{made.url}/tus", len(film)).headers["Location"]
    steps = [append(upload, at, film[at : at + 11 * MIB]) for at in range(0, len(film), 11 * MIB)]
    assert len({step.headers["Node"] for step in steps}) == 2
    assert cluster.owner.get(f"{made.page}/download").content == film


def test_no_mail_or_webhook_is_sent_twice(cluster):
    receiver = Site()
    cluster.post(
        "/webhooks", url=f"http://127.0.0.1:{receiver.server_port}/", events=["link.opened"]
    )
    links = f"/shares/{cluster.post('/shares', kind='request')['id']}/links"
    for n in range(60):
        requests.get(cluster.post(links, recipient=f"{n}@example.com", send_email=True)["url"])
    idle = ("postern_waiting_mails 0", "postern_waiting_webhooks 0")
    eventually(lambda: all(line in cluster.api.get(f"{cluster.url}/metrics").text for line in idle))
    assert sorted(mail.rcpt_tos[0] for mail in cluster.inbox) == sorted(
        f"{n}@example.com" for n in range(60)
    )
    assert (
        len(receiver.seen) == len({headers["webhook-id"] for _, headers, _ in receiver.seen}) == 60
    )


def test_silent_clients_are_cut_off_and_hold_nothing_meanwhile(cluster):
    whole = b"GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n"
    silent = [socket.create_connection(("127.0.0.1", cluster.port), timeout=60) for _ in range(300)]
    for index, client in enumerate(silent):
        client.sendall([b"", whole[:20], whole][index % 3])
    for client in silent[2::3]:
        assert b"200 OK" in client.recv(4096)
        client.sendall(whole[:20])
    assert requests.get(f"http://127.0.0.1:{cluster.port}/readyz").ok
    for client in silent:
        try:
            while client.recv(4096):
                pass
        except ConnectionResetError:
            pass


def test_overload_gives_503_with_retry_after(cluster):
    made = cluster.share("request", password="pw")
    head = f"POST /p/{made.url[-43:]} HTTP/1.1\r\nHost: a\r\nContent-Length: {4 * MIB}\r\n\r\n"
    url = f"http://127.0.0.1:{cluster.port}/p/{made.url[-43:]}"

    # If the probe overtakes one of the large bodies, that one is refused in its place.
    def probe_is_refused():
        with ExitStack() as stack:
            for _ in range(16):
                client = stack.enter_context(socket.create_connection(("127.0.0.1", cluster.port)))
                with suppress(ConnectionError):
                    client.sendall(head.encode() + bytes(4 * MIB - 1))
            assert requests.post(url, {"password": "pw"}, allow_redirects=False).status_code == 303
            answer = requests.post(url, b"padding=" + b"a" * MIB)
            return answer.status_code == 503 and "Retry-After" in answer.headers

    eventually(probe_is_refused)
