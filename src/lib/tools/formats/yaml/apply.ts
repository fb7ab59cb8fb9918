import { BracketEditor, type BracketSyntax } from '../json/apply.js';
import {
	endOfLine,
	endOfPreviousLine,
	indentAt,
	lineEndOf,
	linesAbove,
	startOfLine,
	startOfNextLine
} from '../text/lines.js';
import { applySplices, type Splice } from '../text/splice.js';
import {
	isContainer,
	type Content,
	type Draft,
	type Member,
	type TreeEdit
} from '../tree/member.js';
import type { YamlMember } from './parse.js';
import { formsIn, formsOf } from './plural-list.js';
import { blockScalar, inlineScalar } from './scalar.js';

/** YAML allows a longer key only after a `?`. */
const MAX_KEY = 1000;

const FLOW: BracketSyntax = {
	commentLine: /^#/,
	comma: /(?:\s|#[^\r\n]*[\r\n])*,/y,
	remark: /(?:[ \t]+#[^\r\n]*)?/y,
	scalar: (value) => (value === null ? '~' : inlineScalar(value, '"'))
};

/** Carries out an edit in the layout that the file has. */
export function applyYamlEdit(text: string, root: Member, edit: TreeEdit): string {
	const editor = new BlockEditor(text, root, edit);
	editor.visit(root);
	return applySplices(text, editor.splices);
}

class BlockEditor {
	readonly splices: Splice[] = [];
	readonly #text: string;
	readonly #edit: TreeEdit;
	readonly #eol: string;
	readonly #step: string;
	readonly #brackets: BracketEditor;
	readonly #moved: Set<Member>;

	constructor(text: string, root: Member, edit: TreeEdit) {
		this.#text = text;
		this.#edit = edit;
		this.#eol = lineEndOf(text);
		this.#step = /:[ \t]*[\r\n]+( +)[^\s#]/.exec(text)?.[1] ?? '  ';
		this.#brackets = new BracketEditor(text, root, edit, FLOW);
		this.#moved = edit.moved();
	}

	visit(container: Member): void {
		const [text, edit] = [this.#text, this.#edit];
		const opening = text[container.valueStart];
		if (opening === '*') return;
		if (container.members.length && (opening === '{' || opening === '[')) {
			this.#brackets.splicesOf(container, undefined, this.splices);
			return;
		}

		const members = container.members.filter((member: YamlMember) => !member.borrowed);
		const named = container.kind === 'map';
		const nested = container.start < container.valueStart;
		const indent = members.length
			? this.#indentOf(members[0])
			: nested
				? this.#indentOf(container) + this.#step
				: '';
		for (const member of members) {
			if (edit.removed.has(member)) this.#remove(member);
			else this.#change(member, indent);
			this.#insert(edit.following.get(member), member.end, named, indent);
		}

		const appended = edit.appended.get(container);
		if (appended && !members.length) {
			// An empty `{}` or `[]` gives way to the block.
			const start = container.valueStart - +(nested && text[container.valueStart - 1] === ' ');
			this.splices.push([start, container.end, '']);
		}
		this.#insert(appended, container.end, named, indent);
	}

	#indentOf({ start }: Member): string {
		return ' '.repeat(start - startOfLine(this.#text, start));
	}

	#insert(drafts: Draft[] | undefined, after: number, named: boolean, indent: string): void {
		if (!drafts?.length) return;
		const end = endOfLine(this.#text, after);
		this.splices.push([end, end, this.#block(drafts, named, indent)]);
	}

	#change(member: Member, indent: string): void {
		const { names, values } = this.#edit;
		if (names.has(member)) {
			this.splices.push([member.start, member.nameEnd, this.#key(names.get(member)!, indent)]);
		}
		if (values.has(member)) this.#replace(member, values.get(member)!, indent);
		else if (isContainer(member)) this.visit(member);
	}

	#replace(member: Member, content: Content, indent: string): void {
		let { value, list } = content;
		const text = this.#text;
		const opening = text[member.valueStart];
		const isPluralList = member.kind === 'text' && member.members.length && /\s/.test(opening);
		const forms = isPluralList && typeof value === 'string' && formsOf(value);
		if (forms) {
			const current = formsIn(member);
			const bare = (name: string): string => name.replace('=', '');
			if (`${forms.map(([name]) => bare(name))}` === `${current.map(({ name }) => bare(name))}`) {
				current.forEach((form, index) => {
					const [, wanted] = forms[index];
					if (form.text !== wanted) this.#replace(form, { value: wanted }, this.#indentOf(form));
				});
				return;
			}
			value = [{ name: '0', value: forms.map(([name, value]) => ({ name, value })) }];
			list = true;
		}

		const wasBlock = opening === '|' || opening === '>';
		// The comment of a block stands on its first line, inside what is replaced.
		const header = wasBlock
			? text.slice(member.valueStart, endOfLine(text, member.valueStart))
			: '';
		const remark = /\s+#.*/.exec(header)?.[0] ?? '';
		const printed =
			typeof value === 'string' && !wasBlock
				? ' ' + inlineScalar(value, opening)
				: this.#value({ value, list }, indent, remark, wasBlock);
		const start = member.valueStart - +(text[member.valueStart - 1] === ' ');
		this.splices.push([start, member.end, printed]);
	}

	/** A comment above may head a whole section, so it goes only when it moves with its key. */
	#remove(member: Member): void {
		const text = this.#text;
		const end = endOfLine(text, member.end);
		if (indentAt(text, member.start) === undefined) {
			this.splices.push([member.start - 1, end, '']);
			return;
		}
		const start = this.#moved.has(member)
			? this.#above(member).start
			: startOfLine(text, member.start);
		this.splices.push([endOfPreviousLine(text, start), end, '']);
	}

	/** A line of a block scalar can look like a comment, but is indented further. */
	#above(member: Member): { start: number; lines: string[] } {
		const text = this.#text;
		const above = linesAbove(text, member.start, /^#/);
		const indent = this.#indentOf(member);
		while (above.lines.length && text.startsWith(indent + ' ', above.start)) {
			above.lines.shift();
			above.start = startOfNextLine(text, above.start);
		}
		return above;
	}

	#key(name: string, indent: string): string {
		const key = inlineScalar(name);
		return key.length > MAX_KEY ? `? ${key}${this.#eol}${indent}` : key;
	}

	/** Each draft on new lines. */
	#block(drafts: Draft[], named: boolean, indent: string): string {
		const text = this.#text;
		const lead = this.#eol + indent;
		return drafts
			.map((draft) => {
				const { from, name, value } = draft;
				const ownLine = from && indentAt(text, from.start) !== undefined;
				const above = ownLine ? this.#above(from).lines : [];
				const rest = ownLine ? text.slice(from.end, endOfLine(text, from.end)) : '';
				const remark = /^\s+#/.test(rest) ? rest : '';
				const item =
					!named && Array.isArray(value)
						? '- ' + this.#block(value, !draft.list, indent + '  ').trimStart()
						: (named ? this.#key(name, indent) + ':' : '-') + this.#value(draft, indent, remark);
				return lead + [...above, item].join(lead);
			})
			.join('');
	}

	/** What follows a `:` or a `-`. */
	#value({ value, list }: Content, indent: string, remark: string, preferBlock = false): string {
		if (value === null) return remark;
		if (Array.isArray(value)) return remark + this.#block(value, !list, indent + this.#step);
		if (typeof value !== 'string') return this.#movedValue(value, indent) + remark;
		const block =
			(preferBlock || value.includes('\n')) && blockScalar(value, this.#eol + indent + this.#step);
		return (
			' ' +
			(block ? block.replace(/^\|-?/, (header) => header + remark) : inlineScalar(value) + remark)
		);
	}

	/** A value as it stands, with its tag and anchor, for a key that is now indented less. */
	#movedValue(member: Member, indent: string): string {
		const source = this.#text.slice(member.nameEnd, member.end).replace(/^\s*[:-]/, '');
		const spaced = /^\S/.test(source) ? ' ' + source : source;
		if (indentAt(this.#text, member.start) === undefined) return spaced;
		// The further keys of `- a: 1` line up with the first, which needs a line of its own now.
		const compact = /^ +\S/.test(source) && isContainer(member) && !/^ *[[{&*!#]/.test(source);
		const old = this.#indentOf(member);
		return (compact ? `${this.#eol}${old} ${source}` : spaced).replaceAll(
			this.#eol + old,
			this.#eol + indent
		);
	}
}
