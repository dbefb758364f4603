import type { Literal } from '../core/syntax.js';
import { literalOf } from '../values/literals.js';
import type { Applied } from './applied.js';
import { optionsOf } from './options.js';

/** The HTTP status that a decorator sets. */
export function statusSetBy({ description, args, owner }: Applied): Literal | undefined {
  return description.setsStatus ? literalOf(owner.model, args[0]) : undefined;
}

/** The status that a handler answers with when no decorator sets one. */
export function defaultStatusAmong(decorators: readonly Applied[]): number | undefined {
  return decorators.find(({ description }) => description.defaultStatus)?.description.defaultStatus;
}

/** The status that a decorator lists in the API documentation. */
export function statusDocumentedBy({
  description: { documentsStatus },
  args,
  owner,
}: Applied): Literal | undefined {
  if (typeof documentsStatus !== 'object') return documentsStatus;
  return literalOf(owner.model, optionsOf(owner.model, args)?.get(documentsStatus.option));
}
