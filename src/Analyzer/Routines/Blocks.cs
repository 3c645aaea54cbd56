using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>The declarations of routines, and the blocks of routines and of the program.</summary>
internal sealed class Blocks(Context context, Programs programs, Jumps jumps)
{
    private readonly List<Routine> forwards = [];

    public void Forward(Heading heading)
    {
        Routine routine = Declare(heading);
        routine.AwaitsBody = true;
        forwards.Add(routine);
    }

    /// <summary>The routine that a block belongs to: one declared forward, or else a new one.</summary>
    public Routine Identify(Heading heading)
    {
        Token name = heading.Name;
        if (name.Kind != TokenKind.Name || context.Scopes.FindInCurrent(name.Value) is not Routine { AwaitsBody: true } routine)
            return Declare(heading);
        routine.AwaitsBody = false;
        Signature written = heading.Signature, declared = routine.Signature;
        bool agrees = written.IsFunction == declared.IsFunction;
        bool isBare = written.Parameters.Count == 0 && (heading.LacksResult || !written.IsFunction);
        if (!isBare)
        {
            context.Require(Features.RepeatedHeading, name.Span);
            agrees &= Compatibility.AreSame(written, declared, context.Dialect);
            routine.Signature = new Signature(written.Parameters, heading.LacksResult ? declared.Result : written.Result);
        }
        if (!agrees)
            context.Report(name.Span, Messages.HeadingDiffers(routine.Name, context.LineOf(routine.Span)));
        return routine;
    }

    public void Open(Heading heading, Routine routine)
    {
        context.Current = routine;

        // The name "result" has a scope of its own, so that a parameter or a variable may hide it.
        context.Scopes.Open();
        if (routine.Signature.IsFunction)
            DeclareResult(routine);
        context.Scopes.Open();
        foreach ((Token name, PascalType type, ParameterMode mode, _) in routine.Signature.Parameters)
        {
            VariableKind kind = mode switch
            {
                ParameterMode.Var => VariableKind.VarParameter,
                ParameterMode.Const => VariableKind.ConstParameter,
                _ => VariableKind.ValueParameter,
            };
            context.Names.Declare(name, routine.AddVariable(context.Names.Spell(name), name.Span, type, kind));
        }
    }

    public void EndDeclarations()
    {
        while (forwards is [.., var routine] && routine.Parent == context.Current)
        {
            if (routine.AwaitsBody)
                context.Report(routine.Span, Messages.BodyMissing(routine.Name));
            forwards.RemoveAt(forwards.Count - 1);
        }
        if (context.Current == context.Main)
            programs.BindParameters();
    }

    public void CloseBlock(Statement body)
    {
        Routine routine = context.Current;
        jumps.CheckLabels(routine, body);
        context.Usage.Review(routine);
        routine.Body = body;
    }

    public void Close(Routine routine, Statement body)
    {
        context.Scopes.Close();
        context.Scopes.Close();
        context.Current = routine.Parent!;
    }

    private Routine Declare(Heading heading)
    {
        Token name = heading.Name;
        var routine = new Routine(context.Names.Spell(name), name.Span, heading.Signature, context.Current);
        context.Names.Declare(name, routine);
        if (heading.LacksResult)
            context.Report(name.Span, Messages.ResultTypeMissing(routine.Name));
        if (context.Routines.Count == Limits.Routines)
            context.Report(name.Span, Messages.TooLarge("routines", Limits.Routines));
        context.Routines.Add(routine);
        return routine;
    }

    private void DeclareResult(Routine function)
    {
        TextSpan span = function.Span;
        function.Result = function.AddVariable("result", span, function.Signature.Result, VariableKind.Result);
        if (context.IsIso)
            function.ResultIsSet = function.AddVariable("resultIsSet", span, OrdinalType.Boolean, VariableKind.Temporary);
        if (context.IsExtended && context.Tokens.FindName("result") is >= 0 and int name)
            context.Scopes.Declare(name, function.Result);
    }
}
