/** The patterns of the tokens that depend on what a letter is. */
export type Words = Record<'name' | 'functionName' | 'number' | 'plainStep' | 'token', RegExp>;

function wordsOf(letter: string, digit: string, mark: string): Words {
  const alphanumeric = letter + digit;
  return {
    name: new RegExp(`[${alphanumeric}_][${alphanumeric}${mark}_.-]*`, 'uy'),
    functionName: new RegExp(`@[A-Za-z_]\\w*(?![${alphanumeric}_.:-])`, 'uy'),
    number: new RegExp(`-?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?![${alphanumeric}_.])`, 'uy'),
    plainStep: new RegExp(`^[${letter}_][${alphanumeric}${mark}_.-]*$`, 'u'),
    token: new RegExp(`[${alphanumeric}_]+|&&|\\|\\||.`, 'suy'),
  };
}

const ASCII_WORDS = wordsOf('A-Za-z', '0-9', '');
let unicodeWords: Words | undefined;

/** The patterns for an expression. Unicode's classes take milliseconds to compile, so ASCII text does without them. */
export function wordsFor(text: string): Words {
  return /[\x80-\uffff]/.test(text) ? (unicodeWords ??= wordsOf('\\p{L}', '\\p{N}', '\\p{M}')) : ASCII_WORDS;
}
