import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { extensionOf, loadForTest, runOptionsOf, TEST_SETTINGS } from '@transloom/runner';
import { quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { ProjectFolder } from '../project/folder.js';
import type { RequestOf, ResponseOf } from '../protocol.js';
import { loadOptionsFor, resolveReference } from './loading.js';

/** Runs the saved template on its sample as `transloom test` will, and keeps both under the names that it looks for. */
export async function saveTest(
  { path, name, trusted }: RequestOf<'saveTest'>,
  project: ProjectFolder,
): Promise<ResponseOf<'saveTest'>> {
  if (!/^[\p{L}\p{N}_ -]+$/u.test(name))
    throw errors.error(
      'DESIGNER_CANNOT_EDIT',
      `A test's name has letters, digits, spaces, - and _, and ${quote(name)} has more.`,
    );
  const template = await loadForTest(await project.read(path), loadOptionsFor(project, path, trusted));
  if (template.document.sample) await project.find(resolveReference(project, path, template.document.sample.path));
  const { file, stream } = await template.openSample();
  const input = await buffer(stream);
  const options = { ...runOptionsOf(TEST_SETTINGS), file, joinFiles: true, onWarning: () => undefined };
  const output = await pipeline(Readable.from([input]), template.createStream(options), buffer);

  // With the template's name in front, they stay its own when the folder gets another template.
  const stem = `${path.replace(/\.gxp$/i, '')}.${name}`;
  const inputFile = `${stem}.input${extname(file) || extensionOf(template.input.format)}`;
  const outputFile = `${stem}.expected${extensionOf(template.output.format)}`;
  const taken = await Promise.any([inputFile, outputFile].map((each) => project.find(each))).catch(() => undefined);
  if (taken) throw errors.error('DESIGNER_CONFLICT', `There is a test ${quote(name)} already. Choose another name.`);
  await project.write(inputFile, input, null);
  await project.write(outputFile, output, null);
  return { files: [inputFile, outputFile] };
}
