"""What every other layer needs and no knowledge base is in: budgets, errors, settings, wording, graph algorithms."""
