export default { sourceLocale: 'en', catalogs: 'locales/{locale}.json', types: false };
