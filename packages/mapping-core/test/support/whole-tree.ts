// The looping rules on a whole tree, as the specification words them. It shares no code with the engine, and works on
// the data that random-case.ts makes, so it needs no parser.

const kids = (node, name) => (node.children ?? []).filter((child) => child.name === name);

/** Bindings map a path of names to the bound node, or to null where a branch has run out. */
function follow(steps, from, scope, prefix, bound) {
  let found = [{ node: from, chain: [] }];
  let key = prefix;
  let following = true;
  for (const { name, predicates = [] } of steps) {
    key += `/${name}`;
    following &&= predicates.length === 0 && bound.has(key);
    const here = key;
    found = found.flatMap(({ node, chain }) => {
      let nodes = following ? [bound.get(here)].filter(Boolean) : kids(node, name);
      for (const predicate of predicates) {
        nodes =
          typeof predicate === 'number'
            ? nodes.slice(predicate - 1, predicate)
            : nodes.filter((step) => holds(predicate, { ...scope, step, members: undefined }));
      }
      return nodes.map((each) => ({ node: each, chain: following ? chain : [...chain, [here, each]] }));
    });
  }
  return found;
}

const stepsOf = (path) => [...(path.context ?? []).map((name) => ({ name })), ...path.steps];

function matches(path, scope) {
  const found = path.local
    ? follow(path.steps, scope.step, scope, '', new Map())
    : follow(stepsOf(path), scope.document, scope, '', scope.bound);
  if (!path.attribute) return found;
  return found.flatMap(({ node }) =>
    (node.attributes ?? [])
      .filter(({ name }) => name === path.attribute)
      .map(({ value }) => ({ node: { text: value } })),
  );
}

function withBound(scope, chain) {
  const bound = new Map(
    [...scope.bound].filter(([key]) => !chain.some(([added]) => `${key}/`.startsWith(`${added}/`))),
  );
  for (const [key, node] of chain) bound.set(key, node);
  return { ...scope, bound, members: undefined };
}

function cut(path) {
  const steps = stepsOf(path);
  const names = steps.map(({ name }) => name);
  const lookup = steps.findIndex(({ predicates }) => predicates?.length);
  if (lookup >= 0) return { holder: names.slice(0, lookup), end: names.slice(0, lookup) };
  return { holder: path.attribute ? names : names.slice(0, -1), end: names };
}

function commonAncestor(paths) {
  if (paths.length === 0) return undefined;
  const differs = paths[0].findIndex((name, at) => paths.some((path) => path[at] !== name));
  return differs < 0 ? paths[0] : paths[0].slice(0, differs);
}

function pathsOf(expression) {
  if (!expression || expression.sum) return [];
  return expression.steps ? [expression] : (expression.operands ?? []).flatMap(pathsOf);
}

/** Each cycle is a list of bindings. */
function cyclesOfNode(node, key, ends, scope) {
  const names = [...new Set(ends.filter((end) => end.length > 0).map(([name]) => name))];
  const branches = names.map((name) => {
    const here = `${key}/${name}`;
    const below = ends.filter(([first]) => first === name).map((end) => end.slice(1));
    const isBound = scope.bound.has(here);
    const nodes = isBound ? [scope.bound.get(here) ?? {}] : kids(node, name);
    const cycles = nodes.flatMap((each) =>
      cyclesOfNode(each, here, below, scope).map((cycle) => (isBound ? cycle : [[here, each], ...cycle])),
    );
    const missing = [[], ...below.flatMap((end) => end.map((_, at) => end.slice(0, at + 1)))]
      .map((rest) => [[here, ...rest].join('/'), null])
      .filter(([each]) => !scope.bound.has(each));
    return { cycles, missing };
  });
  const length = Math.max(1, ...branches.map(({ cycles }) => cycles.length));
  return Array.from({ length }, (_, k) =>
    branches.flatMap(({ cycles, missing }) => cycles[cycles.length === 1 ? 0 : k] ?? missing),
  );
}

function cycleScopes(anchor, paths, scope) {
  const ends = paths.map((path) => cut(path).end.slice(anchor.length));
  const key = anchor.map((name) => `/${name}`).join('');
  return matches({ steps: anchor.map((name) => ({ name })) }, scope).flatMap(({ node, chain }) =>
    cyclesOfNode(node, key, ends, scope).map((cycle) => withBound(scope, [...chain, ...cycle])),
  );
}

const anchorOfPaths = (paths) => commonAncestor(paths.map((path) => cut(path).holder));
const isNumber = (text) => /^\d+$/.test(text);

function sum(operand, scope) {
  const values = (scope.members ?? [scope]).flatMap((member) => {
    if (operand.steps) return matches(operand, member).map(({ node }) => node.text);
    const paths = pathsOf(operand);
    const scopes = paths.length > 0 ? cycleScopes(anchorOfPaths(paths), paths, member) : [member];
    return scopes.map((each) => value(operand, each));
  });
  return String(values.reduce((total, each) => total + Number(each ?? ''), 0));
}

function holds(expression, scope) {
  return value(expression, scope) === 'true';
}

function value(expression, scope) {
  if ('text' in expression) return expression.text;
  if (expression.steps) return matches(expression, scope)[0]?.node.text ?? '';
  if (expression.sum) return sum(expression.sum, scope);
  const [first, second, third] = expression.operands;
  switch (expression.operator) {
    case 'IF':
      return value(holds(first, scope) ? second : third, scope);
    case 'EXISTS':
      return String(matches(first, scope).length > 0);
    case 'AND':
      return String(holds(first, scope) && holds(second, scope));
    case 'OR':
      return String(holds(first, scope) || holds(second, scope));
    case 'LATER':
      return value(first, scope) ?? '';
    case 'TICK':
      return String(++scope.state.ticks);
    case 'GET':
      return scope.state.log;
  }
  const [left, right] = [value(first, scope) ?? '', value(second, scope) ?? ''];
  if (expression.operator === '+') return left + right;
  if (expression.operator === '==') return String(left === right);
  return String(isNumber(left) && isNumber(right) ? Number(left) < Number(right) : left < right);
}

const leavesOf = (group) => group.rules.filter((rule) => !rule.rules);
const groupsOf = (group) => group.rules.filter((rule) => rule.rules);
const ownPaths = (group) =>
  [group.filter, ...leavesOf(group).flatMap((leaf) => [leaf.filter, leaf.value])].flatMap(pathsOf);

function anchorOf(group) {
  if (ownPaths(group).length > 0) return anchorOfPaths(ownPaths(group));
  const given = groupsOf(group).map((child) => {
    if (child.context) return cut(child.context).holder;
    return child.loop === 'False' ? anchorOf(child) : anchorOf(child)?.slice(0, -1);
  });
  return commonAncestor(given.filter(Boolean));
}

function instancesOf(group, scope) {
  if (group.context) {
    const all = matches(group.context, scope).map(({ chain }) => withBound(scope, chain));
    return group.loop === 'False' ? all.slice(0, 1) : all;
  }
  const anchor = group.loop === 'False' ? undefined : anchorOf(group);
  return anchor ? cycleScopes(anchor, ownPaths(group), scope) : [scope];
}

const passes = (rule, scope) => !rule.filter || holds(rule.filter, scope) !== Boolean(rule.hide);
const hasSum = (expression) => Boolean(expression?.sum) || (expression?.operands ?? []).some(hasSum);
const isAttribute = (rule) => rule.type === 'Attribute';

function leafValues(leaf, scope) {
  const text = passes(leaf, scope) ? value(leaf.value, scope) : null;
  if (leaf.type !== 'Variable') return text === null ? [] : [text];
  scope.state.log = scope.state.log + (text ?? '');
  return [];
}

function build(group, valuesOf, rounds) {
  const attributes = group.rules.filter(isAttribute).flatMap((leaf) =>
    valuesOf(leaf, rounds[0][0])
      .slice(0, 1)
      .map((text) => ({ name: leaf.name, value: text })),
  );
  const children = rounds.flatMap((scopes) =>
    group.rules
      .filter((rule) => !isAttribute(rule))
      .flatMap((rule) =>
        rule.rules ? write(rule, scopes) : valuesOf(rule, scopes[0]).map((text) => ({ name: rule.name, text })),
      ),
  );
  return { name: group.name, attributes, children };
}

function plainNode(group, scope) {
  const repeatsLeaves = group.loop === 'False' && !group.context && groupsOf(group).length === 0 && anchorOf(group);
  const cycles = repeatsLeaves ? cycleScopes(anchorOf(group), ownPaths(group), scope) : [];
  const rounds = (cycles.length > 0 ? cycles : [scope]).map((each) => [each]);
  return passes(group, rounds[0][0]) ? [build(group, leafValues, rounds)] : [];
}

function mergedNodes(group, instances) {
  const adds = (leaf) => hasSum(leaf.value) || hasSum(leaf.filter);
  const keys = leavesOf(group).filter((leaf) =>
    group.groupBy ? group.groupBy.includes(leaf.name) : isAttribute(leaf) && !adds(leaf),
  );
  keys.sort((a, b) => isAttribute(b) - isAttribute(a));
  const merged = new Map();
  for (const scope of instances) {
    if (!passes(group, scope)) continue;
    const key = JSON.stringify(keys.map((leaf) => leafValues(leaf, scope)));
    merged.set(key, [...(merged.get(key) ?? []), scope]);
  }
  return [...merged].map(([key, members]) => {
    const valuesOf = (leaf) => {
      if (keys.includes(leaf)) return JSON.parse(key)[keys.indexOf(leaf)];
      if (adds(leaf)) return leafValues(leaf, { ...members[0], members });
      return [...new Set(members.flatMap((member) => leafValues(leaf, member)))];
    };
    return build(group, valuesOf, [members]);
  });
}

const keyOf = (node, name) =>
  node.attributes.find((each) => each.name === name)?.value ?? kids(node, name)[0]?.text ?? '';

function compare(left, right) {
  if (isNumber(left) !== isNumber(right)) return isNumber(left) ? -1 : 1;
  const [a, b] = isNumber(left) ? [BigInt(left), BigInt(right)] : [left, right];
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A group's nodes under one instance of its parent, or under each member of a merged one. */
function write(group, scopes) {
  const instances = scopes.flatMap((scope) => instancesOf(group, scope));
  let nodes =
    group.loop === 'Agg' ? mergedNodes(group, instances) : instances.flatMap((each) => plainNode(group, each));
  if (group.unique) {
    const keys = nodes.map((node) => keyOf(node, group.unique));
    nodes = nodes.filter((_, at) => keys.indexOf(keys[at]) === at);
  }
  if (group.sort) {
    nodes.sort((a, b) => compare(keyOf(a, group.sort), keyOf(b, group.sort)) * (group.descending ? -1 : 1));
  }
  return group.invisible ? nodes.flatMap((node) => node.children) : nodes;
}

export function evaluateOnWholeTree(root, tree) {
  const scope = { document: { children: [tree] }, bound: new Map(), state: { ticks: 0, log: '' } };
  return plainNode(root, root.context ? instancesOf(root, scope)[0] : scope)[0];
}
