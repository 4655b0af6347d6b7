/** The input for the time of day beside a date. */
export const dayInputMessages = {
  filterTimeOfDay: '{label}: time, if not the whole day',
}
