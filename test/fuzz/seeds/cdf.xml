<CDF>
<RecordHeader><Column Name="Title" StartOffset="1" Length="10"/></RecordHeader>
<RecordDetails>
<Loop ID="Batch" Req="M" Min="1" Max="9">
<RecordLayout Type="5" StartOffset="1" Length="1"><Column Name="Firm" StartOffset="5" Length="16"/></RecordLayout>
<RecordLayout Type="6" StartOffset="1" Length="1" Max="99"><Column Name="Sum" StartOffset="30" Length="10"/></RecordLayout>
</Loop>
</RecordDetails>
</CDF>
