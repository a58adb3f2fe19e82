import type { Problem } from '../../anneal/criteria/criteria';
import type { LabDocument } from '../../formats/document';
import { connectImporter } from '../../worker/import-connect';

/** Without the names, which a worker does not need and which are slow to send. */
export function problemOf({
  instance: { names: _, ...instance },
  settings: { criterion },
}: Pick<LabDocument, 'instance'> & { settings: Pick<Problem, 'criterion'> }): Problem {
  return { instance, criterion };
}

/** Asks a worker whether pasted text is a program's output. If none answers, it is not. */
export function recognise(text: string, document: LabDocument): Promise<boolean> {
  return new Promise((resolve) => {
    const connection = connectImporter((reply) => {
      connection.close();
      resolve(reply.type === 'output');
    });
    connection.post({ type: 'recognise', text, problem: problemOf(document) });
  });
}
