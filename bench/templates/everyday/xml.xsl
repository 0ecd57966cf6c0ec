<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output indent="yes"/>
  <xsl:template match="/">
    <Out>
      <xsl:for-each select="orders/order">
        <Order no="{@id}">
          <Buyer><xsl:value-of select="customer"/></Buyer>
          <xsl:for-each select="line[qty > 2]">
            <Item>
              <Sku><xsl:value-of select="@sku"/></Sku>
              <Amount><xsl:value-of select="qty * price"/></Amount>
            </Item>
          </xsl:for-each>
          <Units><xsl:value-of select="sum(line/qty)"/></Units>
        </Order>
      </xsl:for-each>
    </Out>
  </xsl:template>
</xsl:stylesheet>
