"""Names, concepts and axioms, as plain values that know nothing of text or files."""
