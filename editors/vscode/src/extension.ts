import * as path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const watcher = vscode.workspace.createFileSystemWatcher('**/*.{pas,pp,p,inc}');
  context.subscriptions.push(
    watcher,
    vscode.commands.registerCommand('pascalminus.run', () => withSavedFile(run)),
    vscode.commands.registerCommand('pascalminus.debug', () => withSavedFile(debug)),
    vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('pascalminus') && start(watcher)),
  );
  await start(watcher);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

function pmc(): string {
  return vscode.workspace.getConfiguration('pascalminus').get('path', 'pmc');
}

async function start(watcher: vscode.FileSystemWatcher): Promise<void> {
  await deactivate();
  client = new LanguageClient(
    'pascalminus',
    'PascalMinus',
    { command: pmc(), args: ['lsp'] },
    {
      documentSelector: ['file', 'untitled'].map(scheme => ({ scheme, language: 'pascal' })),
      synchronize: { fileEvents: watcher },
    },
  );
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(`'${pmc()}' did not start. Install PascalMinus.Tool, or set pascalminus.path.`);
  }
}

// The compiler reads the disk, so the file's units are saved too.
async function withSavedFile(action: (file: vscode.Uri) => Promise<void>): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== 'pascal' || document.isUntitled) {
    void vscode.window.showErrorMessage('Open a Pascal file that has been saved.');
    return;
  }
  await vscode.workspace.saveAll(false);
  await action(document.uri);
}

// A task has a terminal, from which the program can read.
function task(file: vscode.Uri, command: string, ...options: string[]): vscode.Task {
  const execution = new vscode.ProcessExecution(pmc(), [command, file.fsPath, ...options], { cwd: path.dirname(file.fsPath) });
  const scope = vscode.workspace.getWorkspaceFolder(file) ?? vscode.TaskScope.Workspace;
  const made = new vscode.Task({ type: 'process' }, scope, `${command} ${path.basename(file.fsPath)}`, 'pmc', execution, []);
  made.presentationOptions = { clear: true, focus: command === 'run' };
  return made;
}

async function run(file: vscode.Uri): Promise<void> {
  await vscode.tasks.executeTask(task(file, 'run'));
}

async function succeeds(build: vscode.Task): Promise<boolean> {
  const ended = new Promise<boolean>(resolve => {
    const listener = vscode.tasks.onDidEndTaskProcess(event => {
      if (event.execution.task.name !== build.name) return;
      listener.dispose();
      resolve(event.exitCode === 0);
    });
  });
  await vscode.tasks.executeTask(build);
  return ended;
}

async function debug(file: vscode.Uri): Promise<void> {
  const { dir, name } = path.parse(file.fsPath);
  const output = path.join(dir, 'out');
  if (!(await succeeds(task(file, 'build', '--debug', '-o', output)))) return;
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), {
    name: `Debug ${name}`,
    type: 'coreclr',
    request: 'launch',
    program: path.join(output, `${name}.dll`),
    cwd: dir,
    console: 'integratedTerminal',
  });
}
