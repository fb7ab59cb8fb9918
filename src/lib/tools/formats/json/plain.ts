import type { Entry } from '../../catalog/entry.js';
import { MAX_DEPTH } from '../tree/member.js';

const SPACE = String.raw`[ \t\n]*(?:\r\n[ \t\n]*)*`;
const STRING = String.raw`"([^"\\\0-\x1f]*(?:\\.[^"\\\0-\x1f]*)*)"`;
const AFTER_VALUE = String.raw`${SPACE}(?:,${SPACE}|(?=\}))`;

const START = new RegExp(String.raw`${SPACE}\{${SPACE}`, 'y');
const MEMBER = new RegExp(
	String.raw`${STRING} ?: ?(?:(?:${STRING}|null)${AFTER_VALUE}|(\{)${SPACE})`,
	'y'
);
const GROUP_END = new RegExp(String.raw`\}${AFTER_VALUE}`, 'y');
const END = new RegExp(String.raw`\}${SPACE}$`, 'y');

const unescape = (source: string): string =>
	source.includes('\\') ? JSON.parse(`"${source}"`) : source;

/**
 * The entries of a file that holds only texts and groups and has nothing to report, as nearly all
 * do. This is several times faster than building a tree, to which any other file is left.
 */
export function readPlainJson(text: string): Entry[] | undefined {
	try {
		return scan(text);
	} catch {
		// A bad escape, which the full parser explains.
		return undefined;
	}
}

function scan(text: string): Entry[] | undefined {
	const entries: Entry[] = [];
	const taken = new Set(['$schema']);
	const outer: string[] = [];
	let [prefix, offset, line, lineEnd] = ['', 0, 1, text.indexOf('\n')];

	const take = (pattern: RegExp): RegExpExecArray | null => {
		pattern.lastIndex = offset;
		const match = pattern.exec(text);
		offset = pattern.lastIndex;
		return match;
	};

	if (!take(START)) return;
	for (;;) {
		if (text[offset] === '}') {
			if (!outer.length) return take(END) ? entries : undefined;
			if (!take(GROUP_END)) return;
			prefix = outer.pop()!;
			continue;
		}
		for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
		const match = take(MEMBER);
		if (!match) return;
		const key = prefix + unescape(match[1]);
		if (taken.size === taken.add(key).size) return;
		if (match[3]) {
			if (outer.push(prefix) >= MAX_DEPTH) return;
			prefix = key + '.';
		} else if (match[2] === undefined) entries.push({ key, text: '', state: 'untranslated', line });
		else entries.push({ key, text: unescape(match[2]), state: 'done', line });
	}
}
