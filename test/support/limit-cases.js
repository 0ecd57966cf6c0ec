// Templates, dictionaries and documents of any size, each of which meets one limit.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const numbered = (count, piece, from = 0) => Array.from({ length: count }, (_, at) => piece(from + at)).join('');
const nested = (levels, open, inner, close) => open.repeat(levels) + inner + close.repeat(levels);
const manyFiles = (count, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.xml`, content(at, at === count - 1)]));

const OPEN = '<MapRule output="g" input="@PARENT()"/>';
const CLOSE = '<MapRule output="g" input="@ENDPARENT()"/>';

/** A template that writes the value of an expression inside groups. */
export function template(expression, { groups = 1, format = 'XML', dictionary } = {}) {
  const rules = nested(groups, OPEN, `<MapRule output="v" input="${expression}"/>`, CLOSE);
  return `<Project><Template><TransformTemplate><Mapping>
    <Input format="${format}"/><Output format="XML"/>
    <MapStructure><Table><Rules>${rules}</Rules></Table></MapStructure>
  </Mapping></TransformTemplate></Template>
  ${dictionary ? `<Inputs><StructureFile>${dictionary}</StructureFile></Inputs>` : ''}</Project>`;
}

export const upper = (levels, inner) => nested(levels - 1, '@UPPER(', inner, ')');

const edi = (body, definitions = '') =>
  `<Dictionary FileVersion="1" Format="edi"><TransactionSet ID="850" Standard="x12">
    <Segment ID="ST"/>${body}<Segment ID="SE"/>
  </TransactionSet><Definitions>${definitions}</Definitions></Dictionary>`;
const loop = (at) => `<Loop ID="L${at}"><Segment ID="S${at.toString(36).padStart(2, '0').toUpperCase()}"/>`;
export const loops = (levels) => edi(numbered(levels - 1, loop) + '</Loop>'.repeat(levels - 1));

/** An interchange that opens each loop of `loops`. */
export const order = (levels) =>
  'ISA*00*          *00*          *ZZ*A              *ZZ*B              *260101*1200*U*00401*000000001*0*P*>~' +
  'GS*PO*AA*BB*20260101*1200*1*X*004010~ST*850*0001~' +
  numbered(levels - 1, (at) => `${/Segment ID="(\w+)/.exec(loop(at))[1]}*x~`) +
  `SE*${levels + 1}*0001~GE*1*1~IEA*1*000000001~`;

const xsd = (body) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="t" targetNamespace="t">${body}</schema>`;
const LAST = '<element name="Last" type="string"/>';
const staedi = (body) => `<schema xmlns="http://xlate.io/EDISchema/v4">${body}</schema>`;

const entities = (count, wrap, root) =>
  `<!DOCTYPE a [<!ENTITY e1 "end">${numbered(count - 1, (at) => `<!ENTITY e${at + 1} "${wrap(`&e${at};`)}">`, 1)}]>` +
  root(`&e${count};`);

const run = (limit, name, files, gives) => ({ limit, name, files, gives, args: ['run', 't.gxp', 'in.xml'], status: 2 });
const convert = (name, document, gives) => ({
  limit: 'entityDepth',
  name,
  files: (size) => ({ 'in.xml': document(size) }),
  gives,
  args: ['convert', 'in.xml', '--to', 'xml'],
  status: 1,
});
const load = (limit, name, files, gives) => ({
  limit,
  name,
  files,
  gives,
  args: ['dictionary', 'import', '0.xml'],
  status: 2,
});
const one = (content) => (size) => ({ '0.xml': content(size) });

/** `files(size)` need a limit of about `size`. The command `args` then prints what `gives(size)` says. */
export const CASES = [
  run(
    'expressionDepth',
    'calls',
    (size) => ({ 't.gxp': template(upper(size, 'a')), 'in.xml': '<a>x</a>' }),
    () => '<v>X</v>',
  ),
  run(
    'expressionDepth',
    'conditions',
    (size) => ({ 't.gxp': template(nested(size - 1, "@IF(a == 'y', 'y', '-' + ", 'a', ')')), 'in.xml': '<a>x</a>' }),
    (size) => `<v>${'-'.repeat(size - 1)}x</v>`,
  ),
  run(
    'expressionDepth',
    'predicates',
    (size) => ({ 't.gxp': template(nested(size - 1, 'a[', "a == 'x'", ']')), 'in.xml': '<a>x</a>' }),
    () => '<v',
  ),
  run(
    'mappingDepth',
    'groups',
    (size) => ({ 't.gxp': template('a', { groups: size }), 'in.xml': '<a>x</a>' }),
    (size) => nested(size, '<g>', '<v>x</v>', '</g>'),
  ),
  run(
    'mappingDepth',
    'steps',
    (size) => ({ 't.gxp': template(`a${'/a'.repeat(size - 1)}`), 'in.xml': nested(size, '<a>', 'x', '</a>') }),
    () => '<v>x</v>',
  ),
  convert(
    'entities with tags',
    (size) =>
      entities(
        size,
        (inner) => `<b>${inner}</b>`,
        (top) => `<a>${top}</a>`,
      ),
    (size) => nested(size - 1, '<b>', 'end', '</b>'),
  ),
  convert(
    'entities in an attribute',
    (size) =>
      entities(
        size,
        (inner) => `-${inner}`,
        (top) => `<a b="${top}"/>`,
      ),
    (size) => `b="${'-'.repeat(size - 1)}end"`,
  ),
  convert(
    'parameter entities',
    (size) =>
      `<!DOCTYPE a [<!ENTITY % p1 "<!ENTITY e 'end'>">${numbered(size - 1, (at) => `<!ENTITY % p${at + 1} "&#37;p${at};">`, 1)}%p${size};]><a>&e;</a>`,
    () => '<a>end</a>',
  ),
  load(
    'dictionarySize',
    'bytes',
    one((size) => edi('<Segment ID="END"/>').padEnd(size)),
    () => 'END',
  ),
  load(
    'dictionarySize',
    'bytes of an included file',
    (size) => ({ '0.xml': xsd('<include schemaLocation="1.xml"/>'), '1.xml': xsd(LAST).padEnd(size) }),
    () => 'Last',
  ),
  load(
    'dictionaryItems',
    'XML elements',
    one((size) => xsd(`<annotation>${'<a/>'.repeat(size / 4 - 3)}</annotation>${LAST}`)),
    () => 'Last',
  ),
  load(
    'dictionaryItems',
    'XML attributes',
    one((size) =>
      xsd(`<annotation>${`<a${numbered(75, (at) => ` a${at}=""`)}/>`.repeat(size / 100 - 1)}</annotation>${LAST}`),
    ),
    () => 'Last',
  ),
  load(
    'dictionaryItems',
    'expanded segments',
    one((size) =>
      edi(
        `${'<Loop ID="A" Ref="a"/>'.repeat(size / 1000 - 1)}<Segment ID="END"/>`,
        `<Loop Key="a" ID="A">${'<Segment ID="N1"/>'.repeat(999)}</Loop>`,
      ),
    ),
    () => 'END',
  ),
  load(
    'dictionaryItems',
    'expanded XSD elements',
    one((size) =>
      xsd(`<group name="g"><sequence>${numbered(999, (at) => `<element name="e${at}" type="string"/>`)}</sequence></group>
        <element name="a"><complexType><choice>${'<group ref="t:g"/>'.repeat(size / 1000 - 5)}${LAST}</choice></complexType></element>`),
    ),
    () => 'Last',
  ),
  load('dictionaryDepth', 'loops', one(loops), (size) => `L${size - 2}`),
  load(
    'dictionaryDepth',
    'loops by reference',
    one((size) =>
      edi(
        '<Loop ID="L0" Ref="0"/>',
        numbered(
          size - 1,
          (at) =>
            `<Loop Key="${at}" ID="L${at}"><Segment ID="N1"/>${at < size - 2 ? `<Loop ID="L${at + 1}" Ref="${at + 1}"/>` : ''}</Loop>`,
        ),
      ),
    ),
    (size) => `L${size - 2}`,
  ),
  load(
    'dictionaryDepth',
    'a chain of references',
    one((size) =>
      edi(
        '<Segment ID="N1" Ref="0"/>',
        `${numbered(2 * size, (at) => `<Segment Key="${at}" ID="N1" Ref="${at + 1}"/>`)}<Segment Key="${2 * size}" ID="N1" Name="Last"/>`,
      ),
    ),
    () => 'Last',
  ),
  load(
    'dictionaryDepth',
    'XSD sequences',
    one((size) =>
      xsd(
        `<element name="a"><complexType>${nested(size - 1, '<sequence>', LAST, '</sequence>')}</complexType></element>`,
      ),
    ),
    () => 'Last',
  ),
  load(
    'dictionaryDepth',
    'XSD extensions',
    one((size) =>
      xsd(`<element name="a" type="t:t0"/>
        ${numbered(size - 1, (at) => `<complexType name="t${at}"><complexContent><extension base="t:t${at + 1}"/></complexContent></complexType>`)}
        <complexType name="t${size - 1}"><sequence>${LAST}</sequence></complexType>`),
    ),
    () => 'Last',
  ),
  load(
    'dictionaryDepth',
    'DTD brackets',
    one((size) => `<!ELEMENT a ${nested(size, '(', 'Last', ')')}>`),
    () => 'Last',
  ),
  load(
    'dictionaryFiles',
    'XSD includes',
    (size) => manyFiles(size, (at, isLast) => xsd(isLast ? LAST : `<include schemaLocation="${at + 1}.xml"/>`)),
    () => 'Last',
  ),
  load(
    'dictionaryFiles',
    'StAEDI includes',
    (size) =>
      manyFiles(size, (at, isLast) =>
        staedi(
          isLast
            ? '<transaction><sequence><segment type="BEG"/></sequence></transaction><segmentType name="BEG"/>'
            : `<include schemaLocation="${at + 1}.xml"/>`,
        ),
      ),
    () => 'BEG',
  ),
  load(
    'dictionaryFiles',
    'overlays',
    (size) =>
      manyFiles(size + 1, (at, isLast) =>
        isLast ? edi('<Segment ID="END"/>') : `<Dictionary FileVersion="1" Format="overlay" Base="${at + 1}.xml"/>`,
      ),
    () => 'END',
  ),
];

/** Calls `use` with a new folder that holds these files. */
export async function inFolder(files, use) {
  const folder = mkdtempSync(join(tmpdir(), 'transloom-limits-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
