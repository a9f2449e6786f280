"""Reads SWRL rules as the OWL API writes them: `Person(?x), age(?x, ?n), greaterThan(?n, 17) -> Adult(?x)`."""

from ....grammars.manchester.keywords import INVERSE
from ...logic import swrl
from ...logic.axioms import Annotations, SwrlRule
from ...logic.concepts import Role
from ...logic.literals import Literal
from ...logic.names import Kind, Sort
from .expressions import CLASS_OR_PROPERTY, Unexpected
from .scope import is_full_iri
from .terms import TermReader

BUILT_INS = "http://www.w3.org/2003/11/swrlb#"
VARIABLES = "urn:swrl:var#"
"""Where the OWL API puts a variable that is written as a plain name."""

IDENTITIES = {"SameAs": True, "sameAs": True, "DifferentFrom": False, "differentFrom": False}
_CORE_BUILT_INS = """
    equal notEqual lessThan lessThanOrEqual greaterThan greaterThanOrEqual add subtract multiply divide integerDivide
    mod pow unaryPlus unaryMinus abs ceiling floor round roundHalfToEven sin cos tan booleanNot stringEqualIgnoreCase
    stringConcat substring stringLength normalizeSpace upperCase lowerCase translate contains containsIgnoreCase
    startsWith endsWith substringBefore substringAfter matches replace tokenize yearMonthDuration dayTimeDuration
    dateTime date time addYearMonthDurations subtractYearMonthDurations multiplyYearMonthDuration
    divideYearMonthDurations addDayTimeDurations subtractDayTimeDurations multiplyDayTimeDurations
    divideDayTimeDuration subtractDates subtractTimes addYearMonthDurationToDateTime addDayTimeDurationToDateTime
    subtractYearMonthDurationFromDateTime subtractDayTimeDurationFromDateTime addYearMonthDurationToDate
    addDayTimeDurationToDate subtractYearMonthDurationFromDate subtractDayTimeDurationFromDate addDayTimeDurationToTime
    subtractDayTimeDurationFromTime subtractDateTimesYieldingYearMonthDuration subtractDateTimesYieldingDayTimeDuration
    resolveURI anyURI listConcat listIntersection listSubtraction member length first rest sublist empty
"""
_BARE_BUILT_INS = frozenset(_CORE_BUILT_INS.split())
_PROPERTIES = (Sort.OBJECT_PROPERTY, Sort.DATA_PROPERTY)


def read_rule(reader: TermReader, annotations: Annotations) -> SwrlRule:
    body = () if reader.words[reader.at] == "->" else reader.listed(lambda: _atom(reader))
    reader.expect("->", "`,` or `->`")
    head = reader.listed(lambda: _atom(reader)) if reader.words[reader.at] else ()
    return SwrlRule(body, head, annotations)


def _atom(reader: TermReader) -> swrl.SwrlAtom:
    word = reader.words[reader.at]
    if word in INVERSE:
        return _property_atom(reader, reader.role(), _arguments(reader, 2))
    is_data = reader.begins_data_range(reader.at)
    if is_data or word in ("(", "{"):
        return swrl.ConceptAtom(reader.primary(is_data), *_arguments(reader, 1))
    is_property = any(sort in _PROPERTIES for sort in reader.declared_sorts(reader.key_of(word) or ""))
    if word in IDENTITIES and not is_property:
        reader.at += 1
        one, other = _arguments(reader, 2)
        return swrl.IdentityAtom(one, other, IDENTITIES[word])
    if word in _BARE_BUILT_INS and not is_property:
        reader.at += 1
        return swrl.BuiltInAtom(BUILT_INS + word, _arguments(reader))
    key = reader.name(Kind.CONCEPT, "an atom", CLASS_OR_PROPERTY)
    arguments = _arguments(reader)
    first, *others = arguments
    if key.startswith(BUILT_INS, 1) or len(others) > 1 or isinstance(first, Literal):
        return swrl.BuiltInAtom(key[1:-1], arguments)
    if not others:
        return swrl.ConceptAtom(key, first)
    # As in the OWL API, a full IRI that is declared nowhere is a built-in. Those take no individuals.
    if is_full_iri(word) and not is_property and not any(type(argument) is str for argument in arguments):
        return swrl.BuiltInAtom(key[1:-1], arguments)
    return _property_atom(reader, key, arguments)


def _property_atom(reader: TermReader, role: Role, arguments: tuple[swrl.Argument, ...]) -> swrl.PropertyAtom:
    subject, value = arguments
    is_data = isinstance(value, Literal) or reader.is_data_property(role)
    return swrl.PropertyAtom(role, subject, value, Sort.DATA_PROPERTY if is_data else Sort.OBJECT_PROPERTY)


def _arguments(reader: TermReader, count: int | None = None) -> tuple[swrl.Argument, ...]:
    reader.expect("(")
    arguments = [_argument(reader)]
    while len(arguments) != count and reader.takes(","):
        arguments.append(_argument(reader))
    if count and len(arguments) < count:
        raise Unexpected("a second argument")
    reader.expect(")", "`)`" if count else "`,` or `)`")
    return tuple(arguments)


def _argument(reader: TermReader) -> swrl.Argument:
    word = reader.words[reader.at]
    if word[:1] != "?" or word == "?":
        return reader.name_or_literal("a variable, an individual or a literal")
    reader.at += 1
    return swrl.Variable(word[2:-1] if word[1] == "<" else VARIABLES + word[1:])
