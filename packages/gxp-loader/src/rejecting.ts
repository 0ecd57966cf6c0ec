import type { FormatRegistry } from '@transloom/format-registry';
import { HeldNumbers, type LoadedOutput } from '@transloom/gxp-sides';
import type { CompiledMapping, UnreadPath } from '@transloom/mapping-core';
import type { RejectingJob } from '@transloom/rejects';
import type { Stages, Writer } from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import type { TemplateRunOptions } from './template.js';

const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };

/** Why a mapping cannot be run again without a unit on which it failed, if it cannot. */
export function obstacleOf({ unrepeatable }: CompiledMapping): string | undefined {
  const [first] = unrepeatable;
  return (
    first &&
    `${first.rule} calls @${first.name}, whose effects cannot be undone, so an error in the mapping or the writer ` +
      'stops a run with rejects. If a function is safe to call again, define it as "pure" or "repeatable".'
  );
}

/** Gives a way to put the maps that functions change back as they are now. */
function restorer({ registers, registerTypes, shared }: TemplateRunOptions): () => void {
  const maps: (Map<unknown, unknown> | undefined)[] = [registers, registerTypes, shared];
  const saved = maps.map((map) => [map, [...(map ?? [])]] as const);
  return () => {
    for (const [map, entries] of saved) {
      map?.clear();
      for (const [key, value] of entries) map?.set(key, value);
    }
  };
}

/** A template as a job that can be tried on some units, and run again without others. */
export function rejectingJob(
  parts: Pick<RejectingJob, 'input'> & { output: LoadedOutput; mapping: CompiledMapping },
  formats: FormatRegistry,
  given: TemplateRunOptions,
  stagesOf: (options: TemplateRunOptions) => Stages,
  adapt: (writer: Writer) => Writer,
): RejectingJob {
  const { input, output, mapping } = parts;
  const restore = restorer(given);
  const [stream] = Object.entries(given.lookups ?? {}).find(([, each]) => Symbol.asyncIterator in Object(each)) ?? [];
  const readOnce =
    stream && `The lookup "${stream}" can be read only once, so no unit can be set aside for this error.`;
  const obstacle = obstacleOf(mapping) ?? readOnce;
  const numbers = new HeldNumbers(output, formats, obstacle !== undefined);
  // Traces are too many to hold, so they take a last run of their own.
  let mayTrace = obstacle !== undefined;
  let owesTrace = false;
  let unread: UnreadPath[] | undefined;
  return {
    input,
    obstacle,
    async stages(options, isRehearsal) {
      restore();
      const writer = adapt(await numbers.writer(isRehearsal));
      if (isRehearsal)
        return {
          ...stagesOf({ ...given, ...options, logger: SILENT, onTrace: undefined, onUnread: undefined }),
          writer,
        };
      owesTrace = given.onTrace !== undefined && !mayTrace;
      const onUnread = given.onUnread && ((paths: UnreadPath[]) => (unread = paths));
      return { ...stagesOf({ ...given, ...options, onUnread, onTrace: mayTrace ? given.onTrace : undefined }), writer };
    },
    commit() {
      mayTrace = true;
      if (!(owesTrace ? numbers.release() : numbers.commit())) return false;
      if (unread) given.onUnread?.(unread);
      return true;
    },
  };
}
