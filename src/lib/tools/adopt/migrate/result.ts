import type { FileChange } from '../../project/save/save.js';
import type { App } from '../source/app.js';
import type { Unformatted } from '../source/draft.js';
import { packageManagerOf } from '../source/package-manager.js';
import type { Note } from './note.js';

export interface MigrateResult {
	changes: FileChange[];
	/** How many calls were rewritten. */
	calls: number;
	notes: Note[];
	/** What package.json has yet to gain and to lose. */
	install: string[];
	uninstall: string[];
	/** The command lines that do so. */
	commands: string[];
	/** In a dry run. */
	diff?: string;
	unformatted: Unformatted[];
}

/** @param leaving The packages that the app no longer needs. */
export async function packageChanges(
	app: App,
	leaving: string[]
): Promise<Pick<MigrateResult, 'install' | 'uninstall' | 'commands'>> {
	const install = app.dependsOn('runeglot') ? [] : ['runeglot'];
	const uninstall = leaving.filter((name) => app.dependsOn(name));
	const manager = await packageManagerOf(app.root);
	const commands = [
		...(install.length > 0 ? [manager.add(...install)] : []),
		...(uninstall.length > 0 ? [manager.remove(...uninstall)] : [])
	];
	return { install, uninstall, commands };
}
