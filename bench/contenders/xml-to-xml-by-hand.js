import { SaxesParser } from 'saxes';
import { cents, escapeXml, print, wholeRecords } from './shared.js';

const parser = new SaxesParser();
const values = {};
let [xml, text, total, isOpen] = ['<Invoices>', '', 0, false];
parser.on('text', (found) => (text = found));
parser.on('opentag', ({ name, attributes }) => {
  if (name !== 'order') return;
  [total, isOpen] = [0, attributes.status === 'open'];
  if (isOpen) xml += `<Invoice number="${escapeXml(attributes.id)}">`;
});
parser.on('closetag', ({ name }) => {
  if (!isOpen) return;
  if (name === 'customer') xml += `<Buyer>${escapeXml(text)}</Buyer>`;
  else if (name === 'order') xml += `<Total>${total / 100}</Total></Invoice>`;
  else if (name === 'line') {
    const amount = cents(values.qty, values.price);
    total += amount;
    xml += `<Item><Code>${escapeXml(values.sku)}</Code><Amount>${amount / 100}</Amount></Item>`;
  } else values[name] = text;
});
for await (const chunk of wholeRecords('\n')) {
  parser.write(chunk);
  await print(xml);
  xml = '';
}
await print('</Invoices>');
