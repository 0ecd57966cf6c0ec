import { decodeText, defaultLimits, limitError, type RunOptions } from '@transloom/stream-core';
import { declaredEncoding } from '@transloom/syntax-xml';

/** Keeps a run's input, for `@INPUT_CONTENT`. */
export class InputContent {
  private readonly chunks: Buffer[] = [];
  private size = 0;
  private text: string | undefined;

  constructor(
    private readonly encoding: string | undefined,
    private readonly limits: RunOptions['limits'],
  ) {}

  readonly add = (bytes: Buffer): void => {
    const valueLength = this.limits?.valueLength ?? defaultLimits.valueLength;
    this.size += bytes.length;
    if (this.size > valueLength) {
      throw limitError(
        { ...defaultLimits, valueLength },
        'valueLength',
        'The input, which @INPUT_CONTENT makes one value,',
      );
    }
    this.chunks.push(bytes);
  };

  readonly read = (): string =>
    (this.text ??= decodeText(Buffer.concat(this.chunks.splice(0)), {
      encoding: this.encoding,
      declared: declaredEncoding,
    }));
}
