import { EXACT_LIMIT, parsePluralForms } from './plural-forms.js';

const TEENS = '(n%100<12 || n%100>14)';
const FEW = `n%10>=2 && n%10<=4 && ${TEENS}`;

/** The rules of whole families of languages, with the fewest forms first. */
const FORMULAS: [count: number, formula: string][] = [
	[1, '0'],
	[2, 'n != 1'],
	[2, 'n > 1'],
	[2, 'n%10!=1 || n%100==11'],
	[2, 'n%10==4 || n%10==6 || n%10==9'],
	[3, 'n==1 ? 0 : n==2 ? 1 : 2'],
	[3, 'n==0 ? 0 : n==1 ? 1 : 2'],
	[3, 'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2'],
	[3, `n==1 ? 0 : ${FEW} ? 1 : 2`],
	[3, `n%10==1 && n%100!=11 ? 0 : ${FEW} ? 1 : 2`],
	[3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2'],
	[3, 'n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2'],
	[3, 'n==1 ? 0 : n==0 || (n%100>=1 && n%100<=19) ? 1 : 2'],
	[4, 'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3'],
	[4, 'n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>=3 && n<=19 ? 2 : 3'],
	[5, 'n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4'],
	[5, 'n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? 3 : 4'],
	[6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5'],
	[6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5']
];

/** The `Plural-Forms` for a new file: the first that divides the counts as the locale does. */
export function knownPluralForms(rules: Intl.PluralRules): string | undefined {
	return FORMULAS.map(([count, formula]) => `nplurals=${count}; plural=(${formula});`).find(
		(header) => {
			const { exceptions, counts } = parsePluralForms(header, rules)!;
			const categories = counts.map((all) => all.filter(([n]) => n <= EXACT_LIMIT));
			return (
				!exceptions.length &&
				categories.every((all) => all.every(([, category]) => category === all[0][1]))
			);
		}
	);
}
