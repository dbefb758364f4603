/** Every walk stops at one of these limits, and then answers "unknown". They are listed in docs/limits.md. */

/** Classes in one chain of `extends`, or interfaces in one chain of parents. */
export const MAX_CHAIN_DEPTH = 500;

/** Nested calls, aliases and re-exports that are followed to reach one answer. */
export const MAX_CALL_DEPTH = 64;

/** Steps spent on one question, such as the value of an expression. */
export const MAX_STEPS = 5000;

/** Reads, writes and calls that are followed in one method or one constructor, with its helpers. */
export const MAX_EVENTS = 20_000;

/** Calls that are followed from one method. A method that leads to more is no hook and no teardown. */
export const MAX_CALLS = 500;

/** Levels of nested syntax, or of values that are defined by other values. */
export const MAX_NESTING = 400;

/** The size of a package's file that is still parsed. */
export const MAX_FILE_BYTES = 2 * 1024 * 1024;

/** A package's file whose lines are longer than this on average counts as minified. */
export const MAX_AVERAGE_LINE_LENGTH = 250;

/** Levels of arrays and objects inside a value. */
export const MAX_VALUE_DEPTH = 8;
