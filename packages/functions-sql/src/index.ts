import type { FunctionDefinition } from '@transloom/mapping-core';
import { lookupFunction } from './lookup.js';

/** `@JDBCLOOKUP`, which also lets replace tables come from a database. Pass them to a mapper in its `functions`. */
export const sqlFunctions: readonly FunctionDefinition[] = [lookupFunction];
