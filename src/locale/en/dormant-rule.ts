/** A rule in the advanced filter whose column is away. */
export const dormantRuleMessages = {
  advancedDormant: '{rule} (not applied until its column is back)',
}
