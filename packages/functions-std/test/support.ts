import { readFileSync } from 'node:fs';
import { evaluateExpression, textLiteral } from '@transloom/mapping-core';
import { standardFunctions } from '../src/index.js';

export const evaluate = (expression, options = {}) =>
  evaluateExpression(expression, { functions: standardFunctions, ...options });

export const call = (name, ...args) => evaluate(`@${name}(${args.map(textLiteral).join(', ')})`);

export const javaAnswers = (name) =>
  readFileSync(new URL(`java/${name}.tsv`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));

export const seeded = { seed: 20260314, numRuns: 300 };
