export const segment = (id: string, more = {}) => ({ kind: 'segment', id, ...more });
export const loop = (id: string, more, ...children) => ({ kind: 'loop', id, ...more, children });
export const when = (element: number, ...values: string[]) => ({ qualifiers: [{ element, values }] });
export const required = { usage: 'required' };
export const many = { max: 'unbounded' };

export function dictionaryOf(children, set = {}) {
  const wrapped = 'standard' in set ? children : [segment('ST', required), ...children, segment('SE', required)];
  return { format: 'edi', transactionSets: [{ standard: 'x12', id: '850', ...set, children: wrapped }] };
}
