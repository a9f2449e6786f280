"""Exit statuses."""

YES = 0
"""Clean, yes or found."""
NO = 1
"""Findings, no or not found."""
CANNOT = 2
"""Could not run, or could not finish."""
