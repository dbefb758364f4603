import coerce from 'semver/functions/coerce.js';
import gtr from 'semver/ranges/gtr.js';
import { LIBRARIES } from './index.js';

/** The packages that have a description. */
export const DESCRIBED_PACKAGES: readonly string[] = [
  ...new Set(LIBRARIES.flatMap(({ packages }) => Object.keys(packages))),
];

/** What to tell the user when a described package is newer than every version that was tested. */
export function untestedVersionNotice(
  name: string,
  version: string | undefined,
): string | undefined {
  const ranges = LIBRARIES.flatMap(({ packages }) =>
    Object.hasOwn(packages, name) ? (packages[name] ?? []) : [],
  );
  const installed = coerce(version);
  if (!installed || ranges.length === 0 || !ranges.every((range) => gtr(installed, range)))
    return undefined;
  return `${name} ${installed.version} is newer than any version that the plugin was tested on. It is checked as the newest tested version.`;
}
