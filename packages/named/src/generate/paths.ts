import type { Shape, Slot } from '@transloom/syntax-named';
import { keysOf, routesTo, slotsBelow } from '../records/path.js';

/** One way to the records of a path: the shape that it starts from, and the slots that it passes. */
export interface Route {
  start: Shape;
  slots: Slot[];
}

// A schema whose types hold one another has no end of paths. The deeper ones work too, without a type of their own.
const MOST_PATHS = 2000;

function follow(routes: readonly Route[], key: string): Route[] {
  return routes.flatMap(({ start, slots }) => {
    const shape = slots.length > 0 ? slots.at(-1)?.shape?.() : start;
    return (shape ? routesTo(shape, key) : []).map((more) => ({ start, slots: [...slots, ...more] }));
  });
}

const spell = (routes: readonly Route[]): string =>
  [...new Set(routes.map(({ slots }) => slots.map(({ key }) => key).join('/')))].sort().join();

/**
 * The paths that are worth a type: the key of each loop and of each repeating segment at the top, and two keys where
 * the second alone would name other loops.
 */
export function pathsOf(shapes: readonly Shape[]): Map<string, Route[]> {
  const starts = shapes.map((start): Route => ({ start, slots: [] }));
  const isLoop = ({ shape }: Slot): boolean => shape !== undefined;
  const segments = shapes.flatMap(({ slots }) => slots.filter(({ repeats, parts }) => repeats && parts));
  const keys = keysOf([...slotsBelow(shapes).filter(isLoop), ...segments]);
  const paths = new Map(keys.map((key) => [key, follow(starts, key)]));
  const known = new Set([...paths.values()].map(spell));
  // The map grows while it is walked.
  for (const [path, routes] of paths) {
    if (paths.size >= MOST_PATHS) break;
    if (routes.some(({ slots }) => slots.length > 1 && slots.at(-1)?.key === slots.at(-2)?.key)) continue;
    const inside = routes.flatMap(({ slots }) => slots.at(-1)?.shape?.().slots.filter(isLoop) ?? []);
    for (const key of keysOf(inside)) {
      const longer = follow(routes, key);
      if (known.has(spell(longer)) || (path.includes('/') && path.split('/').includes(key))) continue;
      known.add(spell(longer));
      paths.set(`${path}/${key}`, longer);
    }
  }
  for (const [path, routes] of paths) if (routes.length === 0) paths.delete(path);
  return paths;
}
