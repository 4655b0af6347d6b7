import ts from 'typescript'

/** An input goes from a program to the kit, and may widen. An output goes the other way, and may narrow. */
export type Flow = 'input' | 'output'

const opposite = (flow: Flow): Flow => (flow === 'input' ? 'output' : 'input')

/** A program only passes on the ones that the kit made, so they may gain members even as props. */
const handles = /^Remote(Infinite|Paging)?$/

/** These only reflect what the program chose, so it sees no new kind of value unasked. */
const echoed = /^(ColumnDefinition\.editable|DataSource\.primaryKey|Sql(Form|Driver)\.dialect)$/

/** These are typed, but are there for the kit's own use. */
const internal = /^(Remote\.connect|Sentence\.name)$/

const isOptional = (symbol: ts.Symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional)
const membersOf = (type: ts.Type) => (type.isUnion() ? type.types : [type])
const isObject = (type: ts.Type) =>
  type.isIntersection() ? type.types.every(isObject) : Boolean(type.flags & ts.TypeFlags.Object)
const isForeign = (symbol?: ts.Symbol) =>
  symbol?.declarations?.every((node) => node.getSourceFile().fileName.includes('/node_modules/'))
const qualifiedName = (member: ts.Symbol) => `${member.declarations?.[0]?.parent.name?.text}.${member.name}`

/**
 * Returns a function that lists how today's type breaks a program written against the released one.
 * Assignability alone would not do: it overlooks a lost optional key, and lets a method narrow its parameters.
 */
export function typeComparer(checker: ts.TypeChecker) {
  const known = new Map<string, string[]>()
  const at = (step: string, breaks: string[]) => breaks.map((text) => step + text)
  const changed = (old, now) => [`: was ${checker.typeToString(old)}, is ${checker.typeToString(now)}`]
  const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type)
  const isReadonly = (list) => !list.getProperty('push')

  function compare(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    if (old === now) return []
    const key = `${old.id} ${now.id} ${flow}`
    if (!known.has(key)) {
      // A type that contains itself is taken to hold until it is shown not to.
      known.set(key, [])
      known.set(key, compareAnew(old, now, handles.test(old.symbol?.name) ? 'output' : flow))
    }
    return known.get(key)
  }

  function compareAnew(old, now, flow) {
    if (old.isUnion() || now.isUnion()) return compareUnions(old, now, flow)
    const [given, taken] = flow === 'input' ? [old, now] : [now, old]
    if (isList(old) && isList(now)) {
      if (isReadonly(given) && !isReadonly(taken)) return changed(old, now)
      return compareArguments(old, now, flow)
    }
    const isLibraryType = (type) => type.symbol?.flags & ts.SymbolFlags.Interface && isForeign(type.symbol)
    if (isLibraryType(old) && old.target && old.target === now.target) return compareArguments(old, now, flow)
    if ([old, now].every((type) => isObject(type) && !isList(type) && !isLibraryType(type))) {
      return [
        ...compareMembers(old, now, flow),
        ...compareIndexes(old, now, flow),
        ...compareCalls(old, now, flow),
      ]
    }
    if (old.isTypeParameter() && now.isTypeParameter()) return []
    if (taken.flags & ts.TypeFlags.Void) return []
    return checker.isTypeAssignableTo(given, taken) ? [] : changed(old, now)
  }

  /** Each kind of value that is given must fit some kind that is taken. */
  function compareUnions(old, now, flow) {
    const [given, taken] = flow === 'input' ? [old, now] : [now, old]
    return membersOf(given).flatMap((one) => {
      const tries = membersOf(taken).map((other) =>
        flow === 'input' ? compare(one, other, flow) : compare(other, one, flow),
      )
      if (tries.some((breaks) => !breaks.length)) return []
      const detailed = tries.filter(([first]) => !first.startsWith(':'))
      return detailed.sort((a, b) => a.length - b.length)[0] ?? changed(old, now)
    })
  }

  function compareArguments(old, now, flow) {
    const todays = checker.getTypeArguments(now)
    return checker
      .getTypeArguments(old)
      .flatMap((type, index) =>
        at(`[${index}]`, todays[index] ? compare(type, todays[index], flow) : [': is gone']),
      )
  }

  function compareMembers(old, now, flow) {
    const kept = old
      .getProperties()
      .filter((member) => !isForeign(member) && !internal.test(qualifiedName(member)))
      .flatMap((member) => at(`.${member.name}`, compareMember(member, now.getProperty(member.name), flow)))
    const demanded = now
      .getProperties()
      .filter((member) => flow === 'input' && !isOptional(member) && !old.getProperty(member.name))
      .map(({ name }) => `.${name}: is new and required`)
    return [...kept, ...demanded]
  }

  function compareMember(old, now, flow) {
    if (!now) return [': is gone']
    if (flow === 'input' && isOptional(old) && !isOptional(now)) return [': is now required']
    if (flow === 'output' && !isOptional(old) && isOptional(now)) return [': is now optional']
    const valueFlow = echoed.test(qualifiedName(old)) ? 'input' : flow
    return compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), valueFlow)
  }

  function compareIndexes(old, now, flow) {
    return checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const todays = checker.getIndexInfosOfType(now).find((index) => index.keyType === keyType)
      return at(
        `[${checker.typeToString(keyType)}]`,
        todays ? compare(type, todays.type, flow) : [': is gone'],
      )
    })
  }

  /** Each released overload must live on in one of today's. */
  function compareCalls(old, now, flow) {
    return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((signature) => {
        const tries = checker
          .getSignaturesOfType(now, kind)
          .map((todays) => compareCall(signature, todays, flow))
        return tries.sort((a, b) => a.length - b.length)[0] ?? [': can no longer be called']
      }),
    )
  }

  function compareCall(old, now, flow) {
    const parameters = old.parameters.flatMap(({ name }, index) => {
      if (!now.parameters[index]) return [`(${name}): is gone`]
      const [before, after] = [old, now].map((signature) =>
        checker.getTypeOfSymbol(signature.parameters[index]),
      )
      return at(`(${name})`, compare(before, after, opposite(flow)))
    })
    const needsMore = flow === 'output' && now.minArgumentCount > old.minArgumentCount
    return [
      ...parameters,
      ...(needsMore ? ['(): needs more arguments'] : []),
      ...at('()', compare(old.getReturnType(), now.getReturnType(), flow)),
    ]
  }

  return compare
}
