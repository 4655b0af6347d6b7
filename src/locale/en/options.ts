export const optionMessages = {}
