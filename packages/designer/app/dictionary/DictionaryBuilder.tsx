import type { Dictionary } from '@transloom/dictionary-model';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../src/protocol.js';
import type { Address } from '../editing/tree.js';
import { useCall } from '../state/use-call.js';
import { edit, useWorkspace } from '../state/workspace.js';
import { Resizable } from '../ui/Resizable.js';
import { ItemProperties } from './ItemProperties.js';
import { addressOfData, type Item, itemTree } from './items.js';
import { type Builder, ItemTree } from './ItemTree.js';
import { recordAt, Ruler } from './Ruler.js';
import { SamplePanel } from './SamplePanel.js';

const TRIAL_DELAY = 250;

function itemAt(dictionary: unknown, { itemKeys }: Problem): unknown {
  return itemKeys?.reduce((holder, key): unknown => Reflect.get(Object(holder) as object, key), dictionary);
}

export function DictionaryBuilder({ path, root }: { path: string; root: Item }): ReactNode {
  const revision = useWorkspace((workspace) => workspace.revision);
  const [wanted, select] = useState<Address>([]);
  const [sample, setSample] = useState(() => sessionStorage.getItem(`sample of ${path}`) ?? '');
  const [editRequests, setEditRequests] = useState(0);
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (editRequests > 0) form.current?.querySelector('input')?.select();
  }, [editRequests]);

  const dictionary = root.data as unknown as Dictionary;
  const trial = useCall(
    'tryDictionary',
    useMemo(() => ({ dictionary, sample: sample || undefined }), [dictionary, sample, revision]),
    TRIAL_DELAY,
  );
  const problems = trial.failure ?? trial.response?.problems ?? [];
  const byItem = new Map<unknown, Problem[]>();
  for (const problem of problems) {
    const data = itemAt(trial.request?.dictionary, problem);
    byItem.set(data, [...(byItem.get(data) ?? []), problem]);
  }

  const selected = itemTree.nearest(root, wanted);
  const apply: Builder['apply'] = (result, topic) => {
    if (result.root !== root)
      edit(path, () => ({ kind: 'dictionary', dictionary: result.root.data as unknown as Dictionary }), topic);
    select(result.selected);
  };
  const builder = { root, selected, item: itemTree.at(root, selected) ?? root, select, apply, problems: byItem };
  const chooseSample = (chosen: string): void => {
    sessionStorage.setItem(`sample of ${path}`, chosen);
    setSample(chosen);
  };
  const linkOf = (problem: Problem): { label: string; run: () => void } | undefined =>
    problem.itemKeys && {
      label: 'Show the item',
      run: () => select(addressOfData(root, itemAt(trial.request?.dictionary, problem)) ?? selected),
    };
  const onEdit = (): void => setEditRequests(editRequests + 1);
  const record = dictionary.format === 'fixedwidth' ? recordAt(builder) : undefined;
  return (
    <div className="view">
      <div className="across">
        <ItemTree builder={builder} onEdit={onEdit} />
        <Resizable name="the item's properties" side="right" initial={350}>
          <ItemProperties builder={builder} ref={form} />
        </Resizable>
        <Resizable name="the sample" side="right" initial={330}>
          <SamplePanel
            sample={sample}
            onSample={chooseSample}
            values={trial.response?.values}
            problems={problems}
            linkOf={linkOf}
          />
        </Resizable>
      </div>
      {record && (
        <Resizable name="the ruler" side="bottom" initial={270}>
          <Ruler builder={builder} address={record} records={trial.response?.records} onEdit={onEdit} />
        </Resizable>
      )}
    </div>
  );
}
