/** A piece of JavaScript. Only `code` makes one, from its own literal text, so users' text can never be part of it. */
class Code {
  constructor(readonly text: string) {}
}

export type { Code };

/** Joins literal text with other pieces and whole numbers. */
export function code(texts: TemplateStringsArray, ...parts: (Code | readonly Code[] | number)[]): Code {
  const spell = (part: (typeof parts)[number] | undefined): string => {
    if (typeof part === 'number') return String(Math.trunc(part));
    return part instanceof Code ? part.text : (part ?? []).map(spell).join('');
  };
  return new Code(texts.map((text, at) => text + spell(parts[at])).join(''));
}

export function joined(parts: readonly Code[], separator: Code): Code {
  return code`${parts.flatMap((part, at) => (at > 0 ? [separator, part] : [part]))}`;
}

/** The values that some code refers to. They reach it as arguments. */
export class Constants {
  private readonly values: unknown[] = [];

  of(value: unknown): Code {
    if (!this.values.includes(value)) this.values.push(value);
    return code`k${this.values.indexOf(value)}`;
  }

  /** The value of an expression, or `undefined` where Node is set to refuse generated code. */
  evaluate(expression: Code): unknown {
    const names = this.values.map((_, at) => code`const k${at} = values[${at}];`);
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- A `Code` holds only this package's own text.
      const make = new Function('values', code`'use strict'; ${names} return ${expression};`.text);
      return (make as (values: unknown[]) => unknown)(this.values);
    } catch (error) {
      if (error instanceof EvalError) return undefined;
      throw error;
    }
  }
}
