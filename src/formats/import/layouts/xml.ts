import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { LIMITS } from '../../../model/instance';
import { fail, ok, type Result } from '../../../model/result';
import type { FileProblem } from '../problems';
import { TEXT_KEY } from './tree';

export function parseXml(source: string): Result<unknown, FileProblem> {
  const text = source.trimStart();
  const blankLines = source.slice(0, source.length - text.length).split('\n').length - 1;
  // Entities of a file's own can expand without bound, and no instance needs them.
  if (text.includes('<!ENTITY')) return fail({ code: 'bad-syntax', format: 'XML', line: null });
  try {
    const verdict = XMLValidator.validate(text);
    if (verdict !== true)
      return fail({ code: 'bad-syntax', format: 'XML', line: verdict.err.line + blankLines });
    const parser = new XMLParser({
      ignoreAttributes: (name) => /^(xmlns|xsi:)/.test(name),
      attributeNamePrefix: '',
      textNodeName: TEXT_KEY,
      parseTagValue: false,
      removeNSPrefix: true,
      ignoreDeclaration: true,
      ignorePiTags: true,
      htmlEntities: true,
      maxNestedTags: LIMITS.nesting,
    });
    return ok(parser.parse(text));
  } catch (error) {
    const deep = /nested/i.test(String(error));
    return fail(
      deep ? { code: 'too-deep', limit: LIMITS.nesting } : { code: 'bad-syntax', format: 'XML', line: null },
    );
  }
}
