import { Transform, type TransformCallback } from 'node:stream';
import { locationOf, quote } from '../diagnostics/diagnostic.js';
import { cutEvents, errors } from '../errors.js';
import { checkOptions } from '../options/option-table.js';
import { type RunOptions, runOptionTable } from '../options/run-options.js';
import { Run } from '../stages/run-context.js';
import { sendEvents, type TreeEvent } from '../tree/events.js';
import { KeyWatch } from './namespaced-keys.js';
import { PathPattern } from './path-pattern.js';
import { RecordSelector, type SelectedRecord } from './record-selector.js';

function attempt(done: TransformCallback, step: () => void): void {
  try {
    step();
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

/** Warns once, since records that were handed on cannot be given other keys. */
function watchNamespaces(options: RunOptions): KeyWatch {
  let hasWarned = false;
  return new KeyWatch((node, earlier) => {
    if (hasWarned) return;
    hasWarned = true;
    const [here, before] = [node.namespace, earlier].map((uri) => (uri ? `the namespace "${uri}"` : 'no namespace'));
    const reason = `${quote(node.name)} is in ${here} here, and was in ${before} before. Tell them apart by "$node".`;
    new Run(options).warn(errors.diagnostic('RECORD_NAMESPACES_MIXED', reason, locationOf(node)));
  });
}

/**
 * A stream that turns events into one `SelectedRecord` for each node that `pattern` matches. A pattern is a path from
 * the root, such as `CSV/Row`, in which `*` is any one name and `**` any number of them. If it matches nothing, that is
 * a warning.
 */
export function selectRecords(pattern: string, options: Pick<RunOptions, 'onWarning'> = {}): Transform {
  checkOptions({ onWarning: runOptionTable.onWarning }, options, 'record selector');
  let hasMatched = false;
  const onRecord = (record: SelectedRecord): void => {
    hasMatched = true;
    stream.push(record);
  };
  const selector = new RecordSelector(new PathPattern(pattern), onRecord, watchNamespaces(options));
  const stream: Transform = new Transform({
    objectMode: true,
    writableHighWaterMark: 2,
    transform(events: unknown, _encoding, done) {
      attempt(done, () => {
        if (!Array.isArray(events)) throw errors.error('BAD_EVENTS', 'Put a reader before selectRecords.');
        sendEvents(events as TreeEvent[], selector);
      });
    },
    flush(done) {
      attempt(done, () => {
        if (selector.isInside) throw cutEvents();
        if (hasMatched) return;
        const reason = `The pattern ${quote(pattern)} matched nothing. It starts at the root, and loops need a dictionary.`;
        new Run(options).warn(errors.diagnostic('NO_RECORDS', reason));
      });
    },
  });
  return stream;
}
