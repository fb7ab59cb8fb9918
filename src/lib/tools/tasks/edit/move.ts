import { keyWithoutContext } from '../../catalog/entry-key.js';
import { ProjectError } from '../../catalog/project-error.js';
import { requireReadable } from '../../project/problems.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { Usage } from '../../project/usage.js';
import { keysNamed, standInFor } from './keys.js';
import { obstaclesTo } from './make-way.js';
import { renameInCode, type CodeNote } from './move-in-code.js';
import { fileAt, homeOfFile, homeOfNewKey, requireWritable, type Home } from './placement.js';
import { drop, put } from './put.js';
import { requireEditable } from './remove.js';

export interface MoveResult {
	moved: { from: string; to: string }[];
	/** Places in the code that may still ask for an old key, and need a person. */
	left: CodeNote[];
}

export async function move(
	store: Store,
	sources: Sources,
	from: string,
	to: string
): Promise<MoveResult> {
	const scanned = await sources.scan();
	requireReadable(store);
	if (!to) throw new ProjectError('usage', 'The new key is empty. Give one such as nav.home.');
	const keys = keysNamed(store, from);
	if (from === to) return { moved: [], left: [] };
	const moves = new Map(keys.map((key) => [key, to + key.slice(from.length)]));

	for (const { file, messages = [] } of scanned) {
		const inline = messages.find(({ key }) => moves.has(key));
		if (!inline) continue;
		const message = `${file}:${inline.line}  this message is known by its text. Change the text there, and run \`runeglot extract\`.`;
		throw new ProjectError('unsafe', message);
	}
	const obstacles = obstaclesTo(store, new Usage(scanned, []), moves);
	requireEditable(store, keys);
	for (const { locale, key } of obstacles) requireEditable(store, [key], [locale]);

	const left = await renameInCode(
		sources,
		scanned,
		moves,
		moves.has(from) ? undefined : [from, to]
	);
	// What the source knew about the old key is still in the state file after a renaming by hand.
	const descriptions = keys.map(
		(key) => store.source.get(key)?.description ?? store.state.descriptions.get(key)
	);
	for (const { locale, key } of obstacles) drop(store, locale, key);
	for (const [at, key] of keys.entries()) moveEntry(store, key, moves.get(key)!, descriptions[at]);
	return { moved: [...moves].map(([old, key]) => ({ from: old, to: key })), left };
}

/** A key stays in its file, unless it leaves that file's namespace or enters another. */
function homeAfter(store: Store, from: string, to: string): Home | undefined {
	const file = store.locales.map((locale) => store.holderOf(locale, from)).find(Boolean);
	if (!file) return;
	const home = homeOfNewKey(store, to);
	const entersNamespace = home.namespace !== undefined && to.startsWith(`${home.namespace}.`);
	return (file.prefix ? to.startsWith(file.prefix) : !entersNamespace) ? undefined : home;
}

function moveEntry(store: Store, from: string, to: string, description?: string): void {
	const home = homeAfter(store, from, to);
	for (const locale of store.locales) {
		const file = store.holderOf(locale, from);
		if (!file) continue;
		const { text, state } = store.entries(locale).get(from)!;
		const raw = { ...file.get(from)! };
		// A source text that was the entry's key has to be written out, now that the key changes.
		if (raw.state === 'untranslated' && state === 'done') Object.assign(raw, { text, state });
		const isContextInKey = keyWithoutContext(from, raw.context) !== from;
		if (isContextInKey && keyWithoutContext(to, raw.context) === to) delete raw.context;

		const target = fileAt(store, locale, home ?? homeOfFile(file));
		requireWritable(target);
		const key = to.slice(target.prefix.length);
		if (target === file) file.put(from, { ...raw, key, renamedFrom: raw.renamedFrom ?? raw.key });
		else {
			file.put(from);
			target.put(to, { ...raw, key, renamedFrom: undefined });
		}

		store.setMark(locale, to, text, store.markOf(locale, from, text));
		store.setMark(locale, from, text);
		if (locale === store.sourceLocale) {
			for (const kind of ['descriptions', 'contexts'] as const) {
				store.setNote(kind, to, store.state[kind].get(from));
				store.setNote(kind, from);
			}
		}
		store.refresh(locale, from);
		store.refresh(locale, to);
		// The stand-in that `extract` left is known by being the key.
		if (locale === store.sourceLocale && state === 'review' && text === from) {
			put(store, locale, to, { text: standInFor(to), state });
		} else if (raw.state === 'review' && !target.holds('review')) {
			put(store, locale, to, { state: 'review' });
		}
	}
	store.setNote('descriptions', from);
	const moved = store.source.get(to);
	if (description && moved && !moved.description) {
		put(store, store.sourceLocale, to, { description });
	}
}
