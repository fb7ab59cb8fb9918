import type { Format, FormatContext } from '../../catalog/format.js';
import { oncePerFile } from '../related.js';
import { inDialect, readDialect, type Dialect } from '../tree/dialect.js';
import type { Member } from '../tree/member.js';
import { membersByKey } from '../tree/read.js';
import { writeTree } from '../tree/write.js';
import { applyJsonEdit } from './apply.js';
import { withRootObject } from './index.js';
import { parseJson } from './parse.js';

/** Gives the dialect for one file, which may depend on what it and the source locale's hold. */
export type DialectFor = (context: FormatContext, root: Member) => Dialect | Promise<Dialect>;

const membersIn = oncePerFile(({ text }) => membersByKey(parseJson(text)));

/** The members of the source locale's file by their keys, if the file is a translation of one. */
export const sourceMembers = async ({
	related
}: FormatContext): Promise<Map<string, Member> | undefined> => membersIn(await related?.source());

/** @param empty The text of a file without messages. */
export const jsonDialect = (
	dialectFor: DialectFor,
	empty?: string
): Required<Pick<Format, 'read' | 'write'>> => ({
	async read(text, context) {
		const root = parseJson(text);
		return readDialect(root, await dialectFor(context, root));
	},
	async write(entries, context, previous = empty) {
		const text = withRootObject(previous);
		const dialect = await dialectFor(context, parseJson(text));
		return writeTree(inDialect({ parse: parseJson, apply: applyJsonEdit }, dialect), entries, text);
	}
});
