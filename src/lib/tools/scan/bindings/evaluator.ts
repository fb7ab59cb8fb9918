import type { ScanContext } from '../scanner.js';
import { exportsOf } from './module-exports.js';
import type { Origin } from './origin.js';
import { hasOwnMessages } from './own-messages.js';
import { provisionsFor } from './provisions.js';
import { importResolver, type Resolve } from './resolve-import.js';
import { guessByName, PACKAGES, RESULTS, roleOfMember, SUBSCRIPTIONS, type Ours } from './roles.js';
import type { Takes } from './store-wrappers.js';

/** One thing that an expression may be, once imports are followed. */
type Meaning =
	| Ours
	| Descriptor
	| { is: 'unknown' | 'other' | 'foreign-package' }
	| { is: 'provider'; key: string }
	| { is: 'text'; text: string }
	| Structure;

/** A `msg`, `plural`, `ordinal` or `select`. */
interface Descriptor extends Ours {
	writtenAt: { path: string; start: number };
}

interface Structure {
	is: 'structure';
	origin: Extract<Origin, { type: 'object' | 'function' }>;
	file: string;
	isModule?: boolean;
}

const UNKNOWN: Meaning[] = [{ is: 'unknown' }];
const OTHER: Meaning[] = [{ is: 'other' }];

// Modules may import each other in a ring, and choices may multiply.
const MAX_DEPTH = 200;
const MAX_STEPS = 50_000;

/** Says what the expressions of one file are. It reads other files, so it lives for one scan. */
export class Evaluator {
	readonly #path: string;
	readonly #root: string;
	readonly #resolve: Resolve;
	readonly #isCatalog: ScanContext['isCatalog'];
	readonly #modules = new Map<string, Meaning[]>();
	readonly #ownership = new Map<Origin, boolean>();
	readonly #searching = new Set<Origin>();
	#depth = 0;
	#steps = 0;

	constructor(context: ScanContext) {
		this.#path = context.path;
		this.#root = context.root;
		this.#resolve = importResolver(context);
		this.#isCatalog = context.isCatalog;
	}

	/** Everything that a value may be. */
	meanings(origin: Origin): Meaning[] {
		this.#steps = 0;
		return this.#evaluate(origin, this.#path);
	}

	/** What a value is to us, if anything. It is unproved when it may also be something else. */
	ours(origin: Origin): Ours | undefined {
		const all = this.meanings(origin);
		const first = all.find((meaning) => meaning.is === 'ours');
		if (!first || all.length === 1) return first;
		const alike = all.filter(
			(other): other is Ours =>
				other.is === 'ours' && other.role === first.role && `${other.path}` === `${first.path}`
		);
		const isProved = alike.length === all.length && alike.every((one) => one.doubt !== 'unproved');
		return { ...first, doubt: isProved ? alike.find((one) => one.doubt)?.doubt : 'unproved' };
	}

	#evaluate(origin: Origin, file: string): Meaning[] {
		if (this.#depth > MAX_DEPTH || ++this.#steps > MAX_STEPS) return UNKNOWN;
		this.#depth++;
		const meanings = this.#step(origin, file);
		this.#depth--;
		return meanings;
	}

	#step(origin: Origin, file: string): Meaning[] {
		const inner = 'of' in origin ? this.#evaluate(origin.of, file) : [];
		switch (origin.type) {
			case 'unknown':
				return UNKNOWN;
			case 'other':
				return OTHER;
			case 'text':
				return [{ is: 'text', text: origin.text }];
			case 'object':
			case 'function':
				return [{ is: 'structure', origin, file }];
			case 'module':
				return this.#module(origin.source, file);
			case 'either':
				return origin.options.flatMap((option) => this.#evaluate(option, file));
			case 'named':
				return inner.map((one) => (one.is === 'unknown' ? guessByName(origin.name)! : one));
			case 'subscription':
				return inner.flatMap(subscribe);
			case 'wrapper':
				return inner.map((one) => wrap(one, origin.takes));
			case 'provider':
				return [{ is: 'provider', key: origin.key }];
			case 'context':
				return this.#fromContext(origin.key, file);
			case 'member':
				return inner.flatMap((one) => {
					const members = this.#member(one, origin.name);
					return members.length ? members : this.#member(UNKNOWN[0], origin.name);
				});
			case 'call':
				return inner.flatMap((one) => this.#call(one, origin, file));
		}
	}

	/** Only svelte-i18n's store is followed: an app has one, whichever component provides it. */
	#fromContext(key: string, reader: string): Meaning[] {
		const isProvider = (meaning: Meaning): boolean =>
			meaning.is === 'provider' && meaning.key === key;
		const values = provisionsFor(reader, this.#root)
			.filter(({ provider, file }) => this.#evaluate(provider, file).some(isProvider))
			.flatMap(({ value, file }) => this.#evaluate(value, file));
		return values.length > 0 && values.every(isMessageStore) ? values : UNKNOWN;
	}

	#module(source: string, importer: string): Meaning[] {
		const role = PACKAGES.get(source);
		if (role) return [{ is: 'ours', role }];
		const key = `${importer}\0${source}`;
		let meanings = this.#modules.get(key);
		if (!meanings) {
			const file = this.#resolve(source, importer);
			const origin = file && exportsOf(file);
			if (file === false) meanings = [{ is: 'foreign-package' }];
			else meanings = origin ? [{ is: 'structure', origin, file, isModule: true }] : UNKNOWN;
			this.#modules.set(key, meanings);
		}
		return meanings;
	}

	/** Empty when the owner is known to have no such member. */
	#member(owner: Meaning, name: string | undefined): Meaning[] {
		if (owner.is === 'foreign-package') return guessByName(name) ? OTHER : UNKNOWN;
		if (owner.is === 'structure') return this.#memberOfStructure(owner, name);
		if (owner.is !== 'ours') return [guessByName(name) ?? UNKNOWN[0]];
		if (owner.role === 'defined') return [owner];
		if (owner.role === 'm') return [{ ...owner, path: [...(owner.path ?? []), name] }];
		if (name === undefined) return UNKNOWN;
		const role = roleOfMember(owner.role, name);
		return role ? [{ ...owner, role }] : [];
	}

	#memberOfStructure({ origin, file, isModule }: Structure, name: string | undefined): Meaning[] {
		if (origin.type === 'function' || this.#searching.has(origin)) return [];
		const own = name === undefined ? undefined : origin.members.get(name);
		if (own) return this.#evaluate(own, file);

		const owners = origin.spreads.flatMap((spread) => this.#evaluate(spread, file));
		this.#searching.add(origin);
		const spread = owners.map((owner) => this.#member(owner, name));
		this.#searching.delete(origin);
		if (name === undefined) {
			const all = [...origin.members.values()].flatMap((member) => this.#evaluate(member, file));
			return [...all, ...spread.flat()];
		}
		// Two `export *` cannot both give a name, so one that is seen to give it settles the matter.
		const seen = spread.find(
			(found, index) => found.length && /ours|structure/.test(owners[index].is)
		);
		return (isModule && seen) || spread.flat();
	}

	#call(
		callee: Meaning,
		{ argument, start }: Extract<Origin, { type: 'call' }>,
		file: string
	): Meaning[] {
		if (callee.is === 'structure' && callee.origin.type === 'function') {
			return this.#evaluate(callee.origin.returns, callee.file);
		}
		if (callee.is !== 'ours') return UNKNOWN;
		if (callee.role === 'get' && argument) return this.#evaluate(argument, file).flatMap(subscribe);
		const role = RESULTS[callee.role];
		if (!role) return UNKNOWN;
		if (role === 'stores') return [{ is: 'ours', role, isOnInstance: true }];
		if (role === 'descriptor' && start !== undefined) {
			return [{ is: 'ours', role, doubt: callee.doubt, writtenAt: { path: file, start } }];
		}
		const hasOwn =
			callee.role === 'extend' || (callee.role === 'factory' && this.#areOwn(argument, file));
		return [{ is: 'ours', role, doubt: callee.doubt ?? (hasOwn ? 'own-messages' : undefined) }];
	}

	#areOwn(translations: Origin | undefined, file: string): boolean {
		if (!translations) return false;
		if (!this.#ownership.has(translations)) {
			const modules = { resolve: this.#resolve, isCatalog: this.#isCatalog };
			this.#ownership.set(translations, hasOwnMessages({ origin: translations, file }, modules));
		}
		return this.#ownership.get(translations)!;
	}
}

const isMessageStore = (meaning: Meaning): meaning is Ours =>
	meaning.is === 'ours' && meaning.role === '_';

function wrap(store: Meaning, takes: Takes): Meaning {
	if (!isMessageStore(store)) return UNKNOWN[0];
	if (store.takes !== 'values') return { ...store, takes };
	return takes === 'options' ? store : UNKNOWN[0];
}

function subscribe(store: Meaning): Meaning[] {
	const role = store.is === 'ours' && SUBSCRIPTIONS[store.role];
	if (role) return [{ ...store, role }];
	return store.is === 'other' ? OTHER : UNKNOWN;
}
