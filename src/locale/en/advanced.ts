export const advancedMessages = {}
