import { likelyOf, tagOf, writingOf } from '../../../runtime/core/locale/tag.js';
import { commandLine } from '../../catalog/command-line.js';
import { findLocale, isLocaleName } from '../../catalog/locale-name.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { Store } from '../../project/store.js';

/** All that tells which locale a file is for. */
export interface Signs {
	file: string;
	/** By the user. */
	chosen?: string;
	/** By the file's path. */
	named?: string;
	/** By the file's content. */
	declared?: string;
	/** Whether `declared` is only the heading of a column. */
	isTable: boolean;
	/** Whether the file came in a folder, so that `chosen` may be meant for others in it. */
	isInFolder: boolean;
}

/** Whether a text in `a` may be meant for `b`. A bare `zh` or `sr` leaves the script open. */
export const isRelated = (a: string, b: string): boolean =>
	writingOf(a) === writingOf(b) || tagOf(b).startsWith(`${tagOf(a)}-`);

/**
 * Whether `regional` only adds the country that `plain` is taken to mean, as `de_DE` does to `de`.
 * A plain `pt` is as often Portugal's as Brazil's.
 */
export const spellsOut = (regional: string, plain: string): boolean =>
	tagOf(plain) !== 'pt' &&
	tagOf(regional).startsWith(`${tagOf(plain)}-`) &&
	likelyOf(tagOf(regional)) === likelyOf(tagOf(plain));

/** The locale of a file, in the project's spelling unless it is new. The signs must not disagree. */
export function settleLocale(store: Store, signs: Signs): string {
	const { file, chosen } = signs;
	if (chosen !== undefined && !isLocaleName(chosen)) {
		throw new ProjectError(
			'usage',
			`${file}  "${chosen}" is not a language tag. ${sayWhich(store)}`
		);
	}
	if (!chosen) return inferred(store, signs);
	const locale = known(store, chosen) ?? chosen;
	requireFit(store, signs, locale);
	return locale;
}

const known = ({ locales }: Store, name: string): string | undefined =>
	findLocale(name, locales) ?? locales.find((each) => tagOf(each) === tagOf(name));

const sayWhich = ({ locales }: Store): string =>
	`Say which with --locale: the project has ${locales.join(', ')}.`;

/** The advice names the file, since `--locale` on a whole folder would be for all in it. */
const importAs = (file: string, locale: string): string =>
	commandLine('import', file, '--locale', locale);

function requireFit(store: Store, signs: Signs, chosen: string): void {
	const { file, named, declared, isTable, isInFolder } = signs;
	const own = declared ?? named;
	if (!own) return;
	const isSource = (locale: string): boolean => known(store, locale) === store.sourceLocale;
	const isAnother = isInFolder && (known(store, named ?? own) ?? chosen) !== chosen;
	if (isRelated(own, chosen) && !isAnother) return;
	// A translator works in a copy of the source's file, and leaves its name or its header as it was.
	const isLeftOver =
		isSource(own) && (declared ? !!named && isRelated(named, chosen) : !isInFolder);
	if (isLeftOver || (isTable && declared && isSource(chosen) && !isInFolder)) return;

	const other = isRelated(own, chosen) ? named! : own;
	const fix = declared ? 'correct the language that it declares' : 'rename it';
	throw new ProjectError(
		'unsafe',
		`${file}  this file is in ${other}, not ${chosen}. Import it without --locale or, if it is really ${chosen}, ${fix}.`
	);
}

function inferred(store: Store, { file, named, declared, isTable }: Signs): string {
	const [byName, byContent] = [named, declared].map((name) => name && known(store, name));
	if (named && declared && !agree(named, declared, byName, byContent)) {
		const fix =
			byContent === store.sourceLocale && !isTable
				? `If its texts are ${named}, run ${importAs(file, named)}.`
				: `If its texts are ${declared}, run ${importAs(file, byContent ?? declared)}. If not, correct the language in the file.`;
		throw new ProjectError(
			'unsafe',
			`${file}  its name says ${named}, but its content says ${declared}. ${fix}`
		);
	}
	const locale = byName ?? byContent;
	if (locale) return locale;

	const name = declared ?? named;
	if (!name)
		throw new ProjectError(
			'usage',
			`${file}  the file does not name its locale. ${sayWhich(store)}`
		);
	const plain = isTable && store.locales.find((each) => spellsOut(name, each));
	if (plain) return plain;
	const relative = store.locales.find((each) => writingOf(each) === writingOf(name));
	if (relative) {
		throw new ProjectError(
			'unknown-locale',
			`${file}  the file is in ${name}, which may be the project's ${relative} or a new locale. Import it by itself, with --locale ${relative} or --locale ${name}.`
		);
	}
	if (declared && (named || !isTable)) return name;
	throw new ProjectError(
		'unknown-locale',
		`${file}  only its ${declared ? 'heading' : 'name'} says ${name}, which the project does not have. To add that locale, run ${importAs(file, name)}.`
	);
}

/** `es.xlf` may declare `es-ES`, unless that is another locale of the project, and `de-AT.po` `de`. */
function agree(named: string, declared: string, byName?: string, byContent?: string): boolean {
	if (!isRelated(declared, named)) return false;
	if (!byContent || byContent === byName) return true;
	return byName
		? tagOf(named).startsWith(`${tagOf(declared)}-`)
		: tagOf(declared).startsWith(`${tagOf(named)}-`);
}
