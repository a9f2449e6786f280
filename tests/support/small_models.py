"""The model theory itself as a judge: clingo looks through every interpretation of a small domain."""

import re

import clingo

SEMANTICS = """
element(1..size).
1 { denotes(C, X) : element(X) } 1 :- constant(C).
{ edge(R, X, Y) : element(X), element(Y) } :- role(R).
{ is(atom(A), X) : element(X) } :- concept(atom(A)).
is(atom("Thing"), X) :- element(X).
is(fills(R, C), X) :- concept(fills(R, C)), edge(R, X, Y), denotes(C, Y).
is(exists(N, R), X) :- concept(exists(N, R)), element(X), N { edge(R, X, Y) : element(Y) }.
is(both(D, E), X) :- concept(both(D, E)), is(D, X), is(E, X).
fails(all(R, D), X) :- concept(all(R, D)), edge(R, X, Y), not is(D, Y).
is(all(R, D), X) :- concept(all(R, D)), element(X), not fails(all(R, D), X).

concept(D; E) :- concept(both(D, E)).
concept(D) :- concept(all(_, D)).
concept(D; E) :- subsumed(D, E).
concept(D) :- satisfies(_, D).
concept(D) :- refuted(_, D).
role(R) :- concept(all(R, _); fills(R, _); exists(_, R)).
constant(C) :- concept(fills(_, C)).
constant(C) :- satisfies(C, _).
constant(C) :- refuted(C, _).

:- subsumed(D, E), is(D, X), not is(E, X).
:- satisfies(C, D), denotes(C, X), not is(D, X).
:- refuted(C, D), denotes(C, X), is(D, X).
"""


def _term(words):
    word = words.pop(0)
    if word != "[":
        return f'atom("{word}")'
    operator = words.pop(0)
    if operator == "AND":
        term = 'atom("Thing")'
        while words[0] != "]":
            term = f"both({term}, {_term(words)})"
    elif operator == "ALL":
        term = f'all("{words.pop(0)}", {_term(words)})'
    else:
        first, second = words.pop(0), words.pop(0)
        term = f'fills("{first}", "{second}")' if operator == "FILLS" else f'exists({first}, "{second}")'
    words.pop(0)
    return term


def has_countermodel(sentences, constant, atom, size=7):
    facts = [f'refuted("{constant}", atom("{atom}")).']
    for sentence in sentences:
        name, connective, *words = re.findall(r"[\[\]⊑≐→]|\w+", sentence)
        left, right = f'atom("{name}")', _term(words)
        facts.append(f'satisfies("{name}", {right}).' if connective == "→" else f"subsumed({left}, {right}).")
        facts += [f"subsumed({right}, {left})."] if connective == "≐" else []
    control = clingo.Control(["-c", f"size={size}", "--warn=none"])
    control.add("base", [], SEMANTICS + "\n".join(facts))
    control.ground([("base", [])])
    return control.solve().satisfiable
