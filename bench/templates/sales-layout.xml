<FIXED_WIDTH>
  <RecordDetails>
    <RecordLayout Type="NA">
      <Column Name="Id" StartOffset="1" Length="10"/>
      <Column Name="Customer" StartOffset="11" Length="30"/>
      <Column Name="Sku" StartOffset="41" Length="9"/>
      <Column Name="Text" StartOffset="50" Length="30"/>
      <Column Name="Amount" StartOffset="80" Length="9" Type="zoned" Decimals="2"/>
    </RecordLayout>
  </RecordDetails>
</FIXED_WIDTH>
