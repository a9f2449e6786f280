"""Rules about the text itself: syntax, encodings and suppression comments."""
