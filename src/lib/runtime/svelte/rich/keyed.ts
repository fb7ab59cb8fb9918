import type { Part, Slot } from '../../core/message/render.js';

/** A slot and the text that follows it. The first has only text. */
type Run = Partial<Slot> & { id: string; text: string };

/**
 * Gives each slot an id that holds across languages, its name and how often that came before, so
 * that a snippet's DOM is moved and not made again when the order of words changes.
 */
export function keyed(parts: string | Part[]): Run[] {
	if (typeof parts === 'string') return [{ id: '', text: parts }];

	const runs: Run[] = [{ id: '', text: '' }];
	const counts = new Map<string, number>();
	for (const part of parts) {
		if (typeof part === 'string') {
			runs[runs.length - 1].text += part;
		} else {
			const { name, snippet, content } = part;
			const count = (counts.get(name) ?? 0) + 1;
			counts.set(name, count);
			runs.push({ id: `${name} ${count}`, text: '', name, snippet, content });
		}
	}
	if (runs.some(({ snippet }) => snippet)) keepFocus();
	return runs;
}

/** A browser drops the focus of an element that is moved, so it is given back after the update. */
function keepFocus(): void {
	const focused = globalThis.document?.activeElement as HTMLElement | null | undefined;
	if (!focused) return;
	queueMicrotask(() => {
		if (document.activeElement === document.body) focused.focus({ preventScroll: true });
	});
}
