"""The `ontolens` command."""
