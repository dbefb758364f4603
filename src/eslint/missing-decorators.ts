import type { MissingDecorators } from '../checks/decorators/losses.js';
import { placeNodeOf } from '../decorators/applied.js';
import { repeatDecorators } from '../edits/decorators.js';
import type { ClassModel } from '../hierarchy/types.js';
import { labelsOf, type Data, type Finding } from './findings.js';

/* What the reports of missing decorators have in common. */

/** Fills in `{{name}}`, `{{decorators}}`, `{{base}}` and `{{consequence}}`, and offers `repeat`. */
export function findingFor<Id extends string>(
  messageId: Id,
  { node, name, tier, first, decorators, consequence }: MissingDecorators,
  cls: ClassModel,
  data?: Data,
): Finding<Id | 'repeat'> {
  const { owner, member } = first;
  return {
    messageId,
    at: node,
    isStrictOnly: tier !== 'error',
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
