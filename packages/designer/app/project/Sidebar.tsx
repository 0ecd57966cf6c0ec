import { BookOpen, ChevronRight, FileCode, FileText, type LucideIcon, Package, Plus, Spline } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import type { FileKind, Project, ProjectFile } from '../../src/protocol.js';
import { labelsOf } from '../editing/file-names.js';
import logo from '../logo.svg';
import { attempt } from '../state/notices.js';
import { isUnsaved, openFile, useWorkspace } from '../state/workspace.js';
import { type Command, runShortcut } from '../ui/commands.js';
import { SearchBox } from '../ui/fields.js';
import { Menu, MenuButton, type Point } from '../ui/Menu.js';
import { matches } from '../ui/rows.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import { projectCommands } from './project-commands.js';
import { fileCommands } from './RenameFile.js';
import { ThemeSwitch } from './ThemeSwitch.js';

const GROUPS: [FileKind, string, LucideIcon][] = [
  ['template', 'Templates', Spline],
  ['dictionary', 'Dictionaries', BookOpen],
  ['archive', 'Archives', Package],
  ['sample', 'Samples', FileText],
  ['module', 'Modules', FileCode],
];

const MAX_IN_GROUP = 200;

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
}

const FILE_KEYS = ['F2', 'Delete'];
const withKeys = (path: string): Command[] =>
  fileCommands(path).map((command, index) => ({ ...command, keys: FILE_KEYS[index] }));

export function Sidebar({ project }: { project: Project }): ReactNode {
  const { files, current } = useWorkspace();
  const [search, setSearch] = useState('');
  const [folded, setFolded] = useState<FileKind[]>([]);
  const [menu, setMenu] = useState<{ path: string; at: Point }>();
  const [searchBox, list] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];
  const { transform, dictionary, archive, importFiles } = projectCommands;
  useShortcuts([transform, { label: 'Go to a file', keys: 'Ctrl+P', run: () => searchBox.current?.select() }]);

  const unsaved = [...files.values()].filter(isUnsaved);
  // Unsaved work on an archive's entry, or on a file that has gone, must be within reach too.
  const unlisted = unsaved.filter((file) => !project.files.some(({ path }) => path === file.path));
  const all: ProjectFile[] = [
    ...project.files,
    ...unlisted.map(({ path, content: { kind } }): ProjectFile => ({ path, kind: kind === 'text' ? 'sample' : kind })),
  ];
  const found = GROUPS.flatMap(([kind]) => all.filter((file) => file.kind === kind && matches(search, file.path)));
  const isOpen = (kind: FileKind): boolean => search !== '' || !folded.includes(kind);
  const shown = found.filter(({ kind }) => isOpen(kind));
  const tabStop = shown.find(({ path }) => path === current) ?? shown[0];

  const renderGroup = ([kind, title, Icon]: (typeof GROUPS)[number]): ReactNode => {
    const group = found.filter((file) => file.kind === kind);
    if (group.length === 0) return null;
    const listed = isOpen(kind) ? group.slice(0, MAX_IN_GROUP) : [];
    const labelOf = labelsOf(all.filter((file) => file.kind === kind).map(({ path }) => path));
    const fold = (): void =>
      setFolded(folded.includes(kind) ? folded.filter((each) => each !== kind) : [...folded, kind]);
    return (
      <div key={kind} role="group" aria-label={title}>
        <h2>
          <button type="button" aria-expanded={isOpen(kind)} tabIndex={tabStop ? -1 : 0} onClick={fold}>
            <ChevronRight />
            {title}
            <span className="count">{group.length}</span>
          </button>
        </h2>
        {listed.map((file) => (
          <button
            key={file.path}
            type="button"
            title={file.path}
            aria-label={file.path}
            aria-current={file.path === current}
            tabIndex={file === tabStop ? 0 : -1}
            onClick={() => attempt(openFile(file.path))}
            onKeyDown={(event) => runShortcut(event, withKeys(file.path))}
            onContextMenu={(event) => {
              event.preventDefault();
              event.currentTarget.focus();
              setMenu({ path: file.path, at: { x: event.clientX, y: event.clientY } });
            }}
          >
            <Icon />
            <span className="name">{labelOf(file.path).name}</span>
            <span className="note">{labelOf(file.path).note}</span>
            {unsaved.some(({ path }) => path === file.path) && (
              <span className="unsaved" role="img" aria-label="Unsaved" />
            )}
          </button>
        ))}
        {isOpen(kind) && group.length > MAX_IN_GROUP && (
          <p className="note">Search to find {group.length - MAX_IN_GROUP} more.</p>
        )}
      </div>
    );
  };
  return (
    <nav className="sidebar" aria-label="Project">
      <header>
        <img src={logo} alt="" width={22} />
        <strong title={project.folder}>{project.name}</strong>
        <MenuButton label="New" icon={Plus} sections={[[transform, dictionary, archive], [importFiles]]} />
      </header>
      <SearchBox
        ref={searchBox}
        label="Search files"
        value={search}
        onChange={setSearch}
        onLeave={() => list.current?.querySelector<HTMLElement>('[role=group] > button')?.focus()}
      />
      <div ref={list} className="files" onKeyDown={moveFocus}>
        {GROUPS.map(renderGroup)}
        {found.length === 0 && <p className="note">{search ? 'No file matches.' : 'This folder has no files yet.'}</p>}
        {project.cutShort && <p className="note">This folder has more files than can be listed.</p>}
      </div>
      {menu && (
        <Menu label={menu.path} at={menu.at} sections={[withKeys(menu.path)]} onClose={() => setMenu(undefined)} />
      )}
      <footer>
        <ThemeSwitch />
      </footer>
    </nav>
  );
}
