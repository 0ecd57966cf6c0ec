<transaction xid="850"><name>Order</name>
<loop xid="ST_LOOP"><usage>R</usage><pos>10</pos><repeat>&gt;1</repeat>
<segment xid="ST"><usage>R</usage><pos>10</pos><max_use>1</max_use>
<element xid="ST01"><data_ele>143</data_ele><usage>R</usage><seq>01</seq><valid_codes><code>850</code></valid_codes></element>
</segment>
<loop xid="2000"><usage>S</usage><pos>20</pos><repeat>5</repeat>
<segment xid="PO1"><usage>R</usage><pos>20</pos><max_use>1</max_use><syntax>P0102</syntax>
<element xid="PO101"><data_ele>350</data_ele><usage>S</usage><seq>01</seq><regex>[0-9]+</regex></element>
<composite><data_ele>C001</data_ele><usage>S</usage><seq>02</seq>
<element xid="PO102-01"><data_ele>350</data_ele><usage>N</usage><seq>01</seq></element>
</composite>
</segment>
</loop>
<segment xid="SE"><usage>R</usage><pos>30</pos><max_use>1</max_use></segment>
</loop>
</transaction>
