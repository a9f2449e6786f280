"""Rules about partitioned networks."""
