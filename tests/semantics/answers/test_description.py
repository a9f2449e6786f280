from support import kb


def test_a_constant_that_starts_like_a_sigil_is_found():
    assert kb(dl="Ann -> [FILLS :rate $24.00/hour]").describe("$24.00/hour").name == "$24.00/hour"
