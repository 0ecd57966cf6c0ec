<message>
<defaults><data_element id="0065" value="ORDERS"/></defaults>
<segment id="UNH" maxrepeat="1" required="true"/>
<group id="SG1" maxrepeat="99"><segment id="QTY" maxrepeat="1"/></group>
</message>
