// Lists a widget's props on its own page. Left to itself, TypeDoc shows only the names of the types that add up to them.
import { Comment, Converter, ReflectionKind } from 'typedoc';
import ts from 'typescript';

const oneLine = (text) => text.replace(/\s+/g, ' ');

/** An enum's members, or the type as its author wrote it but for the `null` and `undefined` that every optional prop takes. */
function describeType(checker, prop, location) {
  const type = checker.getTypeOfSymbolAtLocation(prop, location).getNonNullableType();
  const isEnum = type.isUnion() && type.types.every((member) => member.isStringLiteral());
  if (isEnum) return type.types.map(({ value }) => `'${value}'`).join(' | ');
  const written = prop.declarations?.length === 1 && prop.declarations[0].type;
  if (written && ts.isPropertySignature(written.parent)) {
    return written
      .getText()
      .replace(/^Maybe<(.*)>$/s, '$1')
      .replace(/ \| null$/, '');
  }
  return checker.typeToString(type);
}

/** A Markdown list of what the last parameter of `signature` takes, or `''` if that is no object of props. */
function propsList(checker, signature, location) {
  const parameter = signature?.parameters.at(-1);
  if (!parameter) return '';
  const given = checker.getTypeOfSymbolAtLocation(parameter, location);
  const type = (checker.isTupleType(given) ? checker.getTypeArguments(given)[0] : given)?.getNonNullableType();
  const isObject = type && type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  const isInstance = type?.symbol && type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable);
  if (!isObject || isInstance || checker.isArrayLikeType(type)) return '';

  const isOptional = (prop) => Boolean(prop.flags & ts.SymbolFlags.Optional);
  const props = type.getProperties().filter((prop) => !prop.getJsDocTags().some(({ name }) => name === 'internal'));
  const hasMethod = props.some((prop) => prop.flags & ts.SymbolFlags.Method && !isOptional(prop));
  if (props.length === 0 || hasMethod) return '';
  const items = props
    .sort((a, b) => isOptional(a) - isOptional(b))
    .map((prop) => {
      const meaning = ts.displayPartsToString(prop.getDocumentationComment(checker));
      const name = prop.name + (isOptional(prop) ? '?' : '');
      return `- **\`${name}\`** \`\` ${oneLine(describeType(checker, prop, location))} \`\`  \n  ${oneLine(meaning)}`;
    });
  return ['', '', '**Props**', '', ...items].join('\n');
}

function append(reflection, text) {
  if (text) (reflection.comment ??= new Comment()).summary.push({ kind: 'text', text });
}

/** Adds a list of props to each class that is made from an object of them, and to each such static method. */
export function addPropsLists(typedoc) {
  typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Class)) return;
    const { checker } = context;
    const symbol = context.getSymbolFromReflection(reflection);
    const location = symbol.valueDeclaration;
    if (ts.getCombinedModifierFlags(location) & ts.ModifierFlags.Abstract) return;
    const signature = checker.getTypeOfSymbolAtLocation(symbol, location).getConstructSignatures().at(-1);
    append(reflection, propsList(checker, signature, location));
  });
  typedoc.converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, location, signature) => {
    if (location && reflection.parent.flags.isStatic) append(reflection, propsList(checker, signature, location));
  });
}
