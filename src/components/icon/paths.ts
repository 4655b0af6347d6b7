// The icons of a grid's first screen. The others are in tool-paths.ts, so that they load with their users.
export const filterIcon = 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3'
export const arrowUpIcon = 'M8 13V3M4 7l4-4 4 4'
export const arrowDownIcon = 'M8 3v10M4 9l4 4 4-4'
export const alertIcon = 'M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0zM8 5v3.5M8 11v.01'
