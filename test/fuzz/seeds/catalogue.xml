<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE catalogue [
  <!ENTITY firm "Lark &amp; Fern">
  <!ENTITY note "<b>&firm;</b>">
  <!ATTLIST part unit CDATA "kg">
]>
<?print wide?>
<catalogue xmlns="urn:parts" xmlns:u="urn:units">
  <!-- Spring -->
  <part id='a&#10;1' u:size="2">Zoë &#x1F600; &note;<![CDATA[<raw>]]></part>
  <part id="&firm;" xml:space="preserve"> <u:weight>1.50</u:weight><empty/></part>
</catalogue>
