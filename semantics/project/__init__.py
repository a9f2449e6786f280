"""Files on disk: configuration, which files form a knowledge base, reading and writing."""
