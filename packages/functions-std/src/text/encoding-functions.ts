import { isUtf8 } from 'node:buffer';
import { badArgument } from '../arguments.js';
import { checkConstants, defineAll, gives, takes } from '../definitions.js';

const DIGEST_FORMS = ['hex', 'base64'] as const;

function digestForm(text: string): (typeof DIGEST_FORMS)[number] {
  const form = DIGEST_FORMS.find((each) => each === text.trim().toLowerCase());
  if (!form) throw badArgument(DIGEST_FORMS.join(' or '), text);
  return form;
}

function decodeBase64(text: string): string {
  const [, digits, padding = ''] = /^([\w+/-]*)(={0,2})$/.exec(text.replace(/\s/g, '')) ?? [];
  // Node passes over what is not Base64, which would lose data without a word.
  const isWhole = digits !== undefined && (padding ? (digits + padding).length % 4 === 0 : digits.length % 4 !== 1);
  if (!isWhole) throw badArgument('Base64', text);
  const bytes = Buffer.from(digits, 'base64');
  if (!isUtf8(bytes)) throw badArgument('the Base64 of UTF-8 text, not of other bytes', text);
  return bytes.toString();
}

export const encodingFunctions = defineAll({ category: 'String', pure: true, returns: 'text', yields: true }, [
  {
    name: 'BASE64_ENCODE',
    description: "A text's UTF-8 bytes in Base64, on one line.",
    parameters: takes('text'),
    examples: gives({ "@BASE64_ENCODE('Malmö')": 'TWFsbcO2' }),
    evaluate: ([text = '']) => Buffer.from(text).toString('base64'),
  },
  {
    name: 'BASE64_DECODE',
    description:
      'The text that Base64 stands for. Line breaks, missing padding and the alphabet for URLs are accepted. ' +
      'Any other character is an error, and so are bytes that are not UTF-8.',
    parameters: takes('base64'),
    examples: gives({ "@BASE64_DECODE('TWFsbcO2')": 'Malmö' }),
    evaluate: ([text = '']) => decodeBase64(text),
  },
  {
    name: 'SHA256',
    keywords: ['hash', 'checksum'],
    description: "The SHA-256 digest of a text's UTF-8 bytes, in lower-case hexadecimal or in Base64.",
    parameters: [...takes('text'), { name: 'form', optional: true, words: DIGEST_FORMS }],
    examples: gives({
      "@SHA256('abc')": 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
      "@SHA256('abc', base64)": 'ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=',
    }),
    check: checkConstants({ 1: digestForm }),
    prepare() {
      // Loaded here because few runs need it.
      const { createHash } = process.getBuiltinModule('node:crypto');
      return ([text = '', form = 'hex']) => createHash('sha256').update(text).digest(digestForm(form));
    },
  },
]);
