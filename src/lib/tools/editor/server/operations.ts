import { basename } from 'node:path';
import { describeFinding } from '../../catalog/finding.js';
import * as is from '../../project/options/rules.js';
import { serviceOf } from '../../translate/session.js';
import type { Calls } from '../calls.js';
import type { Operations, ReplyOf, RequestOf } from '../protocol.js';
import { approveText, saveText } from './edits.js';
import { locate } from './locate.js';
import { describeMessage, summarize } from './message.js';
import { Refusal } from './refusal.js';
import { suggest } from './suggest.js';
import type { Workspace } from './workspace.js';

export interface EditorOptions {
	workspace: Workspace;
	/** With `file:line` after it, the URL that opens a file under `root` in a code editor. */
	codeLink(root: string): string;
	log(message: string): void;
	/** The calls that this process has made. */
	calls?: Calls;
}

const string = is.must('a text', (value) => typeof value === 'string');
const stringOrNull = is.must('a text or null', (value) => value === null || !string(value, ''));
const count = is.must('a whole number', Number.isSafeInteger);
const strings = is.listOf(string);
const cell = { key: is.text, locale: is.text };
const seen = { ...cell, base: stringOrNull, source: stringOrNull };

const FIELDS: { [Name in keyof Operations]: Record<keyof RequestOf<Name>, is.Rule> } = {
	overview: {},
	table: { locales: strings, known: strings },
	message: { key: is.text },
	save: { ...seen, text: string },
	approve: seen,
	suggest: cell,
	identify: { calls: is.listOf(is.having({ ids: strings, locale: string })) },
	locate: {
		keys: strings,
		element: is.having({ file: is.text, line: count, column: count, tag: is.text })
	},
	serverCalls: { after: count }
};

type Handlers = {
	[Name in keyof Operations]: (
		request: RequestOf<Name>,
		signal: AbortSignal
	) => Promise<ReplyOf<Name>>;
};

/** Gives the function that runs an operation by its name, once its request is found in order. */
export function createOperations(
	options: EditorOptions
): (name: string, request: unknown, signal: AbortSignal) => Promise<unknown> {
	const { workspace } = options;

	const handlers: Handlers = {
		overview: () =>
			workspace.read(({ project, version, problems }) => ({
				version,
				name: basename(project.root),
				locales: project.locales,
				problems: problems.filter(({ fatal }) => fatal).map(describeFinding),
				service: serviceOf(project).name,
				codeLink: options.codeLink(project.root),
				formats: project.config.formats,
				severity: project.config.severity
			})),
		table: ({ locales, known }) => workspace.read((book) => book.table(locales, known)),
		message: ({ key }) => workspace.read((book) => describeMessage(book, key)),
		async save(request) {
			await workspace.write(request.locale, (book) => saveText(book, request));
			return workspace.read((book) => describeMessage(book, request.key));
		},
		async approve(request) {
			await workspace.write(request.locale, (book) => approveText(book, request));
			return workspace.read((book) => describeMessage(book, request.key));
		},
		suggest: (request, signal) => suggest(workspace, request, signal),
		identify: ({ calls }) => workspace.read((book) => calls.map((call) => summarize(book, call))),
		locate: ({ keys, element }) => workspace.read((book) => locate(book, keys, element)),
		serverCalls: async ({ after }) => options.calls?.sentAfter(after) ?? { calls: [], turn: 0 }
	};

	return (name, request, signal) => {
		if (!Object.hasOwn(handlers, name)) throw new Refusal(404, 'The editor has no such operation.');
		const fault = is.having(FIELDS[name as keyof Operations])(request, 'request');
		if (fault) throw new Refusal(400, fault);
		return handlers[name as keyof Operations](request as never, signal);
	};
}
