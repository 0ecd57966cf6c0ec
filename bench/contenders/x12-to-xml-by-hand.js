import { cents, escapeXml, print, wholeRecords } from './shared.js';

await print('<Orders>\n');
for await (const text of wholeRecords('\n')) {
  let xml = '';
  for (const segment of text.split('~\n')) {
    const values = segment.split('*');
    if (values[0] === 'PO1') {
      xml +=
        `    <Line>\n      <Sku>${escapeXml(values[7])}</Sku>\n      <Quantity>${escapeXml(values[2])}</Quantity>\n` +
        `      <Price>${escapeXml(values[4])}</Price>\n      <Amount>${cents(values[2], values[4]) / 100}</Amount>\n    </Line>\n`;
    } else if (values[0] === 'BEG') {
      const date = values[5].replace(/(....)(..)(..)/, '$1-$2-$3');
      xml += `  <Order number="${escapeXml(values[3])}">\n    <Date>${date}</Date>\n`;
    } else if (values[0] === 'N1' && values[1] === 'ST') xml += `    <ShipTo>${escapeXml(values[2])}</ShipTo>\n`;
    else if (values[0] === 'SE') xml += '  </Order>\n';
  }
  await print(xml);
}
await print('</Orders>\n');
