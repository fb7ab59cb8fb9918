import type { PoMessage } from './parse.js';

// msgfmt rejects an entry unless msgid and msgstr agree on starting, and on ending, with a line
// break. A key has no such tie to its text, so one character is added, and a flag says so.
const [START, END] = ['padded-start', 'padded-end'];

export function pad(message: PoMessage): PoMessage {
	const { id, flags } = message;
	let { strings } = message;
	const added: string[] = [];
	const [starts, ends] = [id.startsWith('\n'), id.endsWith('\n')];
	if (strings.some((text) => text && text.startsWith('\n') !== starts)) {
		strings = strings.map((text) => (starts ? '\n' : ' ') + text);
		added.push(START);
	}
	if (strings.some((text) => text && text.endsWith('\n') !== ends)) {
		strings = strings.map((text) => text + (ends ? '\n' : ' '));
		added.push(END);
	}
	return { ...message, strings, flags: [...flags, ...added] };
}

export function unpad(message: PoMessage): PoMessage {
	const { flags } = message;
	let { strings } = message;
	if (flags.includes(START)) strings = strings.map((text) => text.replace(/^[ \n]/, ''));
	if (flags.includes(END)) strings = strings.map((text) => text.replace(/[ \n]$/, ''));
	return { ...message, strings, flags: flags.filter((flag) => flag !== START && flag !== END) };
}
