import type { Command } from 'commander';
import { addConvert } from './convert.js';
import { addDesign } from './design.js';
import { addDictionary } from './dictionary.js';
import { addEbix } from './ebix.js';
import { addEval } from './eval.js';
import { addExplain } from './explain.js';
import { addFormats } from './formats.js';
import { addInit } from './init.js';
import { addInspect } from './inspect.js';
import { addJobs } from './jobs.js';
import { addPublish } from './publish.js';
import { addRun } from './run.js';
import { addServe } from './serve.js';
import { addSplit } from './split.js';
import { addSubmit } from './submit.js';
import { addTest } from './test.js';
import { addTypes } from './types.js';
import { addValidate } from './validate.js';
import { addWorker } from './worker.js';

/** Each adds one command. All load at start-up, so a command imports what is heavy inside its action. */
const commands: Record<string, (program: Command) => void> = {
  run: addRun,
  convert: addConvert,
  split: addSplit,
  validate: addValidate,
  inspect: addInspect,
  eval: addEval,
  explain: addExplain,
  init: addInit,
  test: addTest,
  dictionary: addDictionary,
  types: addTypes,
  ebix: addEbix,
  design: addDesign,
  serve: addServe,
  publish: addPublish,
  worker: addWorker,
  submit: addSubmit,
  jobs: addJobs,
  formats: addFormats,
};

/** Adds the command of this name. For any other word it adds all, which help and suggestions need. */
export function addCommands(program: Command, name = ''): void {
  const chosen = Object.entries(commands).filter(([each]) => each === name || !Object.hasOwn(commands, name));
  for (const [, add] of chosen) add(program);
}
