"""Rules about relations: their domains, ranges, inverses and values."""
