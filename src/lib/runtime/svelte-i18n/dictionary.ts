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
/** The catalogs as they were last published. An edit replaces the messages, so identity tells. */
let seen: [locale: string, messages: unknown][] | undefined = [];

function publish(): void {
	const same =
		seen?.length === catalogs.size &&
		seen.every(
			([name, messages]) => catalogs.has(name) && catalogs.get(name)!.messages === messages
		);
	if (same) return;
	seen = [...catalogs].map(([name, { messages }]) => [name, messages]);
	value = Object.fromEntries(seen.map(([name, messages]) => [name, messages ?? {}])) as never;
	forgetOutlooks();
	published.set(value);
}

onChange(publish);

function replaceAll(next: LocalesDictionary): void {
	catalogs.clear();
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
	const add = (messages: unknown): unknown =>
		partials.reduce((merged, partial) => mergeCopy(merged, partial ?? {}), {
			...messages!
		} as unknown);
	untrack(() => store.edit(locale, add));
}
