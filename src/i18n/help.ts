import { bilingual } from './language';

export const helpText = bilingual(
  {
    about: [
      'N jobs go on M identical processors. Row m of the matrix R lists the jobs of processor m in order. The aim is the least K2, the sum of all completion times.',
      'This problem is not NP-hard: putting the shortest jobs first gives the exact optimum. That makes it good for teaching, as you always see how far annealing is from the truth. The optimum never guides the search.',
    ],
    keysHint:
      'The keys work on any layout, and rest while you type. In a lesson, PageDown and PageUp turn its pages.',
    licences: 'Licences of Anneal Lab and of the code and fonts in it',
  },
  {
    about: [
      'N работ распределяются по M одинаковым процессорам. В строке m матрицы R по порядку записаны работы процессора m. Цель — наименьшее K2, сумма времён завершения всех работ.',
      'Эта задача не NP-трудна: правило «сначала короткие» даёт точный оптимум. Тем она и удобна для обучения: всегда видно, насколько отжиг далёк от истины. На сам поиск оптимум не влияет.',
    ],
    keysHint:
      'Клавиши работают в любой раскладке и не срабатывают при вводе текста. В уроке PageDown и PageUp листают его страницы.',
    licences: 'Лицензии Anneal Lab, встроенных библиотек и шрифтов',
  },
);
