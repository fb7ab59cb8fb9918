import { ProjectError } from '../../catalog/project-error.js';
import { readEnvironment } from '../../translate/environment.js';
import { plan } from '../../translate/plan.js';
import { Session } from '../../translate/session.js';
import type { Task } from '../../translate/task.js';
import type { Cell } from '../protocol.js';
import type { Book } from './book.js';
import type { Workspace } from './workspace.js';

const SECRET_NAME = /KEY|TOKEN|SECRET|PASSWORD|CREDENTIAL|AUTH/i;
const SECRET_SHAPE = /^[\w:+=-]{20,}$/;
/** Anything shorter may be an ordinary word. */
const MIN_SECRET = 8;

/** A checked translation from the project's service. Nothing is saved. */
export async function suggest(
	workspace: Workspace,
	cell: Cell,
	signal: AbortSignal
): Promise<{ text: string }> {
	// The service is asked outside the workspace's turn, or every other request would wait for it.
	const { project, task } = await workspace.read((book) => ({
		project: book.project,
		task: taskFor(book, cell)
	}));
	const secrets = secretsIn(await readEnvironment(project.root), task.message.text);
	const withoutSecrets = (text: string): string =>
		secrets.reduce((rest, secret) => rest.replaceAll(secret, '[key]'), text);

	let reason = 'no text came back.';
	try {
		for await (const [outcome] of new Session(project, signal).run([task])) {
			if ('reason' in outcome) reason = outcome.reason;
			else if (withoutSecrets(outcome.text) === outcome.text) return { text: outcome.text };
			else reason = 'the reply holds a key from the environment.';
		}
	} catch (error) {
		if (!(error instanceof ProjectError)) throw error;
		reason = error.message;
	}
	throw new ProjectError('service', `There is no suggestion: ${withoutSecrets(reason)}`);
}

/** The built-in services hide their keys, but a project's own may quote one in an error. */
const secretsIn = (env: Record<string, string | undefined>, source: string): string[] =>
	Object.entries(env)
		.map(([name, value = '']) => ({ name, value: value.trim() }))
		.filter(({ name, value }) => SECRET_NAME.test(name) || SECRET_SHAPE.test(value))
		.map(({ value }) => value)
		.filter((value) => value.length >= MIN_SECRET && !source.includes(value));

function taskFor({ project, source }: Book, { key, locale: name }: Cell): Task {
	const locale = project.locale(name);
	const entry = source.get(key);
	if (locale === project.sourceLocale || !entry?.text) {
		const message = `"${key}" has no ${project.sourceLocale} text to translate into ${locale}.`;
		throw new ProjectError('usage', message);
	}
	const selection = { locales: [locale], hasKey: (each: string) => each === key };
	const { tasks, failed } = plan(project, selection, { force: true, inherited: true });
	if (failed.length) throw new ProjectError('usage', `${key}  ${failed[0].reason}`);
	// Text that is not extracted yet is in no plan.
	const { text, description, context } = entry;
	return tasks.at(0) ?? { locale, message: { key, text, description, context, neighbours: [] } };
}
