"""OWL and OBO in, and every notation out."""
