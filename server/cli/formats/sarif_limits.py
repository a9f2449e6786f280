"""Keeps a SARIF log within what GitHub accepts: it rejects the whole of one that is too large."""

import zlib
from collections import Counter
from collections.abc import Sequence

from ....semantics.base.wording import counted
from ....semantics.lint.finding import Finding

MOST_RESULTS = 25_000
MOST_GZIPPED_BYTES = 10_000_000
# GitHub's uploader adds a fingerprint to each result before it compresses the log.
_ROOM_USED = 0.9
_SEVERITIES = {"error": "error", "warning": "warning", "info": "note"}


def most_severe_first(findings: Sequence[Finding]) -> list[int]:
    """As indexes. Findings of one severity keep their order."""
    ranks = {severity: rank for rank, severity in enumerate(_SEVERITIES)}
    return sorted(range(len(findings)), key=lambda index: ranks[findings[index].severity])


def share_that_fits(log: str) -> float:
    """1 or more if all of it does."""
    data, room = log.encode(), MOST_GZIPPED_BYTES * _ROOM_USED
    return room / len(data if len(data) < room else zlib.compress(data))


def omission(left_out: Sequence[Finding], kept: int) -> str:
    counts = Counter(finding.severity for finding in left_out)
    kinds = ", ".join(counted(counts[severity], noun) for severity, noun in _SEVERITIES.items() if counts[severity])
    limit = f"{MOST_RESULTS:,} results" if kept == MOST_RESULTS else f"{MOST_GZIPPED_BYTES / 1e6:g} MB after gzip"
    return (
        f"The SARIF log holds the {kept:,} most severe of {kept + len(left_out):,} findings, since GitHub accepts at "
        f"most {limit}. Left out: {kinds}. `--format json` gives them all."
    )
