"""Between URIs and paths. pygls's own functions fail on a file name that is not UTF-8."""

import os
import re
import sys
from urllib.parse import quote, unquote, urlsplit

_ERRORS = sys.getfilesystemencodeerrors()
_DRIVE = re.compile("/[a-zA-Z]:")


def name_of(uri: str) -> str:
    """The path, or the URI itself for a document that has none."""
    try:
        scheme, host, path, _, _ = urlsplit(uri)
        host, path = unquote(host), unquote(path, errors=_ERRORS)
        if scheme != "file" or not path or b"\0" in os.fsencode(host + path):
            return uri
    except ValueError:
        return uri
    if host and host.lower() != "localhost":
        path = f"//{host}{path}"
    elif os.name == "nt" and _DRIVE.match(path):
        path = path[1].lower() + path[2:]
    return os.path.abspath(path)


def uri_of(name: str) -> str:
    if not os.path.isabs(name):
        return name
    path = name.replace(os.sep, "/")
    if path.startswith("/"):
        return ("file:" if path.startswith("//") else "file://") + quote(path, errors=_ERRORS)
    return f"file:///{path[0].lower()}:{quote(path[2:], errors=_ERRORS)}"
