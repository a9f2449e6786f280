"""The linter: rules, the engine that re-runs only what an edit affects, suppressions and fixes."""
