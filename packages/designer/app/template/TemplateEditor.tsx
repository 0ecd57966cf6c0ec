import type { TemplateDocument } from '@transloom/gxp-loader';
import { CloudUpload, CodeXml, FlaskConical, Package, Settings2, ShieldCheck, Spline } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Address } from '../editing/tree.js';
import { MappingBuilder } from '../mapping/MappingBuilder.js';
import { FileHeader } from '../project/FileHeader.js';
import { TestResults } from '../results/TestResults.js';
import { attempt } from '../state/notices.js';
import { exportPacked } from '../state/transfer.js';
import { isUnsaved, type OpenFile } from '../state/workspace.js';
import { Banner } from '../ui/Banner.js';
import { Button } from '../ui/Button.js';
import { Tabs } from '../ui/Tabs.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { PublishDialog } from './PublishDialog.js';
import { type Session, useSession } from './session.js';
import { MistakesBanner, TemplateText } from './TemplateText.js';
import { TransformProperties } from './TransformProperties.js';
import { useTypedText } from './use-typed-text.js';

const TABS = [
  { name: 'Mapping', icon: Spline },
  { name: 'Properties', icon: Settings2 },
  { name: 'Test results', icon: FlaskConical },
  { name: 'Template', icon: CodeXml },
] as const;

function TrustBanner({ document: { functionModules = [], libraries = [], mapping }, trust }: Session): ReactNode {
  // A password in an address is not for the screen.
  const databases = (mapping.dataSources ?? []).map(
    ({ url }) => url.replace(/(\/\/[^:/@]*:)[^/]*@/, '$1…@') || 'no address yet',
  );
  return (
    <Banner tone="warning" action={<Button label="Allow and run" icon={ShieldCheck} run={trust} />}>
      <strong>The preview is waiting for you. </strong>
      {libraries.length > 0 &&
        `This template has libraries, which may run code and reach databases: ${libraries.map(({ file }) => file).join(', ')}. `}
      {functionModules.length > 0 &&
        `This template runs code with all your rights: ${functionModules.map(({ module }) => module).join(', ')}. `}
      {databases.length > 0 && `Each preview runs its SQL, which may change data, on: ${databases.join(', ')}.`}
    </Banner>
  );
}

export function TemplateEditor({ file, document }: { file: OpenFile; document: TemplateDocument }): ReactNode {
  const session = useSession(file.path, document);
  const typed = useTypedText(file);
  const [tab, setTab] = useState<(typeof TABS)[number]['name']>(typed.isAhead ? 'Template' : 'Mapping');
  // An edit of the last sound template would override what has been typed since.
  const waits = typed.isAhead && tab !== 'Template';
  const [publishing, setPublishing] = useState(false);
  useShortcuts([
    ...TABS.map(({ name }, index) => ({ label: name, keys: `Alt+${index + 1}`, run: () => setTab(name) })),
    { label: 'Run', keys: 'Ctrl+Enter', run: session.run },
  ]);
  const showRule = (address: Address): void => {
    session.select(address);
    setTab('Mapping');
  };
  const pack = {
    label: 'Export with its sample, as an archive',
    icon: Package,
    disabled: isUnsaved(file),
    run: () => attempt(exportPacked(file.path)),
  };
  return (
    <>
      <FileHeader
        file={file}
        commands={[pack]}
        buttons={<Button label="Publish" icon={CloudUpload} run={() => setPublishing(true)} />}
      >
        <Tabs label="Views" tabs={TABS} current={tab} onChange={setTab} />
      </FileHeader>
      {publishing && <PublishDialog file={file} onClose={() => setPublishing(false)} />}
      {session.needsTrust && <TrustBanner {...session} />}
      {waits && typed.mistakes && <MistakesBanner path={file.path} onShow={() => setTab('Template')} />}
      <div className="view" role="tabpanel" aria-label={tab} inert={waits}>
        <div className="view" hidden={tab !== 'Mapping'}>
          <MappingBuilder session={session} onSetUp={() => setTab('Properties')} />
        </div>
        {tab === 'Properties' && <TransformProperties session={session} onMap={() => setTab('Mapping')} />}
        {tab === 'Test results' && <TestResults session={session} onRule={showRule} />}
        {tab === 'Template' && <TemplateText session={session} typed={typed} />}
      </div>
    </>
  );
}
