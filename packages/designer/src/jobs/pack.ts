import { packTemplate } from '@transloom/gxp-loader';
import type { ProjectFolder } from '../project/folder.js';
import type { RequestOf } from '../protocol.js';
import { loadOptionsFor } from './loading.js';

/** A saved template as an archive, in Base64. */
export async function pack(
  { path, trusted, samples }: RequestOf<'pack'>,
  project: ProjectFolder,
): Promise<{ base64: string }> {
  const { policy, limits, onWarning } = loadOptionsFor(project, path, trusted);
  return {
    base64: (await packTemplate(project.locate(path), { policy, limits, onWarning, samples })).toString('base64'),
  };
}
