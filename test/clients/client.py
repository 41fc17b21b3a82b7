"""Posts one form in four ways with the standard library, and prints the answers."""

import gzip
import json
import sys
from email.message import EmailMessage
from email.policy import SMTP
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

url, key, value, file_name, file_hex = sys.argv[1:]


def post(body, headers):
    with build_opener(ProxyHandler({})).open(Request(url, body, headers)) as response:
        return json.load(response)


def as_mail_gateway():
    """Folded headers, RFC 2231 names, base64 and quoted-printable."""
    form = EmailMessage(SMTP)
    form.add_attachment(value.encode(), "text", "plain", cte="quoted-printable")
    form.add_attachment(bytes.fromhex(file_hex), "application", "octet-stream")
    text, file = form.iter_parts()
    del text["Content-Disposition"], file["Content-Disposition"]
    text.add_header("Content-Disposition", "form-data", name=key)
    file.add_header("Content-Disposition", "form-data", name="f", filename=file_name)
    body = form.as_bytes().split(b"\r\n\r\n", 1)[1]
    return post(body, {"Content-Type": f'multipart/form-data; boundary="{form.get_boundary()}"'})


answers = {
    "json": post(
        iter([gzip.compress(json.dumps({key: value}).encode())]),
        {"Content-Type": "application/json", "Content-Encoding": "gzip"},
    ),
    "utf8": post(urlencode({key: value}).encode(), {}),
    "cp1252": post(
        urlencode({key: value}, encoding="cp1252").encode(),
        {"Content-Type": "application/x-www-form-urlencoded; charset=cp1252"},
    ),
    "mime": as_mail_gateway(),
}
print(json.dumps(answers))
