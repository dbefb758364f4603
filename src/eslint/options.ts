import type { JSONSchema } from '@typescript-eslint/utils';
import type { Specifier } from './allow.js';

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

const ALLOW: JSONSchema.JSONSchema4 = {
  type: 'array',
  description: 'Members and base classes that are not reported.',
  items: {
    oneOf: [
      TEXT,
      specifierFrom('file', { path: TEXT }),
      specifierFrom('lib', {}),
      specifierFrom('package', { package: TEXT }, ['package']),
    ],
  },
};

/** The schema of a rule's options. `strict` is the description of what that option adds. */
export function optionsSchema({
  strict,
  allow,
}: {
  readonly strict?: string;
  readonly allow?: true;
}): JSONSchema.JSONSchema4[] {
  const properties: Record<string, JSONSchema.JSONSchema4> = {
    ...(allow && { allow: ALLOW }),
    ...(strict && { strict: { type: 'boolean', description: strict } }),
  };
  return [{ type: 'object', properties, additionalProperties: false }];
}
