/** The patterns of the tokens that depend on what a letter is. */
export type Words = Record<'name' | 'functionName' | 'number', RegExp>;

function wordsOf(alphanumeric: string, mark: string): Words {
  return {
    name: new RegExp(`[${alphanumeric}_][${alphanumeric}${mark}_.-]*`, 'uy'),
    functionName: new RegExp(`@[A-Za-z_]\\w*(?![${alphanumeric}_.:-])`, 'uy'),
    number: new RegExp(`-?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?![${alphanumeric}_.])`, 'uy'),
  };
}

const ASCII_WORDS = wordsOf('A-Za-z0-9', '');
let unicodeWords: Words | undefined;

/** The patterns for an expression. Unicode's classes take milliseconds to compile, so ASCII text does without them. */
export function wordsFor(text: string): Words {
  return /[\x80-\uffff]/.test(text) ? (unicodeWords ??= wordsOf('\\p{L}\\p{N}', '\\p{M}')) : ASCII_WORDS;
}
