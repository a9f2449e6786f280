"""Lets rules and descriptions share their inferences.

A tree-shaped rule is an inclusion, and goes to the description reasoners as one (`trees.py`). For all else the chase
and saturation take turns, each told what the other has found, until neither finds more (`exchange.py`).
"""
