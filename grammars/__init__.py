"""Text to syntax. Internal: the public Python API is `ontolens.semantics`."""
