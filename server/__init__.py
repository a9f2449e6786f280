"""The command line and the language server. Internal: their flags and protocol are the public part."""
