import { checkMessage } from '../../../runtime/core/check/index.js';
import type { Formats } from '../../../runtime/core/format/named-formats.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';
import { gapsInBranches } from './branches.js';
import { lostStructure } from './structure.js';

interface Text {
	text: string;
	locale: string;
}

/** Control characters, halves of surrogate pairs, and the sign of a failed decoding. */
const DAMAGE = /[^\P{Cc}\t\n]|\p{Cs}|[\ufffd-\uffff]/gu;

/**
 * Everything that is wrong in a reply. This asks more than `check` does of a person, who may have
 * a reason to leave something out: warnings count, whatever the config says of them.
 */
export function faultsOf(reply: Text, source: Text, formats: Formats): string[] {
	if (!reply.text.trim()) return ['the translation is empty.'];
	if (reply.text.match(DAMAGE)?.some((sign) => !source.text.includes(sign))) {
		return ['the translation has a control character or a damaged one.'];
	}

	const found = checkMessage(reply.text, { locale: reply.locale, source: source.text, formats });
	const inSource = found.length
		? checkMessage(source.text, { locale: source.locale, formats })
		: [];
	// What is copied from the source, such as an HTML link, is not the translation's fault.
	const own = found.filter(
		({ code, message }) =>
			!['html', 'unknown-format'].includes(code) ||
			!inSource.some((each) => (code === 'html' ? each.code === code : each.message === message))
	);
	if (own.length) return own.map(({ message }) => message);

	const [translation, original] = [reply, source].map(({ text, locale }) => ({
		nodes: parseMessage(text),
		locale
	}));
	const lost = lostStructure(translation, original.nodes);
	return lost.length ? lost : gapsInBranches(translation, original);
}

const OPENS_CHOICE = /^\{[^{},]+,\s*(plural|select)/;
const SPACE = ' \t\r\n';

function split(text: string): [before: string, core: string, after: string] {
	let [start, end] = [0, text.length];
	while (start < end && SPACE.includes(text[start])) start++;
	while (end > start && SPACE.includes(text[end - 1])) end--;
	return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** Services trim a text or add a line end, while the space around a message is part of a layout. */
export function withSpacingOf(source: string, reply: string): string {
	const [before, , after] = split(source);
	const [, core] = split(reply);
	// A reply that moves a choice to the outside has that space inside each branch.
	const opensWithIt = OPENS_CHOICE.test(core) && core.includes(`other {${before}`);
	const endsWithIt = core.endsWith('}}') && core.replace(/(?<!\})\}+$/, '').endsWith(after);
	return (opensWithIt ? '' : before) + core + (endsWithIt ? '' : after);
}
