/** A name from the code, as the API spells the values of an enum. */
export function enumValue<Name extends string>(name: Name): Uppercase<Name> {
  return name.toUpperCase() as Uppercase<Name>
}
