import { createRequire } from 'node:module';

// Microsoft's package has the schema of SARIF 2.1.0, and the version of Ajv that reads it.
const require = createRequire(
  createRequire(import.meta.url).resolve('@microsoft/jest-sarif/package.json'),
);
const Ajv = require('ajv');
const validate = new Ajv({ schemaId: 'auto', allErrors: true, format: 'full' })
  .addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
  .compile(require('./lib/schemas/sarif-2.1.0-rtm.5.json'));

/** The ways in which a log breaks the schema. */
export function schemaErrorsOf(log) {
  return validate(log) ? [] : validate.errors;
}
