"""OWL's Manchester syntax."""
