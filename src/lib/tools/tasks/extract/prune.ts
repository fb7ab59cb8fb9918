import { unparsedFiles, unreadableKeys } from '../check/code.js';
import { describeFinding } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { ScannedFile } from '../../project/sources.js';
import type { Store } from '../../project/store.js';

/** Throws unless the scan shows every key that the code can ask for. */
export function requireCertainty(store: Store, scanned: ScannedFile[], force: boolean): void {
	if (!scanned.length) {
		const message = `No code matches ${store.config.sources.join(', ')}, so every key would go. Correct \`sources\` in the config.`;
		throw new ProjectError('unsafe', message);
	}
	const unread = unparsedFiles(scanned);
	const doubts = unread.length || force ? unread : unreadableKeys(scanned);
	if (!doubts.length) return;
	const way = unread.length
		? 'this code could not be read'
		: 'these calls could name any key. Once `keep` lists what they need, add --force';
	const lines = [`Nothing was pruned or written, since ${way}:`, ...doubts.map(describeFinding)];
	throw new ProjectError('unsafe', lines.join('\n'));
}
