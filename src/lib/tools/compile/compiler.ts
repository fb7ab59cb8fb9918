import {
	CATALOG_VERSION,
	RAW_PREFIX,
	type CompiledCatalog
} from '../../runtime/core/catalog/compiled-catalog.js';
import type { Tree } from '../../runtime/core/catalog/dictionary.js';
import { checkAgainst, shapeOfSource } from '../../runtime/core/check/check-message.js';
import type { MessageShape } from '../../runtime/core/check/index.js';
import { chainOf } from '../../runtime/core/locale/chain.js';
import { isPlain } from '../../runtime/core/message/parse.js';
import type { Entry } from '../catalog/entry.js';
import { withSeverities } from '../project/options/severity.js';
import type { ResolvedOptions } from '../project/options/options.js';
import { hasText } from '../project/coverage.js';
import { pseudoLocales } from '../translate/pseudo/index.js';
import { keepsKey, type CodeNeeds, type RawRoot } from './code-needs.js';
import { compileText, type Leaf, type Rewrite } from './compile-text.js';
import { fill, Layout, nest, type Unit } from './layout.js';

/** The catalogs to compile. A `Project` is one. */
export interface Catalogs {
	config: ResolvedOptions;
	sourceLocale: string;
	locales: string[];
	entries(locale: string): ReadonlyMap<string, Entry>;
}

/** A file beside a component, whose messages travel in the project's catalogs under one name. */
export interface FoldedFile {
	name: string;
	messagesIn(locale: string): Tree;
}

interface Options {
	pseudo?: boolean;
	/** By absolute path. */
	folded?: Map<string, FoldedFile>;
}

/** A unit of one locale. `raw` is its source text, where `t.raw` reads it and they differ. */
interface Compiled {
	value: unknown;
	raw?: unknown;
}

/**
 * Compiles catalogs with their fallbacks resolved. It throws for no message: one in which `check`
 * finds an error is passed over for the next locale's, and reporting that is left to `check`.
 */
export class Compiler {
	readonly locales: string[];
	readonly layout: Layout;
	readonly needs: CodeNeeds;
	readonly #catalogs: Catalogs;
	/** The key in the catalogs of each name in the compiled ones. */
	readonly #keys = new Map<string, string>();
	readonly #folded: Map<string, FoldedFile>;
	readonly #pseudo: Map<string, Rewrite>;
	readonly #shapes = new Map<string, MessageShape | null>();
	readonly #compiled = new Map<string, Map<Unit, Compiled>>();

	constructor(catalogs: Catalogs, needs: CodeNeeds, { pseudo, folded = new Map() }: Options = {}) {
		this.#folded = folded;
		this.#catalogs = catalogs;
		this.needs = needs;
		this.#pseudo = new Map(pseudo ? Object.entries(pseudoLocales) : []);
		for (const locale of catalogs.locales) {
			this.#pseudo.delete(locale);
			for (const key of catalogs.entries(locale).keys()) {
				if (keepsKey(needs, key)) this.#keys.set(key, key);
			}
		}
		for (const { id, key } of needs.inline.values()) this.#keys.set(id, key);
		this.locales = [...catalogs.locales, ...this.#pseudo.keys()];
		this.layout = new Layout(
			new Set([...this.#keys.keys(), ...[...folded.values()].map(({ name }) => name)])
		);
	}

	catalog(locale: string): CompiledCatalog {
		return { runeglot: CATALOG_VERSION, messages: this.tree(locale, this.layout.units.values()) };
	}

	/** The part of a locale's catalog that holds these units. */
	tree(locale: string, units: Iterable<Unit>): Tree {
		const compiled = this.#compile(locale);
		const placed: [string[], unknown][] = [];
		for (const unit of units) {
			const { value, raw } = compiled.get(unit)!;
			if (value !== undefined) placed.push([unit.path, value]);
			if (raw !== undefined) placed.push([unit.path.with(0, RAW_PREFIX + unit.path[0]), raw]);
		}
		return nest(placed);
	}

	/** Whether a locale has a unit, of its own or from a fallback. */
	has(locale: string, unit: Unit): boolean {
		return this.#compile(locale).get(unit)!.value !== undefined;
	}

	/** The unit that holds the messages of a file beside a component, if they are folded in. */
	unitOfFile(path: string): Unit | undefined {
		const file = this.#folded.get(path);
		return file && this.layout.units.get(file.name);
	}

	unitsUnder({ key, isPrefix }: RawRoot): Unit[] {
		return isPrefix ? this.layout.startingWith(key) : this.layout.within(key);
	}

	#compile(locale: string): Map<Unit, Compiled> {
		const known = this.#compiled.get(locale);
		if (known) return known;
		const compiled = new Map<Unit, Compiled>();
		this.#compiled.set(locale, compiled);

		const { config, sourceLocale, locales } = this.#catalogs;
		const rewrite = this.#pseudo.get(locale);
		const languages = rewrite
			? [sourceLocale]
			: chainOf(locale, locales, sourceLocale, config.fallback);
		const chain = languages.map((language) => ({ language, textOf: this.#texts(language) }));

		const resolve = (name: string, links = chain): { text: string; leaf: Leaf } | undefined => {
			for (const { language, textOf } of links) {
				const text = textOf(this.#keys.get(name)!);
				if (text === undefined) continue;
				try {
					return { text, leaf: compileText(text, locale, language, rewrite) };
				} catch {
					// Even where the config makes a syntax error a warning, there is nothing to show.
				}
			}
		};
		for (const unit of this.layout.units.values()) {
			compiled.set(unit, { value: fill(unit.template, (name) => resolve(name)?.leaf) });
		}
		for (const [path, file] of this.#folded) {
			compiled.set(this.unitOfFile(path)!, { value: file.messagesIn(locale) });
		}

		// A list is one translator's, at the length that they gave it.
		const rawOf = ({ template }: Unit): unknown =>
			chain
				.map((link) =>
					fill(template, (name) => {
						const found = resolve(name, [link]);
						return typeof found?.leaf === 'string' && rewrite ? found.leaf : found?.text;
					})
				)
				.find((raw) => raw !== undefined);
		for (const group of this.needs.raw.flatMap((root) => byTopName(this.unitsUnder(root)))) {
			const raws = group.map(rawOf);
			const values = group.map((unit) => compiled.get(unit)!.value);
			if (JSON.stringify(raws) === JSON.stringify(values)) continue;
			group.forEach((unit, index) => (compiled.get(unit)!.raw = raws[index]));
		}
		return compiled;
	}

	/** Gives a locale's own text for a key, if it has one that is fit to show. */
	#texts(locale: string): (key: string) => string | undefined {
		const { config, sourceLocale } = this.#catalogs;
		const entries = this.#catalogs.entries(locale);
		const sourceEntries = this.#catalogs.entries(sourceLocale);
		const sourceText = (key: string): string | undefined => {
			const entry = sourceEntries.get(key);
			return hasText(entry) ? entry!.text : this.needs.inline.get(key)?.text;
		};
		if (locale === sourceLocale) return sourceText;

		return (key) => {
			const entry = entries.get(key);
			if (!hasText(entry)) return;
			const { text } = entry!;
			if (!text && config.empty === 'fallback') return;
			if (isPlain(text) && !Object.keys(config.severity).length) return text;
			if (!this.#shapes.has(key)) {
				const source = sourceText(key);
				this.#shapes.set(key, source === undefined ? null : shapeOfSource(source));
			}
			const found = checkAgainst(text, locale, this.#shapes.get(key) ?? undefined, config.formats);
			const isBroken = withSeverities(config, found).some(({ severity }) => severity === 'error');
			return isBroken ? undefined : text;
		};
	}
}

/** The copy for `t.raw` hides the compiled subtree, so each subtree is copied whole or not at all. */
function byTopName(units: Unit[]): Unit[][] {
	const groups = new Map<string, Unit[]>();
	for (const unit of units) {
		const [name] = unit.path;
		if (!groups.has(name)) groups.set(name, []);
		groups.get(name)!.push(unit);
	}
	return [...groups.values()];
}
