import { serveTasks, threadData } from '@transloom/runner';
import { copyStructure, copyWarnings, newTemplate, outputRules } from './jobs/authoring.js';
import { pack } from './jobs/pack.js';
import { listFunctions, preview } from './jobs/preview.js';
import { saveTest } from './jobs/save-test.js';
import { describeInput } from './jobs/survey.js';
import type { Job, Outcome, ThreadData } from './jobs/threads.js';
import { tryDictionary } from './jobs/try-dictionary.js';
import { problemsOf } from './problem.js';
import { ProjectFolder } from './project/folder.js';
import type { Jobs, RequestOf, ResponseOf } from './protocol.js';
import { describeTarget } from './targets/load-target.js';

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
  copyWarnings,
  target: describeTarget,
  outputRules,
  saveTest,
  newTemplate,
  pack,
  tryDictionary,
};

const { root, limits } = threadData() as ThreadData;
const project = new ProjectFolder(root, limits);

async function perform({ name, request }: Job): Promise<Outcome> {
  try {
    return { response: await jobs[name](request as never, project) };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}

serveTasks({
  async answer(job: Job) {
    const { trusted, modules } = job.request as Partial<RequestOf<'preview'> & RequestOf<'functions'>>;
    // Once the user's code has been loaded, only a new thread sees an edit of it.
    return { response: await perform(job), isSpent: trusted === true || modules !== undefined };
  },
});
