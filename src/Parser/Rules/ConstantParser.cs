using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Constants, lists of case labels, and initial values.</summary>
internal sealed class ConstantParser(TokenCursor cursor, TapeWriter tape, ExpressionParser expressions)
{
    // The "(" tokens before scannedTo that open an operand, and not a list of values.
    private HashSet<int>? operandOpeners;
    private int scannedTo;

    public void Constant(TokenSet stop) => Constant(TokenSet.Empty, stop);

    // Constant = [ "+" | "-" ] ( number | name ) | string .
    // It is read as an expression, and the gate holds its form to the dialect.
    public void Constant(TokenSet follow, TokenSet stop)
    {
        Mark start = tape.Mark;
        bool isSigned = cursor.Kind is Plus or Minus;
        TokenKind value = cursor.Peek(isSigned ? 1 : 0);
        expressions.Expression(follow, stop);

        bool isPlain = cursor.Index == start.Token + (isSigned ? 2 : 1)
            && (value is Name or Integer or Real || (value == TokenKind.String && !isSigned));
        if (!isPlain)
            cursor.Require(Features.ConstantExpression, start.Token);
        else if (isSigned)
            cursor.Require(Features.SignedConstant, start.Token);
        expressions.DropIfInDoubt(start);
    }

    // CaseLabels = CaseLabel { "," CaseLabel } ":" .
    // CaseLabel = Constant [ ".." Constant ] .
    public void CaseLabels(TokenSet stop)
    {
        TokenSet inner = stop + Comma + Colon;
        Mark start = tape.Mark;
        tape.Add(SyntaxKind.CaseLabels);
        do
        {
            int first = cursor.Index;
            Constant(inner);
            Suspicions.CheckRange(cursor, first);
            bool isRange = cursor.Accept(DoublePeriod);
            if (isRange)
            {
                Constant(inner);
                cursor.Require(Features.CaseRange, first);
            }
            tape.Add(isRange ? SyntaxKind.CaseRange : SyntaxKind.CaseLabel, first);
        }
        while (cursor.Accept(Comma));
        cursor.Expect(Colon, stop);

        if (cursor.IsDamaged(start.Token))
        {
            tape.Replace(start, SyntaxKind.CaseLabels);
            tape.Add(SyntaxKind.ErrorExpression, start.Token);
            tape.Add(SyntaxKind.CaseLabel, start.Token);
        }
    }

    /// <summary>The value of a typed constant or an initialized variable.</summary>
    public void InitialValue(TokenSet stop)
    {
        Mark start = tape.Mark;
        Initializer(stop);
        if (cursor.IsInDoubt(start.Token) || cursor.Kind != Semicolon)
        {
            tape.Replace(start, SyntaxKind.ErrorExpression);
            tape.Add(SyntaxKind.InitialValue, start.Token);
        }
    }

    // Initializer = Expression | "(" ( Initializer { "," Initializer } | Fields ) ")" .
    private void Initializer(TokenSet stop)
    {
        cursor.Enter();
        int first = cursor.Index;
        if (cursor.Kind != LeftParenthesis || OpensOperand(first))
        {
            expressions.Expression(stop);
            tape.Add(SyntaxKind.InitialValue, first);
        }
        else
        {
            tape.Add(SyntaxKind.InitializerList, cursor.Take());
            if (cursor.Kind == RightParenthesis || (cursor.Kind == Name && cursor.Peek(1) == Colon))
            {
                Fields(stop + RightParenthesis);
            }
            else
            {
                do
                    Initializer(stop + Comma + RightParenthesis);
                while (cursor.Accept(Comma));
            }
            tape.Add(SyntaxKind.InitializerListEnd, cursor.Expect(RightParenthesis, stop));
        }
        cursor.Leave();
    }

    // Fields = [ name ":" Initializer [ ";" Fields ] ] .
    private void Fields(TokenSet stop)
    {
        for (bool more = true; more && cursor.Kind == Name; more = cursor.Accept(Semicolon))
        {
            int name = cursor.Take();
            cursor.Expect(Colon, stop);
            Initializer(stop);
            tape.Add(SyntaxKind.InitializedField, name);
        }
    }

    // One scan answers for the brackets inside this one too, so that deep nesting stays linear. No operand holds a ";".
    private bool OpensOperand(int opener)
    {
        operandOpeners ??= [];
        if (opener >= scannedTo)
        {
            Stack<int> open = new([opener]);
            for (scannedTo = opener + 1; open.Count > 0; scannedTo++)
            {
                TokenKind kind = cursor.Scan(scannedTo);
                if (kind is Semicolon or EndOfText)
                    break;
                if (kind == LeftParenthesis)
                    open.Push(scannedTo);
                else if (kind == RightParenthesis && Operators.All.Has(cursor.Tokens[scannedTo + 1].Kind))
                    operandOpeners.Add(open.Pop());
                else if (kind == RightParenthesis)
                    open.Pop();
            }
        }
        return operandOpeners.Contains(opener);
    }
}
