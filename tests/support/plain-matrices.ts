/** The rows (1 3) and (2 4 5), in the forms that both the matrix editor and the checker must read. */
export const PLAIN_MATRICES = [
  '1\t3\t\t\t\n2\t4\t5\t\t',
  '(1 3 0 0 0), (2 4 5 0 0)',
  'R = [[1, 3, 0],\n     [2, 4, 5]]',
  '{"k2": 20, "rows": [[1, 3], [2, 4, 5]]}',
  'Best schedule\nCPU 0: 1 3 (load 7)\nCPU 1: 2 -> 4 -> 5\nK2 = 20',
  'Вариант 12\n1 3 0\n2 4 5\nK2: 20',
  '1,0;3,0;0\n2,0;4,0;5,0',
  '1 | 1 3 0 0 0\n2 | 2 4 5 0 0',
  '1: 1 3 | 7\n2: 2 4 5 | 5',
  'P1: J1(3) J3(4)\nP2: J2(2) J4(1) J5(2)',
  'R = [1 3 0 0 0; 2 4 5 0 0]',
  '{0: [1, 3], 1: [2, 4, 5]}',
  '3 5\n1 3\n2 4 5\n0\n20',
];
