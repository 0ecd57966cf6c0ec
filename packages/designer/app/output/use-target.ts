import type { TemplateDocument } from '@transloom/gxp-loader';
import type { Rule } from '@transloom/mapping-core';
import { useMemo } from 'react';
import { call } from '../state/api.js';
import { useCall } from '../state/use-call.js';
import { parameterOf } from './envelope.js';
import { messageOf, TargetStructure } from './target-structure.js';

/** What the output's structure file says of the rules below `root`. Only the last pass writes the output. */
export function useTarget(
  path: string,
  { output, mapping }: TemplateDocument,
  root: Rule,
  revision: number,
): TargetStructure {
  const last = mapping.passes?.at(-1) ?? mapping.root;
  const { type, version = parameterOf(output, 'version') } = useMemo(() => messageOf(last), [last]);
  const { format, structureFile, headerFile } = output;
  const request = useMemo(
    () => structureFile && { path, side: { format, structureFile, headerFile }, type, version },
    [path, format, structureFile, headerFile, type, version, revision],
  );
  const { response: list, status } = useCall('target', request, 60);
  const awaited = status === 'running' ? request : undefined;
  return useMemo(() => {
    if (root !== last) return new TargetStructure(undefined, root);
    return new TargetStructure(list, root, awaited && (() => call('target', awaited).catch(() => undefined)));
  }, [list, awaited, root, last]);
}
