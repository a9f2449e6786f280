"""Domain, range, functionality and disjointness, checked on the facts and restrictions of descriptions.

The rules themselves are defined with the checks of OnTule's statements. These further checks need the reasoner, so
they run in the background and cost a keystroke nothing.
"""
