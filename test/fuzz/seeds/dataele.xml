<data_elements>
<data_ele ele_num="143" data_type="ID" min_len="3" max_len="3"/>
<data_ele ele_num="350" data_type="N2" min_len="1" max_len="15"/>
</data_elements>
