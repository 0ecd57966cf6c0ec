import { FileQuestionMark } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import type { Values } from '../../src/protocol.js';
import { ProblemCount, ProblemList } from '../results/ProblemList.js';
import { ValueTree } from '../results/ValueTree.js';
import { useFiles } from '../state/workspace.js';
import { Empty } from '../ui/Banner.js';
import { SelectField } from '../ui/fields.js';
import { Panel } from '../ui/Panel.js';

interface SamplePanelProps extends ComponentProps<typeof ProblemList> {
  sample: string;
  onSample: (sample: string) => void;
  values: Values | undefined;
}

/** A sample as the dictionary reads it, with the problems of both. */
export function SamplePanel({ sample, onSample, values, problems, linkOf }: SamplePanelProps): ReactNode {
  const samples = useFiles('sample');
  const [selected, setSelected] = useState<string>();
  const tools = (
    <SelectField bare label="Sample file" value={sample} choices={[['', 'None'], ...samples]} onChange={onSample} />
  );
  return (
    <Panel title="Sample" tools={tools}>
      {values?.root ? (
        <ValueTree label="Parsed sample" values={values} selected={selected} onSelect={setSelected} />
      ) : (
        <Empty icon={FileQuestionMark}>
          {sample ? 'Nothing has been read.' : 'Choose a sample to see it read with this dictionary, as you edit.'}
        </Empty>
      )}
      {problems.length > 0 && (
        <div className="trial-problems">
          <h3>
            Problems <ProblemCount problems={problems} />
          </h3>
          <ProblemList problems={problems} linkOf={linkOf} />
        </div>
      )}
    </Panel>
  );
}
