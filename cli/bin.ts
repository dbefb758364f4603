#!/usr/bin/env node
import { checkPeers } from './peers.js';
import { UsageError } from './usage-error.js';

try {
  checkPeers();
  // Imported only now, because it fails to load without the peers.
  const { main } = await import('./main.js');
  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    console,
    terminal: process.stderr.isTTY ? process.stderr : undefined,
  });
} catch (error) {
  console.error(error instanceof UsageError ? `heritage: ${error.message}` : error);
  process.exitCode = 2;
}
