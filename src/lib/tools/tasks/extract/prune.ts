import { resolve } from 'node:path';
import { describeFinding } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { ScannedFile } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { isFedByRoute } from '../../scan/keys/route-data.js';
import { unparsedFiles, unreadableKeys } from '../check/code.js';

/** Throws unless the scan shows every key that the code can ask for. */
export function requireCertainty(store: Store, scanned: ScannedFile[], force: boolean): void {
	if (!scanned.length) {
		const message = `No code matches ${store.config.sources.join(', ')}, so every key would go. Correct \`sources\` in the config.`;
		throw new ProjectError('unsafe', message);
	}
	const unread = unparsedFiles(scanned);
	const doubts = unread.length || force ? unread : unreadableKeys(openCallsIn(store, scanned));
	if (!doubts.length) return;
	const way = unread.length
		? 'this code could not be read'
		: 'these calls could name any key. If they only get a `msg`, or once `keep` lists what they need, add --force';
	const lines = [`Nothing was pruned or written, since ${way}:`, ...doubts.map(describeFinding)];
	throw new ProjectError('unsafe', lines.join('\n'));
}

const openCallsIn = ({ root }: Store, scanned: ScannedFile[]): ScannedFile[] =>
	scanned.map((each) => {
		const context = { root, path: resolve(root, each.file) };
		return { ...each, unreadable: each.unreadable?.filter((call) => !isFedByRoute(call, context)) };
	});
