import { bilingual } from './language';

export const helpText = bilingual(
  {
    about:
      'N jobs go on M identical processors. Row m of the matrix R lists the jobs of processor m in order. Job i ends at C_i, and processor m has the load T_m. The aim is the least value of the chosen criterion:',
    references: (most: number) => [
      'K2 is not NP-hard: putting the shortest jobs first gives the exact optimum, so you always see how far annealing is from the truth.',
      `The others are NP-hard. Their optimum is found for up to ${most} jobs. Beyond that a lower bound is shown: reaching it proves a schedule optimal, and missing it proves nothing. Many moves leave their value as it is, so plain descent often does as well as annealing. Neither the optimum nor the bound ever guides the search.`,
    ],
    keysHint:
      'The keys work on any layout, and rest while you type. In a lesson, PageDown and PageUp turn its pages.',
    licences: 'Licences of Anneal Lab and of the code and fonts in it',
  },
  {
    about:
      'N работ распределяются по M одинаковым процессорам. В строке m матрицы R по порядку записаны работы процессора m. Работа i завершается в момент C_i, загрузка процессора m равна T_m. Цель — наименьшее значение выбранного критерия:',
    references: (most) => [
      'Задача с K2 не NP-трудна: правило «сначала короткие» даёт точный оптимум, и всегда видно, насколько отжиг далёк от истины.',
      `Остальные задачи NP-трудны. Их оптимум ищется при N ≤ ${most}, а дальше показана нижняя оценка: если она достигнута, расписание оптимально, а если нет, это ничего не доказывает. Многие ходы не меняют значения, поэтому простой спуск часто не уступает отжигу. Ни оптимум, ни оценка на поиск не влияют.`,
    ],
    keysHint:
      'Клавиши работают в любой раскладке и не срабатывают при вводе текста. В уроке PageDown и PageUp листают его страницы.',
    licences: 'Лицензии Anneal Lab, встроенных библиотек и шрифтов',
  },
);
