import type { GroupPlan } from '../../plan/plan.js';
import { ByteReader } from '../../spill/bytes.js';
import { KeyTable } from '../../spill/key-table.js';
import { SortKey } from '../../spill/sort-key.js';
import { type Payloads, Sorter } from '../../spill/sorter.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { Gathering } from '../state/record-loops.js';
import { loop, sequence, type Step } from '../state/steps.js';
import { Recorder, replay } from './recorder.js';

/** Writes a recording. After a suspension, the same call goes on. */
function play(recording: ByteReader, recorder: Recorder, run: MapperRun): void {
  for (let part; (part = recorder.nextPart(recording));) {
    run.spendFuelOn(part.end);
    replay(part, run.plan.rules, run.output);
    run.spendFuel();
  }
  replay(recording, run.plan.rules, run.output);
}

function writeSorted(run: MapperRun, sorter: Sorter, recorder: Recorder): Step {
  let payloads: Payloads;
  let payload: ByteReader | undefined;
  const cursor = {
    reset: () => (payloads = sorter.sorted()),
    next() {
      payload = payloads();
      if (payload) run.spendFuelOn(payload.end - payload.at);
      else recorder.forget();
      return payload !== undefined;
    },
  };
  return loop(run, cursor, () => {
    if (payload) play(payload, recorder, run);
  });
}

/** Applies `unique` and `sort` to the finished instances that `repeat` runs `instance` for. */
export function ordered(
  group: GroupPlan,
  run: MapperRun,
  instance: Step,
  repeat: (body: Step, gathering?: Gathering) => Step,
): Step {
  const { unique, sort, descending } = group;
  if (unique.length === 0 && sort.length === 0) return repeat(instance);
  const recorder = new Recorder([...unique, ...sort], run.context);
  const [uniqueValues, sortValues] = [
    recorder.keyValues.slice(0, unique.length),
    recorder.keyValues.slice(unique.length),
  ];
  const seen = new KeyTable(run.context);
  const sorter = sort.length > 0 ? new Sorter(run.context) : undefined;
  const key = new SortKey();
  const unsorted = new ByteReader();
  let outer = run.output;
  const begin = (): void => {
    recorder.reset();
    outer = run.output;
    run.output = recorder;
  };
  const finish = (): void => {
    run.output = outer;
    const recording = recorder.finish();
    // An instance that its filter dropped wrote nothing.
    if (recording.size === 0) return;
    if (unique.length > 0 && !seen.add(JSON.stringify(uniqueValues.map(({ text = '' }) => text)))) return;
    if (!sorter) unsorted.open(recording.bytes, recording.size);
    else {
      key.size = 0;
      for (let at = 0, value; (value = sortValues[at]); at++) {
        const { text = '', marks } = value;
        key.add(marks ? run.numbers.read(text, marks) : text, descending[at] === true);
      }
      sorter.add(key, recording);
    }
  };
  const write = (): void => {
    play(unsorted, recorder, run);
    recorder.forget();
  };
  if (!sorter) return sequence([repeat(sequence([begin, instance, finish, write])), () => seen.clear()]);
  const gathering: Gathering = {
    take: () => (recorder.file ? undefined : sorter.takeAll()),
    add: (entries) => sorter.addAll(entries as Uint32Array),
  };
  const instances = repeat(sequence([begin, instance, finish]), gathering);
  return sequence([instances, () => seen.clear(), writeSorted(run, sorter, recorder)]);
}
