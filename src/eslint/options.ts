import type { JSONSchema } from '@typescript-eslint/utils';
import type { Specifier } from '../findings/allow.js';
import { ROWS } from '../findings/kinds.js';

export interface Options {
  readonly strict?: boolean;
  readonly allow?: readonly Specifier[];
}

const TEXT: JSONSchema.JSONSchema4 = { type: 'string' };
const NAMES: JSONSchema.JSONSchema4 = {
  oneOf: [TEXT, { type: 'array', items: TEXT, minItems: 1 }],
};

function specifierFrom(
  from: string,
  properties: Record<string, JSONSchema.JSONSchema4>,
  required: string[] = [],
): JSONSchema.JSONSchema4 {
  return {
    type: 'object',
    properties: { from: { type: 'string', enum: [from] }, name: NAMES, ...properties },
    required: ['from', 'name', ...required],
    additionalProperties: false,
  };
}

function allowSchema(rule: string): JSONSchema.JSONSchema4 {
  const kinds = ROWS.filter((row) => row.rule === rule).map(({ name }) => name);
  return {
    type: 'array',
    description: 'Members, base classes and kinds of finding that are not reported.',
    items: {
      oneOf: [
        TEXT,
        specifierFrom('file', { path: TEXT }),
        specifierFrom('lib', {}),
        specifierFrom('package', { package: TEXT }, ['package']),
        {
          type: 'object',
          properties: { kind: { type: 'string', enum: kinds } },
          required: ['kind'],
          additionalProperties: false,
        },
      ],
    },
  };
}

/** The schema of a rule's options. `strict` is the description of what that option adds. */
export function optionsSchema(rule: string, strict: string | undefined): JSONSchema.JSONSchema4[] {
  const properties: Record<string, JSONSchema.JSONSchema4> = {
    allow: allowSchema(rule),
    ...(strict && { strict: { type: 'boolean', description: strict } }),
  };
  return [{ type: 'object', properties, additionalProperties: false }];
}
