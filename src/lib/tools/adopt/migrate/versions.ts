import { OLDEST, type Peer } from '../../catalog/peers.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { App } from '../source/app.js';
import { packageManagerOf } from '../source/package-manager.js';

/** Refuses an app in which one of these packages is too old. */
export async function requireVersions(app: App, names: Peer[]): Promise<void> {
	const outdated = names.flatMap((name) => {
		const [major, minor] = OLDEST[name].split('.').map(Number);
		const found = app.versionOf(name);
		// Where nothing is installed, a range such as ^5.0.0 will bring the newest minor version.
		const isOld =
			found &&
			(found[0] < major || (found[0] === major && found[1] < minor && app.manifestOf(name)));
		return isOld ? `${name} ${found.join('.')} to ${major}.${minor} or later` : [];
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
