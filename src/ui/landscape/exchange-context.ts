import { createContext } from 'react';

/** Whether the landscape has its switch for the exchange move. A lesson about fixed moves turns it off. */
export const OffersExchange = createContext(true);
