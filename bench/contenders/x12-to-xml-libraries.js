import { readFileSync } from 'node:fs';
import x12 from 'node-x12';
import { create } from 'xmlbuilder2';
import { cents, file, print } from './shared.js';

const orders = create().ele('Orders');
for (const { segments } of new x12.X12Parser().parse(readFileSync(file, 'utf8')).functionalGroups[0].transactions) {
  const head = segments.find(({ tag }) => tag === 'BEG');
  const order = orders.ele('Order', { number: head.valueOf(3) });
  order.ele('Date').txt(head.valueOf(5).replace(/(....)(..)(..)/, '$1-$2-$3'));
  order.ele('ShipTo').txt(segments.find((each) => each.tag === 'N1' && each.valueOf(1) === 'ST').valueOf(2));
  for (const item of segments.filter(({ tag }) => tag === 'PO1')) {
    const [Sku, Quantity, Price] = [7, 2, 4].map((position) => item.valueOf(position));
    order.ele({ Line: { Sku, Quantity, Price, Amount: cents(Quantity, Price) / 100 } });
  }
}
await print(orders.end({ prettyPrint: true }));
