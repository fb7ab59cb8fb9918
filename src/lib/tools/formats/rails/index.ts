import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { oncePerFile } from '../related.js';
import { mapOf } from '../tree/content.js';
import { inDialect, readDialect, type Dialect } from '../tree/dialect.js';
import type { Member } from '../tree/member.js';
import { membersByKey } from '../tree/read.js';
import { unsupported } from '../unsupported.js';
import { valueOf } from '../value.js';
import { messagesIn, writeYaml, yamlSyntax } from '../yaml/document.js';
import { inlineScalar } from '../yaml/scalar.js';
import { FORMS, fromIcu, toIcu, type RailsMessage } from './message.js';

const membersIn = oncePerFile(({ text, path }, locale: string) =>
	membersByKey(messagesIn(text, { path, locale }))
);

const hasOnlyForms = ({ kind, members }: Member): boolean =>
	kind === 'map' &&
	members.length > 0 &&
	members.every(({ name, kind }) => FORMS.includes(name) && (kind === 'text' || kind === 'null'));

/** `other` alone, or `one` with `two`, may as well be the names of separate texts. */
function looksPlural(map: Member, rules: Intl.PluralRules): boolean {
	if (!hasOnlyForms(map)) return false;
	if (map.members.some(({ text }) => text.includes('%{count}'))) return true;
	const used: string[] = rules.resolvedOptions().pluralCategories;
	const names = map.members.map(({ name }) => name);
	const fit = names.every((name) => ['0', '1', 'zero', 'one', ...used].includes(name));
	return fit && names.includes('other') && (names.length > 1 || used.length === 1);
}

function messageOf(member: Member | undefined): RailsMessage | undefined {
	if (!member || !hasOnlyForms(member)) return member?.kind === 'text' ? member.text : undefined;
	const forms = member.members.filter(({ kind }) => kind === 'text');
	return new Map(forms.map(({ name, text }) => [name, text]));
}

async function dialectFor(
	context: FormatContext
): Promise<Dialect & { respell(entry: WrittenEntry): string | null }> {
	const source = membersIn(await context.related?.source(), context.sourceLocale);
	const rules = pluralRulesOf(context);
	const sourceRules = pluralRulesOf({ ...context, locale: context.sourceLocale });
	const written = new Map<string, RailsMessage>();
	return {
		groups: 'all',
		takesNull: true,
		isMessage(container, key) {
			const original = source?.get(key);
			// The source locale decides, as a language with one form cannot show that it counts.
			if (original?.kind !== 'map') return looksPlural(container, rules);
			return hasOnlyForms(container) && looksPlural(original, sourceRules);
		},
		read(member) {
			if (member.kind === 'text' && member.members.length) {
				throw unsupported('To Rails, a plural is a map. Remove the - before its first form.');
			}
			return { text: toIcu(messageOf(member)!, context) };
		},
		write(entry, old) {
			if (valueOf(entry) === null) return { value: null };
			const message = fromIcu(
				entry.text,
				context,
				messageOf(old),
				messageOf(source?.get(entry.key))
			);
			written.set(entry.key, message);
			if (typeof message === 'string') return { value: message };
			return mapOf(Array.from(message, ([form, value]) => [form, { value }]));
		},
		respell: (entry) =>
			written.has(entry.key) ? toIcu(written.get(entry.key)!, context) : valueOf(entry)
	};
}

export async function read(text: string, context: FormatContext): Promise<ReadResult> {
	const root = messagesIn(text, context);
	const result = readDialect(
		root,
		await dialectFor({ ...context, locale: context.locale ?? (root.name || undefined) })
	);
	return { ...result, ...(root.name && { locale: root.name }) };
}

export async function write(
	entries: WrittenEntry[],
	context: FormatContext,
	previous?: string
): Promise<string> {
	const dialect = await dialectFor(context);
	const text = previous ?? `${inlineScalar(context.locale ?? context.sourceLocale)}:\n`;
	return writeYaml(inDialect(yamlSyntax(context), dialect), entries, text, dialect.respell);
}
