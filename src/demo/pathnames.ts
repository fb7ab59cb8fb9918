export const pathnames = {
	'/playground': {
		es: '/laboratorio',
		de: '/spielwiese',
		ru: '/песочница',
		ja: '/プレイグラウンド',
		ar: '/مختبر'
	},
	'/routing': {
		es: '/rutas',
		de: '/routen',
		ru: '/маршруты',
		ja: '/ルーティング',
		ar: '/التوجيه'
	},
	'/text-in-code': {
		es: '/texto-en-el-codigo',
		de: '/text-im-code',
		ru: '/текст-в-коде',
		ja: '/コード内テキスト',
		ar: '/نص-في-الشفرة'
	},
	'/benchmarks': {
		es: '/mediciones',
		de: '/messungen',
		ru: '/замеры',
		ja: '/ベンチマーク',
		ar: '/قياسات'
	}
};
