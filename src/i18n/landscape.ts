import { bilingual } from './language';
import { countEn, countRu } from './numbers';

export const landscapeText = bilingual(
  { valleys: (count: number) => countEn(count, 'valley') },
  { valleys: (count) => countRu(count, 'впадина', 'впадины', 'впадин') },
);
