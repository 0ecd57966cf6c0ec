import type { ReactNode } from 'react';
import logo from '../logo.svg';
import { projectCommands } from './project-commands.js';

export function Welcome(): ReactNode {
  const starts = [
    { ...projectCommands.transform, text: 'Choose a sample and an output format, then drag its fields across.' },
    { ...projectCommands.dictionary, text: 'Describe an EDI, HL7, SWIFT, IDoc or fixed-width layout.' },
    {
      ...projectCommands.importFiles,
      text: 'Bring in samples, templates and dictionaries, or drop them on this page.',
    },
  ];
  return (
    <div className="welcome">
      <img src={logo} alt="" width={52} />
      <h1>Transloom designer</h1>
      <p className="about">Open a file on the left, or start something new.</p>
      <div className="starts">
        {starts.map(({ label, icon: Icon, text, run }) => (
          <button key={label} type="button" onClick={run}>
            <Icon />
            <strong>{label}</strong>
            {text}
          </button>
        ))}
      </div>
    </div>
  );
}
