// Made-up inputs of any size. The same name and size always give the same bytes.
import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const scratch = process.env.TRANSLOOM_BENCH_DIR ?? join(tmpdir(), 'transloom-bench');

let state = 1;
const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
const pick = (items) => items[below(items.length)];
const digits = (number, width) => String(number).padStart(width, '0');
const price = () => `${1 + below(400)}.${digits(below(100), 2)}`;
const sku = () => `SKU-${digits(below(100_000), 5)}`;
const name = () =>
  `${pick(['Larkspur', 'Oakhollow', 'Tamarack', 'Bramble'])} ${pick(['Retail', 'Tools', 'Freight', 'Print & Ink'])}`;
const words = () =>
  `${pick(['Steel', 'Brass', 'Oak', 'Linen'])} ${pick(['hinge', 'bracket', 'panel', 'cord'])} size ${below(60)}`;
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('');

const x12Start = (group, version) =>
  `ISA*00*          *00*          *ZZ*LARKSPURRETAIL *ZZ*OAKHOLLOWTOOLS *260302*0915*${version > '005' ? '^' : 'U'}*${version.slice(0, 5)}*000000001*0*P*:~\n` +
  `GS*${group}*LARKSPURRETAIL*OAKHOLLOWTOOLS*20260302*0915*1*X*${version}~\n`;
const x12End = (transactions) => `GE*${transactions}*1~\nIEA*1*000000001~\n`;
const orderStart = (n) =>
  `ST*850*${digits(n, 9)}~\nBEG*00*SA*PO-${n}**202603${digits(1 + below(28), 2)}~\nREF*DP*${below(900)}~\nN1*BT*${name()}~\n` +
  `N1*ST*${name()}*92*${1000 + below(9000)}~\nN3*${1 + below(900)} Quarry Road~\nN4*Fernhill*OH*${digits(below(99_999), 5)}~\n`;
const orderLine = (n) => `PO1*${n}*${1 + below(90)}*EA*${price()}*PE*VP*${sku()}~\nPID*F****${words()}~\n`;
const orderEnd = (n, lines) => `CTT*${lines}~\nSE*${9 + 2 * lines}*${digits(n, 9)}~\n`;

const part = (levels) =>
  `<part id="${sku()}">${repeat(below(3), () => `<tag>${words()}</tag>`)}<kg>${below(90)}</kg>${repeat(levels > 0 ? below(3) : 0, () => part(levels - 1))}</part>`;

function idocRecord(segment, document, number, parent, level, data) {
  return `${segment.padEnd(30)}100${digits(document, 16)}${digits(number, 6)}${digits(parent, 6)}${digits(level, 2)}${data}\n`;
}

/** Each input is a start, a record for each number, and an end. */
const INPUTS = {
  'orders.x12': {
    start: () => x12Start('PO', '004010'),
    record(n) {
      const lines = 1 + below(20);
      return orderStart(n) + repeat(lines, orderLine) + orderEnd(n, lines);
    },
    end: x12End,
  },
  'one-order.x12': {
    start: () => x12Start('PO', '004010') + orderStart(1),
    record: orderLine,
    end: (lines) => orderEnd(1, lines) + x12End(1),
  },
  'claims.x12': {
    start: () =>
      `${x12Start('HC', '005010X222A1')}ST*837*0001*005010X222A1~\nBHT*0019*00*1*20260302*0915*CH~\n` +
      'NM1*41*2*FERNHILL BILLING*****46*F1~\nPER*IC*DESK*TE*5550100~\nNM1*40*2*BRAMBLE HEALTH*****46*B1~\n' +
      'HL*1**20*1~\nNM1*85*2*FERNHILL CLINIC*****XX*1999999984~\nN3*1 Quarry Road~\nN4*Fernhill*OH*431000000~\nREF*EI*999000111~\n',
    record(n) {
      const charges = [price(), price()];
      const total = (Number(charges[0]) + Number(charges[1])).toFixed(2);
      return (
        `HL*${n + 1}*1*22*0~\nSBR*P*18*******CI~\nNM1*IL*1*MEMBER*NO${n}****MI*M${n}~\nNM1*PR*2*BRAMBLE HEALTH*****PI*B1~\n` +
        `CLM*C${n}*${total}***11:B:1*Y*A*Y*Y~\nHI*ABK:J069~\n` +
        repeat(
          2,
          (line) => `LX*${line}~\nSV1*HC:9921${below(5)}*${charges[line - 1]}*UN*1***1~\nDTP*472*D8*20260301~\n`,
        )
      );
    },
    end: (claims) => `SE*${11 + 12 * claims}*0001~\n${x12End(1)}`,
  },
  'orders.edifact': {
    start: () => "UNA:+.? 'UNB+UNOC:3+LARKSPUR:14+OAKHOLLOW:14+260302:0915+1'\n",
    record(n) {
      const lines = 1 + below(20);
      const line = (at) =>
        `LIN+${at}++${sku()}:SA'\nIMD+F++:::${words()}'\nQTY+21:${1 + below(90)}:PCE'\nPRI+AAA:${price()}'\n`;
      const head = `UNH+${n}+ORDERS:D:96A:UN'\nBGM+220+PO-${n}+9'\nDTM+137:20260302:102'\nNAD+BY+${below(9000)}::92++${name()}'\n`;
      return `${head}${repeat(lines, line)}UNS+S'\nUNT+${6 + 4 * lines}+${n}'\n`;
    },
    end: (messages) => `UNZ+${messages}+1'\n`,
  },
  'results.hl7': {
    record: (n) =>
      `MSH|^~\\&|LAB|FERNHILL|WARD|BRAMBLE|20260302091500||ORU^R01^ORU_R01|${n}|P|2.5.1\r` +
      `PID|1||M${n}^^^FERNHILL&2.999.1&ISO^MR~S${n}^^^BRAMBLE^PI||MEMBER^NO${n}||19800101|F\r` +
      `OBR|1|A${n}|B${n}|P${below(900)}^Panel^L|||20260302080000\r` +
      repeat(
        1 + below(12),
        (at) => `OBX|${at}|NM|T${below(900)}^${words()}^L||${price()}|mg/dL^^UCUM|1-400|N|||F|||20260302090000\r`,
      ),
  },
  'statements.sta': {
    record(n) {
      const amounts = Array.from({ length: 5 + below(30) }, () => 100 + below(90_000));
      const money = (cents) => `${Math.floor(cents / 100)},${digits(cents % 100, 2)}`;
      const entries = amounts.map(
        (cents) => `:61:2603020302C${money(cents)}NTRF${sku()}//B${below(1e6)}\r\n:86:${name()}\r\n${words()}\r\n`,
      );
      const closing = money(amounts.reduce((sum, cents) => sum + cents));
      return `:20:ST${n}\r\n:25:10020030/1234567\r\n:28C:${1 + (n % 9999)}/1\r\n:60F:C260301EUR0,00\r\n${entries.join('')}:62F:C260302EUR${closing}\r\n-\r\n`;
    },
  },
  'orders.xml': {
    start: () => '<?xml version="1.0" encoding="UTF-8"?>\n<orders>\n',
    record(n) {
      const line = () =>
        `    <line><sku>${sku()}</sku><text>${words()}</text><qty>${1 + below(90)}</qty><price>${1 + below(400)}.${pick(['00', '25', '50', '75'])}</price></line>\n`;
      const head = `  <order id="${n}" status="${pick(['open', 'open', 'open', 'void'])}">\n    <customer>${name().replace('&', '&amp;')}</customer>\n`;
      return `${head}${repeat(1 + below(10), line)}  </order>\n`;
    },
    end: () => '</orders>\n',
  },
  'sales.csv': {
    start: () => 'id,customer,region,sku,text,qty,price\n',
    record: (n) => {
      const text = below(20) === 0 ? `"${words()}, boxed"` : words();
      return `${n},${name()},${pick(['north', 'south', 'east', 'west'])},${sku()},${text},${1 + below(90)},${price()}\n`;
    },
  },
  'sales.json': {
    start: () => '{"sales":[\n',
    record: (n) =>
      `${n > 1 ? ',' : ''}${JSON.stringify({ id: `S${n}`, customer: name(), region: pick(['north', 'south']), text: words(), qty: 1 + below(90) })}\n`,
    end: () => ']}\n',
  },
  // The next three have short values, so that the work for each value is what counts.
  'short-orders.xml': {
    start: () => '<orders>\n',
    record(n) {
      const line = (at) =>
        `<line sku="S${below(9999)}"><qty>${1 + below(19)}</qty><price>${1 + below(900)}</price><text>Brass hinge, size ${at}</text></line>\n`;
      return `<order id="${digits(n, 9)}"><customer>Print &amp; Ink ${below(999)}</customer>\n${repeat(10, line)}</order>\n`;
    },
    end: () => '</orders>\n',
  },
  'short-sales.csv': {
    start: () => 'id,name,sku,qty,price\n',
    record: (n) =>
      `O${n},${n % 10 === 0 ? '"Oak, boxed"' : 'Steel panel size'},K${digits(below(20_000), 5)},${1 + below(19)},${1 + below(900)}\n`,
  },
  'short-sales.jsonl': {
    record: (n) =>
      `${JSON.stringify({ id: `O${n}`, buyer: { name: `Tools ${below(999)}`, city: 'Fernhill' }, qty: 1 + below(19), price: 1 + below(900) })}\n`,
  },
  // Each sale names a product that came earlier, so both sides of a join grow with the size.
  'catalogue.xml': {
    start: () => '<shop>\n',
    record: (n) =>
      `<product sku="P${n}"><title>${words()}</title></product>\n${repeat(4, () => `<sale sku="P${1 + below(n)}" by="${name().replace('&', 'and')}" qty="${below(90)}"/>\n`)}`,
    end: () => '</shop>\n',
  },
  'parts.xml': { start: () => '<bom>\n', record: () => `${part(5)}\n`, end: () => '</bom>\n' },
  'orders.idoc': {
    record: (n) =>
      `EDI_DC40  100${digits(n, 16)}740 3012  ${'ORDERS05'.padEnd(60)}ORDERS\n` +
      idocRecord('E2EDK01005', n, 1, 0, 1, `    EUR${' '.repeat(76)}PO-${n}`) +
      repeat(10, (at) =>
        idocRecord('E2EDP01008', n, at + 1, 0, 2, `${digits(at * 10, 6)}     ${String(1 + below(90)).padEnd(15)}PCE`),
      ),
  },
  'sales.txt': {
    record: (n) => `${digits(n, 10)}${name().padEnd(30)}${sku()}${words().padEnd(30)}${digits(below(1e6), 9)}\n`,
  },
};

/** Makes an input of about `megabytes`, or of `records`, unless it is there already. Returns its path. */
export function inputFile(name, { megabytes = Infinity, records = Infinity }) {
  const path = join(scratch, `${Math.min(megabytes, records)}-${name}`);
  if (existsSync(path)) return path;
  mkdirSync(scratch, { recursive: true });
  const { start, record, end } = INPUTS[name];
  const file = openSync(`${path}.part`, 'w');
  state = 1;
  let text = start?.() ?? '';
  let [count, written] = [0, 0];
  while (count < records && written + text.length < megabytes * 1e6) {
    text += record(++count);
    if (text.length < 1e6) continue;
    written += writeSync(file, text);
    text = '';
  }
  writeSync(file, text + (end?.(count) ?? ''));
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}
