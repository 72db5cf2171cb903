/** json5 spells out its Unicode classes in 4 kB of gzip. Every browser has them built in. */
export const json5Tables = {
  name: 'json5-tables',
  setup(build) {
    build.onLoad({ filter: /json5[\\/]lib[\\/]unicode\.js$/ }, () => ({
      contents: String.raw`
        exports.Space_Separator = /\p{Zs}/u;
        exports.ID_Start = /\p{ID_Start}/u;
        exports.ID_Continue = /\p{ID_Continue}/u;`,
    }));
  },
};
