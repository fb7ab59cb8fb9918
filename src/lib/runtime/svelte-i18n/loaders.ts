/**
 * A catalog of the core has one loader, which runs once. svelte-i18n takes any number at any time,
 * so they are queued here, and each queue is a further source of its locale's catalog.
 */
import { isTree } from '../core/catalog/dictionary.js';
import type { MessageSource } from '../core/catalog/source.js';
import { I18nError } from '../core/errors/i18n-error.js';
import { chainAmong } from './chain.js';
import { addMessages } from './dictionary.js';
import { internals, refresh, store } from './instance.js';
import type { LocaleDictionary, MessagesLoader } from './types.js';

interface Queue {
	waiting: Set<MessagesLoader>;
	running: Set<Promise<void>>;
	/** After a failure only a switch tries again, or each render would. */
	failed?: boolean;
}

/** Only locales with a loader that has not delivered are in it. */
export const queues = new Map<string, Queue>();

/** Adds a loader to a locale. It runs when the locale is first set or waited for. */
export function register(locale: string, loader: MessagesLoader): void {
	const queue = queues.get(locale) ?? { waiting: new Set(), running: new Set() };
	queues.set(locale, queue);
	queue.waiting.add(loader);
	if (store.catalogs.has(locale)) refresh();
	else addMessages(locale);
}

async function messagesFrom(loader: MessagesLoader): Promise<LocaleDictionary> {
	const loaded = await loader();
	return (isTree(loaded) && isTree(loaded.default) ? loaded.default : loaded) as LocaleDictionary;
}

/** Runs the waiting loaders side by side, and merges what they give in the order of registration. */
function start(locale: string, queue: Queue): void {
	const loaders = [...queue.waiting];
	queue.waiting.clear();
	const run: Promise<void> = Promise.all(loaders.map(messagesFrom)).then(
		(partials) => {
			queue.running.delete(run);
			// The locale was replaced or removed in the meantime.
			if (queues.get(locale) !== queue) return;
			if (queue.running.size === 0 && queue.waiting.size === 0) queues.delete(locale);
			addMessages(locale, ...partials);
		},
		(error) => {
			queue.running.delete(run);
			queue.waiting = new Set([...loaders, ...queue.waiting]);
			queue.failed = true;
			refresh();
			throw error;
		}
	);
	queue.running.add(run);
}

function drain(locale: string): Promise<unknown> {
	const queue = queues.get(locale)!;
	if (queue.waiting.size > 0) start(locale, queue);
	return Promise.all(queue.running);
}

/** For a load that has no caller to reject to. */
export const reportFailure = (locale: string, cause: unknown): void =>
	internals.setup.report(new I18nError('load-failed', locale, undefined, undefined, cause), true);

/** Runs the loaders of a locale and of its fallbacks, until none is left. */
async function drainChain(locale: string): Promise<void> {
	const queued = (): string[] => chainAmong(queues.keys(), locale);
	// A module that was imported in the meantime may have registered more.
	while (queued().length > 0) await Promise.all(queued().map(drain));
}

const sourceOf = (locale: string): MessageSource => ({
	hasMore: () => queues.has(locale),
	load: () => drainChain(locale),
	seek() {
		const queue = queues.get(locale)!;
		if (queue.failed) return false;
		if (queue.waiting.size > 0) drain(locale).catch((error) => reportFailure(locale, error));
		return true;
	}
});

store.addSources(sourceOf);

/** Loads all that a locale needs, also from the loaders of a locale that has lost its catalog. */
export const loadLocale = (locale: string): Promise<unknown> =>
	Promise.all([drainChain(locale), internals.load(locale)]);

/** Whether a switch to a locale has to wait. */
export const needsLoading = (locale: string): boolean =>
	!store.isLoaded(locale) ||
	(store.chain(locale).length > 0 && chainAmong(queues.keys(), locale).length > 0);
