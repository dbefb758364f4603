import ts from 'typescript';
import { isDescribed, type MissingDecorators } from '../checks/decorators/losses.js';
import { placeNodeOf } from '../decorators/applied.js';
import { repeatDecorators } from '../edits/decorators.js';
import type { ClassModel } from '../hierarchy/types.js';
import { causeInDecorator, causeInMarker } from './causes.js';
import type { Finding } from './finding.js';
import type { KindName } from './kinds.js';
import { labelsOf, type Data } from './message-data.js';

/* What the reports of missing decorators have in common. */

/** Fills in `{{name}}`, `{{decorators}}`, `{{base}}` and `{{consequence}}`, and offers `repeat`. */
export function findingFor<Id extends string>(
  [kind, messageId]: readonly [KindName, Id],
  { node, name, tier, first, worst, decorators, consequence, doubt }: MissingDecorators,
  cls: ClassModel,
  data?: Data,
): Finding<Id | 'repeat'> {
  const { owner, member } = first;
  const isMarker = tier === 'warning' && ts.isClassLike(node) && !isDescribed(worst);
  return {
    kind,
    messageId,
    at: node,
    doubt,
    cause: isMarker
      ? causeInMarker(worst)
      : causeInDecorator(worst, ts.isClassElement(node) ? member : undefined),
    data: {
      name,
      decorators: labelsOf(decorators),
      base: {
        name: member ? `${owner.name}.${member.name}` : owner.name,
        node: placeNodeOf(first),
      },
      consequence: tier === 'error' && consequence ? `, so ${consequence}` : '',
      ...data,
    },
    suggest: [{ messageId: 'repeat', edits: repeatDecorators(cls, node, decorators) }],
  };
}
