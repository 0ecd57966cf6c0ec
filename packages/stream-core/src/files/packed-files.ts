import { Transform } from 'node:stream';
import { remembered } from '../collections.js';
import { Run } from '../stages/run-context.js';
import type { Output } from '../stages/stage.js';
import { HeldBytes } from './held-bytes.js';
import { toOutputFile } from './output-file.js';

// Several files travel as one stream of bytes, so that whatever carries a run's output carries them too.
// A frame is its kind, the number of its file, its length, and then that many bytes: content, or at the end the name.
const [CONTENT, END] = [0, 1];
const HEAD_LENGTH = 9;

function writeFrame(output: Output, kind: number, file: number, bytes: Buffer): void {
  const head = Buffer.allocUnsafe(HEAD_LENGTH);
  head.writeUInt8(kind, 0);
  head.writeUInt32BE(file, 1);
  head.writeUInt32BE(bytes.length, 5);
  output.write(head);
  output.write(bytes);
}

/** Takes the content of one file among several in an output. */
export class PackedFile implements Output {
  private text = '';

  constructor(
    private readonly output: Output,
    private readonly number: number,
    private readonly name: string,
  ) {}

  write(data: string | Buffer): void {
    if (typeof data === 'string') this.text += data;
    else {
      this.flush();
      writeFrame(this.output, CONTENT, this.number, data);
    }
  }

  flush(): void {
    if (this.text !== '') writeFrame(this.output, CONTENT, this.number, Buffer.from(this.text));
    this.text = '';
  }

  end(): void {
    this.flush();
    writeFrame(this.output, END, this.number, Buffer.from(this.name));
  }
}

/** A stream from the bytes of packed files to an `OutputFile` for each, as it ends. */
export function unpackFiles(tempDirectory?: string): Transform {
  // It is never disposed of, since a file outlasts the stream.
  const run = new Run({ tempDirectory });
  const open = new Map<number, HeldBytes>();
  let rest: Buffer = Buffer.alloc(0);
  let content: { held: HeldBytes; left: number } | undefined;

  /** Takes what it can from the start of `rest`, and tells how much that was. */
  const step = (stream: Transform): number => {
    if (content && content.left > 0) {
      const bytes = rest.subarray(0, content.left);
      content.held.write(bytes);
      content.left -= bytes.length;
      return bytes.length;
    }
    if (rest.length < HEAD_LENGTH) return 0;
    const [file, length] = [rest.readUInt32BE(1), rest.readUInt32BE(5)];
    const held = remembered(open, file, () => new HeldBytes(run));
    if (rest[0] === CONTENT) {
      content = { held, left: length };
      return HEAD_LENGTH;
    }
    if (rest.length < HEAD_LENGTH + length) return 0;
    open.delete(file);
    stream.push(toOutputFile(held, rest.toString('utf8', HEAD_LENGTH, HEAD_LENGTH + length)));
    return HEAD_LENGTH + length;
  };

  return new Transform({
    readableObjectMode: true,
    transform(chunk: Buffer, _encoding, done) {
      rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      try {
        for (let taken = step(this); taken > 0; taken = step(this)) rest = rest.subarray(taken);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    },
    destroy(error, done) {
      for (const held of open.values()) held.close();
      done(error);
    },
  });
}
