/** The props of a grid whose rows come from a server. */
export interface RemoteProps<Row> {
  remote?: { rows?: readonly Row[] }
}
