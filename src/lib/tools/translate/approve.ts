import { checkMessage } from '../../runtime/core/check/index.js';
import { withSeverities } from '../project/options/severity.js';
import { isOnlyKey } from '../tasks/edit/keys.js';
import type { OpenProject } from '../tasks/open-project.js';
import type { MessageName, SkippedMessage } from './result.js';
import { select, type SelectionOptions } from './selection.js';

export interface ApproveOptions extends SelectionOptions {
	/** Also accepts translations whose source has changed. One that `keys` names exactly always is. */
	stale?: boolean;
}

export interface ApproveResult {
	approved: MessageName[];
	/** What has an error, and keeps its mark. */
	failed: SkippedMessage[];
	/** What was left because its source has changed. */
	stale: MessageName[];
}

/** Stages messages that await review as done and a person's. `project.save()` writes them. */
export function approve(project: OpenProject, options: ApproveOptions = {}): ApproveResult {
	const { locales, hasKey } = select(project, options);
	const { config, sourceLocale } = project;
	const result: ApproveResult = { approved: [], failed: [], stale: [] };

	for (const locale of locales) {
		const isSource = locale === sourceLocale;
		for (const entry of [...project.entries(locale).values()]) {
			const { key, text, state, machine } = entry;
			if (!hasKey(key) || state === 'untranslated' || (state === 'done' && !machine)) continue;
			const isNamed = options.keys?.includes(key);
			if (isSource && isOnlyKey(entry) && !isNamed) continue;
			if (state === 'stale' && !options.stale && !isNamed) {
				result.stale.push({ locale, key });
				continue;
			}

			const source = isSource ? undefined : project.entries().get(key)?.text;
			const found = checkMessage(text, { locale, source, formats: config.formats });
			const error = withSeverities(config, found).find(({ severity }) => severity === 'error');
			if (error) result.failed.push({ locale, key, reason: error.message });
			else {
				project.set(locale, key, { state: 'done', machine: false });
				result.approved.push({ locale, key });
			}
		}
	}
	return result;
}
