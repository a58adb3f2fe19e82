import { Unzip, UnzipInflate, zipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { LIMITS } from '../../../model/instance';
import { fail, ok, type Result } from '../../../model/result';
import { Collector, feed, TOO_LARGE } from '../../bounded';
import type { ReadProblem } from '../problems';

export interface Sheet {
  name: string;
  /** Tab-separated, one line for each row. */
  text: string;
}

/** Sizes in a zip's directory can lie, so the parts are really unpacked and counted. Null if too large. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> | null {
  const parts = new Map<string, Collector>();
  let total = 0;
  const unzip = new Unzip((file) => {
    const part = new Collector();
    parts.set(file.name, part);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
      part.add(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  if (!feed(unzip, bytes, () => total)) return null;
  return Object.fromEntries([...parts].map(([name, part]) => [name, part.join()]));
}

/** The reader builds a full grid, so one far-off cell could ask for billions of others. */
function spansTooMuch(part: Uint8Array): boolean {
  let rows = 0;
  let columns = 0;
  for (const [, letters, row] of new TextDecoder()
    .decode(part)
    .matchAll(/\b(?:r|ref)=["'](?:[A-Z]+\d+:)?([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * Math.max(1, columns) > LIMITS.inputBytes / 2;
}

function cellText(cell: unknown): string {
  // 15 digits are what Excel shows; more would be binary noise from a formula.
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return cell instanceof Date
    ? cell.toISOString().slice(0, 10)
    : String(cell ?? '').replace(/\s*\n\s*/g, ' ');
}

export async function readSheets(bytes: Uint8Array): Promise<Result<Sheet[], ReadProblem>> {
  try {
    const parts = unpack(bytes);
    if (
      !parts ||
      Object.entries(parts).some(([name, part]) => name.includes('worksheets/') && spansTooMuch(part))
    )
      return fail(TOO_LARGE);
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer);
    return ok(
      sheets.map(({ sheet, data }) => ({
        name: sheet,
        text: Papa.unparse(
          data.map((row) => row.map(cellText)),
          { delimiter: '\t', newline: '\n' },
        ),
      })),
    );
  } catch {
    return fail({ code: 'bad-workbook' });
  }
}
