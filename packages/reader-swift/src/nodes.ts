import { type Limits, quote, type TreeNode } from '@transloom/stream-core';
import { type FieldFormat, formatOfHeader, formatOfTag, readHeaderStart } from '@transloom/syntax-swift';
import {
  detailedFormatOf,
  detailsOfTag,
  readDetails,
  type Place,
  splitSubBlocks,
  type Warnings,
} from '@transloom/syntax-swift/internal';

const leaf = (name: string, text: string): TreeNode => ({ name, text, repeats: false });

function withRaw(raw: string, names: readonly string[] = [], values: readonly (string | undefined)[] = []): TreeNode[] {
  let count = 1;
  for (const value of values) if (value !== undefined) count++;
  // Sized at once, as an array that grows reserves room for 17.
  const children = new Array<TreeNode>(count);
  children[0] = leaf('Raw', raw);
  count = 1;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value !== undefined) children[count++] = leaf(names[index] ?? '', value);
  }
  return children;
}

/** Makes the children of fields and blocks, and warns of what does not parse. */
export class NodeMaker {
  constructor(
    private readonly warnings: Warnings,
    private readonly limits: Limits,
    /** A validator reports the same flaws as faults. */
    private readonly validating: boolean,
    /** Whether the dictionary asks for the further components. */
    private readonly detailed: boolean,
  ) {}

  /** A field's `Raw` and components, in a message of this type. Unless it is `wanted`, it is only checked. */
  field(tag: string, raw: string, line: number, wanted: boolean, type: string | undefined): TreeNode[] | undefined {
    const known = this.detailed ? detailedFormatOf(tag, type) : formatOfTag(tag);
    const format = raw === '' ? undefined : known;
    const values = format && this.read(format, raw, line, 1, tag);
    if (!wanted) return undefined;
    const children = withRaw(raw, format?.names, values);
    const details = values && this.detailed && detailsOfTag(tag);
    if (!details) return children;
    for (const [index, value] of readDetails(details, raw).entries()) {
      if (value !== undefined) children.push(leaf(details.names[index] ?? '', value));
    }
    return children;
  }

  block(id: string, content: string, place: Place): TreeNode[] {
    if (id === '1' || id === '2') {
      const format = formatOfHeader(id, content[0]);
      const values = this.read(format, content, place.line, place.column, `Block${id}`);
      return withRaw(content, format.names, values ?? readHeaderStart(id, content));
    }
    const { line, column } = place;
    const { parts, rest } = splitSubBlocks(content, this.limits, place);
    if (rest.trim() !== '') {
      const reason = `Expected a part such as "{108:REF}", found ${quote(rest)}. Only Raw holds this block.`;
      this.warnings.add('SWIFT_BAD_COMPONENT', reason, { ...place, field: `Block${id}` });
      return [{ ...leaf('Raw', content), line, column }];
    }
    const repeats = id === '3' ? false : undefined;
    return parts.map(({ tag, value }) =>
      id === '3' || id === '4' || /^\d/.test(tag)
        ? { name: `F${tag}`, children: withRaw(value), repeats, line, column }
        : { name: tag, text: value, line, column },
    );
  }

  private read(
    format: FieldFormat,
    raw: string,
    line: number,
    column: number,
    field: string,
  ): (string | undefined)[] | undefined {
    const read = format.read(raw);
    const flaw = read ? read.flaw : format.mismatch(raw);
    if (flaw !== undefined && !this.validating) {
      this.warnings.add('SWIFT_BAD_COMPONENT', `${flaw} Only Raw holds it.`, { line, column, field });
    }
    return read?.values;
  }
}
