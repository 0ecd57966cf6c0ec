import {
  AtSign,
  Calendar,
  Circle,
  Clock,
  Folder,
  Hash,
  List,
  type LucideIcon,
  Repeat,
  Tag,
  TriangleAlert,
  Type,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { StructureNode } from '../../src/protocol.js';
import type { InputNode } from '../editing/input-structure.js';
import { Mark } from '../ui/Mark.js';

const TYPE_ICONS: Partial<Record<string, LucideIcon>> = {
  text: Type,
  code: List,
  number: Hash,
  date: Calendar,
  'date and time': Calendar,
  time: Clock,
};

function typeOf({ valueType, type, decimals, children }: StructureNode): string | undefined {
  if (children.length > 0) return undefined;
  return decimals ? `number with ${decimals} implied decimals` : (valueType ?? (type === 'string' ? 'text' : type));
}

const codeOf = ({ name, qualifier }: StructureNode): string => (qualifier ? `${name} ${qualifier.code}` : name);

/** The node for all the repeats stands after those by qualifier, whose names its description may only list. */
function wordsOf({ variants, description }: StructureNode): string | undefined {
  if (!variants?.length) return description;
  return description && !description.includes(';') ? `${description} (all)` : 'All together';
}

/** What a closed segment or loop holds, so that it can be found without opening it. Codes say little at a glance. */
export function glimpseOf({ name, children, variants }: StructureNode, nodes: readonly StructureNode[]): string {
  const opener = name.startsWith('Loop_') && !variants?.length ? nodes[children[0] ?? -1] : undefined;
  if (opener) return glimpseOf(opener, nodes);
  const values = variants?.length ? [] : children.flatMap((index) => nodes[index] ?? []);
  return values
    .flatMap(({ example, isElsewhere, valueType }) =>
      isElsewhere || valueType === 'code' ? [] : example?.trim() || [],
    )
    .slice(0, 3)
    .join(' · ');
}

/** What a tree calls a row. */
export const inputName = ({ node }: InputNode): string => codeOf(node);

interface InputRowProps {
  node: StructureNode;
  isRead: boolean;
  isUnread: boolean;
  glimpse: string | undefined;
}

export function InputRow({ node, isRead, isUnread, glimpse }: InputRowProps): ReactNode {
  const isGroup = node.children.length > 0;
  const [type, words] = [typeOf(node), wordsOf(node)];
  const Icon = isGroup ? Folder : node.attribute ? AtSign : (TYPE_ICONS[node.valueType ?? type ?? ''] ?? Tag);
  const value = node.isElsewhere ? undefined : node.example?.trim();
  return (
    <>
      <span className="kind-mark" title={type} role={type && 'img'} aria-label={type}>
        <Icon className={`kind ${isGroup ? 'group' : 'leaf'}`} />
      </span>
      <span
        className={`name words${isRead ? ' read' : ''}${node.inSample === undefined ? ' unseen' : ''}`}
        title={node.description}
      >
        {words ?? codeOf(node)}
      </span>
      {node.repeats && <Mark icon={Repeat} text="Repeats" />}
      {node.ruledOut && (
        <Mark icon={TriangleAlert} tone="warning" text="The dictionary or schema does not allow this here" />
      )}
      {words && <span className="code-name">{codeOf(node)}</span>}
      <span className="aside" title={value && node.meaning}>
        {value ? node.meaning : glimpse}
      </span>
      {value && (
        <span className="sample mono value" title={value}>
          {value}
        </span>
      )}
      <span className="unread">{isUnread && <Mark icon={Circle} text="No rule reads this" />}</span>
    </>
  );
}

/** All that is known of the selected node, since its row has room for only a part. */
export function InputDetails({ place }: { place: InputNode | undefined }): ReactNode {
  if (!place)
    return <p className="input-details">Drag a value to the output. A ring marks those that no rule reads.</p>;
  const { node } = place;
  const example = node.example?.trim() && `${node.example}${node.meaning ? ` (${node.meaning})` : ''}`;
  const facts = [
    codeOf(node),
    typeOf(node),
    node.required && 'required',
    node.repeats && 'repeats',
    example && (node.isElsewhere ? `elsewhere in the sample: ${example}` : example),
  ];
  return (
    <p className="input-details" role="note" aria-label="The selected input">
      {node.description && <strong>{node.description} </strong>}
      {facts.filter(Boolean).join(' · ')}
    </p>
  );
}
