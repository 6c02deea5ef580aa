// An ESLint rule that keeps imports going one way. Its options are the layers, lowest first.
import { dirname, posix, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');

function placeOf(path, layers) {
  const file = relative(ROOT, path)
    .replaceAll(sep, '/')
    .replace(/\.c?[jt]s$/, '');
  const folder = `${posix.dirname(file)}/`;
  const holds = (layer) => {
    if (layer.endsWith('/')) return folder === layer;
    return layer.endsWith('*') ? posix.dirname(file).startsWith(layer.slice(0, -1)) : file.startsWith(`${layer}/`);
  };
  const rank = layers.includes(file) ? layers.indexOf(file) : layers.findIndex(holds);
  const depth = layers[rank]?.split('/').length;
  return { rank, name: layers[rank]?.endsWith('*') ? file.split('/').slice(0, depth).join('/') : layers[rank] };
}

export const importDirection = {
  meta: { type: 'problem', schema: { type: 'array', items: { type: 'string' } } },
  create({ filename, options: layers, report }) {
    const own = placeOf(filename, layers);
    const check = ({ source: node }) => {
      if (!node?.value?.startsWith('.')) return;
      const other = placeOf(resolve(dirname(filename), node.value), layers);
      if (own.rank < 0 || other.rank < 0) report({ node, message: 'Give each new folder its place among the layers.' });
      else if (other.rank >= own.rank && other.name !== own.name)
        report({ node, message: `${own.name} may not import from ${other.name}.` });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check };
  },
};
