import ts from 'typescript'
import type { NamedSchemas } from './named_schemas.js'
import { anyOf, objectSchema, type Schema } from './schema.js'
import { isOurs, pathOf, type Source } from './source.js'

/** Where a type was met. `trail` is the properties that lead to it. */
type Place = { trail: string[]; declaration?: ts.Node }

// TypeScript has one kind of number and one of text, so the rest comes from the project's naming.
// The API tests hold every answer to it.
const INSTANT = /[a-z]At$|^timestamp$/
const DATE = /[a-z]On$|^(date|dateOfBirth)$/
const WHOLE =
  /^(amount|balance|capacity|count|invoiced|level|outstanding|overdue|rank|version|xp(Per\w+)?)$|[a-z](Amount|Balance|Bytes|Count|Xp)$/
const MOSTLY_WHOLE = /^app\/(finance|reporting\/money|shared\/http)\//
const FRACTIONAL = /percent|quantity|hours/i

const DEEPEST = 20

/** Describes TypeScript types as the JSON that they are sent as. */
export class TypeSchemas {
  constructor(
    readonly source: Source,
    readonly named: NamedSchemas
  ) {}

  of(type: ts.Type, place: Place = { trail: [] }): Schema {
    const symbol = type.aliasTypeArguments ? undefined : (type.aliasSymbol ?? type.getSymbol())
    return symbol && isNameable(symbol) ? this.#byName(symbol, place) : this.#inline(type, place)
  }

  descriptionOf(symbol: ts.Symbol): { description?: string } {
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(this.source.checker))
    return comment ? { description: comment.replaceAll(/\s*\n\s*/g, ' ') } : {}
  }

  #byName(symbol: ts.Symbol, { trail }: Place): Schema {
    const declaration = symbol.declarations![0]!
    const type = this.source.checker.getDeclaredTypeOfSymbol(symbol)
    return this.named.use(symbol.name, pathOf(declaration), () => ({
      ...this.descriptionOf(symbol),
      ...this.#inline(type, { trail: [...trail, `(${symbol.name})`], declaration }, symbol),
    }))
  }

  #inline(type: ts.Type, place: Place, self?: ts.Symbol): Schema {
    const { checker } = this.source
    if (type.flags & ts.TypeFlags.Unknown) return {}
    if (type.isUnion()) return this.#union(type.types, place, self)
    if (type.flags & ts.TypeFlags.Null) return { type: 'null' }
    if (isLiteral(type)) return { type: typeof this.#valueOf(type), const: this.#valueOf(type) }

    const parts = type.isIntersection() ? type.types : [type]
    if (parts.some(({ flags }) => flags & ts.TypeFlags.StringLike)) return textAt(place)
    if (parts.some(({ flags }) => flags & ts.TypeFlags.NumberLike)) return numberAt(place)
    if (type.getSymbol()?.name === 'Date') return { type: 'string', format: 'date-time' }
    if (type.flags & ts.TypeFlags.NonPrimitive) return { type: 'object' }

    if (checker.isArrayType(type) || checker.isTupleType(type)) return this.#array(type, place)

    const isData = type.flags & ts.TypeFlags.StructuredType && type.getCallSignatures().length === 0
    if (isData && place.trail.length < DEEPEST) return this.#object(type, place)

    const where = place.trail.join('.') || 'the answer'
    throw new Error(`${where} has the type ${checker.typeToString(type)}, which is not plain JSON`)
  }

  #array(type: ts.Type, place: Place): Schema {
    const { checker } = this.source
    const items = checker.getTypeArguments(type as ts.TypeReference)
    if (items.every(({ flags }) => flags & ts.TypeFlags.Never))
      return { type: 'array', maxItems: 0 }

    const schemas = items.map((item) => this.of(item, place))
    if (!checker.isTupleType(type)) return { type: 'array', items: schemas[0] }

    const { minLength, fixedLength } = (type as ts.TupleTypeReference).target
    const most = fixedLength === items.length && { maxItems: fixedLength }
    return { type: 'array', items: anyOf(schemas), minItems: minLength, ...most }
  }

  #object(type: ts.Type, place: Place): Schema {
    const { checker } = this.source
    const properties: Record<string, Schema> = {}
    const required: string[] = []

    for (const property of checker.getPropertiesOfType(type)) {
      const all = membersOf(checker.getTypeOfSymbol(property))
      const present = all.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
      if (present.every(({ flags }) => flags & ts.TypeFlags.Never)) continue

      const declaration = property.declarations?.find(isOurs) ?? place.declaration
      const inner = { trail: [...place.trail, property.name], declaration }
      const schema = this.of(checker.getTypeOfSymbol(property), inner)
      // In place, because a reference is completed later.
      properties[property.name] = Object.assign(schema, this.descriptionOf(property))
      if (present.length === all.length) required.push(property.name)
    }

    const rest = checker.getIndexInfosOfType(type)[0]?.type
    if (!rest) return objectSchema(properties, required)
    const known = Object.keys(properties).length > 0 && objectSchema(properties, required)
    const additionalProperties = this.of(rest, { ...place, trail: [...place.trail, '*'] })
    return { type: 'object', ...known, additionalProperties }
  }

  #union(all: ts.Type[], place: Place, self?: ts.Symbol): Schema {
    let members = all.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
    const options: Schema[] = []

    // The compiler forgets that `Status | null` was made from `Status`. The source still says so.
    for (const alias of this.#aliasesIn(place.declaration)) {
      const own = membersOf(this.source.checker.getDeclaredTypeOfSymbol(alias))
      if (alias === self || own.length < 2 || !own.every((each) => members.includes(each))) continue
      options.push(this.#byName(alias, place))
      members = members.filter((each) => !own.includes(each))
    }

    const values = members.filter(isLiteral).map((member) => this.#valueOf(member))
    for (const [type, choices] of Map.groupBy(values, (value) => typeof value)) {
      const isAny = type === 'boolean' && choices.length === 2
      options.push(isAny ? { type } : { type, enum: choices })
    }

    const isNull = ({ flags }: ts.Type): boolean => Boolean(flags & ts.TypeFlags.Null)
    const others = members.filter((member) => !isLiteral(member) && !isNull(member))
    options.push(...others.map((member) => this.of(member, place)))

    if (!members.some(isNull)) return options.length === 1 ? options[0]! : { anyOf: options }
    const [only] = options
    if (!only) return { type: 'null' }
    const isSimple = options.length === 1 && typeof only.type === 'string' && !only.enum
    return isSimple
      ? { ...only, type: [only.type as string, 'null'] }
      : { anyOf: [...options, { type: 'null' }] }
  }

  #aliasesIn(declaration: ts.Node | undefined): ts.Symbol[] {
    const aliases: ts.Symbol[] = []
    const search = (node: ts.Node): void => {
      const symbol = ts.isTypeReferenceNode(node) ? this.source.symbolAt(node.typeName) : undefined
      if (symbol && isNameable(symbol)) aliases.push(symbol)
      if (!ts.isTypeLiteralNode(node)) ts.forEachChild(node, search)
    }
    const written = (declaration as ts.PropertySignature | undefined)?.type
    if (written) search(written)
    return aliases
  }

  #valueOf(type: ts.Type): unknown {
    return type.isLiteral() ? type.value : this.source.checker.typeToString(type) === 'true'
  }
}

/** A type that the project exports under a name, and that takes no parameters. */
function isNameable({ declarations: [declaration] = [] }: ts.Symbol): boolean {
  if (!declaration || !isOurs(declaration)) return false
  if (!ts.isTypeAliasDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration))
    return false
  const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export
  return Boolean(isExported) && !declaration.typeParameters
}

function membersOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type]
}

function isLiteral({ flags }: ts.Type): boolean {
  const { StringLiteral, NumberLiteral, BooleanLiteral } = ts.TypeFlags
  return Boolean(flags & (StringLiteral | NumberLiteral | BooleanLiteral))
}

function textAt({ trail }: Place): Schema {
  const name = trail.at(-1) ?? ''
  if (INSTANT.test(name)) return { type: 'string', format: 'date-time' }
  return DATE.test(name) ? { type: 'string', format: 'date' } : { type: 'string' }
}

function numberAt({ trail, declaration }: Place): Schema {
  const name = trail.at(-1) ?? ''
  const isUsuallyWhole = declaration && MOSTLY_WHOLE.test(pathOf(declaration))
  const isWhole = isUsuallyWhole ? !FRACTIONAL.test(name) : WHOLE.test(name)
  // With no format, some generators choose 32 bits, which an amount can outgrow.
  return isWhole ? { type: 'integer', format: 'int64' } : { type: 'number', format: 'double' }
}
