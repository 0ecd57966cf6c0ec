import { parentPort, workerData } from 'node:worker_threads';
import { copyStructure, newTemplate, outputRules } from './jobs/authoring.js';
import { pack } from './jobs/pack.js';
import { listFunctions, preview } from './jobs/preview.js';
import type { Job, Outcome, ThreadData } from './jobs/runner.js';
import { describeInput } from './jobs/survey.js';
import { tryDictionary } from './jobs/try-dictionary.js';
import { problemsOf } from './problem.js';
import { ProjectFolder } from './project/folder.js';
import type { Jobs, RequestOf, ResponseOf } from './protocol.js';

const jobs: {
  [Name in keyof Jobs]: (
    request: RequestOf<Name>,
    project: ProjectFolder,
  ) => Promise<ResponseOf<Name>> | ResponseOf<Name>;
} = {
  preview,
  functions: listFunctions,
  structure: describeInput,
  copyStructure,
  outputRules,
  newTemplate,
  pack,
  tryDictionary,
};

const { root, limits } = workerData as ThreadData;
const project = new ProjectFolder(root, limits);

async function answer({ name, request }: Job): Promise<Outcome> {
  const { trusted, modules } = request as Partial<RequestOf<'preview'> & RequestOf<'functions'>>;
  const spent = trusted === true || modules !== undefined;
  try {
    return { response: await jobs[name](request as never, project), spent };
  } catch (error) {
    return { problems: problemsOf(error), spent };
  }
}

parentPort?.on('message', (job: Job) => void answer(job).then((outcome) => parentPort?.postMessage(outcome)));
