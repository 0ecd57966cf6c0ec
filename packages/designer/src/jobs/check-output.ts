import { loadInput, type LoadOptions, type Template } from '@transloom/gxp-loader';
import type { Rule } from '@transloom/mapping-core';
import { type Diagnostic, runStages } from '@transloom/stream-core';
import { idleSink, ignore, isTag } from '@transloom/stream-core/internal';
import { problemsOf, toProblem } from '../problem.js';
import type { Problem, ValueNode } from '../protocol.js';

const HEADER = /^(ISA|GS|UNB|UNH|MSH)$/;

function segmentsIn({ children = [] }: ValueNode): ValueNode[] {
  const hasValue = (node: ValueNode): boolean => Boolean(node.value) || Boolean(node.children?.some(hasValue));
  return children.flatMap((node) => (isTag(node.name) ? [node].filter(hasValue) : segmentsIn(node)));
}

/** The rule of each line of an EDI text. The writer adds headers and trailers, which have none. */
function rulesByLine(text: string, values: ValueNode | undefined): (number[] | undefined)[] {
  const segments = values ? segmentsIn(values) : [];
  let next = 0;
  return text.split(/\r\n?|\n/).map((line) => {
    const segment = segments[next];
    if (segment?.name !== /^\w*/.exec(line)?.[0] || !/^\w+\W+\w/.test(line)) return undefined;
    next++;
    return segment?.origin?.ruleIndexes;
  });
}

function ruleAt(root: Rule, address: readonly number[]): Rule | undefined {
  return address.reduce<Rule | undefined>(
    (rule, index) => (rule?.kind === 'group' ? rule.rules[index] : undefined),
    root,
  );
}

/** The address of a group's child of that name, or else of the first such rule in one of its loops. */
function childNamed(root: Rule, address: number[], name: string): number[] | undefined {
  const group = ruleAt(root, address);
  const rules = group?.kind === 'group' ? group.rules : [];
  const own = rules.findIndex((rule) => rule.name === name);
  if (own >= 0) return [...address, own];
  for (const [index, rule] of rules.entries()) {
    const found = rule.name.startsWith('Loop_') && childNamed(root, [...address, index], name);
    if (found) return found;
  }
  return undefined;
}

/** The rule that could mend a fault: that of its element, of its segment, or of the segment that is missing. */
function ruleOf({ location }: Diagnostic, root: Rule, lines: (number[] | undefined)[]): number[] | undefined {
  const { line = 0, segment, element, component } = location;
  const near = lines.slice(0, line).findLast(Boolean);
  if (!near || segment === undefined) return undefined;
  let found = ruleAt(root, near)?.name === segment && lines[line - 1] ? near : undefined;
  for (let depth = near.length - 1; !found && depth > 0; depth--)
    found = childNamed(root, near.slice(0, depth), segment);
  const name = `${segment}${String(element).padStart(2, '0')}`;
  const whole = found && childNamed(root, found, name);
  return (whole && childNamed(root, whole, `${name}_${String(component).padStart(2, '0')}`)) ?? whole ?? found;
}

/** An envelope that nobody has filled in is one thing to do, and not a fault for each of its elements. */
function withOneForEnvelope(faults: Diagnostic[]): Diagnostic[] {
  const others = faults.filter(({ location }) => !HEADER.test(location.segment ?? ''));
  if (faults.length - others.length < 3) return faults;
  const reason = 'The envelope lacks values. Name the sender and the receiver, and the rest is filled in.';
  return [{ code: 'EDI_BLANK_ENVELOPE_FIELD', reason, location: { line: 1 } }, ...others];
}

/**
 * Reads an output back as `transloom validate` would, where its dictionary or schema says what is valid. Each fault
 * has its line of the output.
 */
export async function checkOutput(
  { document, output }: Template,
  written: { bytes: Buffer; text: string; values?: ValueNode },
  options: LoadOptions,
): Promise<Problem[]> {
  const isEdi = output.format.dictionary === 'edi';
  const { structureFile } = document.output;
  if (!isEdi && !(output.format.name === 'xml' && /\.xsd$/i.test(structureFile?.path ?? ''))) return [];
  const { encoding, ignoreNte } = output.options;
  const parameters = [{ name: 'validate', value: 'true' }];
  const readerOptions = isEdi ? { encoding, ignoreNte } : {};
  const faults: Diagnostic[] = [];
  const problems: Problem[] = [];
  const { reader } = await loadInput({ ...document.output, parameters }, { ...options, readerOptions });
  const run = {
    file: 'output',
    limits: options.limits,
    onWarning: ignore,
    onFault: (fault: Diagnostic) => faults.push(fault),
  };
  await runStages({ reader, writer: () => idleSink }, [written.bytes], run).catch((error: unknown) => {
    if (faults.length === 0) problems.push(...problemsOf(error));
  });
  const lines = isEdi && !document.mapping.passes?.length ? rulesByLine(written.text, written.values) : [];
  for (const fault of output.options.sender === undefined ? withOneForEnvelope(faults) : faults)
    problems.push(toProblem({ ...fault, ruleIndexes: ruleOf(fault, document.mapping.root, lines) }, 'error'));
  return problems.map((problem) => ({ ...problem, outputLine: problem.location.line }));
}
