using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// Expressions, after Nakata and Yamashita. Two sets are passed down. <c>follow</c> holds the operators that belong to a
/// caller, and starts afresh inside brackets. <c>stop</c> holds the tokens to resume at after an error, and only grows.
/// </summary>
internal sealed class ExpressionParser(TokenCursor cursor, TapeWriter tape)
{
    private const int None = -1;

    public void Expression(TokenSet stop) => Expression(TokenSet.Empty, stop);

    // Expression = Operand { operator Expression } .
    // Returns the first "and" or "or" outside brackets, if there is one.
    public int Expression(TokenSet follow, TokenSet stop)
    {
        Mark start = tape.Mark;
        int logical = Operand(follow, stop);
        bool hasRelation = false;
        int unbracketed = None;
        int logicalOnRight = None;
        while (Operators.All.Has(cursor.Kind) && !follow.Has(cursor.Kind))
        {
            TokenKind kind = cursor.Kind;
            int token = TakeOperator();
            if (!Operators.Associates(kind))
            {
                // In "a < b and c < d" the "and" takes b and c.
                if (hasRelation && unbracketed == None && (unbracketed = logicalOnRight) == None)
                    cursor.Require(Features.ChainedRelations, token);
                hasRelation = true;
            }
            logicalOnRight = Expression(follow + Operators.EndingOperandOf(kind), stop);
            tape.Add(SyntaxKind.Binary, token);
            if (logical == None)
                logical = kind is And or Or ? token : logicalOnRight;
        }
        if (unbracketed != None)
        {
            Message message = ParserMessages.ComparisonsNeedBrackets(cursor.Tokens, unbracketed);
            if (cursor.IsReporting)
                message = message.WithCure(Brackets.AroundComparisons(cursor.Tokens, start.Token, cursor.Index));
            cursor.Report(unbracketed, message);
            tape.Replace(start, SyntaxKind.ErrorExpression);
        }
        return logical;
    }

    /// <summary>An expression and the word after it. One that is in doubt becomes an error node.</summary>
    public int ExpressionBefore(TokenKind word, TokenSet stop)
    {
        Mark start = tape.Mark;
        Expression(stop + word);
        int token = cursor.Expect(word, stop);
        DropIfInDoubt(start);
        return token;
    }

    public void DropIfInDoubt(Mark start)
    {
        if (cursor.IsInDoubt(start.Token))
            tape.Replace(start, SyntaxKind.ErrorExpression);
    }

    // Access = ( name [ Arguments ] | "(" Expression ")" ) { Selector [ Arguments ] } .
    public AccessForm Access(TokenSet stop)
    {
        AccessForm form = AccessForm.Name;
        if (cursor.Accept(LeftParenthesis))
        {
            Expression(stop + RightParenthesis);
            tape.Add(SyntaxKind.Parentheses, cursor.Expect(RightParenthesis, stop));
            form = AccessForm.Parenthesized;
        }
        else
        {
            tape.Add(SyntaxKind.Name, cursor.Take());
            if (cursor.Kind == LeftParenthesis)
            {
                Arguments(stop);
                form = AccessForm.Call;
            }
        }
        for (bool ofValue = form != AccessForm.Name; Selectors(ofValue, stop) || CallsResult(form); ofValue = true)
        {
            // In "p(x)." and "q(y)" on the next line, the period is a slip for ";".
            if (cursor.Kind != LeftParenthesis || (cursor.Peek(-2) == Period && cursor.Tokens.StartsLine(cursor.Index - 1)))
                return AccessForm.Selected;
            cursor.Require(Features.CallOfSelected, cursor.Index);
            Arguments(stop);
            form = AccessForm.Call;
        }
        return form;
    }

    // With a blank between them, as in "f(x) (y)", an operator is more likely missing.
    private bool CallsResult(AccessForm form) => form == AccessForm.Call && cursor.Kind == LeftParenthesis
        && cursor.Dialect == Dialect.Extended && cursor.Tokens[cursor.Index - 1].Span.End == cursor.Tokens[cursor.Index].Start;

    private int TakeOperator() => cursor.Kind switch
    {
        Slash => cursor.Take(Features.RealDivision),
        In => cursor.Take(Features.Membership),
        Power => cursor.Take(Features.Power),
        SymmetricDifference => cursor.Take(Features.SymmetricDifference),
        Xor => cursor.Take(Features.Xor),
        Shl or Shr => cursor.Take(Features.Shift),
        _ => cursor.Take(),
    };

    // Operand = ( "+" | "-" | "not" ) Expression | [ "@" ] Access | number | string | "nil" | Set .
    private int Operand(TokenSet follow, TokenSet stop)
    {
        int logical = None;
        cursor.Enter();
        switch (cursor.Kind)
        {
            case Name or LeftParenthesis:
                cursor.Refuse(Unsupported.NamedOperand(cursor));
                Access(stop);
                break;
            case Integer or Real:
                tape.Add(SyntaxKind.Literal, cursor.Take());
                break;
            case TokenKind.String:
                tape.Add(SyntaxKind.Literal, cursor.Take());
                if (Selectors(ofValue: true, stop) && cursor.Peek(-2) == Period && cursor.Kind == LeftParenthesis)
                    Arguments(stop);
                break;
            case Nil:
                tape.Add(SyntaxKind.Literal, cursor.Take(Features.Nil));
                break;
            case Plus or Minus or Not:
                logical = Unary(follow, stop);
                break;
            case LeftBracket:
                SetConstructor(stop);
                break;
            case Caret when cursor.Text() is "@" && cursor.Peek(1) == Name:
                int at = cursor.Take(Features.Address);
                Access(stop);
                tape.Add(SyntaxKind.Address, at);
                break;
            default:
                tape.Add(SyntaxKind.ErrorExpression);
                cursor.Fail("an expression");
                break;
        }
        cursor.Leave();
        return logical;
    }

    // A sign opens a simple expression and takes its whole first term. In Free Pascal it takes one power, anywhere.
    private int Unary(TokenSet follow, TokenSet stop)
    {
        bool isSign = cursor.Kind != Not;
        bool opensSimpleExpression = !follow.Has(Plus);
        int token = isSign && !opensSimpleExpression ? cursor.Take(Features.InnerSign) : cursor.Take();
        bool takesTerm = isSign && opensSimpleExpression && cursor.Dialect != Dialect.Extended;
        TokenKind loosest = takesTerm ? Plus : isSign && !follow.Has(Power) ? Star : Power;
        int logical = Expression(Operators.EndingOperandOf(loosest), stop);
        tape.Add(SyntaxKind.Unary, token);
        return logical;
    }

    // Selector = "[" Expression ( { "," Expression } | ".." Expression ) "]" | "." name | "^" .
    private bool Selectors(bool ofValue, TokenSet stop)
    {
        int first = cursor.Index;
        while (cursor.Kind is LeftBracket or Period or Caret)
        {
            TokenKind kind = cursor.Kind;
            int token = kind switch
            {
                _ when ofValue && cursor.Index == first => cursor.Take(Features.SelectorOnValue),
                Caret => cursor.Take(Features.Dereference),
                _ => cursor.Take(),
            };
            if (kind == LeftBracket)
                Indices(stop);
            else if (kind == Period)
                tape.Add(SyntaxKind.Field, cursor.Expect(Name, stop));
            else
                tape.Add(SyntaxKind.Dereference, token);
        }
        return cursor.Index > first;
    }

    private void Indices(TokenSet stop)
    {
        TokenSet inner = stop + Comma + RightBracket;
        Expression(inner);
        if (cursor.Kind == DoublePeriod)
        {
            cursor.Take(Features.ArrayPart);
            Expression(inner);
            tape.Add(SyntaxKind.IndexRange, cursor.Expect(RightBracket, stop));
            return;
        }
        while (cursor.Kind == Comma)
        {
            tape.Add(SyntaxKind.Index, cursor.Take(Features.IndexList));
            Expression(inner);
        }
        tape.Add(SyntaxKind.Index, cursor.Expect(RightBracket, stop));
    }

    // Arguments = "(" [ Argument { "," Argument } ] ")" .
    private void Arguments(TokenSet stop)
    {
        int open = cursor.Take();
        tape.Add(SyntaxKind.Arguments, open);
        if (cursor.Kind == RightParenthesis)
        {
            tape.Add(SyntaxKind.Call, cursor.Take());
            cursor.Require(Features.EmptyParentheses, open);
            return;
        }
        do
            Argument(stop + Comma + RightParenthesis);
        while (cursor.Accept(Comma));
        tape.Add(SyntaxKind.Call, cursor.Expect(RightParenthesis, stop));
    }

    // Argument = name "->" Expression | Expression [ ":" Expression [ ":" Expression ] ] .
    private void Argument(TokenSet stop)
    {
        int first = cursor.Index;
        if (cursor.Kind == Name && cursor.Peek(1) == Arrow)
        {
            tape.Add(SyntaxKind.LambdaParameter, cursor.Take());
            int arrow = cursor.Take(Features.Lambda);
            Expression(stop);
            tape.Add(SyntaxKind.Lambda, arrow);
            tape.Add(SyntaxKind.Argument, first);
            return;
        }

        SyntaxKind kind = SyntaxKind.Argument;
        Expression(stop);
        if (cursor.Kind == Colon)
        {
            cursor.Take(Features.Width);
            Expression(stop);
            kind = SyntaxKind.Width;
            if (cursor.Accept(Colon))
            {
                Expression(stop);
                kind = SyntaxKind.Decimals;
            }
        }
        tape.Add(kind, first);
    }

    // Set = "[" [ Member { "," Member } ] "]" .
    // Member = Expression [ ".." Expression ] .
    private void SetConstructor(TokenSet stop)
    {
        TokenSet inner = stop + Comma + RightBracket;
        tape.Add(SyntaxKind.SetStart, cursor.Take(Features.SetConstructor));
        for (bool more = cursor.Kind != RightBracket; more; more = cursor.Accept(Comma))
        {
            int first = cursor.Index;
            Expression(inner);
            Suspicions.CheckRange(cursor, first);
            bool isRange = cursor.Accept(DoublePeriod);
            if (isRange)
                Expression(inner);
            tape.Add(isRange ? SyntaxKind.MemberRange : SyntaxKind.Member, first);
        }
        tape.Add(SyntaxKind.SetEnd, cursor.Expect(RightBracket, stop));
    }
}

/// <summary>What an access ends with, which decides the statements that it can start.</summary>
internal enum AccessForm
{
    Name,
    Call,
    Parenthesized,
    Selected,
}
