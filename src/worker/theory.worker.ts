import { answerTheory } from './theory-tasks';

addEventListener('message', ({ data }) => postMessage(answerTheory(data)));
