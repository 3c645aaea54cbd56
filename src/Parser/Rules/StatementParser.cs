using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Statements. A simple one that is in doubt becomes empty; others lose only the expressions in doubt.</summary>
internal sealed class StatementParser(TokenCursor cursor, TapeWriter tape, ExpressionParser expressions, ConstantParser constants)
{
    private const int LargestIsoLabel = 9999;

    // The "if" tokens whose else part is being read.
    private readonly List<int> openIfs = [];
    private bool? hasLabelSection;

    /// <summary>The statement part of a block. Its <c>begin</c> may be missing.</summary>
    public void Body()
    {
        int begin = cursor.Index;
        if (!cursor.Accept(Begin))
            cursor.Fail("'begin'");
        Sequence(begin, End, First.RoutineWords + First.StatementWords + Semicolon + End);
    }

    // UnitStatements = "begin" Statements "end" | [ "initialization" Statements ] [ "finalization" Statements ] "end" .
    // Both parts are on the tape, even where the source has none.
    public void UnitStatements()
    {
        TokenSet stop = First.StatementWords + Semicolon + End + Finalization;
        bool isOpen = true;
        if (cursor.Kind is Begin or Initialization)
        {
            isOpen = cursor.Kind == Initialization && HasFinalization();
            Sequence(cursor.Take(), isOpen ? Finalization : End, stop);
        }
        else
        {
            tape.Add(SyntaxKind.EmptyStatement);
        }

        if (isOpen && (cursor.Peek(-1) == Finalization || cursor.Accept(Finalization)))
        {
            Sequence(cursor.Index - 1, End, stop);
            return;
        }
        tape.Add(SyntaxKind.EmptyStatement);
        if (isOpen)
            cursor.Expect(End, TokenSet.Of(Period));
    }

    // Label = digits | name .
    public int Label(TokenSet stop)
    {
        if (cursor.Kind == Name)
            return cursor.Take(Features.NamedLabel);
        if (cursor.Kind != Integer)
        {
            cursor.Fail("a label");
            cursor.SkipTo(stop);
            return cursor.Index;
        }
        bool isLarge = cursor.Tokens[cursor.Index].Value is < 0 or > LargestIsoLabel;
        return isLarge ? cursor.Take(Features.LargeLabel) : cursor.Take();
    }

    // Statement = [ Label ":" ] [ Simple | Compound | If | While | Repeat | For | Case | With | Goto ] .
    private void Statement(TokenSet stop)
    {
        cursor.Enter();
        cursor.StartItem(ItemKind.Statement);
        cursor.Refuse(Unsupported.Statement(cursor));
        switch (cursor.Kind)
        {
            case Name or Integer when cursor.Peek(1) == Colon: Labeled(stop); break;
            case Name or LeftParenthesis: Simple(stop); break;
            case Begin: Sequence(cursor.Take(), End, stop); break;
            case If: IfChain(stop); break;
            case While: WhileLoop(stop); break;
            case Repeat: RepeatLoop(stop); break;
            case For when cursor.Peek(2) == In: ForInLoop(stop); break;
            case For: ForLoop(stop); break;
            case Case: CaseStatement(stop); break;
            case With: WithStatement(stop); break;
            case Goto: GotoStatement(stop); break;
            default: tape.Add(SyntaxKind.EmptyStatement); break;
        }
        cursor.Leave();
    }

    // Sequence = Statement { ";" Statement } ( "end" | "until" ) .
    private int Sequence(int opener, TokenKind closer, TokenSet stop)
    {
        stop += closer;
        tape.Add(SyntaxKind.Sequence, opener);
        int list = cursor.Index;
        do
        {
            cursor.ContinueList(list);
            Statement(stop);
        }
        while (cursor.Accept(Semicolon) || (cursor.Kind != closer && Resume(closer, stop)));

        int end = cursor.Index;
        tape.Add(SyntaxKind.SequenceEnd);
        cursor.Accept(closer);
        return end;
    }

    // After a statement stands neither ";" nor the closer. Returns true if the list goes on.
    private bool Resume(TokenKind closer, TokenSet stop)
    {
        bool endsProgram = cursor.Kind == Period && (cursor.Peek(-1) == End || cursor.Peek(1) == EndOfText);
        bool belongsOutside = cursor.Kind is End or Until or Procedure or Function && stop.Has(cursor.Kind);
        if (endsProgram || belongsOutside || cursor.Kind == EndOfText)
        {
            cursor.FailUnclosed(ParserMessages.Describe(closer));
            if (endsProgram)
                cursor.Stop(Ending.Complete);
            return false;
        }

        string separator = $"';' or {ParserMessages.Describe(closer)}";
        cursor.Fail(cursor.Peek(-1) is Semicolon or Begin or Then or Else or Do or Repeat ? "a statement" : separator);
        if (!First.StatementWords.Has(cursor.Kind) && !(cursor.Kind == Name && cursor.StartsLine))
        {
            cursor.Take();
            cursor.SkipTo(stop);
        }
        return true;
    }

    private void Labeled(TokenSet stop)
    {
        if (cursor.Kind == Name && cursor.Peek(3) == Semicolon && ForeignNames.TypeFor(cursor.Text(2).ToString()) is not null
            && !HasLabelSection())
        {
            cursor.Fail("a statement");
        }
        int label = Label(stop);
        cursor.Take();
        cursor.Require(Features.Label, label);
        if (cursor.Kind == Integer && cursor.Peek(1) == Colon)
            cursor.Require(Features.SecondLabel, cursor.Index);

        bool isKept = !cursor.IsInDoubt(label);
        if (isKept)
            tape.Add(SyntaxKind.Label, label);
        Statement(stop);
        if (isKept)
            tape.Add(SyntaxKind.Labeled);
    }

    private bool HasFinalization() =>
        Enumerable.Range(cursor.Index, cursor.Tokens.Count - cursor.Index).Any(index => cursor.Scan(index) == Finalization);

    // Without one, "n: integer;" is a misplaced declaration.
    private bool HasLabelSection() =>
        hasLabelSection ??= Enumerable.Range(0, cursor.Tokens.Count).Any(index => cursor.Scan(index) == TokenKind.Label);

    // Simple = Access ( ":=" | "+=" | "-=" | "*=" | "/=" ) Expression | Access .
    private void Simple(TokenSet stop)
    {
        Mark start = tape.Mark;
        AccessForm target = expressions.Access(stop + Becomes);
        if (cursor.Kind is Becomes or PlusBecomes or MinusBecomes or StarBecomes or SlashBecomes)
        {
            // Only a variable can be cast, so "a(1) := 0" is an index in the wrong brackets.
            if (target == AccessForm.Call && !HoldsVariable(start.Token + 2, cursor.Index - 1))
                cursor.Fail("';'");
            else if (target is AccessForm.Call or AccessForm.Parenthesized)
                cursor.Require(Features.AssignmentToValue, start.Token);
            int becomes = cursor.Kind == Becomes ? cursor.Take() : cursor.Take(Features.CompoundAssignment);
            expressions.Expression(stop);
            tape.Add(SyntaxKind.Assignment, becomes);
        }
        else if (target is AccessForm.Name or AccessForm.Call || (target == AccessForm.Selected && EndsCall(start.Token)))
        {
            tape.Add(SyntaxKind.CallStatement, start.Token);
        }
        else
        {
            cursor.Fail("':='");
        }
        DropIfInDoubt(start);
    }

    // "u.p" and "handlers[i]" may be calls, but "writeln[x]" has the wrong brackets.
    private bool EndsCall(int first) => cursor.Dialect == Dialect.Extended && cursor.Kind.FollowsStatement()
        && !cursor.Tokens.IsAny(first, "write writeln read readln");

    private bool HoldsVariable(int first, int end)
    {
        for (int index = first, depth = 0; index < end; depth += cursor.Tokens[index++].Kind.BracketBalance())
        {
            if (depth == 0 && cursor.Tokens[index].Kind is not (Name or Period or Caret or LeftBracket or LeftParenthesis))
                return false;
        }
        return true;
    }

    // If = "if" Expression "then" Statement [ "else" Statement ] .
    // An "else if" continues the loop, so that a chain of any length takes no depth.
    private void IfChain(TokenSet stop)
    {
        int outer = openIfs.Count;
        while (true)
        {
            int word = cursor.Take();
            tape.Add(SyntaxKind.Then, expressions.ExpressionBefore(Then, stop));
            Suspicions.CheckBody(cursor, mayBeEmpty: false);
            Statement(stop + Else);
            if (!cursor.Accept(Else))
            {
                tape.Add(SyntaxKind.If, word);
                break;
            }
            openIfs.Add(word);
            if (cursor.Kind != If)
            {
                Suspicions.CheckBody(cursor, mayBeEmpty: true);
                Statement(stop);
                break;
            }
        }
        for (int open = openIfs.Count - 1; open >= outer; open--)
        {
            tape.Add(SyntaxKind.IfElse, openIfs[open]);
            openIfs.RemoveAt(open);
        }
    }

    // While = "while" Expression "do" Statement .
    private void WhileLoop(TokenSet stop)
    {
        Mark start = tape.Mark;
        int word = cursor.Take();

        // A repair cannot tell "while" from "with", and the body of a "with" makes no sense without it.
        bool isGuess = cursor.IsDamaged(word);
        tape.Add(SyntaxKind.WhileDo, expressions.ExpressionBefore(Do, stop));
        Suspicions.CheckBody(cursor, mayBeEmpty: true);
        Statement(stop);
        tape.Add(SyntaxKind.While, word);
        if (isGuess)
            tape.Replace(start, SyntaxKind.EmptyStatement);
    }

    // Repeat = "repeat" Statement { ";" Statement } "until" Expression .
    private void RepeatLoop(TokenSet stop)
    {
        int word = cursor.Take(Features.Repeat);
        tape.Add(SyntaxKind.Repeat, word);
        int until = Sequence(word, Until, stop);

        Mark condition = tape.Mark;
        if (cursor.Tokens[until].Kind == Until)
            expressions.Expression(stop);
        if (cursor.Tokens[until].Kind != Until || cursor.IsInDoubt(condition.Token) || !AtStatementEnd())
            tape.Replace(condition, SyntaxKind.ErrorExpression);
        tape.Add(SyntaxKind.Until, until);
    }

    // For = "for" name ":=" Expression ( "to" | "downto" ) Expression "do" Statement .
    private void ForLoop(TokenSet stop)
    {
        int word = cursor.Take(Features.For);
        Mark head = tape.Mark;
        TokenSet inner = stop + To + Downto + Do;
        cursor.Refuse(Unsupported.ForHead(cursor));
        tape.Add(SyntaxKind.Name, cursor.Expect(Name, inner + Becomes));
        cursor.Expect(Becomes, inner);
        expressions.Expression(inner);
        int direction = cursor.Kind == Downto ? cursor.Take() : cursor.Expect(To, stop + Do);
        expressions.Expression(stop + Do);
        cursor.Expect(Do, stop);
        if (cursor.IsInDoubt(word))
        {
            tape.Replace(head, SyntaxKind.ErrorExpression);
            tape.Add(SyntaxKind.ErrorExpression, word);
            tape.Add(SyntaxKind.ErrorExpression, word);
        }
        tape.Add(SyntaxKind.ForDirection, direction);
        Suspicions.CheckBody(cursor, mayBeEmpty: false);
        Statement(stop);
        tape.Add(SyntaxKind.For);
    }

    // ForIn = "for" name "in" Expression "do" Statement .
    private void ForInLoop(TokenSet stop)
    {
        int word = cursor.Take();
        Mark head = tape.Mark;
        tape.Add(SyntaxKind.Name, cursor.Expect(Name, stop + In + Do));
        int inWord = cursor.Expect(In, stop + Do);
        cursor.Require(Features.ForIn, word);
        expressions.Expression(stop + Do);
        cursor.Expect(Do, stop);
        if (cursor.IsInDoubt(word))
        {
            tape.Replace(head, SyntaxKind.ErrorExpression);
            tape.Add(SyntaxKind.ErrorExpression, word);
        }
        tape.Add(SyntaxKind.ForIn, inWord);
        Suspicions.CheckBody(cursor, mayBeEmpty: false);
        Statement(stop);
        tape.Add(SyntaxKind.ForEach);
    }

    // Case = "case" Expression "of" Arm { ";" Arm } [ ";" ] ( "end" | ( "else" | "otherwise" ) Sequence ) .
    // Arm = CaseLabels Statement .
    private void CaseStatement(TokenSet stop)
    {
        cursor.Take(Features.Case);
        tape.Add(SyntaxKind.CaseOf, expressions.ExpressionBefore(Of, stop));
        TokenSet inner = stop + Else + Otherwise;
        int list = cursor.Index;
        do
        {
            cursor.ContinueList(list);
            int arm = cursor.StartItem(ItemKind.Arm);
            constants.CaseLabels(inner);
            Statement(inner);
            tape.Add(SyntaxKind.CaseArm, arm);
        }
        while (HasNextArm(inner));

        if (cursor.Kind is Else or Otherwise)
        {
            int opener = cursor.Take(Features.CaseElse);
            tape.Add(SyntaxKind.CaseElse, Sequence(opener, End, stop));
        }
        else
        {
            tape.Add(SyntaxKind.CaseEnd);
            cursor.Accept(End);
        }
    }

    private bool HasNextArm(TokenSet stop)
    {
        while (true)
        {
            bool isSeparated = cursor.Accept(Semicolon);
            if (cursor.Kind is End or Else or Otherwise)
                return false;
            if (isSeparated && First.Constant.Has(cursor.Kind))
                return true;
            if (!Resume(End, stop))
                return false;
            if (cursor.Kind == Name || First.StatementWords.Has(cursor.Kind))
                return true;
        }
    }

    // With = "with" Access { "," Access } "do" Statement .
    // If a record is in doubt, so is every name in the body.
    private void WithStatement(TokenSet stop)
    {
        Mark start = tape.Mark;
        cursor.Take(Features.With);
        int records = 0;
        do
        {
            cursor.Enter();
            records++;
            int first = cursor.Index;
            expressions.Expression(Operators.All, stop + Comma + Do);
            tape.Add(SyntaxKind.WithRecord, first);
        }
        while (cursor.Accept(Comma));
        cursor.Expect(Do, stop);

        bool isInDoubt = cursor.IsInDoubt(start.Token);
        Suspicions.CheckBody(cursor, mayBeEmpty: false);
        Statement(stop);
        for (; records > 0; records--)
        {
            tape.Add(SyntaxKind.With);
            cursor.Leave();
        }
        if (isInDoubt)
            tape.Replace(start, SyntaxKind.EmptyStatement);
    }

    // Goto = "goto" Label .
    private void GotoStatement(TokenSet stop)
    {
        Mark start = tape.Mark;
        cursor.Take(Features.Goto);
        tape.Add(SyntaxKind.Goto, Label(stop));
        DropIfInDoubt(start);
    }

    private void DropIfInDoubt(Mark start)
    {
        if (cursor.IsInDoubt(start.Token) || !AtStatementEnd())
            tape.Replace(start, SyntaxKind.EmptyStatement);
    }

    // Anything else is an error that the enclosing list will report. If it stands on a new line, only a ";" is missing.
    private bool AtStatementEnd() => cursor.Kind.FollowsStatement() || cursor.StartsLine;
}
