import type { Part, Slot } from '../../core/message/render.js';

/** A slot and the text that follows it. The first has only text. */
type Run = Partial<Slot> & { id: string; text: string };

/**
 * Gives each slot an id that holds across languages, its name and how often that came before, so
 * that a snippet's DOM is moved and not made again when the order of words changes.
 */
export function keyed(parts: string | Part[]): Run[] {
	const runs: Run[] = [{ id: '', text: '' }];
	const counts: Record<string, number> = {};
	for (const part of [parts].flat()) {
		if (typeof part === 'string') runs.at(-1)!.text += part;
		else {
			const name = `${part.name} `;
			runs.push({ ...part, id: name + (counts[name] = (counts[name] ?? 0) + 1), text: '' });
		}
	}

	// A browser drops the focus of an element that is moved.
	const focused = globalThis.document?.activeElement as HTMLElement | undefined;
	if (focused && runs.some(({ snippet }) => snippet)) {
		queueMicrotask(() => {
			if (document.activeElement === document.body) focused.focus({ preventScroll: true });
		});
	}
	return runs;
}
