import { pathToFileURL } from 'node:url';
import { InvalidArgumentError, type Command } from 'commander';
import { examples, openProject } from '../options.js';
import { paint, printable } from '../output.js';

const MAX_PORT = 65_535;

function toPort(text: string): number {
	if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
	throw new InvalidArgumentError(`Give a number up to ${MAX_PORT}.`);
}

export function editCommand(program: Command): void {
	program
		.command('edit')
		.description('edit the messages in a browser, as a table')
		.option('--port <number>', 'the port to listen on (default: any that is free)', toPort)
		.addHelpText('after', examples('edit', 'edit --port 4000'))
		.action(async ({ port = 0 }, command: Command) => {
			const { listen } = await import('../../editor/server/listen.js');
			const { Workspace } = await import('../../editor/server/workspace.js');
			const workspace = new Workspace(() => openProject(command));
			// A faulty config is told here, and not first in the browser.
			await workspace.read(() => {});
			const { url } = await listen(
				{
					workspace,
					codeLink: (root) => `vscode://file${pathToFileURL(root).pathname}/`,
					log: (message) => console.error(paint('red', printable(message), 'stderr'))
				},
				port
			);
			console.log(`The editor is at ${paint('bold', url)}\nPress Ctrl+C to stop it.`);
		});
}
