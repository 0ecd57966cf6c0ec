<schema xmlns="http://xlate.io/EDISchema/v4">
<transaction><sequence>
<segment type="BEG" minOccurs="1"/>
<loop code="L1" maxOccurs="9"><sequence><segment type="N1"/></sequence></loop>
</sequence></transaction>
<elementType name="E1" base="numeric" scale="2" maxLength="6"><version minVersion="4" maxLength="8"/></elementType>
<elementType name="E2" base="identifier" maxLength="3"><enumeration><value>ST</value></enumeration></elementType>
<compositeType name="C1"><sequence><element type="E2"/></sequence></compositeType>
<segmentType name="BEG"><sequence><element type="E1" minOccurs="1"/><composite type="C1"/><any/></sequence></segmentType>
<segmentType name="N1"><sequence><element type="E2"/><element type="E2"/></sequence>
<syntax type="list"><position>1</position><position>2</position></syntax></segmentType>
<implementation><sequence>
<segment type="BEG"/>
<loop code="ShipTo" type="L1" discriminator="1"><sequence><segment type="N1"><sequence><element position="1"><enumeration><value>ST</value></enumeration></element></sequence></segment></sequence></loop>
</sequence></implementation>
</schema>
