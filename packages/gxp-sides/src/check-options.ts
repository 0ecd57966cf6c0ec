import { checkOptions, type OptionSpec, type OptionTable, resolveLimits } from '@transloom/stream-core';
import type { LoadOptions, Policy } from './options.js';

const typed = (type: OptionSpec['type']): OptionSpec => ({ type, description: '' });
const [text, object, flag] = [typed('string'), typed('object'), typed('boolean')];

const loadOptions: OptionTable<LoadOptions> = {
  file: text,
  entry: text,
  directory: text,
  functions: object,
  formats: object,
  policy: object,
  inputParameters: object,
  outputParameters: object,
  readerOptions: object,
  writerOptions: object,
  limits: object,
  findArchive: object,
  onWarning: object,
};
const policyOptions: OptionTable<Policy> = { allowCode: flag, allowDatabases: flag, folders: typed('list') };

/** An option that is passed over could leave a template trusted, or a run without its variables. */
export function checkLoadOptions(options: LoadOptions): void {
  checkOptions(loadOptions, options, 'template loader');
  resolveLimits(options.limits);
  if (options.policy) checkOptions(policyOptions, options.policy, 'policy');
}
