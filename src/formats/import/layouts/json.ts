import { LIMITS } from '../../../model/instance';
import { fail, ok, type Result } from '../../../model/result';
import { nestsTooDeep } from '../../nesting';
import type { FileProblem } from '../problems';
import { lineAt } from './tree';

export function parseJson(text: string): Result<unknown, FileProblem> {
  if (nestsTooDeep(text)) return fail({ code: 'too-deep', limit: LIMITS.nesting });
  try {
    return ok(JSON.parse(text));
  } catch {
    // Tried again below, more forgivingly.
  }
  try {
    return ok(JSON.parse(relaxed(text)));
  } catch (error) {
    // Browsers word the place differently, and some leave it out.
    const message = String(error);
    const offset = /end of/i.test(message)
      ? text.trimEnd().length
      : Number(/position (\d+)/.exec(message)?.[1]);
    const line = Number.isNaN(offset) ? Number(/line (\d+)/.exec(message)?.[1]) : lineAt(text, offset);
    return fail({ code: 'bad-syntax', format: 'JSON', line: line || null });
  }
}
