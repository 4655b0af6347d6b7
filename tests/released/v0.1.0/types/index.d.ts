import * as vue from 'vue';
import { VNodeChild, VNode, Ref, MaybeRefOrGetter, Plugin } from 'vue';
import { Q as QueryColumn, D as DataType, F as FilterGroup, a as FilterRule, S as SortDirection, K as Key, b as SortRule, c as Query, d as FilterOperator, e as FilterStrategy, f as SortStrategy, T as TreeFilterMode } from './shared.js';
export { C as ColumnFilters, g as CustomCondition, h as FilterContext, H as HierarchyOptions, J as Json, O as ODataForm, i as QueryLimits, j as QueryOptions, R as RowComparer, k as RowTest, l as RuleValue, m as SortContext, n as SqlForm, o as StrategyContext, p as TreeRowState } from './shared.js';
import { StateTree, Store, Pinia } from 'pinia';
import { D as DisplayDensity, W as WinnowOptions } from './shared2.js';
import { Change, DataSource } from './sources/index.js';
export { M as Messages } from './shared4.js';

type FamilyStore<State extends StateTree, Actions> = Omit<Store<string, State>, keyof State> & State & Actions;
type UseStore<S> = (id: string, pinia?: Pinia) => S;

type ColumnPin = 'start' | 'end' | false;
interface ColumnSetting {
    field: string;
    width?: number;
    pinned?: ColumnPin;
    hidden?: boolean;
}
interface ColumnsState {
    settings: ColumnSetting[];
}
interface ColumnsActions {
    set(settings: readonly ColumnSetting[]): void;
    update(field: string, change: Omit<ColumnSetting, 'field'>): void;
}
type ColumnsStore = FamilyStore<ColumnsState, ColumnsActions>;
declare const useColumnsStore: UseStore<ColumnsStore>;

interface ColumnDefinition<Row = unknown> extends QueryColumn<Row> {
    header?: string;
    width?: number | string;
    minWidth?: number;
    sortable?: boolean;
    filterable?: boolean;
    filteringIgnoreCase?: boolean;
    filteringIgnoreAccents?: boolean;
    resizable?: boolean;
    movable?: boolean;
    pinned?: boolean | ColumnPin;
    hidden?: boolean;
    editable?: boolean;
    validate?(value: unknown, row: Row): string | undefined;
    summaries?: Summary<Row>[];
}
type SummaryName = 'count' | 'sum' | 'average' | 'min' | 'max';
interface CustomSummary<Row = unknown> {
    name: string;
    label?: string;
    compute(values: unknown[], rows: Row[]): unknown;
}
type Summary<Row = unknown> = SummaryName | CustomSummary<Row>;
interface ResolvedColumn<Row = unknown> extends ColumnDefinition<Row> {
    header: string;
    dataType: DataType;
}
interface CellSlotProps<Row> {
    value: unknown;
    text: string;
    row: Row;
    index: number;
    column: ResolvedColumn<Row>;
}
interface HeaderSlotProps<Row> {
    column: ResolvedColumn<Row>;
    direction: SortDirection | undefined;
}
interface FilterCellSlotProps<Row> {
    column: ResolvedColumn<Row>;
    filter: FilterGroup;
    setFilter(filter: FilterGroup | FilterRule | null): void;
}
interface EditorSlotProps<Row> {
    value: unknown;
    row: Row;
    column: ResolvedColumn<Row>;
    error: string | undefined;
    setValue(value: unknown): void;
    commit(): void;
    cancel(): void;
}
type WnColumnProps<Row> = ColumnDefinition<Row>;
interface WnColumnSlots<Row> {
    cell?(props: CellSlotProps<Row>): VNodeChild;
    header?(props: HeaderSlotProps<Row>): VNodeChild;
    'filter-cell'?(props: FilterCellSlotProps<Row>): VNodeChild;
    editor?(props: EditorSlotProps<Row>): VNodeChild;
}

interface WnAdvancedFilterProps<Row> {
    modelValue?: FilterGroup | null;
    storeId?: string;
    columns?: readonly ColumnDefinition<NoInfer<Row>>[];
    data?: readonly Row[];
    autoApply?: boolean;
    locale?: string;
    timeZone?: string;
}
interface WnAdvancedFilterEmits {
    'update:modelValue': [tree: FilterGroup];
    apply: [tree: FilterGroup];
    cancel: [];
}

declare const __VLS_export$9: <Row extends object>(__VLS_props: NonNullable<Awaited<typeof __VLS_setup>>["props"], __VLS_ctx?: __VLS_PrettifyLocal$5<Pick<NonNullable<Awaited<typeof __VLS_setup>>, "attrs" | "emit" | "slots">>, __VLS_exposed?: NonNullable<Awaited<typeof __VLS_setup>>["expose"], __VLS_setup?: Promise<{
    props: vue.PublicProps & __VLS_PrettifyLocal$5<WnAdvancedFilterProps<Row> & {
        onApply?: ((tree: FilterGroup) => any) | undefined;
        onCancel?: (() => any) | undefined;
        "onUpdate:modelValue"?: ((tree: FilterGroup) => any) | undefined;
    }> & (typeof globalThis extends {
        __VLS_PROPS_FALLBACK: infer P;
    } ? P : {});
    expose: (exposed: {}) => void;
    attrs: any;
    slots: {};
    emit: ((evt: "apply", tree: FilterGroup) => void) & ((evt: "cancel") => void) & ((evt: "update:modelValue", tree: FilterGroup) => void);
}>) => vue.VNode & {
    __ctx?: __VLS_PrettifyLocal$5<NonNullable<Awaited<typeof __VLS_setup>>>;
};
declare const _default$9: typeof __VLS_export$9;

type __VLS_PrettifyLocal$5<T> = (T extends any ? {
    [K in keyof T]: T[K];
} : {
    [K in keyof T as K]: T[K];
}) & {};

type Cancellable<Detail> = Detail & {
    cancel: boolean;
};

type ChipVariant = 'primary' | 'success' | 'warning' | 'danger';
interface WnChipProps {
    id?: Key;
    disabled?: boolean;
    removable?: boolean;
    selectable?: boolean;
    selected?: boolean;
    draggable?: boolean;
    variant?: ChipVariant;
    color?: string;
    displayDensity?: DisplayDensity;
    minWidth?: number | string;
    maxWidth?: number | string;
    minHeight?: number | string;
    maxHeight?: number | string;
}
interface ChipEvent {
    id: Key;
    originalEvent: Event | null;
}
type ChipSelectedChangingEvent = Cancellable<ChipEvent & {
    selected: boolean;
}>;
interface WnChipEmits {
    click: [event: MouseEvent | KeyboardEvent];
    remove: [event: ChipEvent];
    selectedChanging: [event: ChipSelectedChangingEvent];
    'update:selected': [selected: boolean];
    moveStart: [event: ChipEvent];
    moveEnd: [event: ChipEvent];
}
interface WnChipSlots {
    default?: () => VNode[];
    prefix?: () => VNode[];
    suffix?: () => VNode[];
    'select-icon'?: () => VNode[];
    'remove-icon'?: () => VNode[];
    'prefix-connector'?: () => VNode[];
    'suffix-connector'?: () => VNode[];
}
interface WnChipMethods {
    focus(options?: FocusOptions): void;
    select(): void;
    deselect(): void;
}

type __VLS_Slots$1 = WnChipSlots;
declare const __VLS_base$1: vue.DefineComponent<WnChipProps, WnChipMethods, {}, {}, {}, vue.ComponentOptionsMixin, vue.ComponentOptionsMixin, {
    click: (event: KeyboardEvent | MouseEvent) => any;
    remove: (event: ChipEvent) => any;
    selectedChanging: (event: ChipSelectedChangingEvent) => any;
    "update:selected": (selected: boolean) => any;
    moveStart: (event: ChipEvent) => any;
    moveEnd: (event: ChipEvent) => any;
}, string, vue.PublicProps, Readonly<WnChipProps> & Readonly<{
    onClick?: ((event: KeyboardEvent | MouseEvent) => any) | undefined;
    onRemove?: ((event: ChipEvent) => any) | undefined;
    onSelectedChanging?: ((event: ChipSelectedChangingEvent) => any) | undefined;
    "onUpdate:selected"?: ((selected: boolean) => any) | undefined;
    onMoveStart?: ((event: ChipEvent) => any) | undefined;
    onMoveEnd?: ((event: ChipEvent) => any) | undefined;
}>, {
    selected: boolean;
}, {}, {}, {}, string, vue.ComponentProvideOptions, false, {}, any>;
declare const __VLS_export$8: __VLS_WithSlots$1<typeof __VLS_base$1, __VLS_Slots$1>;
declare const _default$8: typeof __VLS_export$8;

type __VLS_WithSlots$1<T, S> = T & {
    new (): {
        $slots: S;
    };
};

interface MatchingSelection {
    filter?: FilterGroup;
    except: Key[];
}
interface SelectionState {
    keys: Key[];
    matching: MatchingSelection | null;
}
interface SelectionActions {
    set(keys: readonly Key[]): void;
    setMatching(matching: MatchingSelection | null): void;
    select(keys: readonly Key[]): void;
    deselect(keys: readonly Key[]): void;
    clear(): void;
}
type SelectionStore = FamilyStore<SelectionState, SelectionActions>;
declare const useSelectionStore: UseStore<SelectionStore>;

interface ChipsSelectionChangeEvent {
    selection: Key[];
    previousSelection: Key[];
    originalEvent: Event | null;
}

type ItemKey<Item> = (keyof Item & string) | ((item: Item) => Key);

interface WnChipsAreaProps<Item> {
    modelValue?: readonly Item[];
    itemKey?: ItemKey<Item>;
    selection?: readonly Key[];
    selectionMode?: 'single' | 'multiple';
    orientation?: 'horizontal' | 'vertical';
    group?: string;
    width?: number | string;
    height?: number | string;
    displayDensity?: DisplayDensity;
    storeId?: string;
}
interface ChipsTransferEvent {
    id: Key;
    order: Key[];
    originalEvent: Event;
}
type ChipsReorderEvent = Cancellable<ChipsTransferEvent & {
    previousOrder: Key[];
}>;
interface WnChipsAreaEmits<Item> {
    'update:modelValue': [items: Item[]];
    'update:selection': [selection: Key[]];
    reorder: [event: ChipsReorderEvent];
    transfer: [event: ChipsTransferEvent];
    selectionChange: [event: ChipsSelectionChangeEvent];
}
interface WnChipsAreaSlots<Item> {
    default?: () => VNode[];
    item?: (scope: {
        item: Item;
        index: number;
    }) => VNode[];
    append?: () => VNode[];
}
interface WnChipsAreaMethods {
    focus(id?: Key): void;
}

declare const __VLS_export$7: <Item>(__VLS_props: NonNullable<Awaited<typeof __VLS_setup>>["props"], __VLS_ctx?: __VLS_PrettifyLocal$4<Pick<NonNullable<Awaited<typeof __VLS_setup>>, "attrs" | "emit" | "slots">>, __VLS_exposed?: NonNullable<Awaited<typeof __VLS_setup>>["expose"], __VLS_setup?: Promise<{
    props: vue.PublicProps & __VLS_PrettifyLocal$4<WnChipsAreaProps<Item> & {
        "onUpdate:modelValue"?: ((items: Item[]) => any) | undefined;
        "onUpdate:selection"?: ((selection: Key[]) => any) | undefined;
        onReorder?: ((event: ChipsReorderEvent) => any) | undefined;
        onTransfer?: ((event: ChipsTransferEvent) => any) | undefined;
        onSelectionChange?: ((event: ChipsSelectionChangeEvent) => any) | undefined;
    }> & (typeof globalThis extends {
        __VLS_PROPS_FALLBACK: infer P;
    } ? P : {});
    expose: (exposed: vue.ShallowUnwrapRef<WnChipsAreaMethods>) => void;
    attrs: any;
    slots: WnChipsAreaSlots<Item>;
    emit: ((evt: "update:modelValue", items: Item[]) => void) & ((evt: "update:selection", selection: Key[]) => void) & ((evt: "reorder", event: ChipsReorderEvent) => void) & ((evt: "transfer", event: ChipsTransferEvent) => void) & ((evt: "selectionChange", event: ChipsSelectionChangeEvent) => void);
}>) => vue.VNode & {
    __ctx?: __VLS_PrettifyLocal$4<NonNullable<Awaited<typeof __VLS_setup>>>;
};
declare const _default$7: typeof __VLS_export$7;

type __VLS_PrettifyLocal$4<T> = (T extends any ? {
    [K in keyof T]: T[K];
} : {
    [K in keyof T as K]: T[K];
}) & {};

declare const __VLS_export$6: <Row = Record<string, unknown>>(__VLS_props: NonNullable<Awaited<typeof __VLS_setup>>["props"], __VLS_ctx?: __VLS_PrettifyLocal$3<Pick<NonNullable<Awaited<typeof __VLS_setup>>, "attrs" | "emit" | "slots">>, __VLS_exposed?: NonNullable<Awaited<typeof __VLS_setup>>["expose"], __VLS_setup?: Promise<{
    props: vue.PublicProps & __VLS_PrettifyLocal$3<WnColumnProps<Row>> & (typeof globalThis extends {
        __VLS_PROPS_FALLBACK: infer P;
    } ? P : {});
    expose: (exposed: {}) => void;
    attrs: any;
    slots: WnColumnSlots<Row>;
    emit: {};
}>) => vue.VNode & {
    __ctx?: __VLS_PrettifyLocal$3<NonNullable<Awaited<typeof __VLS_setup>>>;
};
declare const _default$6: typeof __VLS_export$6;

type __VLS_PrettifyLocal$3<T> = (T extends any ? {
    [K in keyof T]: T[K];
} : {
    [K in keyof T as K]: T[K];
}) & {};

interface VirtualState {
    startIndex: number;
    chunkSize: number;
}
interface ChunkState extends VirtualState {
    loaded: [start: number, end: number][];
}
interface ChunkActions {
    setRange(range: VirtualState): void;
    setLoaded(ranges: [start: number, end: number][]): void;
}
type ChunkStore = FamilyStore<ChunkState, ChunkActions>;
declare const useChunkStore: UseStore<ChunkStore>;

type ScrollAlign = 'start' | 'center' | 'end' | 'nearest';

interface ScrollToItemOptions {
    align?: ScrollAlign;
    smooth?: boolean;
    offset?: number;
}

type FieldValues = Record<string, unknown>;
interface PendingChange {
    type: 'add' | 'update' | 'delete';
    key: Key;
    values: FieldValues;
    parent?: Key;
}
type EditStep = {
    key: Key;
    place: number;
    change?: PendingChange;
}[];
interface EditsState {
    changes: PendingChange[];
    undoSteps: EditStep[];
    redoSteps: EditStep[];
}
interface EditsActions {
    add(key: Key, values: FieldValues, parent?: Key): void;
    update(key: Key, values: FieldValues, saved?: FieldValues): void;
    remove(keys: readonly Key[]): void;
    undo(): void;
    redo(): void;
    settle(saved: readonly PendingChange[]): void;
    discard(): void;
}
type EditsStore = FamilyStore<EditsState, EditsActions>;
declare const useEditsStore: UseStore<EditsStore>;

interface SelectionMethods {
    selectRows(keys: readonly Key[]): void;
    deselectRows(keys: readonly Key[]): void;
    selectAll(): Promise<void>;
    clearSelection(): void;
}

type RowPin = 'top' | 'bottom' | false;
interface PinnedRows {
    top: Key[];
    bottom: Key[];
}
interface PinnedRowsActions {
    set(pinned: Partial<PinnedRows>): void;
    pin(key: Key, side: RowPin): void;
}
type PinnedRowsStore = FamilyStore<PinnedRows, PinnedRowsActions>;
declare const usePinnedRowsStore: UseStore<PinnedRowsStore>;

interface EditMethods<Row> {
    addRow(row?: Partial<Row>): Key;
    updateRow(key: Key, values: Partial<Row>): void;
    deleteRows(keys: readonly Key[]): void;
    pendingChanges(): Change<Row>[];
    commit(): Promise<void>;
    discard(): void;
    undo(): void;
    redo(): void;
}

interface PinMethods {
    pinRow(key: Key, side?: RowPin): void;
}

interface EditorMethods {
    startEdit(key: Key, field: string): Promise<void>;
    endEdit(keep?: boolean): boolean;
}

interface CsvOptions {
    fileName?: string;
    separator?: string;
    bom?: boolean;
    formatted?: boolean;
    signal?: AbortSignal;
    onProgress?(written: number, total: number | undefined): void;
}
interface ExportMethods {
    exportCsv(options?: CsvOptions): Promise<Blob>;
}

interface FilteringEvent {
    field: string | undefined;
    filterTree: FilterGroup;
    advancedFilterTree: FilterGroup;
    search: string;
}
interface FilteringDoneEvent {
    filter: FilterGroup | undefined;
    total: number | undefined;
}
interface CellClickEvent<Row> {
    row: Row;
    field: string;
    originalEvent: MouseEvent;
}
interface RowSelectionEvent {
    oldSelection: Key[];
    newSelection: Key[];
    added: Key[];
    removed: Key[];
    oldMatching: MatchingSelection | null;
    newMatching: MatchingSelection | null;
    originalEvent: Event | null;
}
interface RowEditEvent<Row> {
    key: Key;
    row: Row;
    values: Record<string, unknown>;
}
interface WnGridEmits<Row> {
    'update:filterTree': [tree: FilterGroup];
    'update:advancedFilterTree': [tree: FilterGroup];
    'update:search': [text: string];
    'update:sorting': [rules: SortRule[]];
    'update:page': [page: number];
    'update:perPage': [perPage: number];
    'update:selection': [keys: Key[]];
    'update:selectedMatching': [matching: MatchingSelection | null];
    'update:pinnedRows': [pinned: PinnedRows];
    'update:data': [rows: Row[]];
    rowSelectionChanging: [event: Cancellable<RowSelectionEvent>];
    rowEdit: [event: Cancellable<RowEditEvent<Row>>];
    committed: [changes: Change<Row>[]];
    filtering: [event: Cancellable<FilteringEvent>];
    filteringDone: [event: FilteringDoneEvent];
    queryChange: [query: Query];
    dataPreLoad: [state: VirtualState];
    cellClick: [event: CellClickEvent<Row>];
    error: [error: Error];
}

interface FilterMethods {
    filter(field: string, value: unknown, condition?: string, ignoreCase?: boolean): void;
    filterGlobal(value: unknown, condition?: string, ignoreCase?: boolean): void;
    clearFilter(field?: string): void;
}

interface IndexRange {
    start: number;
    end: number;
}

interface PagingState {
    page: number;
    perPage: number;
}
interface PagingActions {
    setPage(page: number): void;
    setPerPage(perPage: number): void;
}
type PagingStore = FamilyStore<PagingState, PagingActions>;
declare const usePagingStore: UseStore<PagingStore>;

interface SortMethods {
    sort(by: string | SortRule | readonly SortRule[], direction?: SortDirection): void;
    clearSort(field?: string): void;
}

type RemoteMode = 'virtual' | 'infinite' | 'paging';
type RemoteQuery = Pick<Query, 'filter' | 'sorting' | 'parent'>;
interface RemoteOptions {
    debounce?: number;
    chunkSize?: number;
    cacheSize?: number;
    batchSize?: number;
    prefetch?: boolean;
    distinctLimit?: number;
    ssr?: boolean;
    immediate?: boolean;
    query?: RemoteQuery;
}
interface RemotePagingOptions extends RemoteOptions {
    page?: number;
    perPage?: number;
}
type RemoteSettings = Required<Omit<RemoteOptions, 'ssr' | 'query' | 'immediate'>> & Pick<RemoteOptions, 'ssr'>;
interface RemoteStatus {
    readonly loading: boolean;
    readonly error: Error | undefined;
    readonly total: number | undefined;
    retry(): void;
    refresh(): Promise<void>;
}
interface RemoteView<Row> extends RemoteStatus {
    readonly rows: readonly Row[];
    readonly count: number;
    rowAt(index: number): Row | undefined;
    readonly stale: boolean;
    readonly hasMore: boolean;
    readonly loaded: [start: number, end: number][];
}
interface Remote<Row> extends RemoteView<Row> {
    readonly mode: RemoteMode;
    readonly source: DataSource<Row>;
    readonly options: Readonly<RemoteSettings>;
    query: RemoteQuery;
    range: IndexRange;
    readonly connect: unknown;
}
interface RemoteInfinite<Row> extends Remote<Row> {
    loadMore(): Promise<void>;
}
interface RemotePaging<Row> extends Remote<Row> {
    page: number;
    perPage: number;
}

interface RemoteProps<Row> {
    remote?: Remote<Row>;
    totalItemCount?: number;
    dataOffset?: number;
    pagingMode?: 'local' | 'remote';
    totalRecords?: number;
    isLoading?: boolean;
}

interface WnGridProps<Row> extends RemoteProps<Row> {
    data?: readonly Row[];
    primaryKey?: string;
    columns?: readonly ColumnDefinition<NoInfer<Row>>[];
    columnDefaults?: Omit<ColumnDefinition<NoInfer<Row>>, 'field'>;
    storeId?: string;
    locale?: string;
    timeZone?: string;
    height?: number | string;
    rowHeight?: number;
    displayDensity?: DisplayDensity;
    allowFiltering?: boolean;
    filterMode?: 'quickFilter' | 'excelStyleFilter';
    allowAdvancedFiltering?: boolean;
    allowSearch?: boolean;
    uniqueColumnValuesStrategy?: (column: ResolvedColumn<NoInfer<Row>>, filter: FilterGroup | undefined, signal: AbortSignal) => Promise<readonly unknown[]>;
    filteringLogic?: FilterOperator;
    filteringIgnoreAccents?: boolean;
    filterStrategy?: FilterStrategy<NoInfer<Row>>;
    sortStrategy?: SortStrategy<NoInfer<Row>>;
    rowSelection?: 'none' | 'single' | 'multiple';
    selectAllMatching?: boolean;
    rowEditable?: boolean;
    batchEditing?: boolean;
    allowAdding?: boolean;
    newRow?: () => Partial<NoInfer<Row>>;
    allowDeleting?: boolean;
    save?: (changes: Change<NoInfer<Row>>[]) => unknown;
    allowColumnChooser?: boolean;
    allowExport?: boolean | string;
    summaryValues?: Record<string, Record<string, unknown>>;
    filterTree?: FilterGroup | null;
    advancedFilterTree?: FilterGroup | null;
    search?: string;
    sorting?: SortRule[];
    page?: number;
    perPage?: number;
    selection?: Key[];
    selectedMatching?: MatchingSelection | null;
    pinnedRows?: Partial<PinnedRows>;
}
type WnGridSlots<Row> = {
    default?(): VNodeChild;
    empty?(): VNodeChild;
    'no-match'?(props: {
        clear(): void;
    }): VNodeChild;
    toolbar?(): VNodeChild;
    footer?(): VNodeChild;
    'values-loading'?(props: {
        column: ResolvedColumn<Row>;
    }): VNodeChild;
} & {
    [name: `cell-${string}`]: ((props: CellSlotProps<Row>) => VNodeChild) | undefined;
    [name: `header-${string}`]: ((props: HeaderSlotProps<Row>) => VNodeChild) | undefined;
    [name: `filter-cell-${string}`]: ((props: FilterCellSlotProps<Row>) => VNodeChild) | undefined;
    [name: `editor-${string}`]: ((props: EditorSlotProps<Row>) => VNodeChild) | undefined;
};

interface GridState {
    version: 1;
    filterTree: FilterGroup;
    advancedFilterTree: FilterGroup;
    search: string;
    sorting: SortRule[];
    page: number;
    perPage: number;
    columnOrder: string[];
    columns: ColumnSetting[];
    pinnedRows: PinnedRows;
    selection: Key[];
    selectedMatching: MatchingSelection | null;
}
interface StateMethods<State = GridState> {
    getState(): State;
    setState(state: Partial<State>): void;
}

interface ColumnMethods {
    moveColumn(field: string, index: number): void;
    resizeColumn(field: string, width: number): void;
    pinColumn(field: string, pinned?: ColumnPin): void;
    hideColumn(field: string, hidden?: boolean): void;
}

interface WnGridMethods<Row = object, State = GridState> extends FilterMethods, SortMethods, ColumnMethods, PinMethods, SelectionMethods, EditMethods<Row>, EditorMethods, ExportMethods, StateMethods<State> {
    scrollTo(index: number, options?: ScrollToItemOptions): void;
    refresh(): void;
    readonly virtualizationState: VirtualState;
}

declare const __VLS_export$5: <Row extends object>(__VLS_props: NonNullable<Awaited<typeof __VLS_setup>>["props"], __VLS_ctx?: __VLS_PrettifyLocal$2<Pick<NonNullable<Awaited<typeof __VLS_setup>>, "attrs" | "emit" | "slots">>, __VLS_exposed?: NonNullable<Awaited<typeof __VLS_setup>>["expose"], __VLS_setup?: Promise<{
    props: vue.PublicProps & __VLS_PrettifyLocal$2<WnGridProps<Row> & {
        onError?: ((error: Error) => any) | undefined;
        "onUpdate:selection"?: ((keys: Key[]) => any) | undefined;
        "onUpdate:filterTree"?: ((tree: FilterGroup) => any) | undefined;
        "onUpdate:advancedFilterTree"?: ((tree: FilterGroup) => any) | undefined;
        "onUpdate:search"?: ((text: string) => any) | undefined;
        "onUpdate:sorting"?: ((rules: SortRule[]) => any) | undefined;
        "onUpdate:page"?: ((page: number) => any) | undefined;
        "onUpdate:perPage"?: ((perPage: number) => any) | undefined;
        "onUpdate:selectedMatching"?: ((matching: MatchingSelection | null) => any) | undefined;
        "onUpdate:pinnedRows"?: ((pinned: PinnedRows) => any) | undefined;
        "onUpdate:data"?: ((rows: Row[]) => any) | undefined;
        onRowSelectionChanging?: ((event: Cancellable<RowSelectionEvent>) => any) | undefined;
        onRowEdit?: ((event: Cancellable<RowEditEvent<Row>>) => any) | undefined;
        onCommitted?: ((changes: Change<Row>[]) => any) | undefined;
        onFiltering?: ((event: Cancellable<FilteringEvent>) => any) | undefined;
        onFilteringDone?: ((event: FilteringDoneEvent) => any) | undefined;
        onQueryChange?: ((query: Query) => any) | undefined;
        onDataPreLoad?: ((state: VirtualState) => any) | undefined;
        onCellClick?: ((event: CellClickEvent<Row>) => any) | undefined;
    }> & (typeof globalThis extends {
        __VLS_PROPS_FALLBACK: infer P;
    } ? P : {});
    expose: (exposed: vue.ShallowUnwrapRef<WnGridMethods<Row, GridState>>) => void;
    attrs: any;
    slots: WnGridSlots<Row>;
    emit: ((evt: "error", error: Error) => void) & ((evt: "update:selection", keys: Key[]) => void) & ((evt: "update:filterTree", tree: FilterGroup) => void) & ((evt: "update:advancedFilterTree", tree: FilterGroup) => void) & ((evt: "update:search", text: string) => void) & ((evt: "update:sorting", rules: SortRule[]) => void) & ((evt: "update:page", page: number) => void) & ((evt: "update:perPage", perPage: number) => void) & ((evt: "update:selectedMatching", matching: MatchingSelection | null) => void) & ((evt: "update:pinnedRows", pinned: PinnedRows) => void) & ((evt: "update:data", rows: Row[]) => void) & ((evt: "rowSelectionChanging", event: Cancellable<RowSelectionEvent>) => void) & ((evt: "rowEdit", event: Cancellable<RowEditEvent<Row>>) => void) & ((evt: "committed", changes: Change<Row>[]) => void) & ((evt: "filtering", event: Cancellable<FilteringEvent>) => void) & ((evt: "filteringDone", event: FilteringDoneEvent) => void) & ((evt: "queryChange", query: Query) => void) & ((evt: "dataPreLoad", state: VirtualState) => void) & ((evt: "cellClick", event: CellClickEvent<Row>) => void);
}>) => vue.VNode & {
    __ctx?: __VLS_PrettifyLocal$2<NonNullable<Awaited<typeof __VLS_setup>>>;
};
declare const _default$5: typeof __VLS_export$5;

type __VLS_PrettifyLocal$2<T> = (T extends any ? {
    [K in keyof T]: T[K];
} : {
    [K in keyof T as K]: T[K];
}) & {};

interface WnPaginatorProps {
    page?: number;
    perPage?: number;
    totalRecords?: number;
    hasNextPage?: boolean;
    selectOptions?: readonly number[];
    locale?: string;
    storeId?: string;
}
interface PagingEvent {
    current: number;
    next: number;
}
interface PagingDoneEvent {
    previous: number;
    current: number;
}
interface WnPaginatorEmits {
    'update:page': [page: number];
    'update:perPage': [perPage: number];
    paging: [event: Cancellable<PagingEvent>];
    pagingDone: [event: PagingDoneEvent];
}
interface WnPaginatorMethods {
    paginate(page: number): void;
    nextPage(): void;
    previousPage(): void;
}
interface PaginatorState extends WnPaginatorMethods {
    page: number;
    perPage: number;
    totalRecords: number | undefined;
    totalPages: number | undefined;
    isFirstPage: boolean;
    isLastPage: boolean;
    rangeText: string;
    selectOptions: number[];
    setPerPage(perPage: number): void;
}
interface WnPaginatorSlots {
    default?(state: PaginatorState): VNodeChild;
}

declare const __VLS_export$4: vue.DefineComponent<{}, {}, {}, {}, {}, vue.ComponentOptionsMixin, vue.ComponentOptionsMixin, {}, string, vue.PublicProps, Readonly<{}> & Readonly<{}>, {}, {}, {}, {}, string, vue.ComponentProvideOptions, true, {}, any>;
declare const _default$4: typeof __VLS_export$4;

declare const __VLS_export$3: vue.DefineComponent<{}, {}, {}, {}, {}, vue.ComponentOptionsMixin, vue.ComponentOptionsMixin, {}, string, vue.PublicProps, Readonly<{}> & Readonly<{}>, {}, {}, {}, {}, string, vue.ComponentProvideOptions, true, {}, any>;
declare const _default$3: typeof __VLS_export$3;

type __VLS_Slots = WnPaginatorSlots;
declare const __VLS_base: vue.DefineComponent<WnPaginatorProps, WnPaginatorMethods, {}, {}, {}, vue.ComponentOptionsMixin, vue.ComponentOptionsMixin, {
    "update:page": (page: number) => any;
    "update:perPage": (perPage: number) => any;
    paging: (event: Cancellable<PagingEvent>) => any;
    pagingDone: (event: PagingDoneEvent) => any;
}, string, vue.PublicProps, Readonly<WnPaginatorProps> & Readonly<{
    "onUpdate:page"?: ((page: number) => any) | undefined;
    "onUpdate:perPage"?: ((perPage: number) => any) | undefined;
    onPaging?: ((event: Cancellable<PagingEvent>) => any) | undefined;
    onPagingDone?: ((event: PagingDoneEvent) => any) | undefined;
}>, {
    hasNextPage: boolean;
    selectOptions: readonly number[];
}, {}, {}, {}, string, vue.ComponentProvideOptions, false, {}, any>;
declare const __VLS_export$2: __VLS_WithSlots<typeof __VLS_base, __VLS_Slots>;
declare const _default$2: typeof __VLS_export$2;

type __VLS_WithSlots<T, S> = T & {
    new (): {
        $slots: S;
    };
};

interface ExpansionState {
    expanded: Key[];
    collapsed: Key[];
    allExpanded: boolean | null;
}
interface ExpansionActions {
    set(keys: readonly Key[]): void;
    expand(keys: readonly Key[]): void;
    collapse(keys: readonly Key[]): void;
    expandAll(): void;
    collapseAll(): void;
}
type ExpansionStore = FamilyStore<ExpansionState, ExpansionActions>;
declare const useExpansionStore: UseStore<ExpansionStore>;

interface WnTreeGridProps<Row> extends Omit<WnGridProps<Row>, 'totalItemCount' | 'dataOffset' | 'pagingMode' | 'totalRecords'> {
    childDataKey?: string;
    foreignKey?: string;
    hasChildrenKey?: string;
    expansionDepth?: number;
    expanded?: Key[];
    treeFilterMode?: TreeFilterMode;
    pageBy?: 'roots' | 'rows';
    cascadeSelection?: boolean;
}
interface RowToggleEvent<Row> {
    key: Key;
    row: Row;
    expanded: boolean;
    originalEvent: Event | null;
}
interface WnTreeGridEmits<Row> extends WnGridEmits<Row> {
    'update:expanded': [keys: Key[]];
    rowToggle: [event: Cancellable<RowToggleEvent<Row>>];
}
type WnTreeGridSlots<Row> = WnGridSlots<Row>;
interface TreeGridState extends GridState, ExpansionState {
}
interface ExpansionMethods {
    expandRow(key: Key): void;
    collapseRow(key: Key): void;
    toggleRow(key: Key): void;
    isExpanded(key: Key): boolean;
    expandTo(key: Key): void;
    expandAll(): void;
    collapseAll(): void;
}
interface WnTreeGridMethods<Row = object> extends WnGridMethods<Row, TreeGridState>, ExpansionMethods {
    addRow(row?: Partial<Row>, parent?: Key): Key;
}

declare const __VLS_export$1: <Row extends object>(__VLS_props: NonNullable<Awaited<typeof __VLS_setup>>["props"], __VLS_ctx?: __VLS_PrettifyLocal$1<Pick<NonNullable<Awaited<typeof __VLS_setup>>, "attrs" | "emit" | "slots">>, __VLS_exposed?: NonNullable<Awaited<typeof __VLS_setup>>["expose"], __VLS_setup?: Promise<{
    props: vue.PublicProps & __VLS_PrettifyLocal$1<WnTreeGridProps<Row> & {
        onError?: ((error: Error) => any) | undefined;
        "onUpdate:selection"?: ((keys: Key[]) => any) | undefined;
        "onUpdate:filterTree"?: ((tree: FilterGroup) => any) | undefined;
        "onUpdate:advancedFilterTree"?: ((tree: FilterGroup) => any) | undefined;
        "onUpdate:search"?: ((text: string) => any) | undefined;
        "onUpdate:sorting"?: ((rules: SortRule[]) => any) | undefined;
        "onUpdate:page"?: ((page: number) => any) | undefined;
        "onUpdate:perPage"?: ((perPage: number) => any) | undefined;
        "onUpdate:selectedMatching"?: ((matching: MatchingSelection | null) => any) | undefined;
        "onUpdate:pinnedRows"?: ((pinned: PinnedRows) => any) | undefined;
        "onUpdate:data"?: ((rows: Row[]) => any) | undefined;
        onRowSelectionChanging?: ((event: Cancellable<RowSelectionEvent>) => any) | undefined;
        onRowEdit?: ((event: Cancellable<RowEditEvent<Row>>) => any) | undefined;
        onCommitted?: ((changes: Change<Row>[]) => any) | undefined;
        onFiltering?: ((event: Cancellable<FilteringEvent>) => any) | undefined;
        onFilteringDone?: ((event: FilteringDoneEvent) => any) | undefined;
        onQueryChange?: ((query: Query) => any) | undefined;
        onDataPreLoad?: ((state: VirtualState) => any) | undefined;
        onCellClick?: ((event: CellClickEvent<Row>) => any) | undefined;
        "onUpdate:expanded"?: ((keys: Key[]) => any) | undefined;
        onRowToggle?: ((event: Cancellable<RowToggleEvent<Row>>) => any) | undefined;
    }> & (typeof globalThis extends {
        __VLS_PROPS_FALLBACK: infer P;
    } ? P : {});
    expose: (exposed: vue.ShallowUnwrapRef<WnTreeGridMethods<Row>>) => void;
    attrs: any;
    slots: WnTreeGridSlots<Row>;
    emit: ((evt: "error", error: Error) => void) & ((evt: "update:selection", keys: Key[]) => void) & ((evt: "update:filterTree", tree: FilterGroup) => void) & ((evt: "update:advancedFilterTree", tree: FilterGroup) => void) & ((evt: "update:search", text: string) => void) & ((evt: "update:sorting", rules: SortRule[]) => void) & ((evt: "update:page", page: number) => void) & ((evt: "update:perPage", perPage: number) => void) & ((evt: "update:selectedMatching", matching: MatchingSelection | null) => void) & ((evt: "update:pinnedRows", pinned: PinnedRows) => void) & ((evt: "update:data", rows: Row[]) => void) & ((evt: "rowSelectionChanging", event: Cancellable<RowSelectionEvent>) => void) & ((evt: "rowEdit", event: Cancellable<RowEditEvent<Row>>) => void) & ((evt: "committed", changes: Change<Row>[]) => void) & ((evt: "filtering", event: Cancellable<FilteringEvent>) => void) & ((evt: "filteringDone", event: FilteringDoneEvent) => void) & ((evt: "queryChange", query: Query) => void) & ((evt: "dataPreLoad", state: VirtualState) => void) & ((evt: "cellClick", event: CellClickEvent<Row>) => void) & ((evt: "update:expanded", keys: Key[]) => void) & ((evt: "rowToggle", event: Cancellable<RowToggleEvent<Row>>) => void);
}>) => vue.VNode & {
    __ctx?: __VLS_PrettifyLocal$1<NonNullable<Awaited<typeof __VLS_setup>>>;
};
declare const _default$1: typeof __VLS_export$1;

type __VLS_PrettifyLocal$1<T> = (T extends any ? {
    [K in keyof T]: T[K];
} : {
    [K in keyof T as K]: T[K];
}) & {};

interface WnVirtualForProps<Item> {
    items?: readonly (Item | undefined)[];
    remote?: Remote<Item>;
    itemKey?: (keyof Item & string) | ((item: Item, index: number) => Key);
    itemSize?: number | ((item: Item, index: number) => number) | {
        estimate: number;
    };
    containerSize?: number | string;
    orientation?: 'vertical' | 'horizontal';
    scrollContainer?: HTMLElement | 'window' | 'parent' | null;
    totalItemCount?: number;
    itemsOffset?: number;
    overscan?: number;
    keepMounted?: readonly number[];
    role?: string;
    itemRole?: string;
    itemAttrs?: (item: Item, index: number) => Record<string, unknown>;
    storeId?: string;
}
interface WnVirtualForEmits {
    chunkPreload: [state: VirtualState];
    chunkLoad: [state: VirtualState];
}
interface VirtualItemPlace {
    index: number;
    count: number;
    even: boolean;
    odd: boolean;
    first: boolean;
    last: boolean;
}
interface VirtualItemContext<Item> extends VirtualItemPlace {
    item: Item;
}
interface WnVirtualForSlots<Item> {
    default?(context: VirtualItemContext<Item>): unknown;
    placeholder?(place: VirtualItemPlace): unknown;
    header?(): unknown;
    error?(failure: {
        error: Error;
        retry(): void;
    }): unknown;
}
interface WnVirtualForMethods {
    readonly state: VirtualState;
    readonly firstVisible: number;
    readonly lastVisible: number;
    scrollTo(index: number, options?: ScrollToItemOptions): void;
    scrollNext(): void;
    scrollPrev(): void;
    scrollNextPage(): void;
    scrollPrevPage(): void;
}

declare const __VLS_export: <Item>(__VLS_props: NonNullable<Awaited<typeof __VLS_setup>>["props"], __VLS_ctx?: __VLS_PrettifyLocal<Pick<NonNullable<Awaited<typeof __VLS_setup>>, "attrs" | "emit" | "slots">>, __VLS_exposed?: NonNullable<Awaited<typeof __VLS_setup>>["expose"], __VLS_setup?: Promise<{
    props: vue.PublicProps & __VLS_PrettifyLocal<WnVirtualForProps<Item> & {
        onChunkPreload?: ((state: VirtualState) => any) | undefined;
        onChunkLoad?: ((state: VirtualState) => any) | undefined;
    }> & (typeof globalThis extends {
        __VLS_PROPS_FALLBACK: infer P;
    } ? P : {});
    expose: (exposed: vue.ShallowUnwrapRef<{
        state: vue.ComputedRef<VirtualState>;
        firstVisible: Readonly<Ref<number, number>>;
        lastVisible: Readonly<Ref<number, number>>;
        scrollTo: (index: number, options?: ScrollToItemOptions) => void;
        scrollNext: () => void;
        scrollPrev: () => void;
        scrollNextPage: () => void;
        scrollPrevPage: () => void;
    }>) => void;
    attrs: any;
    slots: WnVirtualForSlots<Item>;
    emit: ((evt: "chunkPreload", state: VirtualState) => void) & ((evt: "chunkLoad", state: VirtualState) => void);
}>) => vue.VNode & {
    __ctx?: __VLS_PrettifyLocal<NonNullable<Awaited<typeof __VLS_setup>>>;
};
declare const _default: typeof __VLS_export;

type __VLS_PrettifyLocal<T> = (T extends any ? {
    [K in keyof T]: T[K];
} : {
    [K in keyof T as K]: T[K];
}) & {};

type SourceInput<Row> = MaybeRefOrGetter<DataSource<Row>>;

declare function useRemoteVirtual<Row>(source: SourceInput<Row>, options?: RemoteOptions): Remote<Row>;
declare function useRemoteInfinite<Row>(source: SourceInput<Row>, options?: RemoteOptions): RemoteInfinite<Row>;
declare function useRemotePaging<Row>(source: SourceInput<Row>, options?: RemotePagingOptions): RemotePaging<Row>;

declare const Winnow: Plugin<[options?: WinnowOptions]>;

interface FilterTreeState {
    tree: FilterGroup;
    advancedTree: FilterGroup;
    search: string;
}
interface FilterTreeActions {
    setTree(tree: FilterGroup | null | undefined): void;
    setAdvancedTree(tree: FilterGroup | null | undefined): void;
    setSearch(text: string): void;
    setColumnFilter(field: string, filter: FilterGroup | FilterRule | null): void;
    clear(field?: string): void;
}
type FilterTreeStore = FamilyStore<FilterTreeState, FilterTreeActions>;
declare const useFilterTreeStore: UseStore<FilterTreeStore>;

interface OrderState {
    keys: Key[];
}
interface OrderActions {
    set(keys: readonly Key[]): void;
    move(key: Key, index: number): void;
}
type OrderStore = FamilyStore<OrderState, OrderActions>;
declare const useOrderStore: UseStore<OrderStore>;

interface SortingState {
    rules: SortRule[];
}
interface SortingActions {
    set(rules: readonly SortRule[] | null | undefined): void;
    sortBy(field: string, direction: SortDirection | null, keepOthers?: boolean): void;
    clear(): void;
}
type SortingStore = FamilyStore<SortingState, SortingActions>;
declare const useSortingStore: UseStore<SortingStore>;

export { DataType, DisplayDensity, FilterGroup, FilterOperator, FilterRule, FilterStrategy, Key, Query, QueryColumn, SortDirection, SortRule, SortStrategy, TreeFilterMode, Winnow, WinnowOptions, _default$9 as WnAdvancedFilter, _default$8 as WnChip, _default$7 as WnChipsArea, _default$6 as WnColumn, _default$5 as WnGrid, _default$4 as WnPageNav, _default$3 as WnPageSize, _default$2 as WnPaginator, _default$1 as WnTreeGrid, _default as WnVirtualFor, Winnow as default, useChunkStore, useColumnsStore, useEditsStore, useExpansionStore, useFilterTreeStore, useOrderStore, usePagingStore, usePinnedRowsStore, useRemoteInfinite, useRemotePaging, useRemoteVirtual, useSelectionStore, useSortingStore };
export type { Cancellable, CellClickEvent, CellSlotProps, ChipEvent, ChipSelectedChangingEvent, ChipVariant, ChipsReorderEvent, ChipsSelectionChangeEvent, ChipsTransferEvent, ChunkStore, ColumnDefinition, ColumnPin, ColumnSetting, ColumnsStore, CsvOptions, CustomSummary, EditorSlotProps, EditsStore, ExpansionState, ExpansionStore, FilterCellSlotProps, FilterTreeStore, FilteringDoneEvent, FilteringEvent, GridState, HeaderSlotProps, MatchingSelection, OrderStore, PaginatorState, PagingDoneEvent, PagingEvent, PagingStore, PendingChange, PinnedRows, PinnedRowsStore, Remote, RemoteInfinite, RemoteMode, RemoteOptions, RemotePaging, RemotePagingOptions, RemoteQuery, ResolvedColumn, RowEditEvent, RowPin, RowSelectionEvent, RowToggleEvent, ScrollAlign, ScrollToItemOptions, SelectionStore, SortingStore, Summary, SummaryName, TreeGridState, VirtualItemContext, VirtualItemPlace, VirtualState, WnAdvancedFilterEmits, WnAdvancedFilterProps, WnChipEmits, WnChipMethods, WnChipProps, WnChipSlots, WnChipsAreaEmits, WnChipsAreaMethods, WnChipsAreaProps, WnChipsAreaSlots, WnColumnProps, WnColumnSlots, WnGridEmits, WnGridMethods, WnGridProps, WnGridSlots, WnPaginatorEmits, WnPaginatorMethods, WnPaginatorProps, WnPaginatorSlots, WnTreeGridEmits, WnTreeGridMethods, WnTreeGridProps, WnTreeGridSlots, WnVirtualForEmits, WnVirtualForMethods, WnVirtualForProps, WnVirtualForSlots };
