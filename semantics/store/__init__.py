"""What a knowledge base holds: files, statements, axioms, and the indexes over them."""
