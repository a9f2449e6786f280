"""The chase: existential rules over one- and two-place facts. It knows no notation."""
