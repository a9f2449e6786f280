"""One rule a file, with its explanation, example, checks and fixes. `registry.py` lists the files."""
