import type { Reader } from '@transloom/stream-core';
import { LITERAL_BACKSLASHES, LiteralsRead } from '@transloom/syntax-edi/internal';

/** A reader of XML or JSON that tells its run's HL7 writer when the input holds the attribute of literal backslashes. */
export function watchingLiterals(reader: Reader): Reader {
  return (sink, context) => {
    const stage = reader(sink, context);
    const write = stage.write.bind(stage);
    const literals = LiteralsRead.of(context).keepApart();
    let tail = '';
    stage.write = (bytes) => {
      // Without its zeros, the name is found in UTF-16 too.
      const text = tail + bytes.toString('latin1').replaceAll('\0', '');
      if (text.includes(LITERAL_BACKSLASHES)) literals.hasUnknown = true;
      tail = text.slice(-LITERAL_BACKSLASHES.length);
      write(bytes);
    };
    // Another thread would keep what it found to itself.
    stage.share = () => undefined;
    return stage;
  };
}
