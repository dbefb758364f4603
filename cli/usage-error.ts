/** A fault in the command line or in the project's set-up. It is shown as one line, without a stack. */
export class UsageError extends Error {}
