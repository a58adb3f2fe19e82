import type { Language, Text } from '../../i18n/language';
import type { Lesson } from './lesson';
import { coolingLesson } from './pages/cooling';
import { equilibriumLesson } from './pages/equilibrium';
import { makespanLesson } from './pages/makespan';
import { matrixLesson } from './pages/matrix';
import { movesLesson } from './pages/moves';
import { stepLesson } from './pages/step';
import { trapLesson } from './pages/trap';
import { weightsLesson } from './pages/weights';
import { whyLesson } from './pages/why';

/** A lesson's place here is its address, so new ones go last. */
const COURSE = [
  matrixLesson,
  weightsLesson,
  stepLesson,
  trapLesson,
  coolingLesson,
  equilibriumLesson,
  movesLesson,
  whyLesson,
  makespanLesson,
];

const courseIn = (language: Language): Lesson[] => COURSE.map((lesson) => lesson(language));

export const LESSONS: Text<readonly Lesson[]> = { en: courseIn('en'), ru: courseIn('ru') };
