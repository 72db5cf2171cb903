// The component libraries, each with its markup for the same controls.
import { bundle } from './support.js';

const tag =
  (name, fixed = '') =>
  (attributes, content = '') =>
    `<${name} ${fixed} ${attributes}>${content}</${name}>`;
const importEach = (names, pathOf) =>
  bundle(
    names
      .split(' ')
      .map((name) => `import '${pathOf(name)}';`)
      .join(''),
  );

function withGroups(prefix, names) {
  const radio = (value, more = '') =>
    `<${prefix}-radio class=radio value=${value} ${more}>${value}</${prefix}-radio>`;
  return {
    checkbox: tag(`${prefix}-checkbox`),
    toggle: tag(`${prefix}-${names.toggle}`),
    input: tag(`${prefix}-input`, 'aria-label=Text'),
    select: tag(`${prefix}-select`, 'aria-label=Choice'),
    option: tag(`${prefix}-${names.option}`),
    submit: tag(`${prefix}-button`, 'type=submit'),
    radios: (name, onHolder, values, onEach) =>
      `<${prefix}-radio-group name=${name} ${onHolder}>${values.map((value) => radio(value, onEach)).join('')}</${prefix}-radio-group>`,
  };
}

const COMMON = 'checkbox switch radio radio-group select option input button';
const ionic = withGroups('ion', { toggle: 'toggle', option: 'select-option' });
const IONIC_TAGS =
  'checkbox toggle radio radio-group select select-option input button popover'.split(' ');

export const KITS = {
  Shoelace: {
    slider: tag('sl-range'),
    ...withGroups('sl', { toggle: 'switch', option: 'option' }),
    load: () =>
      importEach(
        `${COMMON} icon range dialog`,
        (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`,
      ),
  },
  'Web Awesome': {
    slider: tag('wa-slider'),
    ...withGroups('wa', { toggle: 'switch', option: 'option' }),
    load: () =>
      importEach(
        `${COMMON} slider`,
        (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
      ),
    // Without its theme, its parts have no size.
    head: '<link rel=stylesheet href=/test/integration/node_modules/@awesome.me/webawesome/dist/styles/themes/default.css>',
  },
  'Material Web': {
    load: () => bundle(`import '@material/web/all.js';`),
    // Their touch targets are larger than their boxes.
    head: '<style>md-checkbox, md-switch, md-radio { margin: 20px }</style>',
    checkbox: tag('md-checkbox'),
    toggle: tag('md-switch'),
    slider: tag('md-slider'),
    input: tag('md-outlined-text-field'),
    select: tag('md-outlined-select'),
    option: tag('md-select-option'),
    submit: tag('md-filled-button'),
    radios: (name, onHolder, values, onEach = '') =>
      values
        .map(
          (value, at) =>
            `<md-radio class=radio name=${name} value=${value} ${onEach} ${at ? '' : onHolder}></md-radio>`,
        )
        .join(''),
  },
  Ionic: {
    ...ionic,
    load: () =>
      bundle(`import { initialize } from '@ionic/core/components';
        ${IONIC_TAGS.map((name, at) => `import { defineCustomElement as define${at} } from '@ionic/core/components/ion-${name}.js';`).join('')}
        initialize(); ${IONIC_TAGS.map((_, at) => `define${at}();`).join('')}`),
  },
  "Ionic's lazy build": {
    ...ionic,
    load: () => '/test/integration/node_modules/@ionic/core/dist/ionic/ionic.esm.js',
  },
};
