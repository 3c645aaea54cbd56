using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Types. In Pascal- a definition has an array or a record, an index a range, and all else a name.</summary>
internal sealed class TypeParser(TokenCursor cursor, TapeWriter tape, ConstantParser constants)
{
    private enum Place
    {
        Definition,
        Index,
        Other,
    }

    // The number of the name that the record being read is defined as, or else -1.
    private int recordName = -1;

    public HeadingParser Headings => field ??= new HeadingParser(cursor, tape, this, constants);

    public void Type(TokenSet stop) => Type(Place.Other, stop);

    public void DefinedType(Token name, TokenSet stop)
    {
        recordName = name.Kind == Name && cursor.Peek(cursor.Kind == Packed ? 1 : 0) == Record ? name.Value : -1;
        Type(Place.Definition, stop);
        recordName = -1;
    }

    /// <summary>The type of a parameter or a result, which must be a name in every dialect.</summary>
    public void NamedType(TokenSet stop)
    {
        Mark start = tape.Mark;
        bool isName = AtTypeName();
        bool isOtherType = (First.TypeWords + Caret).Has(cursor.Kind) || AtProceduralType()
            || cursor.Peek(1) is LeftBracket or DoublePeriod;
        if (!isName && !isOtherType)
        {
            cursor.Fail("a type's name");
            tape.Add(SyntaxKind.ErrorType);
            return;
        }
        if (!isName)
            cursor.Report(start.Token, ParserMessages.TypeNeedsName);
        Type(stop);
        if (!isName)
            tape.Replace(start, SyntaxKind.ErrorType);
    }

    // Names = name { "," name } .
    public void Names(TokenSet stop)
    {
        tape.Add(SyntaxKind.Names);
        do
            tape.Add(SyntaxKind.NewName, cursor.Expect(Name, stop + Comma));
        while (cursor.Accept(Comma));
    }

    // Type = Simple | Enumeration | ProceduralType | [ "packed" ] ( Array | Record | Set | File ) .
    private void Type(Place place, TokenSet stop)
    {
        cursor.Enter();
        cursor.Refuse(Unsupported.Type(cursor));
        int first = cursor.Index;
        if (cursor.Kind == Packed)
            cursor.Take(Features.Packed);
        else if (cursor.Peek(1) is TokenKind.Array or Record && cursor.IsWord("bitpacked"))
            cursor.Take(Features.BitPacked);
        if (cursor.Kind is TokenKind.Array or Record && cursor.Peek(1) != Of && place != Place.Definition)
            cursor.Require(Features.AnonymousType, first);

        switch (cursor.Kind)
        {
            case TokenKind.Array when cursor.Peek(1) == Of && IsRecordName(2):
                cursor.Take(Features.DynamicArray);
                cursor.Take();
                tape.Add(SyntaxKind.OwnArrayType, cursor.Take());
                break;
            case TokenKind.Array when cursor.Peek(1) == Of:
                Container(SyntaxKind.DynamicArrayType, first, Features.DynamicArray, stop);
                break;
            case TokenKind.Array: ArrayType(first, stop); break;
            case Record: RecordType(first, stop); break;
            case Set: Container(SyntaxKind.SetType, first, Features.SetType, stop); break;
            case TokenKind.File: Container(SyntaxKind.FileType, first, Features.FileType, stop); break;
            case var _ when cursor.Index > first: Missing("'array', 'record', 'set' or 'file'"); break;
            case Procedure or Function when AtProceduralType(): Headings.ProceduralType(stop); break;
            case LeftParenthesis: Enumeration(stop); break;
            default: Simple(place, stop); break;
        }
        cursor.Leave();
    }

    // Simple = [ "^" ] [ name "." ] name | name "[" Expression "]" | Constant ".." Constant .
    private void Simple(Place place, TokenSet stop)
    {
        Mark start = tape.Mark;
        bool isLost = cursor.IsLostName;
        if (AtTypeName())
        {
            Qualifier();
            tape.Add(SyntaxKind.TypeName, cursor.Take());
            if (place != Place.Other)
                cursor.Require(place == Place.Index ? Features.NamedIndexType : Features.TypeAlias, start.Token);
        }
        else if (cursor.Kind == Name && cursor.Peek(1) == LeftBracket)
        {
            cursor.Take(Features.SizedString);
            cursor.Take();
            constants.Constant(stop + RightBracket);
            cursor.Expect(RightBracket, stop);
            tape.Add(SyntaxKind.SizedString, start.Token);
        }
        else if (cursor.Kind == Caret)
        {
            cursor.Take(Features.PointerType);
            Qualifier();
            tape.Add(SyntaxKind.PointerType, cursor.Expect(Name, stop));
        }
        else if (First.Constant.Has(cursor.Kind))
        {
            Subrange(place, stop);
        }
        else
        {
            Missing("a type");
        }
        if (isLost || cursor.IsDamaged(start.Token))
            tape.Replace(start, SyntaxKind.ErrorType);
    }

    private void Qualifier()
    {
        if (!AtQualifier())
            return;
        tape.Add(SyntaxKind.Qualifier, cursor.Take(Features.QualifiedType));
        cursor.Take();
    }

    // A relation ends a bound, as in "const digit: 0..9 = 7".
    private void Subrange(Place place, TokenSet stop)
    {
        int first = cursor.Index;
        constants.Constant(Operators.Relations, stop + DoublePeriod);
        int range = cursor.Expect(DoublePeriod, stop);
        constants.Constant(Operators.Relations, stop);
        tape.Add(SyntaxKind.SubrangeType, range);
        if (place != Place.Index)
            cursor.Require(Features.Subrange, first);
    }

    // Enumeration = "(" Member { "," Member } ")" .
    // Member = name [ ( "=" | ":=" ) Constant ] .
    private void Enumeration(TokenSet stop)
    {
        int open = cursor.Take(Features.Enumeration);
        TokenSet inner = stop + Comma + RightParenthesis;
        tape.Add(SyntaxKind.Names);
        do
        {
            int name = cursor.Expect(Name, inner);
            bool hasValue = cursor.Kind is Equal or Becomes;
            if (hasValue)
            {
                cursor.Take(Features.ValuedMember);
                constants.Constant(inner);
            }
            tape.Add(hasValue ? SyntaxKind.ValuedName : SyntaxKind.NewName, name);
        }
        while (cursor.Accept(Comma));
        cursor.Expect(RightParenthesis, stop);
        tape.Add(SyntaxKind.EnumerationType, open);
    }

    // Array = "array" "[" Type { "," Type } "]" "of" Type .
    private void ArrayType(int first, TokenSet stop)
    {
        cursor.Take();
        TokenSet inner = stop + Comma + RightBracket + Of;
        cursor.Expect(LeftBracket, inner + First.Constant);
        Type(Place.Index, inner);
        int more = 0;
        for (; cursor.Kind == Comma; more++)
        {
            cursor.Take(Features.IndexList);
            cursor.Enter();
            Type(Place.Index, inner);
        }
        cursor.Expect(RightBracket, stop + Of);
        cursor.Expect(Of, stop + First.TypeWords);
        Type(stop);

        tape.Add(SyntaxKind.ArrayType, first);
        for (; more > 0; more--)
        {
            tape.Add(SyntaxKind.ArrayType, first);
            cursor.Leave();
        }
    }

    // DynamicArray = "array" "of" Type .
    // Set = "set" "of" Type .
    // File = "file" "of" Type .
    private void Container(SyntaxKind kind, int first, Feature feature, TokenSet stop)
    {
        cursor.Take(feature);
        cursor.Expect(Of, stop);
        Type(stop);
        tape.Add(kind, first);
    }

    // Record = "record" Fields "end" .
    private void RecordType(int first, TokenSet stop)
    {
        int word = cursor.Take();
        if (cursor.Kind == End)
            cursor.Require(Features.EmptyRecord, word);
        Fields(stop + End + Semicolon);
        if (cursor.Kind == End && cursor.Peek(-1) == Semicolon)
            cursor.Require(Features.SemicolonEndingFields, cursor.Index - 1);
        if (First.BlockWords.Has(cursor.Kind))
            cursor.FailUnclosed("'end'");
        else
            cursor.Expect(End, First.BlockWords);
        tape.Add(SyntaxKind.RecordType, first);
    }

    // Fields = [ Names ":" Type [ ";" Fields ] | VariantPart ] .
    private void Fields(TokenSet stop)
    {
        tape.Add(SyntaxKind.Fields);
        for (bool more = true; more && cursor.Kind == Name; more = Separator(stop))
        {
            int first = cursor.StartItem(ItemKind.Field);
            cursor.Refuse(Unsupported.Field(cursor));
            Names(stop + Colon);
            cursor.Expect(Colon, stop);
            Type(stop);
            tape.Add(SyntaxKind.FieldGroup, first);
        }
        if (cursor.Kind == Case)
            VariantPart(stop);
        tape.Add(SyntaxKind.FieldsEnd);
    }

    // VariantPart = "case" [ name ":" ] name "of" Variant { ";" Variant } [ ";" ] .
    // Variant = CaseLabels "(" Fields ")" .
    private void VariantPart(TokenSet stop)
    {
        cursor.Enter();
        int tag = cursor.Take(Features.VariantPart);
        if (cursor.Kind == Name && cursor.Peek(1) == Colon)
        {
            tag = cursor.Take();
            cursor.Take();
        }
        if (!AtTypeName() && First.Constant.Has(cursor.Kind))
            cursor.Require(Features.UnnamedTagType, cursor.Index);
        Type(stop + Of);
        cursor.Expect(Of, stop);
        tape.Add(SyntaxKind.VariantPart, tag);
        do
        {
            int first = cursor.StartItem(ItemKind.Field);
            constants.CaseLabels(stop + LeftParenthesis);
            cursor.Expect(LeftParenthesis, stop);
            Fields(stop + RightParenthesis);
            cursor.Expect(RightParenthesis, stop);
            tape.Add(SyntaxKind.Variant, first);
        }
        while (Separator(stop) && First.Constant.Has(cursor.Kind));
        cursor.Leave();
    }

    // Takes the ";" after a group of fields or a variant, unless the list ends here.
    private bool Separator(TokenSet stop)
    {
        if (cursor.Kind is End or RightParenthesis)
            return false;
        if (cursor.Kind == Name && cursor.StartsLine)
        {
            cursor.Fail("';'");
            return true;
        }
        return cursor.Tokens[cursor.Expect(Semicolon, stop + Case)].Kind == Semicolon;
    }

    private bool IsRecordName(int distance) => cursor.Peek(distance) == Name && cursor.Peek(distance + 1) != Period
        && cursor.Tokens[cursor.Index + distance].Value == recordName;

    // A name may also start a bound, or "string[n]".
    private bool AtTypeName()
    {
        TokenKind next = cursor.Peek(AtQualifier() ? 3 : 1);
        return cursor.Kind == Name && next is not (DoublePeriod or LeftBracket or LeftParenthesis)
            && (!Operators.All.Has(next) || Operators.Relations.Has(next));
    }

    // A period at the end of a line is a slip for ";".
    private bool AtQualifier() =>
        cursor.Kind == Name && cursor.Peek(1) == Period && cursor.Peek(2) == Name && !cursor.Tokens.StartsLine(cursor.Index + 2);

    // With a name it is the next declaration, and the type is missing.
    private bool AtProceduralType() =>
        cursor.Kind is Procedure or Function && (cursor.Peek(1) != Name || cursor.IsWord("nested", 2));

    private void Missing(string expected)
    {
        tape.Add(SyntaxKind.ErrorType);
        cursor.Fail(expected);
    }
}
