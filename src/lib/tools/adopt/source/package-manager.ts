import { detect, resolveCommand } from 'package-manager-detector';

/** Command lines, as the app's own package manager spells them. */
export interface PackageManager {
	add(...packages: string[]): string;
	remove(...packages: string[]): string;
	/** Fetches a package and runs its command, as `npx` does. */
	execute(command: string): string;
}

/** Goes by `packageManager` in package.json and by the lockfile, here or in a workspace above. */
export async function packageManagerOf(root: string): Promise<PackageManager> {
	const agent = (await detect({ cwd: root }))?.agent ?? 'npm';
	const line = (command: 'add' | 'uninstall' | 'execute', given: string[]): string => {
		const resolved = resolveCommand(agent, command, given)!;
		return [resolved.command, ...resolved.args].join(' ').replace(/^npm i /, 'npm install ');
	};
	return {
		add: (...packages) => line('add', packages),
		remove: (...packages) => line('uninstall', packages),
		execute: (command) => line('execute', [command])
	};
}
