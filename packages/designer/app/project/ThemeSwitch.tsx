import { Monitor, Moon, Sun } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { Button } from '../ui/Button.js';

const THEMES = [
  { name: 'system', label: 'Follow the system', icon: Monitor },
  { name: 'light', label: 'Light theme', icon: Sun },
  { name: 'dark', label: 'Dark theme', icon: Moon },
];

export function ThemeSwitch(): ReactNode {
  const [theme, setTheme] = useState(() => localStorage.getItem('theme') ?? 'system');
  useLayoutEffect(() => {
    localStorage.setItem('theme', theme);
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return THEMES.map(({ name, ...command }) => (
    <Button key={name} look="icon" {...command} pressed={name === theme} run={() => setTheme(name)} />
  ));
}
