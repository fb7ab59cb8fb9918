import { get, type Readable } from 'svelte/store';
import type { Original } from './fresh.js';
import type { Step } from './steps.js';

const STORES = 'locale locales dictionary isLoading _ json number date time'.split(' ');
const tags = {
	b: (chunks: unknown[]) => `*${chunks.join('')}*`,
	i: (chunks: unknown[]) => ({ italic: chunks })
};

/** Takes one library through steps, and logs all that an app could see of it. */
export class Driver {
	readonly log: unknown[] = [];
	/** The switches and waits that have not settled. */
	busy = 0;

	constructor(readonly library: Original) {
		for (const name of STORES) {
			(library[name as '_'] as Readable<unknown>).subscribe((value) =>
				this.log.push([name, typeof value === 'function' ? 'function' : structuredClone(value)])
			);
		}
	}

	/** The step's result, or that it threw. */
	take(step: Step) {
		try {
			const result = this.#run(step);
			if (!(result instanceof Promise)) return result;
			this.busy++;
			result.then(() => (this.busy--, this.log.push(['settled', step.kind])));
			return 'a promise';
		} catch {
			return 'an error';
		}
	}

	#run(step: Step): unknown {
		const { library, log } = this;
		switch (step.kind) {
			case 'add':
				return library.addMessages(step.catalog, ...(step.partials as never[]));
			case 'register':
				return library.register(step.catalog, async () => {
					log.push(['loader', step.catalog]);
					await new Promise((resolve) => setTimeout(resolve, step.delay));
					return step.asModule ? { default: step.messages } : step.messages;
				});
			case 'init': {
				const { handler, ...options } = step.options;
				const handleMissingMessage = (missing: { id: string }) => {
					log.push(['missing', missing]);
					return handler === 'text' ? `No ${missing.id} for {name}` : undefined;
				};
				return library.init({ ...options, ...(handler && { handleMissingMessage }) } as never);
			}
			case 'set':
				return library.locale.set(step.locale);
			case 'wait':
				return library.waitLocale(step.locale);
			case 'replace': {
				const own = { [step.catalog]: structuredClone(step.messages) } as never;
				return step.inPlace
					? library.dictionary.update((all) => Object.assign(all, own))
					: library.dictionary.set(own);
			}
			case 'translate': {
				const { id, options: given } = step;
				const options = { ...given, values: given.values && { ...given.values, ...tags } };
				return step.asObject ? get(library._)({ id, ...options }) : get(library._)(id, options);
			}
			case 'json':
				return get(library.json)(step.id, step.locale);
			case 'number':
				return [
					get(library.number)(step.amount, step.options),
					library.getNumberFormatter(step.options).formatToParts(step.amount)
				];
			case 'date':
			case 'time':
				return [
					get(library[step.kind])(step.moment, step.options),
					library[step.kind === 'date' ? 'getDateFormatter' : 'getTimeFormatter'](
						step.options
					).formatToParts(step.moment)
				];
			case 'formatter': {
				const locale = step.locale ?? get(library.locale) ?? 'en';
				const formatter = library.getMessageFormatter(step.text, locale);
				const values = { ...step.values, ...tags };
				return [formatter.format(values), formatter.formatToParts(values)];
			}
		}
	}
}
