"""What one version of a knowledge base entails and another does not."""
