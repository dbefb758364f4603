/** A fault in the command line or in the project's set-up. It is shown as one line, without a stack. */
export class UsageError extends Error {}

/** The message of anything that was thrown, on one line. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\s+/g, ' ').trim();
}
