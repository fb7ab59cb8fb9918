import * as is from '../../project/options/rules.js';
import { outdatedPeer, type Peer } from '../../catalog/peers.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { TranslationBatch, TranslationService } from '../service.js';
import { wholeNumber } from '../settings.js';

export interface ConnectionOptions {
	/** The environment variable that holds the key. */
	keyVariable?: string;
	/** How often a request is repeated after a rate limit or a passing fault. By default 5. */
	maxRetries?: number;
	/** How long a request may take, in milliseconds. */
	timeout?: number;
}

export const MAX_RETRIES = 5;

/** A timer that is set for longer, about 25 days, fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

export const timeoutOf = ({ timeout }: ConnectionOptions, usual: number): number =>
	Math.min(timeout ?? usual, MAX_TIMEOUT_MS);

/** Throws if a built-in service's options are wrong. It never quotes what might be a key. */
export function checkOptions(name: string, options: unknown, own: Record<string, is.Rule>): void {
	const keyVariable: is.Rule = (value, place) =>
		typeof value === 'string' && /^[A-Z_][A-Z\d_]*$/.test(value)
			? undefined
			: `${place} must be the name of an environment variable, such as 'MY_API_KEY', and not the key.`;
	const rules = {
		...own,
		keyVariable,
		maxRetries: wholeNumber(0),
		timeout: wholeNumber(1)
	};
	const optional = Object.entries(rules).map(([option, rule]) => [option, is.optional(rule)]);
	const fault =
		typeof options === 'string' || 'apiKey' in Object(options) || 'authKey' in Object(options)
			? `${name}() takes no key. Keep it in the environment or in .env.`
			: is.exactly(Object.fromEntries(optional))(options, `${name}()`);
	if (fault) throw new ProjectError('config', fault);
}

/** Connects at a run's first batch, so that no other command needs a key or loads a client. */
export function oncePerRun(
	connect: (env: TranslationBatch['env']) => Promise<TranslationService['translate']>
): TranslationService['translate'] {
	const runs = new WeakMap<object, ReturnType<typeof connect>>();
	return async (batch) => {
		if (!runs.has(batch.env)) runs.set(batch.env, connect(batch.env));
		return (await runs.get(batch.env)!)(batch);
	};
}

/** Imports an optional peer, or says how to install or upgrade it. */
export async function importClient<Module>(
	name: Peer,
	load: () => Promise<Module>
): Promise<Module> {
	const fault = outdatedPeer(name, import.meta.url);
	if (fault) throw new ProjectError('service', `To translate with this service, ${fault}`);
	try {
		return await load();
	} catch (error) {
		if (!/MODULE_NOT_FOUND$/.test(`${(error as NodeJS.ErrnoException).code}`)) throw error;
		const message = `This translation service needs its client. Install it with \`npm install --save-dev ${name}\`.`;
		throw new ProjectError('service', message, { cause: error });
	}
}
