import { shapeOfSource } from '../../../runtime/core/check/check-message.js';
import { checkMessage } from '../../../runtime/core/check/index.js';
import { renameArgument } from '../../../runtime/core/check/rename-argument.js';
import { put } from '../edit/put.js';
import { hasText } from '../../project/coverage.js';
import type { ProjectEntry, Store } from '../../project/store.js';

/** Copies the translations that still fit, marked for review. Returns their locales. */
export function carryOver(store: Store, from: ProjectEntry, to: ProjectEntry): string[] {
	const [before, after] = [from, to].map(
		({ text }) => shapeOfSource(text)?.arguments.map(({ name }) => name) ?? []
	);
	const lost = before.filter((name) => !after.includes(name));
	const gained = after.filter((name) => !before.includes(name));

	return store.targets.filter((locale) => {
		const old = store.entries(locale).get(from.key);
		if (!old || !hasText(old) || hasText(store.entries(locale).get(to.key))) return false;
		const isRenamed = lost.length === 1 && gained.length === 1 && shapeOfSource(old.text);
		const text = isRenamed ? renameArgument(old.text, lost[0], gained[0]) : old.text;
		const findings = checkMessage(text, { locale, source: to.text, formats: store.config.formats });
		if (findings.some(({ severity }) => severity === 'error')) return false;
		put(store, locale, to.key, { text, state: 'review', machine: !!old.machine });
		return true;
	});
}
