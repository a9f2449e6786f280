"""Manchester syntax as a notation."""
