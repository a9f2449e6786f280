from textwrap import dedent

from . import kb


def at_cursor(**texts):
    """The file and the offset of the `$0` in one of the texts."""
    texts = {notation: dedent(text).lstrip("\n") for notation, text in texts.items()}
    notation = next(notation for notation, text in texts.items() if "$0" in text)
    store = kb(**{notation: text.replace("$0", "") for notation, text in texts.items()})._store
    return store.files[f"test.{notation}"], texts[notation].index("$0")
