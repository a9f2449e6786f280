"""The Language Server Protocol, on pygls. No other package imports it."""
