"""Mail through aiosmtpd, in each TLS mode."""

import email
import email.policy
import re
import ssl
import subprocess
from contextlib import contextmanager

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from harness import Postern, eventually, free_port

HOSTILE = 'Doe, Jane" <b>\u2028Bcc: eve@example.com =?utf-8?q?x?='


class Inbox(list):
    async def handle_DATA(self, _server, _session, envelope):
        self.append(envelope)
        return "250 Queued as 4711"


@contextmanager
def smtp_server(port, **options):
    controller = Controller(inbox := Inbox(), "127.0.0.1", port, **options)
    controller.start()
    try:
        yield inbox
    finally:
        controller.stop()


@pytest.fixture
def tls(tmp_path):
    """A server certificate from a private CA."""
    new = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes"
    for command in (
        f"{new} -subj /CN=CA -keyout ca.key -out ca.pem",
        (
            f"{new} -subj /CN=mail -keyout key -out cert -CA ca.pem -CAkey ca.key"
            " -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE"
        ),
    ):
        subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(tmp_path / "cert", tmp_path / "key")
    return context


def with_mail(folder, url, **settings):
    return Postern(folder, smtp_url=url, mail_from="Doe, Jane <post@example.com>", **settings)


def send_test(postern):
    return postern.owner.post(f"{postern.url}/admin/settings/test-mail").text


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("mode", ["implicit", "starttls", "plain"])
def test_a_test_mail_shows_the_servers_reply(tmp_path, tls, mode):
    port, logins = free_port(), []

    def authenticate(_server, _session, _envelope, _mechanism, login):
        logins.append((login.login, login.password))
        return AuthResult(success=True)

    url, options = {
        "implicit": ("smtps://me:p%40ss@{}", {"ssl_context": tls, "auth_require_tls": False}),
        "starttls": (
            "smtp://me:p%40ss@{}?tls=required",
            {"tls_context": tls, "require_starttls": True},
        ),
        "plain": ("smtp://{}", {}),
    }[mode]
    server = with_mail(tmp_path, url.format(f"127.0.0.1:{port}"), smtp_ca_file=f"{tmp_path}/ca.pem")
    with smtp_server(port, authenticator=authenticate, **options) as inbox, server:
        assert "250 Queued as 4711" in send_test(server)
    assert logins == ([] if mode == "plain" else [(b"me", b"p@ss")])
    (sender,) = email.message_from_bytes(inbox[0].content, policy=email.policy.default)[
        "From"
    ].addresses
    assert (sender.display_name, sender.addr_spec) == ("Doe, Jane", "post@example.com")


@pytest.mark.parametrize("offers_tls", [True, False])
def test_nothing_is_sent_to_an_untrusted_or_plain_server(tmp_path, tls, offers_tls):
    port = free_port()
    with (
        smtp_server(port, tls_context=tls if offers_tls else None) as inbox,
        with_mail(tmp_path, f"smtp://127.0.0.1:{port}?tls=required") as postern,
    ):
        assert "The test failed" in send_test(postern)
    assert inbox == []


@pytest.mark.parametrize("words", [HOSTILE, "Plain"])
def test_a_mail_is_well_made_whatever_its_words(tmp_path, words):
    port, public_url = free_port(), "http://127.0.0.1/a/rather/long/sub-path/for/links"
    with (
        smtp_server(port) as inbox,
        with_mail(tmp_path, f"smtp://127.0.0.1:{port}") as postern,
    ):
        postern.owner.post(f"{postern.url}/account", {"name": words, "time_zone": "UTC"})
        postern.kill()
        postern.env["POSTERN_PUBLIC_URL"] = public_url
        postern.start()
        share = postern.post(
            "/shares", kind="request", title=words, message=f"{words}\r\n.\r\nBcc: x"
        )
        link = postern.post(
            f"/shares/{share['id']}/links", recipient="o'connor@example.com", send_email=True
        )
        eventually(lambda: inbox)
    assert inbox[0].rcpt_tos == ["o'connor@example.com"]
    mail = email.message_from_bytes(inbox[0].content, policy=email.policy.default)
    assert mail["Message-ID"] and mail["Date"] and not mail["Bcc"] and not mail.defects
    assert [address.addr_spec for address in mail["Reply-To"].addresses] == ["admin@example.com"]
    text, html = (mail.get_body(kind).get_content() for kind in (["plain"], ["html"]))
    assert link["url"] in text.splitlines() and f'href="{link["url"]}"' in html
    assert "<b>" not in html
    assert words == HOSTILE or f"\r\n{link['url']}\r\n".encode() in inbox[0].content


def test_a_thousand_mails_wait_out_a_restart_of_both_servers(tmp_path):
    port, people = free_port(), [f"person{n}@example.com" for n in range(1000)]
    with with_mail(tmp_path, f"smtp://127.0.0.1:{port}") as postern:
        fields = {"recipients": "; ".join([*people, people[0]]), "send_email": "yes"}
        preview = postern.owner.post(
            f"{postern.url}/shares/new", fields | {"kind": "request", "form_key": "A" * 43}
        )
        previewed = re.findall('name="previewed" value="(.*?)"', preview.text)[0]
        made = postern.share("request", previewed=previewed, **fields)
        eventually(lambda: "Mail will be tried again" in postern.owner.get(made.page).text)
        postern.kill()
        with smtp_server(port) as inbox:
            postern.start()
            eventually(lambda: len(inbox) >= 1000, seconds=180)
    assert sorted(mail.rcpt_tos[0] for mail in inbox) == sorted(people)
    assert len({re.search(rb"/p/([\w-]{43})", mail.content)[1] for mail in inbox}) == 1000
