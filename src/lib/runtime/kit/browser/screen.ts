import { applyAction } from '$app/forms';
import { page } from '$app/state';
import { tick } from 'svelte';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A form action's result. As a failure, since SvelteKit moves the focus after a success. */
export interface FormResult {
	type: 'failure';
	status: number;
	data: Record<string, unknown>;
}

/** What a navigation takes off the screen, and a switch has to put back. */
export interface Screen {
	/** The `form` that the page has. */
	readonly form: FormResult | undefined;
	/** Called in an effect. An invalidation empties `page.form`, while the page keeps its `form`. */
	track(): void;
	/** Called as any navigation lands. If it stays on the page, `restore` must follow. */
	leave(stays: boolean): void;
	restore(locale: string): Promise<void>;
}

interface Entry {
	field: Field;
	/** Among the elements of its name, by which it is found if it is created anew. */
	index: number;
	value: string;
	hasFocus: boolean;
}

const FIELDS = 'input:not([type=file]), textarea, select:not([multiple])';

const isToggle = (field: Field): field is HTMLInputElement =>
	field.type === 'checkbox' || field.type === 'radio';

function read(field: Field): string {
	if (!isToggle(field)) return field.value;
	return field.checked ? 'checked' : '';
}

function write(field: Field, value: string): void {
	if (isToggle(field)) field.checked = value !== '';
	else field.value = value;
	// For `bind:`, which listens to one or the other.
	const type = isToggle(field) || field.localName === 'select' ? 'change' : 'input';
	field.dispatchEvent(new Event(type, { bubbles: true }));
}

const namesakesOf = ({ name }: Field): Field[] => [...document.getElementsByName(name)] as Field[];

export function createScreen(): Screen {
	const edited = new WeakSet<EventTarget>();
	addEventListener('input', ({ target }) => edited.add(target!), { capture: true });

	let lastForm: FormResult | undefined;
	let kept: { route: string | null; form?: FormResult; entries: Entry[] } | undefined;

	const formOnPage = (): FormResult | undefined =>
		page.form ? { type: 'failure', status: page.status, data: page.form } : undefined;

	const entriesOnPage = (): Entry[] =>
		[...document.querySelectorAll<Field>(FIELDS)]
			.filter((field) => edited.has(field))
			.map((field) => ({
				field,
				index: namesakesOf(field).indexOf(field),
				value: read(field),
				hasFocus: field === document.activeElement
			}));

	const screen: Screen = {
		get form() {
			return formOnPage() ?? lastForm;
		},
		track() {
			if (page.form !== null) lastForm = formOnPage();
		},
		leave(stays) {
			kept = stays
				? { route: page.route.id, form: screen.form, entries: entriesOnPage() }
				: undefined;
			lastForm = undefined;
		},
		async restore(locale) {
			if (!kept) return;
			const { route, form, entries } = kept;
			kept = undefined;
			// A load has redirected or failed.
			if (page.route.id !== route || page.error) return;
			lastForm = form;
			if (form && !page.form) await applyAction(form);
			await tick();

			for (const { field: before, index, value, hasFocus } of entries) {
				const field = before.isConnected ? before : namesakesOf(before)[index];
				if (!field) continue;
				if (hasFocus && field !== before) field.focus({ preventScroll: true });
				// Any other change is the app's own: a picker, or a field that holds this language's text.
				const now = read(field);
				const wasWiped = now !== value && now !== locale && (!!form || now === '');
				if (wasWiped) write(field, value);
			}
		}
	};
	return screen;
}
