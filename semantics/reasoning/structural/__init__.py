"""The description logic reasoner: normal forms, structure matching, propagation and classification."""
