"""Rules about the sentences of the description logic."""
