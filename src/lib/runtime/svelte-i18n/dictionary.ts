/** The instance's catalogs hold the messages. The `dictionary` store shows them, and writes to them. */
import { untrack } from 'svelte';
import { derived, writable, type Readable, type Writable } from 'svelte/store';
import { onChange, refresh, store } from './instance.js';
import { mergeCopy } from './merge.js';
import { forgetOutlooks } from './outlook.js';
import type { LocaleDictionary, LocalesDictionary } from './types.js';

const { catalogs } = store;

let value: LocalesDictionary = {};
const published = writable(value);
/** Each locale's messages as they were last published. An edit replaces them, so identity tells. */
let seen: Map<string, unknown> | undefined = new Map();

function isPublished(): boolean {
	if (seen?.size !== catalogs.size) return false;
	return [...seen].every(
		([name, messages]) => catalogs.has(name) && catalogs.get(name)!.messages === messages
	);
}

function publish(): void {
	if (isPublished()) return;
	seen = new Map([...catalogs].map(([name, { messages }]) => [name, messages]));
	value = Object.fromEntries(
		[...seen].map(([name, messages]) => [name, (messages ?? {}) as LocaleDictionary])
	);
	forgetOutlooks();
	published.set(value);
}

onChange(publish);

function replaceAll(next: LocalesDictionary): void {
	for (const name of store.locales) store.remove(name);
	for (const [name, messages] of Object.entries(next)) store.set(name, messages);
	// The messages may have been changed in place.
	seen = undefined;
	refresh();
}

/** The messages of every locale. */
export const dictionary: Writable<LocalesDictionary> = {
	subscribe: published.subscribe,
	set: replaceAll,
	update: (change) => replaceAll(change(value))
};

/** The locales that have messages or a loader. */
export const locales: Readable<string[]> = /* @__PURE__ */ derived(published, (all) =>
	Object.keys(all)
);

/** Merges messages into a locale. */
export function addMessages(locale: string, ...partials: LocaleDictionary[]): void {
	const add = (messages: unknown): unknown => {
		let merged = mergeCopy(messages, {});
		for (const partial of partials) merged = mergeCopy(merged, partial ?? {});
		return merged;
	};
	untrack(() => store.edit(locale, add));
}
