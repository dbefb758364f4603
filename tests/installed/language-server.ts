import { spawn } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject, onTestFinished } from 'vitest';
import rpc from 'vscode-jsonrpc/node.js';
import { read } from './projects.js';

// With one of these keys missing, the server finds nothing and reports no error.
const SETTINGS = {
  validate: 'on',
  experimental: {},
  problems: {},
  nodePath: null,
  rulesCustomizations: [],
  codeAction: {
    disableRuleComment: { enable: true, location: 'separateLine' },
    showDocumentation: { enable: true },
  },
};

/** Plays the editor to VS Code's ESLint server, until the test ends. It never saves a file. */
export async function startEditor(directory) {
  const server = spawn(
    path.join(inject('shared'), 'node_modules/.bin/vscode-eslint-language-server'),
    ['--stdio'],
    // With CI=true, typescript-eslint takes the process for a single run, which no editor is.
    { cwd: directory, env: { ...process.env, CI: undefined }, stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const connection = rpc.createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const workspaceFolder = { uri: pathToFileURL(directory).href, name: 'project' };
  const edits = [];
  connection.onRequest((method, params) => {
    if (method === 'workspace/configuration')
      return params.items.map(() => ({ ...SETTINGS, workspaceFolder }));
    if (method !== 'workspace/applyEdit') return null;
    edits.push(params.edit);
    return { applied: true };
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true, applyEdit: true } },
  });
  await connection.sendNotification('initialized', {});

  return async function open(name) {
    const uri = pathToFileURL(path.join(directory, name)).href;
    let version = 1;
    let text = read(directory, name);
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, version, text, languageId: 'typescript' },
    });
    const offsetOf = ({ line, character }) =>
      text.split('\n', line).reduce((sum, each) => sum + each.length + 1, character);

    async function change(changed) {
      text = changed;
      version += 1;
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    }

    return {
      change,
      text: (range) => (range ? text.slice(offsetOf(range.start), offsetOf(range.end)) : text),
      async diagnostics() {
        const report = await connection.sendRequest('textDocument/diagnostic', {
          textDocument: { uri },
        });
        return report.items;
      },
      actions: (diagnostic) =>
        connection.sendRequest('textDocument/codeAction', {
          textDocument: { uri },
          range: diagnostic.range,
          context: { diagnostics: [diagnostic] },
        }),
      async apply({ command }) {
        await connection.sendRequest('workspace/executeCommand', command);
        const [{ range, newText }] = edits.pop().documentChanges[0].edits;
        await change(
          text.slice(0, offsetOf(range.start)) + newText + text.slice(offsetOf(range.end)),
        );
      },
    };
  };
}
