/** Whether `DEBUG` names the plugin, alone or in a list: `DEBUG=heritage`, `DEBUG=eslint:*,heritage`. */
function isEnabled(): boolean {
  return (process.env.DEBUG ?? '')
    .split(/[\s,]+/)
    .some((name) => /^(\*|heritage:?\*?)$/.test(name));
}

/** Says on standard error why a package or a decorator counts as unknown. */
export function debug(message: string): void {
  if (isEnabled()) console.error(`heritage: ${message}`);
}
