import { readNotes, withNotes } from './notes.js';
import type { PoMessage } from './parse.js';

/**
 * msgfmt rejects an entry unless msgid and msgstr agree on starting, and on ending, with a line
 * break. A key has no such tie to its text, so one character is added, and a note says so.
 */
export function pad(message: PoMessage): PoMessage {
	const { id } = message;
	let { strings } = message;
	const sides: string[] = [];
	const [starts, ends] = [id.startsWith('\n'), id.endsWith('\n')];
	if (strings.some((text) => text && text.startsWith('\n') !== starts)) {
		strings = strings.map((text) => (starts ? '\n' : ' ') + text);
		sides.push('start');
	}
	if (strings.some((text) => text && text.endsWith('\n') !== ends)) {
		strings = strings.map((text) => text + (ends ? '\n' : ' '));
		sides.push('end');
	}
	const padded = sides.join(' and ') || undefined;
	return { ...message, strings, extracted: withNotes(message.extracted, { padded }) };
}

export function unpad(message: PoMessage): PoMessage {
	const { padded } = readNotes(message.extracted);
	if (!padded) return message;
	let { strings } = message;
	if (padded.includes('start')) strings = strings.map((text) => text.replace(/^[ \n]/, ''));
	if (padded.includes('end')) strings = strings.map((text) => text.replace(/[ \n]$/, ''));
	return { ...message, strings, extracted: withNotes(message.extracted, { padded: undefined }) };
}
