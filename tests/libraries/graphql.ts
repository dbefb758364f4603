import { graphqlTypes } from '../../src/libraries/data/type-graphql.js';
import { newClass, onClass, onField } from './inheritance.js';
import { those } from './probe.js';

/** Which parents a GraphQL type of one kind takes a field from, in either library. */
export async function sourcesOfFields(gql, kind, fieldsOf) {
  const field = () => gql.Field(() => String);
  const inherits = async (baseKind, between = (Parent) => Parent) => {
    const Base = onClass(onField(newClass(), field()), gql[baseKind]());
    const Class = newClass(between(Base));
    field()(Class.prototype, 'own');
    return 'm' in (await fieldsOf(onClass(Class, gql[kind]()), kind));
  };
  return {
    names: await those(graphqlTypes.names, (each) => inherits(each)),
    skipsOthers: await inherits(kind, newClass),
  };
}
