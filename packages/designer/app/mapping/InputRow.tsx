import { AtSign, Folder, Repeat, Tag, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StructureNode } from '../../src/protocol.js';
import { Mark } from '../ui/Mark.js';

export function InputRow({ node, isRead }: { node: StructureNode; isRead: boolean }): ReactNode {
  const isGroup = node.children.length > 0;
  const Icon = isGroup ? Folder : node.attribute ? AtSign : Tag;
  return (
    <>
      <Icon className={`kind ${isGroup ? 'group' : 'leaf'}`} />
      <span className={isRead ? 'name read' : 'name'}>{node.name}</span>
      {node.repeats && <Mark icon={Repeat} text="Repeats" />}
      {node.ruledOut && (
        <Mark icon={TriangleAlert} tone="warning" text="The dictionary or schema does not allow this here" />
      )}
      <span className="note" title={node.description}>
        {node.description}
      </span>
      {node.example?.trim() && (
        <span className="detail mono value" title={node.example}>
          {node.example}
        </span>
      )}
    </>
  );
}
