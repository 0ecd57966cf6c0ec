import type { Template } from '@transloom/gxp-loader';
import { idleContext, idleSink } from '@transloom/stream-core/internal';

/** For each outermost loop of a template, or else for its root: whether threads share it, as a sentence. */
export function describeThreads(template: Template): Map<string, string> {
  const { input, output } = template;
  const stages = [input.reader(idleSink, idleContext()), output.writer({ write: () => undefined }, idleContext())];
  const [canRead, canWrite] = stages.map((stage) => stage.share?.() !== undefined);
  for (const stage of stages) void stage.dispose?.();
  const describe = ({ obstacle, waits }: ReturnType<Template['explainThreads']>[number]): string => {
    if (!canRead) return `one. The ${input.format.title} input, as it is set up, cannot be cut into pieces.`;
    if (obstacle !== undefined) return `one. ${obstacle}`;
    if (!canWrite && !waits)
      return `one. The ${output.format.title} output, as it is set up, cannot be joined from pieces.`;
    return 'several can share a large input';
  };
  return new Map(template.explainThreads().map((each) => [each.rule, describe(each)]));
}
