import { createStore } from 'zustand/vanilla';

/** "printing" opens the report and sends it to the printer once it is drawn. */
export const reporting = createStore((): 'closed' | 'open' | 'printing' => 'closed');
