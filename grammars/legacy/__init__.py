"""Guesses the code page of a file that is not Unicode and does not say what it is."""
