"""What a command returns: descriptions, differences, conversions, drawings, renames and formatting."""
