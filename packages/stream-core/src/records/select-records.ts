import { Transform } from 'node:stream';
import { errors } from '../errors.js';
import { sendEvents, type TreeEvent } from '../tree/events.js';
import { PathPattern } from './path-pattern.js';
import { RecordSelector } from './record-selector.js';

/**
 * A stream that turns events into one `SelectedRecord` for each node that `pattern` matches. A pattern is a path from
 * the root, such as `CSV/Row`, in which `*` is any one name and `**` any number of them.
 */
export function selectRecords(pattern: string): Transform {
  const selector = new RecordSelector(new PathPattern(pattern), (record) => stream.push(record));
  const stream: Transform = new Transform({
    objectMode: true,
    writableHighWaterMark: 2,
    transform(events: unknown, _encoding, done) {
      try {
        if (!Array.isArray(events)) throw errors.error('BAD_EVENTS', 'Put a reader before selectRecords.');
        sendEvents(events as TreeEvent[], selector);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    },
    flush(done) {
      done(selector.isInside ? errors.error('BAD_EVENTS', 'The events ended while a container was still open.') : null);
    },
  });
  return stream;
}
