export const addressMessages = {
  addressDamaged: 'This link could not be read, so the default view is shown. {reason}',
}
