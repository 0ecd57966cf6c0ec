// The parsers are called directly, so that no mutated address is ever connected to.
import { attempt, loadInternal } from './product.js';

const { parseAddress } = await loadInternal('functions-sql', 'address');
const { bindStatement } = await loadInternal('functions-sql', 'statement');

const accepts = async (action) => !(await attempt(action, [])).error;

export const databaseTargets = {
  'database-url': {
    seeds: [
      'jdbc:postgresql://ann:p%40ss@db.example:5432/sales?sslmode=require',
      'mysql://db.example/sales?user=ann',
      'sqlite:file:///data/catalog.db',
    ],
    run: (input) => accepts(() => parseAddress(String(input))),
  },
  'sql-statement': {
    seeds: [`SELECT "a?", 'it''s' /* b */ FROM t WHERE id = VALUE AND name LIKE 'A-VALUE%' -- c`],
    run(input, random) {
      const texts = String(input).split('VALUE');
      const values = texts.slice(1).map(() => random.pick([undefined, undefined, 'QUOTE', 'QUOTEGEN']));
      const dialect = random.pick(['sqlite', 'postgresql', 'mysql']);
      return accepts(() => bindStatement({ texts, values }, dialect).bind(values.map(() => "O'Hara")));
    },
  },
};
