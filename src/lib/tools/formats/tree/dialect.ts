import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FileProblem, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { valueOf } from '../value.js';
import { contentOf, reconcile } from './content.js';
import { isContainer, type Content, type Draft, type Member, type TreeEdit } from './member.js';
import { planEdit } from './plan.js';
import { leavesOf, readTree } from './read.js';
import type { TreeSyntax } from './write.js';

/** What one message of a dialect says. */
export interface Reading extends Pick<Entry, 'description' | 'context'> {
	/** ICU text, or null if it is untranslated. */
	text: string | null;
	/** What the file has and the text lacks, each with its fix. */
	ignored?: string[];
}

/** How another tool keeps its messages in JSON or YAML. */
export interface Dialect {
	/** What the tool can group messages in: nothing, only maps, or lists too. */
	groups: 'none' | 'maps' | 'all';
	/** Whether the tool takes `null` for an untranslated message. If not, that is left out. */
	takesNull?: boolean;
	/** Whether a message has a place for a description. */
	describes?: boolean;
	/** Whether a map or a list is one message, and no group of them. */
	isMessage(container: Member, key: string): boolean;
	/** Throws a `FileError` at what ICU cannot express. */
	read(message: Member, key: string): Reading;
	/** Throws a `FileError` at what the dialect cannot express. `old` is the message until now. */
	write(entry: Entry, old?: Member): Content;
}

/** A member that stands for a message in ICU, with how the file spells it. */
interface Converted extends Member {
	spelled?: Member;
	reading?: Reading;
}

/** Makes each message of a tree an ICU text, which is all that reading and planning know. */
function convert(container: Member, dialect: Dialect, prefix = ''): Member {
	for (const member of container.members as Converted[]) {
		const key = prefix + member.name;
		if (isContainer(member) && !dialect.isMessage(member, key)) convert(member, dialect, key + '.');
		else if (member.kind !== 'foreign' && member.kind !== 'null') {
			const spelled = { ...member };
			const problems: FileProblem[] = [];
			attempt(problems, { line: member.line }, () => {
				const reading = dialect.read(spelled, key);
				const kind = reading.text === null ? 'null' : 'text';
				Object.assign(member, { kind, text: reading.text ?? '', spelled, reading });
			});
			if (problems.length) Object.assign(member, { kind: 'foreign', text: problems[0].message });
		}
	}
	return container;
}

export function readDialect(root: Member, dialect: Dialect): ReadResult {
	const result = readTree(convert(root, dialect));
	const leaves: Map<string, Converted> = leavesOf(root);
	for (const entry of result.entries) {
		const { key, line } = entry;
		const { description, context, ignored = [] } = leaves.get(key)!.reading ?? {};
		if (description) entry.description = description;
		if (context) entry.context = context;
		for (const message of ignored)
			result.problems.push({ code: 'ignored-part', message, key, line });
	}
	return result;
}

/** A syntax whose messages are spelled in a dialect. */
export const inDialect = (syntax: TreeSyntax, dialect: Dialect): TreeSyntax => ({
	parse: (text) => convert(syntax.parse(text), dialect),
	apply: syntax.apply,
	plan(root, entries) {
		const leaves = leavesOf(root);
		const written = entries.filter(
			(entry) => dialect.takesNull || hasPlace(entry, leaves.get(entry.key))
		);
		const edit = planEdit(root, written, dialect.groups === 'none');
		new Respeller(dialect, written, leaves, edit).spellInside(root, '');
		return edit;
	}
});

/** An untranslated message stays where the file has it already. */
const hasPlace = (entry: Entry, member?: Member): boolean =>
	valueOf(entry) !== null || member?.kind === 'null';

/** Turns an edit that was planned in ICU into one in the dialect. */
class Respeller {
	readonly #dialect: Dialect;
	readonly #entries: Map<string, WrittenEntry>;
	readonly #leaves: Set<Member>;
	readonly #edit: TreeEdit;

	constructor(dialect: Dialect, entries: Entry[], leaves: Map<string, Member>, edit: TreeEdit) {
		this.#dialect = dialect;
		this.#entries = new Map(entries.map((entry) => [entry.key, entry]));
		this.#leaves = new Set(leaves.values());
		this.#edit = edit;
	}

	spellInside(container: Member, prefix: string): void {
		const { names, values, removed, appended } = this.#edit;
		for (const member of container.members as Converted[]) {
			if (removed.has(member) || member.kind === 'foreign') continue;
			const key = prefix + (names.get(member) ?? member.name);
			if (isContainer(member)) this.spellInside(member, key + '.');
			else if (this.#leaves.has(member)) this.#revise(member, key);
			else if (values.has(member)) values.set(member, this.#spelled(values.get(member)!, key));
		}
		const drafts = appended.get(container);
		if (drafts) appended.set(container, this.#drafts(drafts, prefix));
	}

	#revise(member: Converted, key: string): void {
		const content = this.#content(key, member);
		this.#edit.values.delete(member);
		// From here on it is what the file has, which is what the edit is applied to.
		Object.assign(member, member.spelled);
		reconcile(member, content, this.#edit);
	}

	#drafts(drafts: Draft[], prefix: string): Draft[] {
		return drafts.map((draft) => ({
			...draft,
			...this.#spelled(draft, prefix + draft.name, draft.from)
		}));
	}

	#spelled({ value, list }: Content, key: string, from?: Member): Content {
		if (!Array.isArray(value)) return this.#content(key, from);
		return { value: this.#drafts(value, key + '.'), list: list && this.#dialect.groups === 'all' };
	}

	#content(key: string, old?: Converted): Content {
		const entry = this.#entries.get(key);
		if (entry && old?.reading && this.#says(old.reading, entry)) return contentOf(old.spelled!);
		if (!entry || (valueOf(entry) === null && old?.reading?.text !== null)) return { value: null };
		try {
			return this.#dialect.write(entry, old?.spelled);
		} catch (error) {
			if (!(error instanceof FileError)) throw error;
			throw new FileError(error.code, error.message, { key, line: old?.line });
		}
	}

	#says({ text, description }: Reading, entry: Entry): boolean {
		const isDescribed =
			!this.#dialect.describes || (description ?? '') === (entry.description ?? '');
		return text === valueOf(entry) && isDescribed;
	}
}
