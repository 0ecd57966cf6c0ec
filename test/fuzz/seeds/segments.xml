<segments>
<segment id="QTY" name="quantity"><composite_data_element id="C186" required="true" repeat="1">
<data_element id="6063" type="an" length="3"/>
<data_element id="6060" type="n" maxlength="15"/>
</composite_data_element></segment>
</segments>
