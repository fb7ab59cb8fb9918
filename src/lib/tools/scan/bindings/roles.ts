import type { KeyUse } from '../scanner.js';
import type { Takes } from './store-wrappers.js';

/** What a value of ours is for. The tables below are the public API, as the scanner sees it. */
export type Role =
	| 'package'
	| 'factory'
	| 'instance'
	| 'translator'
	| 'extend'
	| 't'
	| 't.rich'
	| 't.has'
	| 't.raw'
	| 't.context'
	| 't.context()'
	| 'm'
	| 'T'
	| 'msg'
	| 'msg.context'
	| 'msg.context()'
	| 'plural'
	| 'ordinal'
	| 'select'
	| 'descriptor'
	| 'svelte-i18n'
	| 'runeglot/stores'
	| 'createStores'
	| 'stores'
	| '_'
	| '$_'
	| 'json'
	| '$json'
	| 'defineMessages'
	| 'defined'
	| 'svelte/store'
	| 'get';

export interface Ours {
	is: 'ours';
	role: Role;
	doubt?: KeyUse['doubt'];
	/** For `m`, the properties read so far. One that is computed at run time is undefined. */
	path?: (string | undefined)[];
	/** For a store: whether it is one of `createStores`, and so reads compiled catalogs. */
	isOnInstance?: boolean;
	/** For a wrapper of the store `_`. */
	takes?: Takes;
}

type Table<Key extends string = string> = Partial<Record<Key, Role>>;

export const PACKAGES = new Map<string, Role>([
	['runeglot', 'package'],
	['runeglot/compiled', 'package'],
	['runeglot/core', 'package'],
	['runeglot/svelte-i18n', 'svelte-i18n'],
	['runeglot/stores', 'runeglot/stores'],
	['svelte-i18n', 'svelte-i18n'],
	['svelte/store', 'svelte/store']
]);

const MEMBERS: Partial<Record<Role, Table>> = {
	package: {
		makeI18n: 'factory',
		createTranslator: 'factory',
		T: 'T',
		msg: 'msg',
		plural: 'plural',
		ordinal: 'ordinal',
		select: 'select'
	},
	instance: { t: 't', m: 'm', T: 'T', translator: 'translator', extend: 'extend' },
	t: { rich: 't.rich', has: 't.has', raw: 't.raw', context: 't.context' },
	msg: { context: 'msg.context' },
	'svelte-i18n': {
		_: '_',
		t: '_',
		format: '_',
		json: 'json',
		defineMessages: 'defineMessages',
		unwrapFunctionStore: 'get',
		i18n: 'instance'
	},
	'runeglot/stores': {
		createStores: 'createStores',
		defineMessages: 'defineMessages',
		unwrapFunctionStore: 'get'
	},
	stores: { _: '_', t: '_', format: '_', json: 'json' },
	'svelte/store': { get: 'get' }
};

export const RESULTS: Table<Role> = {
	factory: 'instance',
	createStores: 'stores',
	translator: 'instance',
	extend: 'instance',
	't.context': 't.context()',
	'msg.context': 'msg.context()',
	msg: 'descriptor',
	'msg.context()': 'descriptor',
	plural: 'descriptor',
	ordinal: 'descriptor',
	select: 'descriptor',
	defineMessages: 'defined'
};

/** What each store holds. A `t` that is subscribed to can only be svelte-i18n's. */
export const SUBSCRIPTIONS: Table<Role> = { _: '$_', t: '$_', json: '$json' };

export function roleOfMember(role: Role, name: string): Role | undefined {
	const members = MEMBERS[role];
	return members && Object.hasOwn(members, name) ? members[name] : undefined;
}

/** What a value of unknown origin may be, going by its name alone. */
export const guessByName = (name?: string): Ours | undefined =>
	name === 't' || name === 'm' || name === 'T' || name === '_'
		? { is: 'ours', role: name, doubt: 'unproved' }
		: undefined;
