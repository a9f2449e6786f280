"""Rules about how names are declared, used and spelt."""
