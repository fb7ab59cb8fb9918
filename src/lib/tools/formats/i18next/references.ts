import { basename, extname } from 'node:path';
import type { FormatContext, RelatedFile } from '../../catalog/format.js';
import { parseJson } from '../json/parse.js';
import { filesInReach, oncePerFile } from '../related.js';
import type { Member } from '../tree/member.js';
import { leavesOf } from '../tree/read.js';

/** The text that `$t(key)` names, and how the references in that text are found. */
export type Find = (key: string) => { text: string; find: Find; name: string } | undefined;

export const textsOf = (leaves: Map<string, Member>): Map<string, string> =>
	new Map(
		[...leaves].flatMap(([key, { kind, text }]) => (kind === 'foreign' ? [] : [[key, text]]))
	);

export const textsIn = oncePerFile(({ text }) => textsOf(leavesOf(parseJson(text))));

/** i18next names a namespace after its file. */
const namespaceOf = ({ namespace, path }: Pick<RelatedFile, 'namespace' | 'path'>): string =>
	namespace ?? basename(path, extname(path));

/** Looks in the file itself, and then as i18next does: by namespace, and in the source locale. */
export async function references(
	source: string,
	own: (key: string) => string | undefined,
	context: FormatContext
): Promise<Find> {
	const named = Array.from(source.matchAll(/\$t\(([^()]+)\)/g), ([, key]) => key.trim());
	const files = named.every(own) ? [] : await filesInReach(context);
	const fallback = files.length ? await context.related!.source() : undefined;
	const home = namespaceOf({ namespace: context.related?.namespace, path: context.path });

	const textAt = (namespace: string, key: string): string | undefined => {
		const others = files.filter((file) => namespaceOf(file) === namespace);
		if (namespace === home && own(key)) return own(key);
		return (namespace === home ? [fallback] : others)
			.map((file) => textsIn(file)?.get(key))
			.find(Boolean);
	};
	const within =
		(current: string): Find =>
		(reference) => {
			const [, prefix, rest] = /^([^:]+):(.+)$/s.exec(reference) ?? [];
			// A sentence that is its own key may have a colon too.
			const places = [[current, reference], ...(prefix ? [[prefix, rest]] : [])];
			for (const [namespace, key] of places) {
				const text = textAt(namespace, key);
				if (text) return { text, find: within(namespace), name: `${namespace}:${key}` };
			}
		};
	return within(home);
}
