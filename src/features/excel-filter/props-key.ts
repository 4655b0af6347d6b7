import type { InjectionKey } from 'vue'
import type { FeatureProps } from '../../grid-core/feature'
import type { ExcelFilterProps } from './types'

export const excelPropsKey: InjectionKey<FeatureProps<ExcelFilterProps<object>>> = /* @__PURE__ */ Symbol()
