// The package's own entry is a UMD build that brings Vue's template compiler along. Its source has no types.
declare module 'vuedraggable/src/vuedraggable.js' {
  const draggable: import('vue').ComponentOptions
  export default draggable
}
