import { readFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { Ebix, parseEbixReference } from '@transloom/ebix-archive';
import { type PackOptions, packTemplate } from '@transloom/gxp-loader';
import { fetchPublished, publishTemplate } from '@transloom/server/client';
import type { RunFlags } from '../flags.js';
import { describe, printMessage } from '../io/messages.js';
import { readTokens } from '../io/tokens.js';

interface PublishFlags extends Pick<RunFlags, 'limit'> {
  to: string;
  name?: string;
  tokenFile?: string;
}

/** A template's file names it, unless that is just `template.gxp`. Then its folder does. */
function nameOf(path: string): string {
  const stem = basename(resolve(path)).replace(/\.(gxp|ebx)$/i, '');
  return (stem === 'template' ? basename(dirname(resolve(path))) : stem).replace(/[ .]+/g, '-');
}

async function archiveOf(template: string, options: PackOptions): Promise<{ archive: Buffer; name: string }> {
  const { limits } = options;
  const reference = parseEbixReference(template);
  if (!reference) return { archive: await packTemplate(template, options), name: nameOf(template) };
  const ebix = await Ebix.open(reference.file, { limits });
  if (!reference.entry) return { archive: await readFile(reference.file), name: nameOf(reference.file) };
  const entry = ebix.entry(reference.entry);
  const name = nameOf(entry.name === 'template' ? reference.file : entry.name);
  return { archive: await new Ebix({ limits }).put(entry).toBytes(), name };
}

/** What `transloom publish` does. */
export async function publish(template: string, { to, name, tokenFile, limit }: PublishFlags): Promise<void> {
  const [token] = await readTokens(tokenFile, 'TRANSLOOM_PUBLISH_TOKEN');
  const packed = await archiveOf(template, {
    limits: limit,
    findArchive: (wanted) => fetchPublished({ to, name: wanted, token }),
  });
  const published = await publishTemplate(packed.archive, { to, name: name ?? packed.name, token });
  for (const warning of published.warnings) printMessage(describe('warning', warning));
  printMessage(`Version ${published.version} of ${published.name} is ${published.created ? 'now' : 'already'} live.`);
  process.stdout.write(`${published.url}\n`);
}
