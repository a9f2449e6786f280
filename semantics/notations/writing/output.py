"""What a notation's writer gives."""

from collections import Counter
from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple


class Output(NamedTuple):
    text: str
    left_out: Counter[str]
    """How many of each kind of thing, named in the plural, the text lacks or has only in a weaker form."""
    renamed: Mapping[str, str] = MappingProxyType({})
    """The names that the notation cannot spell or tell apart, and what they became."""
