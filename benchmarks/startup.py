"""What a small check costs, beside the import of the parser library alone."""

import sys
from collections.abc import Iterator

from .editing import wordnet
from .harness import ONTOLENS, Row, run


def check_small_file() -> Iterator[Row]:
    own = run([ONTOLENS, "check", wordnet(100) / "wordnet.ontule"], repeats=21)
    peer = run([sys.executable, "-c", "import lark"], repeats=21)
    yield Row("check a file of 100 lines", 1000 * own.seconds, "`import lark`", 1000 * peer.seconds, "ms", 4)


BENCHMARKS = [check_small_file]
