import { encryptSecret } from '@transloom/mapping-core';
import { didYouMean, quote } from '@transloom/stream-core';
import { wholeNumber } from '../arguments.js';
import { checkConstants, defineAll, gives, takes } from '../definitions.js';
import { errors } from '../errors.js';

function typeOf(text: string): string {
  return String(wholeNumber(text, "the register's type", 0));
}

export const registerFunctions = defineAll({ category: 'Run-time', returns: 'text' }, [
  {
    name: 'SREG',
    keywords: ['parameter', 'setting'],
    description:
      'The value of a register, which the caller passes in (`--register`, or the run option `registers`). ' +
      'One that is not set gives `default`, and without that it is an error.',
    parameters: takes('name', 'default?'),
    examples: [
      {
        expression: "@SREG('partner', 'none')",
        options: { registers: new Map([['partner', 'ACME']]) },
        result: 'ACME',
      },
      ...gives({ "@SREG('partner', 'none')": 'none' }),
    ],
    evaluate([name = '', fallback], { registers }) {
      const value = registers.get(name) ?? fallback;
      if (value !== undefined) return value;
      const reason = `The register ${quote(name)} is not set. Set it, or give @SREG a default.`;
      throw errors.error('FUNCTION_NO_REGISTER', reason + didYouMean(name, registers.keys()));
    },
  },
  {
    name: 'SET_SREG',
    description:
      'Sets a register, which the caller can read after the run, and gives `result`. ' +
      'Type 2 is a plain variable, and type 3 a header for the response.',
    parameters: takes('name', 'value', 'type', 'result'),
    examples: gives({ "@SET_SREG('batch', 'B7', 2, '') + @SREG('batch', '')": 'B7' }),
    check: checkConstants({ 2: typeOf }),
    evaluate([name = '', value = '', typeText = '', result = ''], { registers, options }) {
      const type = typeOf(typeText);
      registers.set(name, value);
      options.registerTypes?.set(name, type);
      return result;
    },
  },
  {
    name: 'SREG_EXISTS',
    description: 'Whether a register is set.',
    parameters: takes('name'),
    returns: 'boolean',
    examples: gives({ "@SREG_EXISTS('batch')": 'false' }),
    evaluate: ([name = ''], { registers }) => registers.has(name),
  },
  {
    name: 'REMOVE_SREG',
    description: 'Removes a register, and gives `result`.',
    parameters: takes('name', 'result'),
    examples: [
      {
        expression: "@REMOVE_SREG('batch', '') + @SREG_EXISTS('batch')",
        options: { registers: new Map([['batch', 'B7']]) },
        result: 'false',
      },
    ],
    evaluate([name = '', result = ''], { registers, options }) {
      registers.delete(name);
      options.registerTypes?.delete(name);
      return result;
    },
  },
  {
    name: 'IWENCR',
    description:
      'Encrypts a text with AES-256-GCM, as `@ENCR(...)`, which a data source takes as its password. The key is the ' +
      'run option `secretKey`, or else the environment variable `TRANSLOOM_SECRET_KEY`; having none is an error. ' +
      "The result differs each time, and is not iWay's own cipher.",
    parameters: takes('text'),
    examples: [{ expression: "@LEFT(@IWENCR('hunter2'), 6)", options: { secretKey: 'sample key' }, result: '@ENCR(' }],
    evaluate: ([text = ''], { options }) => encryptSecret(text, options.secretKey),
  },
]);
