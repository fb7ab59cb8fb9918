import { join } from 'node:path';
import { installedVersion, isTooOld, OLDEST, type Peer } from '../../catalog/peers.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { App } from '../source/app.js';
import { packageManagerOf } from '../source/package-manager.js';

/** Refuses an app in which one of these packages is too old. */
export async function requireVersions(app: App, names: Peer[]): Promise<void> {
	const outdated = names.flatMap((name) => {
		const found = app.versionOf(name);
		if (!found) return [];
		const installed = installedVersion(name, join(app.root, 'package.json'));
		// Where nothing is installed, a range such as ^5.0.0 will bring the newest minor version.
		const isOld = installed ? isTooOld(name, installed) : found[0] < parseInt(OLDEST[name]);
		return isOld ? `${name} ${found.join('.')} to ${OLDEST[name]} or later` : [];
	});
	if (outdated.length === 0) return;

	const manager = await packageManagerOf(app.root);
	const advice =
		(app.versionOf('svelte')?.[0] ?? 5) < 5
			? ` \`${manager.execute('sv')} migrate svelte-5\` upgrades Svelte, and components may stay in legacy mode.`
			: '';
	throw new ProjectError(
		'usage',
		`package.json  Nothing was changed. First upgrade ${outdated.join(', and ')}.${advice}`
	);
}
