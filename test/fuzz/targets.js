import { databaseTargets } from './databases.js';
import { dictionaryTargets } from './dictionaries.js';
import { documentTargets } from './documents.js';
import { templateTargets } from './templates.js';

/** Each has `seeds`, and `run(input, random, seedIndex)`, which tells whether the input was accepted or throws. */
export const targets = { ...documentTargets, ...dictionaryTargets, ...templateTargets, ...databaseTargets };
