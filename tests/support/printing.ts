/** Prints schedules as students' programs might, in styles composed at random. */

export function seededDraws(seed) {
  let state = seed;
  const unit = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(unit() * (high - low + 1));
  return {
    int,
    chance: (share) => unit() < share,
    pick: (choices) => choices[int(0, choices.length - 1)],
    shuffle: (items) =>
      items
        .map((item) => [unit(), item])
        .sort((a, b) => a[0] - b[0])
        .map(([, item]) => item),
  };
}

export function randomRows(draw, n, m) {
  const rows = Array.from({ length: m }, () => []);
  for (const job of draw.shuffle(Array.from({ length: n }, (_, k) => k + 1))) draw.pick(rows).push(job);
  return rows;
}

/** Drops a job, repeats one, or puts one in another's place. */
export function spoil(draw, rows, n) {
  const spoilt = rows.map((row) => [...row]);
  const row = draw.pick(spoilt.filter((jobs) => jobs.length > 0));
  const at = draw.int(0, row.length - 1);
  const other = ((row[at] + draw.int(0, n - 2)) % n) + 1;
  draw.pick([() => row.splice(at, 1), () => row.splice(at, 0, other), () => row.splice(at, 1, other)])();
  return spoilt;
}

const NAMED = [
  ({ j }) => `${j}`,
  ({ j }) => `${j}`,
  ({ j }) => `${j}`,
  ({ j }) => `J${j}`,
  ({ j }) => `задача ${j}`,
  ({ j, p }) => `${j}(${p})`,
  ({ j, p }) => `${j}:${p}`,
  ({ j, p }) => `(${p}, ${j})`,
  ({ j, p }) => `Job{id=${j}, dur=${p}.0}`,
  ({ j, p }) => `работа №${j} (время ${p})`,
  ({ j, s, c }) => `T${j}[${s}-${c}]`,
  ({ j, s }) => `${j}@${s}`,
  ({ j, p, s, c }) => `<${j} ${s} ${p} ${c}>`,
];
const NAMELESS = [
  ({ p }) => `${p}`,
  ({ p }) => p.toFixed(2),
  ({ s, p }) => `(at ${s} for ${p})`,
  ({ s, c }) => `[${s}..${c}]`,
];
const LABELS = [
  (k) => `P${k}: `,
  (k) => `Processor ${k} -> `,
  (k) => `Процессор №${k}: `,
  (k) => `${k}: `,
  (k) => `${k}) `,
  (k) => `[${k}] `,
  (k) => `cpu[${k}] = `,
  (k) => `\u001b[1;32mLane ${k}\u001b[0m | `,
  (k) => `[12:30:0${k % 10}] INFO worker-${k} has `,
];
const RECORDS = [
  ({ j, k, s }) => `job ${j} on cpu ${k} starts at ${s}`,
  ({ j, k, s, c }) => `| ${j} | ${k} | ${s} | ${c} |`,
  ({ j, k, p, c }) => `Работа ${j}: процессор ${k}, длительность ${p}, конец ${c}`,
];
const ASSIGNED = [({ j, k }) => `${j} -> ${k}`, ({ j, k, p }) => `Task ${j} (${p}) is given to machine ${k}`];

/** Returns the printer of one style, and what that style keeps of a schedule. */
export function randomStyle(draw, { m, durations, ids }) {
  const layout = draw.pick([
    'rows',
    'rows',
    'rows',
    'bare',
    'table',
    'blocks',
    'dump',
    'map',
    'json',
    'records',
    'assigned',
  ]);
  const isByJob = layout === 'records' || layout === 'assigned';
  const nameless = !isByJob && layout !== 'json' && draw.chance(0.2);
  const [firstJob, firstRow] = [draw.int(0, 1), draw.int(0, 1)];
  const numberOf = (job) => ids?.[job - 1] ?? job - 1 + firstJob;
  const item = draw.pick(nameless ? NAMELESS : NAMED);
  const label = draw.pick(LABELS);
  const between = draw.pick([' ', ', ', ' -> ', '; ', '  ']);
  const [open, close] = draw.pick([
    ['', ''],
    ['', ''],
    ['[', ']'],
    ['{ ', ' }'],
  ]);
  const tail = draw.pick([
    () => '',
    () => '',
    (load) => ` (load ${load})`,
    (load) => ` | ${load}`,
    (load) => ` итого: ${load}`,
  ]);
  const record = draw.pick(layout === 'records' ? RECORDS : ASSIGNED);
  const print = (rows) => {
    const timed = rows.map((row, index) => {
      let c = 0;
      return row.map((job) => {
        const p = durations[job - 1];
        c += p;
        return { job, j: numberOf(job), k: index + firstRow, p, s: c - p, c };
      });
    });
    const list = (row) => row.map(item).join(between);
    const load = (row) => row.at(-1)?.c ?? 0;
    const each = (line) => timed.map((row, index) => line(row, index + firstRow));
    const byJob = () =>
      timed
        .flat()
        .sort((a, b) => a.job - b.job)
        .map(record)
        .join('\n');
    return {
      rows: () => each((row, k) => `${label(k)}${open}${list(row)}${close}${tail(load(row))}`).join('\n'),
      bare: () => each((row) => `${open}${list(row)}${close}`).join('\n'),
      table: () =>
        ['| CPU | Jobs | Load |', ...each((row, k) => `| ${k} | ${list(row)} | ${load(row)} |`)].join(
          '\n+-----+------+\n',
        ),
      blocks: () =>
        each((row, k) =>
          [
            `Machine ${k}`,
            ...row.map((job) => `  ${item(job)}`),
            ...(open ? [`  busy for ${load(row)}`] : []),
          ].join('\n'),
        ).join('\n'),
      dump: () => `schedule = [${each((row) => `[${row.map(item).join(', ')}]`).join(', ')}]`,
      map: () => `{${each((row, k) => `${k}: [${row.map(item).join(', ')}]`).join(',\n ')}}`,
      json: () =>
        JSON.stringify(
          {
            m,
            plan: each((row, k) => ({
              cpu: k,
              jobs: row.map(({ j, s }) => (open ? j : { id: j, start: s })),
            })),
          },
          null,
          firstRow * 2,
        ),
      records: byJob,
      assigned: byJob,
    }[layout]();
  };
  return { print, numberOf, nameless, ordered: layout !== 'assigned' };
}

/** Puts log lines, an earlier schedule and a stated cost around a result. */
export function surround(draw, { m, durations }, result, earlier, cost) {
  const maybe = (line) => (draw.chance(0.3) ? [line] : []);
  const steps = [1, 2, 3].map((k) => `iter ${k * 100}: T=${(9 / k).toFixed(2)} best=${900 - k}`);
  const stated = maybe(draw.pick([`K2 = ${cost}`, `Best cost: ${cost}`, `Значение критерия: ${cost}.0`]));
  const lines = [
    ...maybe(`Read ${durations.length} jobs for ${m} processors`),
    ...maybe(`Durations: ${durations.join(' ')}`),
    ...maybe(`Initial solution:\n${earlier}`),
    ...maybe(steps.join('\n')),
    draw.pick(['Result:', 'Лучшее расписание', '=== done ===']),
    result,
    ...stated,
    ...maybe('Elapsed: 12 ms'),
  ];
  return { text: lines.join(draw.pick(['\n', '\n', '\r\n', '\n\n'])), states: stated.length > 0 };
}
