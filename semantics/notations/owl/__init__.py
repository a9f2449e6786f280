"""What the six syntaxes of OWL share. Each has a folder of its own beside this one."""
