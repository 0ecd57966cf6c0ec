import { StringDecoder } from 'node:string_decoder';
import { type Charset, type Output, TextOutput } from '@transloom/stream-core';
import { unicodeEscapes } from '@transloom/stream-core/internal';

/** Puts JSON into another encoding than UTF-8. What is not ASCII stands in a string, so it can be escaped. */
export function encodedOutput(output: Output, charset: Charset): Output {
  if (charset.name === 'utf-8') return output;
  const encoded = new TextOutput(output, charset, () => ({}));
  // Text that was spilt to a file comes back in pieces that may cut a character.
  const spilt = new StringDecoder();
  return {
    write(data) {
      const text = typeof data === 'string' ? data : spilt.write(data);
      const bytes = charset.encode(text);
      if (bytes) output.write(bytes);
      else
        encoded.write(
          text.replace(/[^\n -Z[-\]a-{}]/gu, (each) => (charset.encode(each) ? each : unicodeEscapes(each))),
        );
    },
  };
}
