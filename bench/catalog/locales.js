/** 100 locales. `en` is the source, and the benchmarks visit it and `de`. */
export const LOCALES = `
	en de es fr it pt nl pl ru uk cs sv da fi nb tr el hu ro bg ja ko zh ar he hi th vi id ms
	af am as ast az be bn bo br bs ca ceb chr cy dsb dz ee et eu fa ff fil fo fur fy ga gd gl gu ha
	haw hr hsb hy ia ig is jv ka kab kk km kn ku ky lb lo lt lv mk ml mn mr mt my ne or pa ps si
	sk sl so sq sr sw ta te ur zu
`
	.trim()
	.split(/\s+/);
