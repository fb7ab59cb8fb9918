import { ifReadable } from '../attempt.js';
import { jsonDialect, sourceMembers, type DialectFor } from '../json/dialect.js';
import type { Member } from '../tree/member.js';
import { unsupported } from '../unsupported.js';
import { hasVariants, parseInlang, type InlangMessage } from './message.js';
import { readInlang } from './read.js';
import { writeInlang } from './write.js';

const EMPTY = '{\n\t"$schema": "https://inlang.com/schema/inlang-message-format"\n}\n';

const modelOf = (member?: Member): InlangMessage | undefined =>
	member && (member.kind === 'text' || hasVariants(member))
		? ifReadable(() => parseInlang(member))
		: undefined;

const dialectFor: DialectFor = async (context) => {
	const source = await sourceMembers(context);
	return {
		groups: 'maps',
		isMessage: (container) => container.kind === 'list' || hasVariants(container),
		read(member, key) {
			if (member.kind === 'list' && !hasVariants(member)) {
				throw unsupported('To inlang, a list is a message with a "match". Make this one a map.');
			}
			const message = parseInlang(member);
			// What one locale declares holds in all, and translations lean on that.
			const locals = new Map([...(modelOf(source?.get(key))?.locals ?? []), ...message.locals]);
			return readInlang({ ...message, locals }, context);
		},
		write({ key, text }, old) {
			const models = [old, source?.get(key)].flatMap((member) => modelOf(member) ?? []);
			return writeInlang(text, context, models, old);
		}
	};
};

export const { read, write } = jsonDialect(dialectFor, EMPTY);
