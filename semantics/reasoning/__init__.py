"""What follows from the axioms. Reasoners read a store's indexes and do no I/O."""
