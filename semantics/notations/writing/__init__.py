"""What the writers of all notations share."""
