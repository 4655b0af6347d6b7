/** Has the name of one of the kit's stores, and must win over it. */
export const useOrderStore = () => ({ title: 'Our orders' })
