import { finding, type Finding } from '../catalog/finding.js';
import { hasText } from '../project/coverage.js';
import type { CodeNeeds } from './code-needs.js';
import type { Catalogs } from './compiler.js';

/** Messages in the code that would be taken for another message. */
export function collisionsIn(catalogs: Catalogs, { inline, alsoKeyed }: CodeNeeds): Finding[] {
	const source = catalogs.entries(catalogs.sourceLocale);
	const owners = new Map<string, string>();
	const findings: Finding[] = [];
	for (const { id, key, text, file, line } of inline.values()) {
		const entry = source.get(key);
		const other = owners.get(id) ?? (source.has(id) ? id : undefined);
		const isAnotherMessage = alsoKeyed.has(key) && hasText(entry) && entry!.text !== text;
		const cause =
			other !== undefined
				? `this text has the same id (${id}) as ${JSON.stringify(other)}`
				: isAnotherMessage && `this text is also the key of ${JSON.stringify(entry!.text)}`;
		if (cause) {
			const message = `${cause}. Give it a context, as in t.context('…')\`…\`.`;
			findings.push({ ...finding('source-text', message), file, line, key });
		}
		owners.set(id, key);
	}
	return findings;
}
