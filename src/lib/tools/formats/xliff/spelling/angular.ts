import { tokenize, type TagToken } from '../../../../runtime/core/message/tags.js';
import { argument, argumentName, compose, type Piece } from '../../icu/compose.js';
import { spansOf } from '../../icu/spans.js';
import { unsupported } from '../../unsupported.js';
import { codesIn, printText, roughTextOf, type Code, type Content } from '../content.js';
import type { Version } from '../version.js';
import { isIcuCode, roleOf, stemOf, type Role } from './angular-names.js';
import type { Spelling } from './spelling.js';

const CHOICE = /\{\s*[\p{L}\p{N}_]+\s*,\s*(plural|select)(ordinal)?\s*,/u;

/**
 * Angular's messages: values and elements are codes, and the text means what it spells, but for the
 * braces of a plural or a select. A code's name tells which it is, as translators keep only that.
 * @param original Names the codes first, since a translation's copy of the source may be older.
 */
export function angularSpelling(
	source: Content,
	version: Version,
	original: Content = []
): Spelling {
	const roles = new Map<string, Role>();
	const roleFor = (code: Code): Role => {
		if (!roles.has(code.name)) {
			const role = roleOf(code);
			const isTaken = [...roles.values()].some(
				({ kind, name }) => kind === role.kind && name === role.name
			);
			if (isTaken) role.name = argumentName(code.name.toLowerCase());
			roles.set(code.name, role);
		}
		return roles.get(code.name)!;
	};

	/** Each code with its ICU text. All links end with one code, which closes the last that is open. */
	const convert = (content: Content): Map<Code, string> => {
		const open: Role[] = [];
		const icuOf = (code: Code): string => {
			if (isIcuCode(code)) return code.text!;
			const role = roleFor(code);
			if (role.kind === 'value') return argument(role.name).icu;
			if (role.kind === 'empty') return `<${role.name}/>`;
			if (role.kind === 'open') {
				open.push(role);
				return `<${role.name}>`;
			}
			const place = open.findLastIndex(({ stem }) => stem === role.stem);
			return `</${(place < 0 ? role : open.splice(place, 1)[0]).name}>`;
		};
		return new Map(codesIn(content).map((code) => [code, icuOf(code)]));
	};
	const known = new Map(
		[original, source].flatMap((each) => Array.from(convert(each), ([{ xml }, icu]) => [icu, xml]))
	);

	return {
		read(content) {
			const codes = convert(content);
			const words = content.filter((piece) => typeof piece === 'string');
			const choice = CHOICE.exec(roughTextOf(words))?.[1] as 'plural' | 'select' | undefined;
			const pieces = content.flatMap((piece): Piece[] => {
				if (typeof piece !== 'string') return [{ icu: codes.get(piece)! }];
				if (!choice) return [piece];
				return piece.split(/([{}])/).map((run, index) => (index % 2 ? { icu: run } : run));
			});
			return compose(pieces, choice, 'text');
		},
		print: (text) => print(text, known, version)
	};
}

/** @param known The XML of the source's codes, by their ICU text. */
function print(text: string, known: Map<string, string>, version: Version): string {
	const spans = spansOf(text);
	if (!spans) throw unsupported('The text is not valid ICU. Correct it.');
	const hasChoice = spans.some(({ kind }) => kind === 'choice');
	let serial = known.size;
	const codeFor = (icu: string, name: string, shown: string): string =>
		known.get(icu) ?? version.namedCode(name, shown, serial++);

	const printValue = (icu: string): string => {
		const [, name = 'count', format] = /^\{\s*([^\s,}]+)\s*(,)?/.exec(icu) ?? [];
		return codeFor(
			icu === '#' || format ? icu : `{${name}}`,
			name,
			icu === '#' || format ? icu : name
		);
	};
	const open: string[] = [];
	const printTag = ({ kind, name, source }: TagToken): string => {
		if (kind === 'empty') return codeFor(`<${name}/>`, `TAG_${stemOf(name)}`, source);
		if (kind === 'open') {
			open.push(name);
			return codeFor(`<${name}>`, `START_TAG_${stemOf(name)}`, source);
		}
		// In XLIFF 2.0 a pair is one element, so the file would no longer be XML.
		if (open.pop() === name) return codeFor(`</${name}>`, `CLOSE_TAG_${stemOf(name)}`, source);
		throw unpaired(name);
	};
	const printRun = (run: string): string => {
		if (!(hasChoice ? /[{}]/ : CHOICE).test(run)) return printText(run, version);
		throw unsupported('Angular would read a brace in this text as part of a plural. Remove it.');
	};

	const printed = spans.flatMap(({ kind, source, inPlural }) => {
		if (kind === 'choice') return printText(source, version);
		if (kind === 'value') return printValue(source);
		const tokens = tokenize(source, inPlural);
		return tokens.map((token) => (typeof token === 'string' ? printRun(token) : printTag(token)));
	});
	if (open.length) throw unpaired(open[0]);
	return printed.join('');
}

const unpaired = (name: string): Error =>
	unsupported(`<${name}> has no partner. Write <${name}>…</${name}>, or '<'${name}> for the text.`);
