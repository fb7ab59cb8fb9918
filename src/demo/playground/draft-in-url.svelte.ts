import { beforeNavigate, goto } from '$app/navigation';
import { navigating, page } from '$app/state';
import { locale } from '../i18n.js';
import { readDraft, writeDraft, type Draft } from './draft.js';

/** Servers refuse a request whose headers pass 8 to 16 KB, and the Referer repeats the URL. */
const MAX_QUERY = 6000;
/** Safari throws when the history is replaced at the speed of typing. */
const PAUSE = 200;

export interface DraftInUrl {
	readonly current: Draft;
	/** Whether it has been typed in, and does not just come from a link. */
	readonly isEdited: boolean;
	/** Whether it is short enough to be kept in the URL. */
	readonly fits: boolean;
	edit(change: Partial<Draft>): void;
}

/** The draft that the URL holds, and edits to it, which reach the URL when typing pauses. */
export function draftInUrl(starter: () => Pick<Draft, 'message' | 'language'>): DraftInUrl {
	let edited = $state.raw<Draft>();
	const current = $derived(edited ?? readDraft(page.url.searchParams, starter()));
	const query = $derived(writeDraft(current));
	const fits = $derived(query.length <= MAX_QUERY);

	// A preset or the Back button brings its own draft. A link to another language keeps this one.
	beforeNavigate(({ type, to }) => {
		if (type === 'popstate' || (type === 'link' && to?.url.pathname === page.url.pathname)) {
			edited = undefined;
		}
	});

	$effect(() => {
		// Navigating now would cancel the navigation that the visitor asked for.
		const isLeaving = navigating.to || locale.pending;
		if (!edited || !fits || isLeaving || query === page.url.search) return;
		const options = { replaceState: true, keepFocus: true, noScroll: true };
		const timer = setTimeout(() => goto(query, options), PAUSE);
		return () => clearTimeout(timer);
	});

	return {
		get current() {
			return current;
		},
		get isEdited() {
			return !!edited;
		},
		get fits() {
			return fits;
		},
		edit: (change) => void (edited = { ...current, ...change })
	};
}
