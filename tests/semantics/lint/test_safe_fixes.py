"""A safe fix loses nothing, and no fix drops a negation."""

import random
import re
from collections import Counter

import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.lint.checking import findings_in
from ontolens.semantics.logic.extras import MisplacedArc
from ontolens.semantics.logic.names import is_local, without_sigil
from ontolens.semantics.store.comments import comments_of
from ontolens.semantics.store.ontology import Ontology
from ontolens.semantics.store.told import Instance, Subclass
from support import findings, fixed, kb, with_limits
from support.random_text import STATEMENTS

ARCS = "(subclass-of ££tool ££entity)\n(subclass-of ££saw ££tool)\n"
NEXT = "(subclass-of ££axe ££tool)\n"
COMMENTED = "(subclass-of ££tool ££entity)\n; It cuts.\n(subclass-of ££saw ££tool)\n" + NEXT


@pytest.mark.parametrize(
    ("notation", "before", "after"),
    [
        ("ontule", f"{ARCS}; It cuts.\n(subclass-of ££saw ££entity)\n{NEXT}", COMMENTED),
        ("ontule", f"{ARCS}(subclass-of ££saw ££entity) ; It cuts.\n{NEXT}", COMMENTED),
        ("ontule", f"{ARCS}(subclass-of ££saw ; It cuts.\n ££tool)\n{NEXT}", COMMENTED),
        (
            "ontule",
            "(relation &r (range ££entity))\n; Why.\n(domain-of ££entity &r)\n" + ARCS,
            "; Why.\n(relation &r (range ££entity) (domain ££entity))\n" + ARCS,
        ),
        ("dl", "A = B\n; Why.\nA = B\nC = D\n", "; Why.\nA = B\nC = D\n"),
        (
            "etalog",
            "Rule R: A ?x -> B ?x.\n// Why.\nRule R: A ?x -> B ?x.\nA Ann.\n",
            "// Why.\nRule R: A ?x -> B ?x.\nA Ann.\n",
        ),
        (
            "ontule",
            "(defconcept ££a) (subclass-of ££a ££b)\n; Why.\n(defconcept ££b)\n",
            "(defconcept ££a) \n; Why.\n(defconcept ££b)\n(subclass-of ££a ££b)\n",
        ),
    ],
)
def test_a_comment_stays_with_its_term(notation, before, after):
    assert fixed(**{notation: before}) == after


@pytest.mark.parametrize(
    ("notation", "text"),
    [
        ("dl", "NO <= Gas\nNo <= Metal"),
        ("dl", "NO <= Gas\nSample <= [AND No Gas]"),
        ("dl", "NO = Pure\nNo = Pure"),
        ("dl", 'a -> [FILLS :r "Polish"]\nb -> [FILLS :r "polish"]'),
        ("dl", "A <= [AND B\n  C ; why C\n]\nB <= C"),
        ("dl", "Owner = [EXISTS 1 :Pet]\nBreeder <= [EXISTS 2 :Pet]\nann -> [AND Breeder Owner]"),
        ("dl", "Local <= [FILLS :Home rome]\nann -> [AND Local [FILLS :Home rome]]"),
        ("etalog", "Gas NO. Metal No."),
        ("ontule", "(subclass-of ££NO ££entity)\n(subclass-of ££No ££entity)"),
        ("ontule", "(subclass-of ££Maße ££entity)\n(instance £a ££Masse)\n(instance £b Masse)"),
        ("ontule", f"{ARCS}; Both cut.\n(subclass-of ££saw ££entity) {NEXT}"),
        *(("dl", f"{name} <= Word") for name in ("Ni–o", "Cami—", "—pera", "Stra\ufb02e", "Ка\u00adал")),
        ("ontule", "(has-subclass ££entity ££ni–o)"),
        ("ontule", "(defconcept ££a)\n(subclass-of ££ni–o ££a)\n(instance £i ni–o)"),
        ("pnet", "node S‹o."),
        ("etalog", "Film Up ran „1990–95“."),
        ("etalog", 'Fruit Apple says "«MAÇÃ»".'),
        ("ontule", "(instance Â£Úžice ££entity)"),
    ],
)
def test_what_may_be_meant_is_left_to_the_author(notation, text):
    assert findings(**{notation: text})
    assert fixed(**{notation: text}) == text


@pytest.mark.parametrize(
    ("notation", "before", "after"),
    [
        ("dl", "rex–>Dog", "rex->Dog"),
        ("dl", "CafÃ© âŠ‘ Shop", "Café ⊑ Shop"),
        ("etalog", "Cook Ida says “a – b”.", 'Cook Ida says "a – b".'),
        ("ontule", f"{ARCS}(instance £a ££SAW)", f"{ARCS}(instance £a ££saw)"),
    ],
)
def test_what_is_certain_is_still_fixed(notation, before, after):
    assert fixed(**{notation: before}) == after


def test_two_declarations_that_share_a_name_are_a_warning():
    (finding,) = kb(dl="NO <= Gas\nNo <= Metal").check()
    assert (finding.rule, finding.severity) == ("inconsistent-case", "warning")
    assert "two things share one name" in finding.message


@pytest.mark.parametrize(
    ("notation", "text", "negated"),
    [
        ("dl", "Typical <= Case\nOdd <= Atypical", "Atypical"),
        ("dl", "A <= [NEXISTS 1 :r]", "NEXISTS"),
        ("ontule", "(subclass-of ££happy ££entity)\n(instance £a ££unhappy)", "(instance £a ££unhappy)"),
        ("ontule", "(subclass-of ££poisonous ££entity)\n(instance £a ££nonpoisonous)", "£a ££nonpoisonous"),
        ("ontule", "(no-subclass-of ££a ££entity)", "no-subclass-of"),
    ],
)
def test_no_guess_drops_a_negating_affix(notation, text, negated):
    assert negated in fixed(True, **{notation: text})


# The property, on random text with comments, twin spellings, misread letters and negations.

_NEGATIONS = re.compile(r"\[ NOT |[¬~!]|(?<!£)\bnot\b|\\neg")
_NAME = re.compile(r"(?<![\w?])(?:[A-E]|Doctor|DOGS|(?<=££)[a-e])\b")


def hazardous_text(rng, notation):
    def hazard(name):
        negated = [f"{sign}{name[0]}" for sign in ("¬", "~", "!", "not ", "\\neg ")]
        return rng.choice([name[0]] * 60 + [name[0].swapcase(), f"{name[0]}–o", f"{name[0]}—", *negated])

    marker = ";" if notation in ("ontule", "dl") else "//"
    statements = [_NAME.sub(hazard, STATEMENTS[notation](rng)) for _ in range(10)]
    statements = [text for text in statements + rng.sample(statements, 4) if "ontolens:" not in text]
    layouts = ["{0}\n", "{0}\n", "{0} ", "{1} note{2}\n{0}\n", "{0} {1} note{2}\n"]
    return "".join(rng.choice(layouts).format(text, marker, number) for number, text in enumerate(statements))


def file_of(notation, text):
    (file,) = with_limits(kb(**{notation: text}), chase_depth=2)._store.files.values()
    return file


def statements_of(file):
    return [statement for statement in file.document if not statement.is_comment]


def subject(statement):
    heads = [mention for mention in statement.mentions if mention.role.is_head] or statement.mentions
    return without_sigil(heads[0].key.partition("\n")[0]) if heads else None


def attachments(file):
    """Each comment of the test's own, with the name that its statement is about."""
    sound = (s for s in statements_of(file) if not any(isinstance(axiom, MisplacedArc) for axiom in s.axioms))
    return {(comment, subject(s)) for s in sound for comment in comments_of(s) if re.search(r"note\d", comment)}


def declared_spellings(file):
    """In OnTule a mere use can only mean what is declared. Elsewhere any use makes a name."""
    mentions = (mention for statement in statements_of(file) for mention in statement.mentions)
    if file.notation.is_ontology:
        return {m.spelling for m in mentions if m.role.declares}
    spellings = {(mention.key.partition("\n")[0], mention.spelling) for mention in mentions}
    counts = Counter(key for key, _ in spellings)
    return {spelling for key, spelling in spellings if counts[key] > 1}


def told(file):
    ontology = Ontology(file.store)
    links = [link for kind in (Subclass, Instance) for link in file.store.index.all(kind)]
    return {
        (without_sigil(link.child), without_sigil(above))
        for link in links
        for above in ontology.concepts.ancestors(link.parent)
        if above != "££entity" and not is_local(link.child)
    }


@pytest.mark.parametrize("notation", STATEMENTS)
@pytest.mark.parametrize("seed", range(25))
def test_safe_fixes_lose_nothing(notation, seed):
    text = hazardous_text(random.Random(seed), notation)
    before, after = file_of(notation, text), file_of(notation, fixed(**{notation: text}))
    assert sorted(re.findall(r"note\d+", after.text)) == sorted(re.findall(r"note\d+", text))
    assert attachments(before) <= attachments(after)
    assert Counter(re.findall(r'"[^"\n]*"', text)).keys() == Counter(re.findall(r'"[^"\n]*"', after.text)).keys()
    assert re.findall(r"\w[–—]", after.text) == re.findall(r"\w[–—]", text)
    assert declared_spellings(before) <= declared_spellings(after)
    assert told(before) <= told(after)
    if notation == "dl":
        old, new = kb(dl=text), kb(dl=after.text)
        for sentence in (s.text for s in statements_of(before) if not s.problems and not s.text.startswith("KB")):
            assert new.ask(sentence).entailed == old.ask(sentence).entailed, sentence


@pytest.mark.parametrize("notation", STATEMENTS)
@pytest.mark.parametrize("seed", range(25))
def test_no_fix_drops_a_negation(notation, seed):
    file = file_of(notation, hazardous_text(random.Random(seed), notation))

    def negations(text):
        code = (token for token in file.notation.tokenize(text) if token.kind != "COMMENT")
        return len(_NEGATIONS.findall(" ".join(token.text for token in code).replace("\\ ", "\\")))

    for finding in findings_in(file.store, [file], {}, Budget()):
        for fix in finding.all_fixes():
            assert negations(replaced(file.text, [edit.change for edit in fix.edits])) >= negations(file.text), fix
