import { expectDictionary, type SwiftDictionary } from '@transloom/dictionary-model';
import { defineReader, getCharset, type ReaderDefinition, TextInput } from '@transloom/stream-core';
import { SwiftValidator } from '@transloom/syntax-swift';
import { BalanceValidator, BlockScanner, LineSplitter, Warnings } from '@transloom/syntax-swift/internal';
import { TreeEvents } from './tree-events.js';

/** The options of the SWIFT reader. */
export interface SwiftReaderOptions {
  /** The encoding of the input. The default is UTF-8, or what a byte-order mark shows. */
  encoding?: string;
  /** Message layouts to validate against. A detailed dictionary, such as `standard`, also adds to the tree. */
  dictionary?: SwiftDictionary;
  /** Reports faults in formats, characters and sums, and with a dictionary in the order of fields. */
  validate?: boolean;
  /** `balances` checks that each statement adds up, and nothing else. It needs no `validate`, and narrows one. */
  check?: 'balances';
}

/** The SWIFT MT reader, for registries and fused pipelines. */
export const swiftReader: ReaderDefinition<SwiftReaderOptions> = defineReader<SwiftReaderOptions>({
  name: 'SWIFT reader',
  options: {
    encoding: { type: 'string', default: 'utf-8', description: 'The encoding of the input.' },
    dictionary: { type: 'object', description: 'Message layouts, for sequences and validation.' },
    validate: { type: 'boolean', default: false, description: 'Report faults in formats, sums and field order.' },
    check: { type: 'choice', choices: ['balances'], description: 'Check only that each statement adds up.' },
  },
  stage({ encoding, dictionary, validate = false, check }) {
    if (encoding !== undefined) getCharset(encoding);
    const layouts = dictionary && expectDictionary(dictionary, 'swift');
    return (sink, context) => {
      const { limits } = context;
      const warnings = new Warnings(context);
      const validator = check
        ? new BalanceValidator(context)
        : validate
          ? new SwiftValidator(layouts, context)
          : undefined;
      const events = new TreeEvents(sink, warnings, limits, validator, layouts);
      const scanner = new BlockScanner(events, warnings, limits);
      const lines = new LineSplitter(limits, (text, line, column) => scanner.line(text, line, column));
      const input = new TextInput({ encoding, warn: (warning) => context.warn(warning) }, (text) => lines.write(text));
      return {
        write: (bytes) => input.write(bytes),
        end() {
          input.end();
          scanner.end(lines.end());
          events.end();
        },
      };
    };
  },
});
