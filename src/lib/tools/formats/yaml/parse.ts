import {
	isAlias,
	isMap,
	isScalar,
	isSeq,
	type CST,
	type ParsedNode,
	type YAMLError,
	type YAMLMap,
	type YAMLSeq
} from 'yaml';
import { FileError } from '../../catalog/file-error.js';
import { endOfLine, LineIndex, startOfLine } from '../text/lines.js';
import { checkDepth, type Member } from '../tree/member.js';
import { formsIn, isPluralList, pluralListText } from './plural-list.js';
import { leavesBraceOpen } from './scalar.js';
import { documentOf } from './syntax.js';

/** An alias can repeat an alias, so a few lines could stand for billions of messages. */
const MAX_COPIES = 100_000;
const PLAIN_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|timestamp|map|seq))$/;

const CUT_SHORT = 'YAML ends this text at #, which starts a comment. Put the text in quotes.';

export interface YamlMember extends Member {
	/** It stands elsewhere in the file, and an alias brings it here. */
	borrowed?: boolean;
}

type Place = Pick<Member, 'name' | 'start' | 'nameEnd'>;

const offsetOf = (tokens: CST.SourceToken[] | undefined, type: RegExp): number | undefined =>
	tokens?.find((token) => type.test(token.type))?.offset;

/** Reads YAML into a tree in which every scalar is text: `no`, `010` and `1.10` too. */
export function parseYaml(source: string): Member {
	const lines = new LineIndex(source);
	const document = documentOf(source);
	const [error] = document.errors;
	if (error) {
		const [start, end] = [startOfLine(source, error.pos[0]), endOfLine(source, error.pos[0])];
		const isPasted = /^ *\u00A0|^[^:]*:\u00A0/.test(source.slice(start, end));
		throw isPasted ? noBreakSpace(lines.lineAt(start)) : syntaxError(error, lines);
	}
	const anchors = new Map<string, Member>();
	let copies = 0;

	const borrow = (member: Member, depth: number): YamlMember => {
		checkDepth(depth, member.line);
		if (++copies > MAX_COPIES) {
			const message = `Aliases repeat more than ${MAX_COPIES} values. Write fewer of them.`;
			throw new FileError('limit', message, { line: member.line });
		}
		const members = member.members.map((inner) => borrow(inner, depth + 1));
		return { ...member, members, borrowed: true };
	};

	/** Whether a comment follows a text without quotes, where ICU's `#` may have been meant. */
	const isCut = ({ valueStart, end }: Member): boolean =>
		!/["'|>*]/.test(source[valueStart]) &&
		/^[ \t]+#/.test(source.slice(end, endOfLine(source, end)));

	/** @param after Where the `:` or `-` before the value ends. */
	const convert = (node: ParsedNode | null, place: Place, after: number, depth: number): Member => {
		const line = lines.lineAt(place.start);
		checkDepth(depth, line);
		const [valueStart, rangeEnd] =
			node && node.range[0] < node.range[1] ? node.range : [after, after];
		let end = rangeEnd;
		while (end > valueStart && /[ \t\r\n]/.test(source[end - 1])) end--;
		const member: Member = { ...place, kind: 'null', text: '', members: [], line, valueStart, end };
		const becomes = (kind: Member['kind'], text: string): void => {
			Object.assign(member, { kind, text });
		};

		if (isAlias(node)) {
			const target = anchors.get(node.source);
			if (!target)
				becomes(
					'foreign',
					`No &${node.source} stands above. Put a text that starts with * in quotes.`
				);
			else {
				becomes(target.kind, target.text);
				member.members = borrow(target, depth).members;
			}
		} else if (isScalar(node)) {
			const plain = node.type === 'PLAIN' && !node.tag ? node.source : undefined;
			if (plain === 'null') {
				becomes(
					'foreign',
					'null may be a word or no text. Put it in quotes, or leave the value empty.'
				);
			} else if (plain && leavesBraceOpen(plain) && isCut(member)) {
				becomes('foreign', CUT_SHORT);
			} else if (plain !== '' && plain !== '~') becomes('text', node.source);
		} else if (node) {
			member.members = isMap(node) ? pairsOf(node, depth) : itemsOf(node, depth);
			member.kind = isMap(node) ? 'map' : 'list';
			if (!node.flow) {
				member.valueStart = after;
				member.end = member.members.findLast((inner: YamlMember) => !inner.borrowed)!.end;
			}
			const plural = isSeq(node) && pluralListText(member);
			if (plural) becomes('text', plural);
			const cut = isSeq(node) && isPluralList(member) && formsIn(member).find(isCut);
			if (cut) Object.assign(member, { kind: 'foreign', text: CUT_SHORT, line: cut.line });
			if (isMap(node) && node.flow && node.items.some(({ value }) => !value)) {
				becomes(
					'foreign',
					'YAML reads these braces as a map. Put a text that starts with { in quotes.'
				);
			}
		}
		if (node?.tag && !PLAIN_TAG.test(node.tag)) {
			const tag = node.tag.replace('tag:yaml.org,2002:', '!!');
			becomes(
				'foreign',
				`A ${tag} value is not text, and is never run. Write it as an ICU message.`
			);
		}
		if (node?.anchor) anchors.set(node.anchor, member);
		return member;
	};

	const itemsOf = ({ items, srcToken, flow }: YAMLSeq.Parsed, depth: number): Member[] => {
		const tokens = flow ? [] : (srcToken as CST.BlockSequence).items;
		const dashes = tokens.flatMap(({ start }) => offsetOf(start, /^seq-item-ind/) ?? []);
		return (items as ParsedNode[]).map((item, index) => {
			const start = dashes[index] ?? item.range?.[0] ?? srcToken!.offset;
			return convert(item, { name: `${index}`, start, nameEnd: start }, start + 1, depth + 1);
		});
	};

	const pairsOf = ({ items }: YAMLMap.Parsed, depth: number): Member[] => {
		const merged: Member[] = [];
		const members = items.map(({ key, value, srcToken }) => {
			const start = offsetOf(srcToken?.start, /^(explicit-key-ind|anchor|tag)/) ?? key.range[0];
			// Indented with no-break spaces, a key would silently leave its group.
			if (source[start] === '\u00A0') throw noBreakSpace(lines.lineAt(start));
			const colon = offsetOf(srcToken?.sep, /^map-value-ind/);
			const place = { name: isScalar(key) ? key.source : '', start, nameEnd: key.range[1] };
			const member = convert(
				value,
				place,
				colon === undefined ? place.nameEnd : colon + 1,
				depth + 1
			);
			if (!isScalar(key)) {
				return {
					...member,
					kind: 'foreign' as const,
					text: 'This key is not text. Put it in quotes.'
				};
			}
			if (key.type !== 'PLAIN' || key.source !== '<<' || !member.members.length) return member;
			for (const map of member.kind === 'list' ? member.members : [member]) {
				for (const inner of map.members) merged.push({ ...inner, borrowed: true } as YamlMember);
			}
			return { ...member, kind: 'foreign' as const, text: '' };
		});
		const names = new Set(members.map(({ name }) => name));
		return [...members, ...merged.filter(({ name }) => !names.has(name) && names.add(name))];
	};

	const root = convert(document.contents, { name: '', start: 0, nameEnd: 0 }, 0, 0);
	if (root.kind === 'map') return root;
	if (root.kind !== 'null' || root.end > root.valueStart) {
		const message = 'A catalog is a YAML map. Write each message as `key: text`.';
		throw new FileError('file-syntax', message, { line: lines.lineAt(root.valueStart) });
	}
	const end = source.trimEnd().length;
	return { ...root, kind: 'map', start: end, nameEnd: end, valueStart: end, end };
}

const noBreakSpace = (line: number): FileError =>
	new FileError(
		'file-syntax',
		'A no-break space stands before or after this key, where YAML needs a space. Type it again.',
		{ line }
	);

function syntaxError({ code, message, pos }: YAMLError, lines: LineIndex): FileError {
	const place = { line: lines.lineAt(pos[0]) };
	if (code === 'RESOURCE_EXHAUSTION')
		return new FileError('limit', 'Keys nest too deep. Flatten them.', place);
	const text =
		code === 'MULTIPLE_DOCS'
			? 'The file holds several YAML documents. Remove the --- between them.'
			: `Not valid YAML: ${message}. Indent with spaces, and put a text in quotes if it starts with a sign such as { or holds ": ".`;
	return new FileError('file-syntax', text, place);
}
