export const excelMessages = {}
