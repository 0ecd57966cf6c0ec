<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/orders">
    <Invoices>
      <xsl:for-each select="order[@status = 'open']">
        <Invoice number="{@id}">
          <Buyer><xsl:value-of select="customer"/></Buyer>
          <xsl:for-each select="line">
            <Item>
              <Code><xsl:value-of select="sku"/></Code>
              <Amount><xsl:value-of select="qty * price"/></Amount>
            </Item>
          </xsl:for-each>
          <Total><xsl:apply-templates select="line[1]"/></Total>
        </Invoice>
      </xsl:for-each>
    </Invoices>
  </xsl:template>

  <!-- XSLT 1.0 can add up products only by recursion. -->
  <xsl:template match="line">
    <xsl:param name="before" select="0"/>
    <xsl:variable name="sum" select="$before + qty * price"/>
    <xsl:variable name="next" select="following-sibling::line[1]"/>
    <xsl:if test="not($next)"><xsl:value-of select="$sum"/></xsl:if>
    <xsl:apply-templates select="$next"><xsl:with-param name="before" select="$sum"/></xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
