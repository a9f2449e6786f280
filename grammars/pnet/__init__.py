"""Our notation for Hendrix's partitioned networks."""
