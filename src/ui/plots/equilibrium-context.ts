import { createContext } from 'react';

/** Whether the value plot draws the exact equilibrium. A lesson that has not come to it turns it off. */
export const ShowsEquilibrium = createContext(true);
