"""Parts of a knowledge base as graphs to look at."""
