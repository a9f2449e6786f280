"""The public Python API. `ontolens.semantics` exports what `public.py` lists."""
