"""Runs a native engine in a child process, where it can be stopped and its crash harms nobody."""
