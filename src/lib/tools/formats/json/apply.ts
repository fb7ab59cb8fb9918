import { endOfPreviousLine, indentAt, lineEndOf, linesAbove, startOfLine } from '../text/lines.js';
import { applySplices, type Splice } from '../text/splice.js';
import {
	isContainer,
	type Content,
	type Draft,
	type Member,
	type TreeEdit
} from '../tree/member.js';

/** What differs between JSON and the flow style of YAML. */
export interface BracketSyntax {
	commentLine: RegExp;
	/** Sticky: a comma, after any space and comments. */
	comma: RegExp;
	/** Sticky: the comments on the rest of a line. */
	remark: RegExp;
	/** A name or a message, or null for an untranslated one. */
	scalar(value: string | null): string;
}

const JSON_SYNTAX: BracketSyntax = {
	commentLine: /^(\/\/|\/\*.*\*\/$)/,
	comma: /(?:\s|\/\/[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y,
	remark: /(?:[ \t]*(?:\/\/[^\r\n]*|\/\*(?:[^*\r\n]|\*(?!\/))*\*\/))*/y,
	scalar: (value) => JSON.stringify(value)
};

const matchAt = (pattern: RegExp, text: string, offset: number): string => {
	pattern.lastIndex = offset;
	return pattern.exec(text)?.[0] ?? '';
};

/** Carries out an edit in the layout that the file has. */
export function applyJsonEdit(text: string, root: Member, edit: TreeEdit): string {
	return applySplices(text, new BracketEditor(text, root, edit, JSON_SYNTAX).splicesOf(root, ''));
}

/** Edits members between brackets: all of JSON, and the flow style of YAML. */
export class BracketEditor {
	readonly #text: string;
	readonly #edit: TreeEdit;
	readonly #syntax: BracketSyntax;
	readonly #eol: string;
	readonly #step: string;
	readonly #colon: string;
	readonly #moved: Set<Member>;

	constructor(text: string, root: Member, edit: TreeEdit, syntax: BracketSyntax) {
		this.#syntax = syntax;
		this.#text = text;
		this.#edit = edit;
		this.#eol = lineEndOf(text);
		const [first] = root.members;
		this.#step = (first && indentAt(text, first.start)) ?? '\t';
		const colon = first && text.slice(first.nameEnd, first.valueStart);
		this.#colon = /^ ?: ?$/.test(colon) ? colon : ': ';
		this.#moved = edit.moved();
	}

	/** @param outer The container's own indentation, or undefined if it shares its line. */
	splicesOf(container: Member, outer: string | undefined, splices: Splice[] = []): Splice[] {
		const [text, edit] = [this.#text, this.#edit];
		const { members } = container;
		const appended = edit.appended.get(container) ?? [];
		const lastMember = members.at(-1);
		const indent = lastMember
			? indentAt(text, lastMember.start)
			: outer === undefined
				? undefined
				: outer + this.#step;
		const trailingComma = !!lastMember && !!matchAt(this.#syntax.comma, text, lastMember.end);
		const named = container.kind === 'map';

		const lastKept = members.findLastIndex(
			(member) => !edit.removed.has(member) || edit.following.get(member)?.length
		);
		let anchor = container.valueStart + 1;
		members.forEach((member, index) => {
			const following = edit.following.get(member) ?? [];
			const comma = matchAt(this.#syntax.comma, text, member.end);
			const more = index < lastKept || appended.length > 0 || trailingComma;
			const end = member.end + comma.length;
			anchor = end + matchAt(this.#syntax.remark, text, end).length;

			if (edit.removed.has(member)) splices.push(this.#removal(member, anchor, index));
			else {
				this.#change(member, splices);
				const needsComma = more || following.length > 0;
				if (needsComma && !comma) splices.push([member.end, member.end, ',']);
				if (!needsComma && comma) splices.push([end - 1, end, '']);
			}
			if (following.length) {
				splices.push([anchor, anchor, this.#items(following, named, indent, more)]);
			}
		});

		if (appended.length) {
			let items = this.#items(appended, named, indent, trailingComma);
			if (!lastMember && indent !== undefined) {
				const inside = text.slice(anchor, container.end - 1);
				if (!/[\r\n]/.test(inside)) items += this.#eol + outer;
			}
			splices.push([anchor, anchor, items]);
		}
		return splices;
	}

	#change(member: Member, splices: Splice[]): void {
		const { names, values } = this.#edit;
		const indent = indentAt(this.#text, member.start);
		if (names.has(member)) {
			splices.push([member.start, member.nameEnd, this.#syntax.scalar(names.get(member)!)]);
		}
		if (values.has(member)) {
			const value = this.#value(values.get(member)!, indent);
			splices.push([member.valueStart, member.end, value]);
		} else if (isContainer(member)) this.splicesOf(member, indent, splices);
	}

	/** A comment above may head a whole section, so it goes only when it moves with its key. */
	#removal(member: Member, end: number, index: number): Splice {
		const text = this.#text;
		if (indentAt(text, member.start) === undefined) {
			const space = index > 0 && text[member.start - 1] === ' ' ? 1 : 0;
			return [member.start - space, index === 0 && text[end] === ' ' ? end + 1 : end, ''];
		}
		// Whatever shares the member's last line must not join a comment on the line above.
		if (!/[\r\n]/.test(text[end + matchAt(/[ \t]*/y, text, end).length])) {
			return [member.start, end, ''];
		}
		const start = this.#moved.has(member)
			? linesAbove(text, member.start, this.#syntax.commentLine).start
			: startOfLine(text, member.start);
		return [endOfPreviousLine(text, start), end, ''];
	}

	/** Each draft with what goes before it: a new line, or a space. */
	#items(drafts: Draft[], named: boolean, indent: string | undefined, more: boolean): string {
		const lead = indent === undefined ? this.#colon.replace(/.*:/, '') : this.#eol + indent;
		return drafts
			.map((draft, index) => {
				const name = named ? this.#syntax.scalar(draft.name) + this.#colon : '';
				const comma = more || index < drafts.length - 1 ? ',' : '';
				const { above, remark } = this.#commentsOf(indent === undefined ? undefined : draft.from);
				const lines = [...above, name + this.#value(draft, indent) + comma + remark];
				return lead + lines.join(lead);
			})
			.join('');
	}

	#commentsOf(member?: Member): { above: string[]; remark: string } {
		const text = this.#text;
		if (!member || indentAt(text, member.start) === undefined) return { above: [], remark: '' };
		const end = member.end + matchAt(this.#syntax.comma, text, member.end).length;
		return {
			above: linesAbove(text, member.start, this.#syntax.commentLine).lines,
			remark: matchAt(this.#syntax.remark, text, end)
		};
	}

	#value({ value, list }: Content, indent: string | undefined): string {
		if (value === null || typeof value === 'string') return this.#syntax.scalar(value);
		if (!Array.isArray(value)) {
			const source = this.#text.slice(value.valueStart, value.end);
			return source.replaceAll(this.#eol + this.#step, this.#eol);
		}
		const inner = indent === undefined ? undefined : indent + this.#step;
		const items = this.#items(value, !list, inner, false);
		const body = indent === undefined ? items.trimStart() : items + this.#eol + indent;
		return list ? `[${body}]` : `{${body}}`;
	}
}
