import { bilingual } from './language';

interface Place {
  row: number;
  column: number;
}

export const ganttText = bilingual(
  {
    title: 'Gantt chart',
    time: 'time',
    processor: 'processor',
    makespan: 'makespan',
    duration: 'duration',
    job: 'Job',
    weight: 'weight',
    dragHint: 'Drag a job, or type in the matrix, to try by hand',
    denseHint: 'Ctrl+wheel zooms, a drag pans, Shift+drag moves a job',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    keyboardHelp: 'Arrows choose a job. Enter lifts it, arrows carry it, Enter drops it, Escape cancels.',
    description: (n: number, m: number, makespan: string) =>
      `Gantt chart. Jobs: ${n}, processors: ${m}, makespan: ${makespan}.`,
    spoken: (
      facts: Place & { job: number; duration: number; start: number; completion: number; weight: number },
    ) =>
      `Job ${facts.job}, row ${facts.row}, place ${facts.column}: duration ${facts.duration}, start ${facts.start}, completion ${facts.completion}, weight ${facts.weight}.`,
    carrying: (job: number, to: Place, delta: string) =>
      `Job ${job} to row ${to.row}, place ${to.column}: ΔK2 = ${delta}.`,
  },
  {
    title: 'Диаграмма Ганта',
    time: 'время',
    processor: 'процессор',
    makespan: 'длина расписания',
    duration: 'длительность',
    job: 'Работа',
    weight: 'вес',
    dragHint: 'Работы можно перетаскивать, а матрицу — править',
    denseHint: 'Ctrl+колесо — масштаб, мышь — сдвиг, с Shift — перенос работы',
    zoomIn: 'Приблизить',
    zoomOut: 'Отдалить',
    keyboardHelp:
      'Стрелки выбирают работу. Enter — взять, стрелки — перенести, Enter — поставить, Escape — отмена.',
    description: (n, m, makespan) =>
      `Диаграмма Ганта. Работ: ${n}, процессоров: ${m}, длина расписания: ${makespan}.`,
    spoken: (facts) =>
      `Работа ${facts.job}, строка ${facts.row}, место ${facts.column}: длительность ${facts.duration}, старт ${facts.start}, завершение ${facts.completion}, вес ${facts.weight}.`,
    carrying: (job, to, delta) => `Работа ${job} в строку ${to.row}, на место ${to.column}: ΔK2 = ${delta}.`,
  },
);
