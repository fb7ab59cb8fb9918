import type { ScannedFile } from '../../project/sources.js';

/** What the code says about one key, gathered from all its calls. */
export interface Wanted {
	key: string;
	/** The text written in the code, or else the first literal `default`. */
	text?: string;
	/** Where that text stands, or else the first call. */
	place: { file: string; line: number };
	context?: string;
	descriptions: Set<string>;
	references: Set<string>;
	isInline: boolean;
	/** Whether some call cannot do without it. */
	isNeeded: boolean;
}

/** In the order of the code. */
export function wantedIn(scanned: ScannedFile[]): Wanted[] {
	const wanted = new Map<string, Wanted>();
	for (const { file, uses, messages = [] } of scanned) {
		const calls = [
			...uses
				.filter(({ key, kind, doubt }) => key && kind !== 'prefix' && doubt !== 'own-messages')
				.map((use) => ({ ...use, text: use.default?.text, context: undefined })),
			...messages.map((message) => ({ ...message, kind: 'inline' as const }))
		].sort((a, b) => a.line - b.line);

		for (const { key, kind, line, text, context, description } of calls) {
			const place = { file, line };
			const each = wanted.get(key) ?? {
				key,
				place,
				descriptions: new Set(),
				references: new Set(),
				isInline: false,
				isNeeded: false
			};
			wanted.set(key, each);
			if (each.text === undefined && text !== undefined) Object.assign(each, { text, place });
			each.context ??= context;
			each.isInline ||= kind === 'inline';
			each.isNeeded ||= kind === 'message' || text !== undefined;
			each.references.add(`${file}:${line}`);
			if (description) each.descriptions.add(description);
		}
	}
	return [...wanted.values()];
}
