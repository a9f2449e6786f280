"""The saturation reasoner: consequence-based, incremental, and sound for all of OWL 2.

`indexing.py` turns axioms into rules over numbered concepts, `roles.py` closes the axioms about relations,
`engine.py` applies the rules, and `reasoner.py` answers questions from the result. `fragment.py` says for which
axioms it finds everything.
"""
