using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Emit;

/// <summary>Strings. One that is only read travels as a span, whether it is a literal, a char, an array or a string.</summary>
internal sealed class StringValues(Emitter emitter)
{
    private static readonly Type Span = typeof(ReadOnlySpan<char>);
    private static readonly Type Variable = typeof(PascalString).MakeByRefType();

    private readonly IlWriter il = emitter.Il;

    /// <summary>Loads a constant, a conversion or a concatenation.</summary>
    public void Load(Expression text)
    {
        switch (text)
        {
            case StringConstant constant:
                il.String(constant.Value);
                emitter.Call(typeof(PascalString), nameof(PascalString.FromString));
                break;
            case Unary { Type: StringType { Capacity: { } capacity } } clip:
                LoadOwned(clip.Operand);
                il.Int64(capacity);
                emitter.Call(typeof(PascalString), nameof(PascalString.Truncate));
                break;
            case Unary { Operand.Type.IsChar: true } character:
                emitter.Values.Load(character.Operand);
                emitter.CallAllocating(text.Span, typeof(PascalString), nameof(PascalString.FromChar));
                break;
            case Binary concatenation:
                Join(concatenation.Operands(), concatenation);
                break;
            default:
                LoadSpan(text);
                emitter.CallAllocating(text.Span, typeof(PascalString), nameof(PascalString.FromSpan));
                break;
        }
    }

    /// <summary>Loads a string that is going to be kept, so that changing it in place will not change another.</summary>
    public void LoadOwned(Expression text)
    {
        if (text is not Access)
        {
            emitter.Values.Load(text);
            return;
        }
        emitter.Addresses.Load(text, Purpose.Read);
        emitter.Call(typeof(PascalString), nameof(PascalString.Share));
    }

    public void LoadSpan(Expression text)
    {
        switch (text)
        {
            case StringConstant constant:
                il.String(constant.Value);
                emitter.Call(typeof(string), "op_Implicit");
                break;
            case Unary { Operand: { Type: ArrayType array } characters }:
                emitter.Addresses.Load(characters, Purpose.Read);
                il.Int32((int)array.Length);
                bool endsAtZero = emitter.Dialect == Dialect.Extended && array.Index.Low == 0;
                emitter.Call(typeof(Blocks), endsAtZero ? nameof(Blocks.CharsToZero) : nameof(Blocks.Chars));
                break;
            case Unary { Operand.Type.IsChar: true } character:
                emitter.Values.Load(character.Operand);
                il.LoadAddress(emitter.Temporaries.Store(ClrType.Char));
                il.Int32(1);
                emitter.Call(typeof(Blocks), nameof(Blocks.Chars));
                break;
            default:
                emitter.Addresses.Load(text, Purpose.Read);
                SpanAtAddress();
                break;
        }
    }

    public void LoadCharacter(ElementAccess character)
    {
        if (character.Whole.Type is StringType { Capacity: null })
            LoadSpan(character.Whole);
        else
            emitter.Addresses.Load(character.Whole, Purpose.Read);
        string method = LoadIndex(character) ? nameof(PascalString.ShortElement) : nameof(PascalString.Element);
        emitter.CallAt(character.Index.Span, typeof(PascalString), method);
    }

    public void LoadCharacterAddress(ElementAccess character)
    {
        emitter.Addresses.Load(character.Whole, Purpose.Write);
        string method = LoadIndex(character) ? nameof(PascalString.ShortElementRef) : nameof(PascalString.ElementRef);
        emitter.CallAllocating(character.Index.Span, typeof(PascalString), method);
    }

    public void SpanAtAddress() => emitter.Call(typeof(PascalString), $"get_{nameof(PascalString.Span)}");

    /// <summary>Stores a string in the array of char whose address is on the stack.</summary>
    public void Fill(Unary conversion)
    {
        LoadSpan(conversion.Operand);
        il.Int32((int)((ArrayType)conversion.Type).Length);
        emitter.Call(typeof(Blocks), nameof(Blocks.Fill));
    }

    public void BranchOnRelation(Expression left, Operator op, Expression right, IlLabel target)
    {
        bool isEquality = op is Operator.Equal or Operator.NotEqual;
        LoadSpan(left);
        LoadSpan(right);
        emitter.Call(typeof(PascalString), isEquality ? nameof(PascalString.Equal) : nameof(PascalString.Compare));
        if (isEquality)
        {
            emitter.Conditions.BranchOnStack(op == Operator.Equal, target);
            return;
        }
        il.Int32(0);
        emitter.Conditions.BranchOn(op, target);
    }

    /// <summary>Writes <c>s := s + ...</c> as an append in place, and returns false for any other assignment.</summary>
    public bool TryAppend(Assignment assignment)
    {
        int? capacity = ((StringType)assignment.Target.Type).Capacity;
        Expression value = assignment.Value is Unary { Operand.Type: StringType } clip ? clip.Operand : assignment.Value;
        if (value is not Binary concatenation)
            return false;
        List<Expression> parts = concatenation.Operands();
        if (!IsSamePlace(assignment.Target, parts[0]))
            return false;

        emitter.Addresses.Load(assignment.Target, Purpose.Write);
        Type added = Span;
        if (parts.Count == 2)
        {
            added = LoadPart(parts[1]);
        }
        else
        {
            // The later parts may read the variable, so it changes only once they are all known.
            Join(parts[1..], concatenation);
            il.LoadAddress(emitter.Temporaries.Store(emitter.TypeOf(value.Type)));
            SpanAtAddress();
        }
        if (capacity is not null)
            il.Int64(capacity.Value);
        Append(concatenation, capacity is null ? [Variable, added] : [Variable, added, typeof(long)]);
        return true;
    }

    private static bool IsSamePlace(Expression a, Expression b)
    {
        while (true)
        {
            switch (a, b)
            {
                case (VariableAccess x, VariableAccess y):
                    return x.Variable == y.Variable;
                case (OrdinalConstant x, OrdinalConstant y):
                    return x.Value == y.Value;
                case (FieldAccess x, FieldAccess y) when x.Field == y.Field:
                    (a, b) = (x.Whole, y.Whole);
                    break;
                case (ElementAccess { Index: VariableAccess or OrdinalConstant } x, ElementAccess y)
                    when IsSamePlace(x.Index, y.Index):
                    (a, b) = (x.Whole, y.Whole);
                    break;
                case (PointerTarget x, PointerTarget y):
                    (a, b) = (x.Pointer, y.Pointer);
                    break;
                default:
                    return false;
            }
        }
    }

    /// <summary>Loads the index and then, if the string has one, its capacity. Tells whether it has.</summary>
    private bool LoadIndex(ElementAccess character)
    {
        emitter.Ordinals.Load(character.Index, isWide: true);
        if (character.Whole.Type is not StringType { Capacity: { } capacity })
            return false;
        il.Int64(capacity);
        return true;
    }

    private void Join(List<Expression> parts, Binary concatenation)
    {
        LoadSpan(parts[0]);
        LoadSpan(parts[1]);
        emitter.CallAllocating(concatenation.OperatorSpan, typeof(PascalString), nameof(PascalString.Concat));
        if (parts.Count == 2)
            return;
        Local whole = emitter.Temporaries.Store(emitter.TypeOf(concatenation.Type));
        int mark = emitter.Temporaries.Count;
        for (int i = 2; i < parts.Count; i++)
        {
            il.LoadAddress(whole);
            Type added = LoadPart(parts[i]);
            Append(concatenation, Variable, added);
            emitter.Temporaries.ReleaseTo(mark);
        }
        il.Load(whole);
    }

    private void Append(Binary concatenation, params Type[] parameters) =>
        emitter.CallAllocating(concatenation.OperatorSpan, typeof(PascalString), nameof(PascalString.Append), parameters);

    /// <summary>Loads a char or else a span, and returns its type.</summary>
    private Type LoadPart(Expression part)
    {
        if (part is Unary { Operand: { Type.IsChar: true } character })
            emitter.Values.Load(character);
        else if (part is StringConstant { Value: [char only] })
            il.Int32(only);
        else
            LoadSpan(part);
        return part is Unary { Operand.Type.IsChar: true } or StringConstant { Value.Length: 1 } ? typeof(char) : Span;
    }
}
