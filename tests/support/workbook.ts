import { strToU8, zipSync } from 'fflate';

const NS = 'http://schemas.openxmlformats.org';

/** A cell written out: its attributes and its content. */
export const rawCell = (attributes, content) => ({ attributes, content });
export const errorCell = (error) => rawCell('t="e"', `<f>A1/0</f><v>${error}</v>`);

/**
 * An xlsx file; `sheets` maps names to rows of cells. `states` hides sheets by name, `parts` adds or
 * replaces parts, and `asExcel` writes texts as shared strings and rows with Excel's attributes.
 */
export function workbook(sheets, { parts = {}, states = {}, asExcel = false, level = 6 } = {}) {
  const names = Object.keys(sheets);
  const strings = [];
  const cell = (value, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === null) return '';
    if (typeof value === 'object') return `<c ${at} ${value.attributes}>${value.content}</c>`;
    if (typeof value === 'number') return `<c ${at}><v>${value}</v></c>`;
    return asExcel
      ? `<c ${at} t="s"><v>${strings.push(`<si><t>${value}</t></si>`) - 1}</v></c>`
      : `<c ${at} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, r) =>
    `<row r="${r + 1}"${asExcel ? ` spans="1:${cells.length}" x14ac:dyDescent="0.25"` : ''}>${cells.map((value, c) => cell(value, c, r)).join('')}</row>`;
  const sheet = (rows) =>
    `<worksheet xmlns="${NS}/spreadsheetml/2006/main" xmlns:x14ac="x14ac"><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`;
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="${NS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const all = {
    'xl/workbook.xml': `<workbook xmlns="${NS}/spreadsheetml/2006/main" xmlns:r="${NS}/officeDocument/2006/relationships"><sheets>${names.map((name, k) => `<sheet name="${name}" state="${states[name] ?? 'visible'}" sheetId="${k + 1}" r:id="r${k}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${NS}/package/2006/relationships">${names.map((_, k) => link(`r${k}`, 'worksheet', `worksheets/sheet${k + 1}.xml`)).join('')}${asExcel ? link('s', 'sharedStrings', 'sharedStrings.xml') : ''}</Relationships>`,
    ...Object.fromEntries(names.map((name, k) => [`xl/worksheets/sheet${k + 1}.xml`, sheet(sheets[name])])),
    ...(asExcel && { 'xl/sharedStrings.xml': `<sst>${strings.join('')}</sst>` }),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, text]) => [name, strToU8(text)])), {
    level,
  });
}
