"""The functional syntax of OWL 2."""
