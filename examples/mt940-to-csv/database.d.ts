import type { Knex } from 'knex';

export const db: Knex;
