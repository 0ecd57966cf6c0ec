// Random documents and templates, as plain data that whole-tree.ts evaluates and `toMapping` spells out.
import { defineFunction } from '../../src/index.js';

export function createRandom(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return { below, chance: (odds) => next() < odds, pick: (items) => items[below(items.length)] };
}

const CONTAINERS = ['a', 'b'];
const LEAVES = ['t', 'u'];
const ATTRIBUTES = ['x', 'y'];
const DEPTH = 3;
const VALUES = ['1', '2', '3', '10', ''];
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** `t` comes at most once and first, then every `a`, every `b` and every `u`. */
export function structureAt(name = 'r', depth = 0) {
  const leaf = (each, repeats) => ({ name: each, repeats, open: true });
  const containers = CONTAINERS.map((each) => (depth < DEPTH ? structureAt(each, depth + 1) : leaf(each, true)));
  const children = [leaf('t', false), ...containers, leaf('u', true)];
  return { name, repeats: true, ordered: true, open: true, children };
}

export function randomDocument(random, { ordered, width }, name = 'r', depth = 0) {
  const attributes = ATTRIBUTES.filter(() => random.chance(0.8)).map((each) => ({
    name: each,
    value: random.pick(VALUES),
  }));
  let names = times(random.below(depth === 0 ? width : 5), () =>
    random.pick(depth < DEPTH ? [...CONTAINERS, ...CONTAINERS, ...LEAVES, 'unread'] : LEAVES),
  );
  if (ordered)
    names = ['t', 'a', 'b', 'u'].flatMap((each) =>
      names.filter((other) => other === each).slice(0, each === 't' ? 1 : width),
    );
  const children = names.map((each) =>
    CONTAINERS.includes(each)
      ? randomDocument(random, { ordered, width }, each, depth + 1)
      : { name: each, text: random.pick(VALUES) },
  );
  return { name, attributes, children };
}

class Templates {
  count = 0;

  /** `forms` gives the odds of `deep`, `absolute` and `side` paths, of `fragments` and `totals`. With `pure`, nothing has effects. */
  constructor(random, forms) {
    this.random = random;
    this.forms = forms;
  }

  /** A path to containers, from the root, the context or a predicate's step. */
  containers(context, { local = false, plain = false, least = 0, inPredicate = false, mayClimb = true } = {}) {
    const { random } = this;
    const up = context && !local && random.chance(0.7) ? random.pick(mayClimb ? [0, 0, 0, 1] : [0]) : undefined;
    const isRelative = up !== undefined && (up === 0 || context.at(-1) !== 'r');
    const steps = times(Math.max(least, random.pick(local || isRelative ? [0, 0, 1] : [0, 1, 1, 2])), () =>
      this.step(CONTAINERS, context, plain),
    );
    if (local) return { local, steps };
    if (isRelative) {
      const climbs = up > 0 && /^(\*\*|\.\.)/.test(context.at(-1));
      return { context: climbs ? [...context, '..'] : context.slice(0, context.length - up), up, steps };
    }
    if (random.chance(this.forms.side ?? 0)) return { steps: [{ name: '$side' }, { name: 'r' }, ...steps] };
    const absolute = random.chance(this.forms.absolute ?? 0);
    const skipsRoot = steps[0]?.name.startsWith('**') && (absolute || !inPredicate) && random.chance(0.7);
    return { absolute, steps: skipsRoot ? steps : [{ name: 'r' }, ...steps] };
  }

  step(names, context, plain) {
    const count = plain ? 0 : this.random.pick([0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2]);
    const name = (this.random.chance(this.forms.deep ?? 0) ? '**' : '') + this.random.pick(names);
    return { name, predicates: times(count, () => this.predicate(context)) };
  }

  path(context, options = {}) {
    const path = this.containers(context, options);
    if (this.random.chance(0.5)) return { ...path, attribute: this.random.pick(ATTRIBUTES) };
    return { ...path, steps: [...path.steps, this.step(LEAVES, context, options.plain || this.forms.isLaterPass)] };
  }

  ownPath(context) {
    const path = this.path(context);
    return path.absolute ? this.ownPath(context) : path;
  }

  predicate(context) {
    const { random } = this;
    if (random.chance(0.3)) return 1 + random.below(2);
    const test = () => ({
      operator: random.pick(['==', '==', '<']),
      operands: [
        this.path(context, { local: true, plain: random.chance(0.9) }),
        random.chance(0.5)
          ? { text: random.pick(VALUES) }
          : this.path(context, { plain: random.chance(0.9), inPredicate: true }),
      ],
    });
    return random.chance(0.25) ? { operator: random.pick(['AND', 'OR']), operands: [test(), test()] } : test();
  }

  condition(context) {
    if (this.random.chance(0.3)) return { operator: 'EXISTS', operands: [this.path(context)] };
    return {
      operator: this.random.pick(['==', '<']),
      operands: [this.path(context), { text: this.random.pick(VALUES) }],
    };
  }

  value(context, depth = 0) {
    const { random } = this;
    const inner = () => this.value(context, depth + 1);
    const total = random.pick(['SUM', 'SUM', 'MIN', 'MAX', 'COUNT_OF', 'JOIN']);
    const kind = depth > 1 ? 0 : random.below(16);
    switch (this.forms.pure && kind >= 5 && kind <= 7 ? 0 : kind) {
      case 1:
        return { operator: '+', operands: [inner(), inner()] };
      case 2:
        return {
          operator: 'IF',
          operands: [this.condition(context), inner(), random.chance(0.5) ? { text: null } : inner()],
        };
      case 3:
      case 4:
        return { total, operand: this.path(context) };
      case 5:
        return {
          total,
          operand: {
            operator: '+',
            operands: [this.ownPath(context), { operator: 'LATER', operands: [this.path(context)] }],
          },
        };
      case 6:
        return { operator: 'TICK', operands: [] };
      case 7:
        return { operator: 'LATER', operands: [inner()] };
      case 8:
        return { text: 'k' };
      default:
        return this.path(context);
    }
  }

  leaf(context, types) {
    const type = this.random.pick(types);
    const filter = this.random.chance(0.15) ? this.condition(context) : undefined;
    const repeat = type !== 'Attribute' && this.random.chance(0.15) ? this.random.chance(0.7) : undefined;
    return { name: type === 'Variable' ? 'log' : `v${this.count++}`, type, value: this.value(context), filter, repeat };
  }

  /** A group whose fragment uses itself. Its `rules` are that fragment, spelt out for each level. */
  recursion(outer) {
    const [seed, name] = [this.random.below(2 ** 30), `g${this.count++}`];
    const [first, again] = [this.step(CONTAINERS, outer, true), this.random.pick(CONTAINERS)];
    const level = (context, left) => {
      // Every level must make the same choices, so none may reach the root sooner than another.
      const same = new Templates(createRandom(seed), { ...this.forms, fragments: 0, isInFragment: true });
      const rules = [same.leaf(context, ['Element', 'Attribute']), same.group(context, 3)];
      const inner = {
        name,
        use: name,
        context: { context, up: 0, steps: [{ name: again }] },
        loop: same.random.pick(['Auto', 'Auto', 'Agg', 'False']),
      };
      return rules.toSpliced(1 + same.random.below(2), 0, {
        ...inner,
        rules: left > 0 ? level([...context, again], left - 1) : [],
      });
    };
    const context = { steps: [{ name: 'r' }, first] };
    return { name, use: name, context, loop: 'Auto', rules: level(['r', first.name], DEPTH) };
  }

  /** An `Agg` group of totals and plain values, which mostly needs no members. */
  totals(outer) {
    const { random } = this;
    const path = random.chance(0.8) ? this.containers(outer, { least: 1, plain: random.chance(0.8) }) : undefined;
    const context = path ? [...(path.context ?? []), ...path.steps.map(({ name }) => name)] : outer;
    const own = () => {
      const each = this.path(context, { plain: random.chance(0.8) });
      return each.absolute || (path && each.up !== 0) ? own() : each;
    };
    const total = () => ({
      total: random.pick(['SUM', 'MIN', 'MAX', 'COUNT_OF', 'JOIN']),
      operand: random.chance(0.8) ? own() : { operator: '+', operands: [own(), this.path(context)] },
    });
    const leaf = (type, value) => {
      const filter = random.chance(0.2) ? this.condition(context) : undefined;
      return { name: `v${this.count++}`, type, value, filter };
    };
    const keys = times(random.below(3), () => leaf(random.pick(['Element', 'Attribute']), own()));
    const others = times(1 + random.below(3), () =>
      leaf(
        'Element',
        random.chance(0.7) ? total() : random.pick([own(), { operator: '+', operands: [total(), total()] }]),
      ),
    );
    const groupBy = keys.length > 0 && random.chance(0.7) ? [keys[0].name] : undefined;
    const filter = random.chance(0.2) ? this.condition(context) : undefined;
    return { name: `g${this.count++}`, context: path, loop: 'Agg', rules: [...keys, ...others], groupBy, filter };
  }

  group(outer, depth) {
    if (this.forms.totals && this.random.chance(this.forms.totals)) return this.totals(outer);
    if (this.random.chance(this.forms.fragments ?? 0)) return this.recursion(outer);
    const { random } = this;
    const path = random.chance(0.5)
      ? this.containers(outer, { least: random.chance(0.9) ? 1 : 0, mayClimb: !this.forms.isInFragment })
      : undefined;
    const context = path ? [...(path.context ?? []), ...path.steps.map(({ name }) => name)] : outer;
    const invisible = random.chance(0.1);
    const types = [
      'Element',
      'Element',
      'Element',
      'Element',
      this.forms.pure ? 'Element' : 'Variable',
      ...(invisible ? [] : ['Attribute', 'Attribute']),
    ];
    const rules = times(1 + random.below(3), () =>
      depth < 3 && random.chance(0.35) ? this.group(context, depth + 1) : this.leaf(context, types),
    );
    const loop = random.pick(['Auto', 'Auto', 'Auto', 'True', 'False', 'False', 'Agg']);
    const names = rules.filter((rule) => !rule.rules && rule.type !== 'Variable');
    const maybeName = (odds, from = names) => (random.chance(odds) ? random.pick(from)?.name : undefined);
    const groupBy =
      loop === 'Agg'
        ? maybeName(
            0.5,
            names.filter((rule) => rule.value.steps),
          )
        : undefined;
    const sort = [maybeName(0.2), maybeName(0.1)]
      .filter(Boolean)
      .map((name) => ({ name, descending: random.chance(0.5) }));
    return {
      name: `g${this.count++}`,
      context: path,
      loop,
      rules,
      invisible,
      filter: random.chance(0.2) ? this.condition(context) : undefined,
      hide: random.chance(0.3),
      groupBy: groupBy && [groupBy],
      unique: maybeName(0.15),
      sort: sort.length > 0 ? sort : undefined,
    };
  }
}

/** A first pass that copies the document, with each name's nodes together and the containers sorted. */
function sortedCopy(context = ['r'], left = DEPTH + 1) {
  const here = { context, up: 0 };
  const sort = [{ name: 'x', descending: true }];
  const containers = left > 0 ? CONTAINERS : [];
  const rules = [
    ...ATTRIBUTES.map((name) => ({ name, type: 'Attribute', value: { ...here, steps: [], attribute: name } })),
    ...LEAVES.map((name) => ({ name, type: 'Element', repeat: true, value: { ...here, steps: [{ name }] } })),
    ...containers.map((name) => ({
      ...sortedCopy([...context, name], left - 1),
      name,
      context: { ...here, steps: [{ name }] },
      sort,
    })),
  ];
  return { name: 'r', use: 'Copy', context: { steps: [{ name: 'r' }] }, loop: 'Auto', rules };
}

export function randomTemplate(random, forms = {}) {
  // A pass is checked against what the one before it writes, whose leaves have no children to test.
  const isLaterPass = random.chance(forms.passes ?? 0);
  const templates = new Templates(random, { ...forms, isLaterPass });
  const path = random.chance(0.3)
    ? { steps: [{ name: 'r' }, ...times(random.below(2), () => templates.step(CONTAINERS))] }
    : undefined;
  const context = path?.steps.map(({ name }) => name);
  const rules = times(1 + random.below(3), () =>
    random.chance(0.75) ? templates.group(context, 1) : templates.leaf(context, ['Element', 'Attribute']),
  );
  // A predicate under ** knows the root's name only from a path before it.
  const first = { name: 'First', type: 'Element', value: { steps: [{ name: 'r' }], attribute: 'x' } };
  const log = { name: 'Log', type: 'Element', value: { operator: 'GET', operands: [] } };
  const root = { name: 'Out', context: path, rules: [first, ...rules, log] };
  return { passes: isLaterPass ? [sortedCopy(), root] : [root], writesXml: random.chance(0.3) };
}

function spell(expression) {
  if (expression === undefined || typeof expression === 'number') return expression?.toString();
  if ('text' in expression) return expression.text === null ? '@NULL' : `'${expression.text}'`;
  if (expression.total) return `@${expression.total}(${spell(expression.operand)})`;
  if (expression.steps) {
    const steps = expression.steps.map(
      ({ name, predicates = [] }) => name.replace('**', '**/') + predicates.map((each) => `[${spell(each)}]`).join(''),
    );
    const parts = [
      ...(expression.absolute ? [''] : []),
      ...(expression.context ? [expression.up ? '..' : '.'] : []),
      ...steps,
    ];
    if (!expression.attribute) return parts.join('/');
    return `${parts.join('/')}${expression.context && steps.length === 0 ? '/' : ''}@${expression.attribute}`;
  }
  const operands = expression.operands.map(spell);
  if (expression.operator === 'GET') return "@VARIABLE('log', GET)";
  const isInfix = ['+', '==', '<', 'AND', 'OR'].includes(expression.operator);
  return isInfix ? `(${operands.join(` ${expression.operator} `)})` : `@${expression.operator}(${operands.join(', ')})`;
}

function toRule(rule, fragments) {
  const shared = { name: rule.name, filter: spell(rule.filter), filterAction: rule.hide ? 'Hide' : 'Show' };
  if (!rule.rules) return { ...shared, kind: 'leaf', type: rule.type, value: spell(rule.value), repeat: rule.repeat };
  const rules = () => rule.rules.map((each) => toRule(each, fragments));
  if (rule.use && !fragments.has(rule.use)) fragments.set(rule.use, []).set(rule.use, rules());
  return {
    ...shared,
    kind: 'group',
    use: rule.use,
    rules: rule.use ? [] : rules(),
    context: spell(rule.context),
    loop: rule.loop,
    visible: !rule.invisible,
    groupBy: rule.groupBy,
    unique: rule.unique && [rule.unique],
    sort: rule.sort?.map(({ name }) => name),
    sortType: rule.sort?.map(({ descending }) => (descending ? 'Des' : 'Asc')).join(','),
  };
}

export function toMapping(template) {
  const used = new Map();
  const [root, ...passes] = template.passes.map((each) => toRule(each, used));
  const fragments = [...used].map(([name, rules]) => ({ name, rules }));
  return { root, passes, fragments, lookups: [{ name: 'side' }], variables: [{ name: 'log', value: '' }] };
}

/** One function with an effect and one that waits, so that a call made twice or out of order shows. */
export const testFunctions = [
  defineFunction({
    name: 'TICK',
    parameters: [],
    evaluate: (_, { shared }) => shared.set('ticks', (shared.get('ticks') ?? 0) + 1).get('ticks'),
  }),
  defineFunction({ name: 'LATER', parameters: [{ name: 'value' }], evaluate: async ([value]) => value }),
];
