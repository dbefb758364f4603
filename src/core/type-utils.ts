/* The CommonJS build of ts-api-utils, since its ES module imports the compiler (see compiler.ts). */

import utils = require('ts-api-utils');

export import isAssignmentKind = utils.isAssignmentKind;
export import isObjectFlagSet = utils.isObjectFlagSet;
export import isObjectType = utils.isObjectType;
export import isPropertyReadonlyInType = utils.isPropertyReadonlyInType;
export import isTypeFlagSet = utils.isTypeFlagSet;
export import isTypeReference = utils.isTypeReference;
export import isUniqueESSymbolType = utils.isUniqueESSymbolType;
export import unionConstituents = utils.unionConstituents;
